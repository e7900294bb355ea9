//! [`PrimeField`] as a domain and a field.

use alloc::vec::Vec;
use core::fmt;

use bezout_core::driver::{Problem, Transition, drive_series};
use bezout_core::{Domain, Field, FiniteField, ModularProduct, Sequence, cutoffs, scaling::Monic};

use super::{Arithmetic, PrimeField, Words, graeffe, modular, slices};
use crate::arch::{Word, with_narrow_lanes, with_wide_lanes};
use crate::gf2::{AdditiveFft, Bits, Gf2};

/// Evaluates `$odd` with `$words` bound to the field's [`Words`], or `$two` with `$gf2`.
macro_rules! in_tuned_domain {
    ($field:expr, |$gf2:ident| $two:expr, |$words:ident| $odd:expr) => {
        match $field.arithmetic {
            Arithmetic::Two => {
                let $gf2 = Gf2::new().with_instructions($field.instructions);
                $two
            }
            Arithmetic::Narrow(modulus) => {
                with_narrow_lanes!($field.instructions, modulus, |lanes| {
                    let $words = Words::new(lanes, $field.instructions);
                    $odd
                })
            }
            Arithmetic::Wide(modulus) => {
                with_wide_lanes!($field.instructions, modulus, |lanes| {
                    let $words = Words::new(lanes, $field.instructions);
                    $odd
                })
            }
        }
    };
}

fn pack(residues: &[u64]) -> Bits {
    residues.iter().map(|residue| residue & 1 == 1).collect()
}

fn unpack(bits: Bits) -> Vec<u64> {
    bits.terms().map(|&bit| u64::from(bit)).collect()
}

impl Domain for PrimeField {
    type Element = u64;
    type Vector = Vec<u64>;
    type Scaling = Monic;

    #[inline]
    fn zero(&self) -> u64 {
        0
    }

    #[inline]
    fn one(&self) -> u64 {
        1
    }

    #[inline]
    fn add(&self, a: &u64, b: &u64) -> u64 {
        self.residue(*a).sub_modulo(self.modulus - self.residue(*b), self.modulus)
    }

    #[inline]
    fn sub(&self, a: &u64, b: &u64) -> u64 {
        self.residue(*a).sub_modulo(self.residue(*b), self.modulus)
    }

    #[inline]
    fn mul(&self, a: &u64, b: &u64) -> u64 {
        match self.arithmetic {
            Arithmetic::Two => a & b & 1,
            Arithmetic::Narrow(modulus) => modulus
                .mul(modulus.to_montgomery(self.residue(*a) as u32), self.residue(*b) as u32)
                .into(),
            Arithmetic::Wide(modulus) => modulus.mul(modulus.to_montgomery(*a), *b),
        }
    }

    #[inline]
    fn is_zero(&self, a: &u64) -> bool {
        self.residue(*a) == 0
    }

    #[inline]
    fn is_same(&self, other: &Self) -> bool {
        self == other
    }

    fn integer(&self, value: i64) -> u64 {
        if value < 0 { self.neg(&value.unsigned_abs()) } else { self.residue(value.unsigned_abs()) }
    }

    #[inline]
    fn canonicalise(&self, element: &mut u64) {
        *element = self.residue(*element);
    }

    fn write(&self, element: &u64, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.residue(*element) {
            large if large > self.modulus / 2 => write!(out, "-{}", self.modulus - large),
            small => write!(out, "{small}"),
        }
    }

    fn dot(&self, a: &[u64], b: &[u64]) -> u64 {
        slices::dot(self, a, b)
    }

    fn scale(&self, target: &mut [u64], scale: &u64) {
        slices::scale(self, target, *scale);
    }

    fn add_multiple(&self, target: &mut [u64], factor: &u64, source: &[u64]) {
        slices::combine::<false>(self, target, 1, *factor, source);
    }

    fn combine(&self, target: &mut [u64], scale: &u64, factor: &u64, source: &[u64]) {
        slices::combine::<true>(self, target, *scale, *factor, source);
    }

    fn product(&self, a: &[u64], b: &[u64]) -> Vec<u64> {
        let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
        if short.len() <= cutoffs::PRIME_PLAIN_LENGTH.get() {
            return slices::product(self, long, short);
        }
        in_tuned_domain!(
            self,
            |gf2| unpack(bezout_core::Vector::product(&pack(a), &gf2, &pack(b))),
            |words| words.plain_product(self, long, short)
        )
    }

    fn block_length(&self) -> usize {
        cutoffs::NARROW_BLOCK_STEPS.get()
    }

    fn solve(&self, problem: &Problem<'_, Self>) -> Transition<Self> {
        let (steps, wanted) = (problem.steps(), problem.wanted());
        let series = [problem.numerator(), problem.denominator().unwrap_or(&[1])]
            .map(|series| &series[..series.len().min(steps.max(1))]);
        in_tuned_domain!(
            self,
            |gf2| drive_series(
                &gf2,
                &AdditiveFft::for_matrices(gf2),
                series.map(pack),
                steps,
                wanted
            )
            .map(unpack),
            // Read as Montgomery words, the series are divided by R and the rows multiplied by it.
            // Neither changes the answer, so nothing is converted.
            |words| {
                let series = series.map(|series| words.import(self, series));
                words.solve_series(series, steps, wanted).map(|entry| words.export(entry))
            }
        )
    }

    fn lower_index(&self, fraction: [&Vec<u64>; 2], index: u128) -> Option<([Vec<u64>; 2], u128)> {
        in_tuned_domain!(self, |_gf2| None, |words| {
            let fraction = fraction.map(|part| words.import(self, part));
            let (fraction, index) = graeffe::lower_index(&words, fraction, index)?;
            Some((fraction.map(|part| words.export(part)), index))
        })
    }
}

impl Field for PrimeField {
    fn inverse(&self, a: &u64) -> Option<u64> {
        // Euclid's cofactors alternate in sign, so their magnitudes are enough.
        let (mut larger, mut smaller) = (self.modulus, self.residue(*a));
        let (mut previous, mut cofactor, mut is_negative) = (0, 1, false);
        while smaller > 1 {
            (previous, cofactor) = (cofactor, previous + larger / smaller * cofactor);
            (larger, smaller, is_negative) = (smaller, larger % smaller, !is_negative);
        }
        (smaller == 1).then_some(if is_negative { self.modulus - cofactor } else { cofactor })
    }
}

impl FiniteField for PrimeField {
    fn order(&self) -> Option<u128> {
        Some(self.modulus.into())
    }

    fn characteristic(&self) -> Option<Vec<u64>> {
        Some([self.modulus].into())
    }

    fn extension_degree(&self) -> usize {
        1
    }

    fn modular_product(
        &self,
        wrap: &Vec<u64>,
        reciprocal: &Vec<u64>,
    ) -> Option<ModularProduct<'_, Vec<u64>>> {
        in_tuned_domain!(self, |_gf2| None, |words| modular::prepare(self, words, wrap, reciprocal))
    }

    fn nth(&self, index: u128) -> u64 {
        (index % u128::from(self.modulus)) as u64
    }

    fn random(&self, next_word: &mut impl FnMut() -> u64) -> u64 {
        loop {
            let candidate = next_word() >> (self.modulus - 1).leading_zeros();
            if candidate < self.modulus {
                return candidate;
            }
        }
    }
}
