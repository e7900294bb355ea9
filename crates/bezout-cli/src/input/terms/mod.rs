//! The last stage: values become elements of a ring, under the conventions that suit it.

pub(super) mod bits;
pub(super) mod bytes;
mod digits;
pub(super) mod elements;
mod numbers;
pub(super) mod unpacked;
mod window;
mod words;
