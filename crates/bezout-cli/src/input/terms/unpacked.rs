//! Bits, and what is known of how they were got.

use bezout_fields::Bits;

pub(crate) struct Unpacked {
    pub(crate) bits: Bits,
    /// The width of the words that they were taken from in `--bit-order`.
    pub(crate) width: Option<usize>,
    /// Whether they are integers modulo 2, for want of an option that says otherwise.
    pub(crate) is_reduced: bool,
}

impl Unpacked {
    pub(super) fn of_words(bits: Bits, width: usize) -> Self {
        Self { bits, width: Some(width), is_reduced: false }
    }
}

impl From<Bits> for Unpacked {
    fn from(bits: Bits) -> Self {
        Self { bits, width: None, is_reduced: false }
    }
}
