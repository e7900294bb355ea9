//! One file for each form of input. Its `read` gives the values, or nothing if the form is another.

pub(super) mod bit_text;
pub(super) mod braced_bytes;
pub(super) mod counted_bits;
pub(super) mod dieharder;
pub(super) mod dump;
pub(super) mod edges;
pub(super) mod hex;
pub(super) mod json;
pub(super) mod list;
pub(super) mod oeis;
pub(super) mod plain;
pub(super) mod python_bytes;
pub(super) mod rtl_433;
pub(super) mod signs;
pub(super) mod sigrok;
pub(super) mod table;
pub(super) mod typed_list;
pub(super) mod vcd;
