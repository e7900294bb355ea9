//! Arithmetic modulo a prime of two to sixteen words: the kernels of the large fields that callers
//! bring.

pub(crate) mod basis;
pub(crate) mod block;
mod column;
mod montgomery;
pub(crate) mod pairs;
mod residues;

pub(crate) use montgomery::Montgomery;

/// The most words that a modulus may have.
pub(crate) const MOST_WORDS: usize = 16;

/// The longest factors that one transform can multiply, modulo a prime of this many bits.
#[cfg(feature = "ark")]
pub(crate) fn reach(modulus_bits: u32) -> usize {
    match modulus_bits {
        ..=64 => usize::MAX,
        65..=1024 => basis::choose(modulus_bits, 1 << 23).0 / 2,
        _ => 0,
    }
}

/// Calls a method at the least width that holds a modulus of `$bits`, if there is one. No other
/// width is compiled.
macro_rules! at_width {
    ($bits:expr, $this:ident.$method:ident $arguments:tt) => {
        at_width!($bits, $this.$method $arguments, 2 4 5 6 8 12 16)
    };
    ($bits:expr, $this:ident.$method:ident $arguments:tt, $($width:literal)*) => {
        $(if const { $bits <= 64 * $width } { Some($this.$method::<$width> $arguments) } else)* { None }
    };
}
pub(crate) use at_width;
