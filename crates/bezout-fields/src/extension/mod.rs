//! Extension fields: a few coordinates over a prime field, on that field's kernels.
//!
//! The base case and the transforms work on *planes*: a row of words for each coordinate.

mod base;
mod field;
mod irreducible;
mod kronecker;
mod layout;
mod mapped;
mod on_planes;
mod ring;
mod routes;
mod side_by_side;
mod solve;
mod table;
mod wide_block;
mod word_block;

#[cfg(not(target_has_atomic = "ptr"))]
use alloc::boxed::Box as Shared;
#[cfg(target_has_atomic = "ptr")]
use alloc::sync::Arc as Shared;

pub use base::BaseField;
pub use field::ExtensionField;
pub use irreducible::ExtensionFieldError;
pub use mapped::{ExtensionMapping, MappedExtension};
#[cfg(feature = "ark")]
pub(crate) use {
    base::Coordinates,
    layout::{Layout, fitted_block_length},
    routes::{Routes, has_block},
};
