//! Prime fields of several words, for the adapters.
//!
//! Another crate's field reduces after every product, and its elements are opaque. So a long
//! computation copies the elements out as integers, runs on arithmetic of our own, and copies the
//! result back.

mod elements;
mod montgomery;

use alloc::vec::Vec;

use bezout_core::Domain;
use bezout_core::driver::{self, NoTransform, Problem, Transition};

pub(super) use elements::{random, write};
use montgomery::Montgomery;

/// How a prime field's elements are read and written as integers, in words, least significant first.
pub(crate) trait Encoding<D: Domain> {
    /// The length of the modulus.
    const BITS: u32;

    /// Writes the least non-negative residue over zeros. There are words enough for the modulus.
    fn encode(&self, element: &D::Element, words: &mut [u64]);

    /// The element for an integer below the modulus.
    fn decode(&self, words: &[u64]) -> D::Element;
}

/// Calls a function at the least width that holds the modulus. Only that one is compiled.
macro_rules! at_width {
    ($bits:expr, $function:ident $arguments:tt) => {
        at_width!($bits, $function $arguments, 2 4 5 6 8 12 16 32)
    };
    ($bits:expr, $function:ident $arguments:tt, $($width:literal)*) => {
        $(if const { $bits <= 64 * $width } { Some($function::<D, $width> $arguments) } else)* { None }
    };
}

/// [`Domain::solve`], or `None` if the modulus is even or too wide.
pub(super) fn solve<D, E>(
    field: &D,
    encoding: &E,
    problem: &Problem<'_, D>,
) -> Option<Transition<D>>
where
    D: Domain<Vector = Vec<<D as Domain>::Element>>,
    E: Encoding<D>,
{
    if E::BITS <= 2 {
        return None;
    }
    at_width!(E::BITS, solve_at(field, encoding, problem))
}

fn solve_at<D: Domain<Vector = Vec<<D as Domain>::Element>>, const N: usize>(
    field: &D,
    encoding: &impl Encoding<D>,
    problem: &Problem<'_, D>,
) -> Transition<D> {
    let montgomery = montgomery::<D, N>(field, encoding);
    // Taking plain integers for Montgomery forms scales both series alike, and then each row.
    let series = problem.series(field).map(|series| encode_all(encoding, &series));
    driver::drive_series(&montgomery, &NoTransform, series, problem.steps(), problem.wanted())
        .map(|entry| decode_all(encoding, &entry))
}

fn montgomery<D: Domain, const N: usize>(field: &D, encoding: &impl Encoding<D>) -> Montgomery<N> {
    let mut modulus: [u64; N] = encode(encoding, &field.neg(&field.one()));
    modulus[0] += 1;
    Montgomery::new(modulus, encode(encoding, &radix::<D, N>(field)))
}

fn radix<D: Domain, const N: usize>(field: &D) -> D::Element {
    field.pow(&field.integer(1 << 32), 2 * (N as u64 + 1))
}

fn encode<D: Domain, const N: usize>(
    encoding: &impl Encoding<D>,
    element: &D::Element,
) -> [u64; N] {
    let mut words = [0; N];
    encoding.encode(element, &mut words);
    words
}

fn encode_all<D: Domain, const N: usize>(
    encoding: &impl Encoding<D>,
    elements: &[D::Element],
) -> Vec<[u64; N]> {
    elements.iter().map(|element| encode(encoding, element)).collect()
}

fn decode_all<D: Domain, const N: usize>(
    encoding: &impl Encoding<D>,
    integers: &[[u64; N]],
) -> Vec<D::Element> {
    integers.iter().map(|words| encoding.decode(words)).collect()
}
