//! Long computations in another crate's prime field.
//!
//! Such a field reduces after every product, and its elements are opaque. So they are copied out as
//! integers, the work is done on arithmetic of our own, and the result is copied back. A modulus of
//! one word goes to [`PrimeField`], and a wider one to [`Montgomery`].

mod basis;
mod block;
mod column;
#[cfg(any(feature = "ark", feature = "ff"))]
mod elements;
mod montgomery;
mod residues;

use alloc::vec::Vec;
use core::fmt::Debug;

use bezout_core::driver::{Problem, Transition};
use bezout_core::{Domain, cutoffs};
#[cfg(any(feature = "ark", feature = "ff"))]
pub(crate) use elements::{random, write};
use montgomery::Montgomery;

use crate::arch::Instructions;
use crate::arch::compat::Arrays;
use crate::prime::PrimeField;

/// How a prime field's elements are read and written as integers, in words, least significant first.
pub trait Encoding<E> {
    /// The length of the modulus, or a bound on it.
    const BITS: u32;

    /// Writes the least non-negative residue over zeros. There are words enough for the modulus.
    fn encode(&self, element: &E, words: &mut [u64]);

    /// The element for an integer below the modulus.
    fn decode(&self, words: &[u64]) -> E;
}

/// The longest factors that one transform can multiply, modulo a prime of this many bits.
#[cfg(feature = "ark")]
pub(crate) fn reach(modulus_bits: u32) -> usize {
    match modulus_bits {
        ..=64 => usize::MAX,
        65..=1024 => basis::choose(modulus_bits, 1 << 23).0 / 2,
        _ => 0,
    }
}

/// A field together with its encoding.
pub struct Encoded<'a, D, C>(pub &'a D, pub C);

/// Calls a method at the least width that holds the modulus. No other width is compiled.
macro_rules! at_width {
    ($this:ident.$method:ident $arguments:tt) => {
        at_width!($this.$method $arguments, 2 4 5 6 8 12 16)
    };
    ($this:ident.$method:ident $arguments:tt, $($width:literal)*) => {
        $(if const { C::BITS <= 64 * $width } { Some($this.$method::<$width> $arguments) } else)* { None }
    };
}

impl<E, D, C> Encoded<'_, D, C>
where
    E: Clone + Debug + PartialEq + Send + Sync,
    D: Domain<Element = E, Vector = Vec<E>>,
    C: Encoding<E>,
{
    /// [`Domain::solve`], or `None` if the run is too short to gain or the modulus too wide.
    pub fn solve(&self, problem: &Problem<'_, D>) -> Option<Transition<D>> {
        if const { C::BITS <= 64 } {
            let field = self.word_field(problem.steps())?;
            let [g, f] = problem.series(self.0).map(|series| self.encode_all::<1>(&series));
            let (g, f) = (g.as_flattened(), f.as_flattened());
            let problem =
                Problem::fraction(&field, g, f, problem.steps(), problem.wanted()).ok()?;
            Some(field.solve(&problem).map(|entry| self.decode_all::<1>(entry.arrays().0)))
        } else {
            at_width!(self.solve_at(problem))
        }
    }

    /// [`Domain::product`], or `None` if a factor is too short to gain or the modulus too wide.
    pub fn product(&self, a: &[E], b: &[E]) -> Option<Vec<E>> {
        let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
        if const { C::BITS <= 64 } {
            let field = self.word_field(short.len())?;
            let [a, b] = [a, b].map(|factor| self.encode_all::<1>(factor).into_flattened());
            Some(self.decode_all::<1>(field.product(&a, &b).arrays().0))
        } else if short.len() < cutoffs::ADAPTER_WIDE_LENGTH.get() {
            None
        } else {
            at_width!(self.product_at(long, short))
        }
    }

    fn word_field(&self, length: usize) -> Option<PrimeField> {
        let is_worth_it = length >= cutoffs::ADAPTER_WORD_LENGTH.get();
        is_worth_it.then(|| PrimeField::new(self.modulus::<1>()[0]).ok())?
    }

    fn solve_at<const N: usize>(&self, problem: &Problem<'_, D>) -> Transition<D> {
        // Read as Montgomery forms, both series are divided by R, and then the rows are multiplied
        // by it. Neither changes the answer.
        let series = problem.series(self.0).map(|series| self.encode_all::<N>(&series));
        let solved = self.montgomery::<N>().solve_series(series, problem.steps(), problem.wanted());
        solved.map(|entry| self.decode_all(&entry))
    }

    fn product_at<const N: usize>(&self, long: &[E], short: &[E]) -> Vec<E> {
        // A Montgomery product divides by R, so one factor is multiplied by it first.
        let radix = self.radix::<N>();
        let short: Vec<_> = short.iter().map(|a| self.encode(&self.0.mul(a, &radix))).collect();
        self.decode_all(&self.montgomery::<N>().product(&self.encode_all(long), &short))
    }

    fn montgomery<const N: usize>(&self) -> Montgomery<N> {
        Montgomery::new(self.modulus(), self.encode(&self.radix::<N>()), Instructions::detect())
    }

    fn modulus<const N: usize>(&self) -> [u64; N] {
        // p − 1 is even or 1, so there is no carry.
        let mut modulus = self.encode(&self.0.neg(&self.0.one()));
        modulus[0] += 1;
        modulus
    }

    /// Montgomery's R.
    fn radix<const N: usize>(&self) -> E {
        self.0.pow(&self.0.integer(1 << 32), 2 * (N as u64 + 1))
    }

    fn encode<const N: usize>(&self, element: &E) -> [u64; N] {
        let mut words = [0; N];
        self.1.encode(element, &mut words);
        words
    }

    fn encode_all<const N: usize>(&self, elements: &[E]) -> Vec<[u64; N]> {
        elements.iter().map(|element| self.encode(element)).collect()
    }

    fn decode_all<const N: usize>(&self, integers: &[[u64; N]]) -> Vec<E> {
        integers.iter().map(|words| self.1.decode(words)).collect()
    }
}
