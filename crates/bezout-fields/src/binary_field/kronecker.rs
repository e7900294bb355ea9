//! Long products, as products over GF(2).
//!
//! Each coefficient gets a slot of 2m − 1 bits, which holds any sum of unreduced products.

use alloc::{vec, vec::Vec};
use core::ops::Range;

use bezout_core::{Vector, driver::Transform};

use super::{BinaryField, Kernels, with_kernels};
use crate::gf2::{AdditiveFft, Bits, Gf2};

/// Kronecker's substitution x = α^(2m − 1).
pub(super) struct Kronecker<'a> {
    field: &'a BinaryField,
    gf2: Gf2,
    slot_bits: usize,
}

impl<'a> Kronecker<'a> {
    pub(super) fn new(field: &'a BinaryField) -> Self {
        let gf2 = Gf2::new().with_instructions(field.instructions);
        Self { field, gf2, slot_bits: 2 * field.degree() as usize - 1 }
    }

    /// The product of two polynomials that are not empty.
    pub(super) fn product(&self, a: &[u64], b: &[u64]) -> Vec<u64> {
        self.unpack(&self.pack(a, 0).product(&self.gf2, &self.pack(b, 0)), a.len() + b.len() - 1)
    }

    /// The bits of `length` coefficients. The last has no need of its whole slot.
    fn packed_length(&self, length: usize) -> usize {
        (length * self.slot_bits).saturating_sub(self.slot_bits / 2)
    }

    /// The slots, after a `margin` of fewer than 64 zeros.
    fn pack(&self, coefficients: &[u64], margin: usize) -> Bits {
        let length = margin + self.packed_length(coefficients.len());
        let mut words = vec![0; length / 64 + 2];
        for (index, &coefficient) in coefficients.iter().enumerate() {
            let (start, element) =
                (margin + index * self.slot_bits, self.field.canonical(coefficient));
            words[start / 64] |= element << (start % 64);
            words[start / 64 + 1] = element >> 1 >> (63 - start % 64);
        }
        Bits::from_words(words, length)
    }

    /// Reduces the first `length` slots.
    fn unpack(&self, bits: &Bits, length: usize) -> Vec<u64> {
        let words = bits.words();
        let word = |index: usize| u128::from(words.get(index).copied().unwrap_or(0));
        let mask = u128::MAX >> (128 - self.slot_bits);
        let mut coefficients = vec![0; length];
        with_kernels!(self.field, |kernels| {
            for (index, coefficient) in coefficients.iter_mut().enumerate() {
                let (first, shift) = (index * self.slot_bits / 64, index * self.slot_bits % 64);
                let slot = (word(first) | word(first + 1) << 64) >> shift
                    | word(first + 2) << 1 << (127 - shift);
                *coefficient = kernels.reduce_product(slot & mask);
            }
        });
        coefficients
    }

    fn fft(&self) -> AdditiveFft {
        AdditiveFft::for_matrices(self.gf2)
    }

    /// m − 1. The other factor of a middle product reaches this far into its last slot, and the bits
    /// below its degree come out wrong, so the slots begin this much higher.
    fn margin(&self) -> usize {
        self.slot_bits / 2
    }

    /// The size in bits for a product of polynomials of those lengths.
    fn packed_size(&self, a: usize, b: usize) -> Option<usize> {
        self.fft().size(self.packed_length(a), self.margin() + self.packed_length(b))
    }

    /// The size in bits that gave a size in coefficients.
    fn bits_of_size(&self, size: usize) -> usize {
        self.packed_size(size / 2 + 1, size.div_ceil(2))
            .expect("an even split of a size is no shorter than the factor that it was chosen for")
    }
}

impl Transform<BinaryField> for Kronecker<'_> {
    type Spectrum = <AdditiveFft as Transform<Gf2>>::Spectrum;
    const IS_CYCLIC: bool = <AdditiveFft as Transform<Gf2>>::IS_CYCLIC;
    const HAS_MIDDLE_PRODUCT: bool = <AdditiveFft as Transform<Gf2>>::HAS_MIDDLE_PRODUCT;

    fn size(&self, a: usize, b: usize) -> Option<usize> {
        Some((self.packed_size(a, b)? - self.margin()) / self.slot_bits)
    }

    fn forward(&self, source: &Vec<u64>, range: Range<usize>, size: usize) -> Self::Spectrum {
        let bits = self.pack(&source[range], 0);
        self.fft().forward(&bits, 0..bits.len(), self.bits_of_size(size))
    }

    fn forward_middle(
        &self,
        source: &Vec<u64>,
        range: Range<usize>,
        size: usize,
    ) -> Self::Spectrum {
        let bits = self.pack(&source[range], self.margin());
        self.fft().forward_middle(&bits, 0..bits.len(), self.bits_of_size(size))
    }

    fn multiply(&self, pairs: &[[&Self::Spectrum; 2]]) -> Self::Spectrum {
        self.fft().multiply(pairs)
    }

    fn inverse(&self, product: Self::Spectrum, range: Range<usize>) -> Vec<u64> {
        let slots = range.start * self.slot_bits..range.end * self.slot_bits;
        self.unpack(&self.fft().inverse(product, slots), range.len())
    }

    fn inverse_middle(&self, product: Self::Spectrum, range: Range<usize>) -> Vec<u64> {
        let [start, end] =
            [range.start, range.end].map(|slot| self.margin() + slot * self.slot_bits);
        self.unpack(&self.fft().inverse_middle(product, start..end), range.len())
    }

    fn is_worth_a_thread(&self, size: usize) -> bool {
        self.fft().is_worth_a_thread(size * self.slot_bits)
    }
}
