//! Extension fields: a few coordinates over a prime field, on that field's kernels.
//!
//! The driver runs on the extension's own elements. Its base case and its transforms copy them out
//! into *planes*, a row of words for each coordinate.

mod base;
mod field;
mod irreducible;
mod kronecker;
mod layout;
mod mapped;
mod ring;
mod routes;
mod side_by_side;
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
