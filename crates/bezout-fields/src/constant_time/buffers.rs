//! The same functions in the caller's buffers, with no allocation.

use super::engine::memory::Holder;
use super::fields::admitted::ConstantTimeField;
use super::inverse::Inverse;
use super::lengths::{LengthError, degree_of_modulus};
use super::minimal::Minimal;
use super::secret::Verdict;

/// A type in which a buffer keeps one coefficient, for a field whose
/// [`Word`](ConstantTimeField::Word) is `W`.
///
/// This crate's own fields take `u8`, `u16`, `u32` or `u64`, if that holds their elements. Any other
/// field takes its own element.
#[expect(private_bounds, reason = "the supertrait seals this one")]
pub trait Coefficient<W>: Holder<W> {}

impl<W: Copy> Coefficient<W> for W {}
impl Coefficient<u64> for u8 {}
impl Coefficient<u64> for u16 {}
impl Coefficient<u64> for u32 {}

/// How long the scratch buffer of [`minimal_polynomial_into`] or [`inverse_mod_into`] must be, on any
/// processor.
///
/// `order` is the number of elements of the field. Give `u64::MAX` for GF(2⁶⁴), and for any field
/// that is not one of this crate's own. `length` is that of the longest of the call's other buffers.
pub const fn scratch_length(order: u64, length: usize) -> usize {
    // The rows, and a product if the run is in blocks, with its block and Karatsuba's share.
    // A word holds 2^`shift` elements of each, or more.
    let (rows, shift) = match order {
        2 => (10, 6),
        3 => (3, 4),
        ..=0x1_0000 if order.is_power_of_two() => (4, 2),
        ..=0xffff_ffff if !order.is_power_of_two() => (10, 1),
        _ => (10, 0),
    };
    // Each row is rounded up to whole registers, and the first is aligned.
    (length >> shift).saturating_add(1).saturating_mul(rows).saturating_add(72)
}

/// Writes the monic minimal polynomial of secret `terms` to `output`, without allocating.
///
/// It is [`minimal_polynomial`](super::minimal_polynomial) with `output.len() − 1` as the greatest
/// degree. `scratch` may hold anything, and what is used of it is wiped.
///
/// ```
/// use bezout_fields::BinaryField;
/// use bezout_fields::constant_time::{minimal_polynomial_into, scratch_length};
///
/// let (field, syndromes) = (BinaryField::new(13)?, [1u16, 2, 4, 8]);
/// let (mut locator, mut scratch) = ([0; 3], [0; scratch_length(1 << 13, 4)]);
/// let verdict = minimal_polynomial_into(&field, &syndromes, &mut locator, &mut scratch)?;
/// assert_eq!((locator, verdict.degree()), ([2, 1, 0], 1));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If `output` is empty, `scratch` is shorter than [`scratch_length`], or `C` is too narrow for the
/// field. Nothing is then written.
pub fn minimal_polynomial_into<F: ConstantTimeField, C: Coefficient<F::Word>>(
    field: &F,
    terms: &[C],
    output: &mut [C],
    scratch: &mut [F::Word],
) -> Result<Verdict, LengthError> {
    let max_degree =
        output.len().checked_sub(1).ok_or(LengthError::ShortOutput { length: 0, needed: 1 })?;
    check::<F, C>(field, terms.len().max(output.len()), scratch.len())?;
    Ok(field.run(Minimal {
        terms: (terms.len(), |index: usize| terms[index].widen()),
        max_degree,
        write: |index: usize, value| output[index] = C::narrow(value),
        scratch: Some(scratch),
    }))
}

/// Writes the inverse of `polynomial` modulo `modulus` to `output`, without allocating.
///
/// It is [`inverse_mod`](super::inverse_mod). The first `modulus.len() − 1` coefficients of `output`
/// are written. `scratch` may hold anything, and what is used of it is wiped.
///
/// ```
/// use bezout_fields::PrimeField;
/// use bezout_fields::constant_time::{inverse_mod_into, scratch_length};
///
/// // (x + 1)·(x + 2) = 1 modulo x² + 1 and 3.
/// let (mut inverse, mut scratch) = ([0u8; 2], [0; scratch_length(3, 3)]);
/// let verdict = inverse_mod_into(&PrimeField::new(3)?, &[1, 1], &[1, 0, 1], &mut inverse, &mut scratch)?;
/// assert!(bool::from(verdict.is_valid()));
/// assert_eq!(inverse, [2, 1]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// Those of `inverse_mod`, and if `output` or `scratch` is too short, or `C` is too narrow for the
/// field. Nothing is then written.
pub fn inverse_mod_into<F: ConstantTimeField, C: Coefficient<F::Word>>(
    field: &F,
    polynomial: &[C],
    modulus: &[C],
    output: &mut [C],
    scratch: &mut [F::Word],
) -> Result<Verdict, LengthError> {
    let needed = degree_of_modulus(polynomial.len(), modulus.len())?;
    if output.len() < needed {
        return Err(LengthError::ShortOutput { length: output.len(), needed });
    }
    check::<F, C>(field, modulus.len(), scratch.len())?;
    Ok(field.run(Inverse {
        inputs: [polynomial, modulus].map(|row| (row.len(), |index: usize| row[index].widen())),
        write: |index: usize, value| output[index] = C::narrow(value),
        scratch: Some(scratch),
    }))
}

/// The scratch is held to the documented length, so that no processor needs more than another.
fn check<F: ConstantTimeField, C: Coefficient<F::Word>>(
    field: &F,
    longest: usize,
    scratch: usize,
) -> Result<(), LengthError> {
    let greatest = field.greatest().unwrap_or(u64::MAX);
    let needed = scratch_length(greatest.saturating_add(1), longest);
    match C::BITS {
        Some(bits) if greatest >> bits != 0 => Err(LengthError::NarrowCoefficients { bits }),
        _ if scratch < needed => Err(LengthError::ShortScratch { length: scratch, needed }),
        _ => Ok(()),
    }
}
