//! The rings of `--over`: how each is chosen, and how it reads and writes its elements.

mod binary_field;
pub mod choice;
mod evaluate;
mod extension_field;
#[cfg(feature = "gmp")]
pub mod gmp;
pub mod listing;
mod modulus;
mod polynomials;
mod prime_fields;
pub mod reader;
pub mod residues;
pub mod written;
