//! How an extension's basis multiplies.
//!
//! A caller does not say, so it is found by trial. Basis element i gets a position eᵢ, such that the
//! *slot* eᵢ + eⱼ determines bᵢ·bⱼ. The powers of a generator take 2k − 1 slots, and a tower of
//! degree 6 or 12 takes 15 or 45.

use alloc::{vec, vec::Vec};

use bezout_core::cutoffs;

use super::base::BaseField;
use crate::arch::Modulus;
use crate::prime::PrimeField;
use crate::prime::planes::{narrow_kernels, wide_kernels};

/// A prime with its own roots for this length has enough of them to be worth using.
const TELLING_LENGTH: usize = 1 << 14;

#[derive(Clone, Default)]
pub(crate) struct Layout {
    pub(super) prime: Vec<u64>,
    /// The prime field, if it has one word.
    pub(super) word_field: Option<PrimeField>,
    pub(super) positions: Vec<usize>,
    pub(super) slots: usize,
    /// For each coordinate of a product, the slots that add to it, and their weights.
    pub(super) weights: Vec<Vec<(usize, Vec<u64>)>>,
    /// Whether each plane can have a transform of its own, modulo p.
    pub(super) is_side_by_side: bool,
}

impl Layout {
    pub(crate) fn of<D: BaseField>(field: &D) -> Self {
        let basis_element = |index| {
            let mut indices = 0..;
            field.put_together(&mut |words| words[0] = (indices.next() == Some(index)).into())
        };
        let basis: Vec<_> = (0..field.extension_degree()).map(basis_element).collect();
        let (positions, values) = match powers(field, &basis) {
            Some(values) => ((0..basis.len()).collect(), values),
            None => search(field, &basis),
        };
        let mut weights = vec![Vec::new(); basis.len()];
        for (slot, value) in values.iter().enumerate() {
            let (Some(value), mut rows) = (value, weights.iter_mut()) else { continue };
            field.take_apart(value, &mut |words| {
                let row = rows.next().filter(|_| words.iter().any(|&word| word != 0));
                row.into_iter().for_each(|row| row.push((slot, words.to_vec())));
            });
        }
        let prime = field.characteristic().unwrap_or_default();
        let word_field = match prime[..] {
            [prime] => PrimeField::new(prime).ok(),
            _ => None,
        };
        let word_field = word_field.map(|word| word.with_instructions(field.prime_instructions()));
        let is_side_by_side = word_field.as_ref().is_some_and(has_own_roots);
        Self { prime, word_field, positions, slots: values.len(), weights, is_side_by_side }
    }

    pub(super) fn degree(&self) -> usize {
        self.positions.len()
    }

    pub(super) fn block_length(&self) -> usize {
        fitted_block_length(if self.is_side_by_side { 1 } else { self.slots })
    }
}

/// The steps whose matrices just fill a transform, if a coefficient takes this many of its places.
pub(crate) fn fitted_block_length(places: usize) -> usize {
    let size = (cutoffs::EXTENSION_BLOCK_STEPS.get() + 2) * places * 3 / 4;
    (size.next_power_of_two() / places - 2) / 2 * 2
}

fn has_own_roots(field: &PrimeField) -> bool {
    let (prime, instructions) = (field.modulus(), field.instructions());
    // A short transform is cheap to set up, and is chosen in the same way as a long one.
    (prime - 1) % TELLING_LENGTH as u64 == 0
        && if prime < 1 << 31 {
            narrow_kernels(Modulus::new(prime), instructions).own_transform(1).is_some()
        } else {
            wide_kernels(Modulus::new(prime), instructions).own_transform(1).is_some()
        }
}

/// The first 2k − 1 powers of the second basis element, if the basis is the first k of them.
pub(super) fn powers<D: BaseField>(
    field: &D,
    basis: &[D::Element],
) -> Option<Vec<Option<D::Element>>> {
    let (mut power, mut powers) = (field.one(), Vec::new());
    for exponent in 0..2 * basis.len() - 1 {
        if basis.get(exponent).is_some_and(|element| *element != power) {
            return None;
        }
        let next = field.mul(&power, basis.get(1).unwrap_or(&power));
        powers.push(Some(core::mem::replace(&mut power, next)));
    }
    Some(powers)
}

/// The least position for each basis element in turn, and the product that each slot stands for.
fn search<D: BaseField>(field: &D, basis: &[D::Element]) -> (Vec<usize>, Vec<Option<D::Element>>) {
    let (mut positions, mut values) = (Vec::<usize>::new(), Vec::new());
    for (index, element) in basis.iter().enumerate() {
        let products: Vec<_> =
            basis[..=index].iter().map(|other| field.mul(element, other)).collect();
        positions.push(positions.last().map_or(0, |last| last + 1));
        // Past the end of `values` nothing can clash, so the search ends.
        let clashes = |positions: &[usize]| {
            positions.iter().zip(&products).any(|(position, product)| {
                matches!(values.get(position + positions[index]), Some(Some(value)) if value != product)
            })
        };
        while clashes(&positions) {
            positions[index] += 1;
        }
        values.resize(2 * positions[index] + 1, None);
        for (position, product) in positions.iter().zip(products) {
            values[position + positions[index]] = Some(product);
        }
    }
    (positions, values)
}

#[cfg(all(test, feature = "ark"))]
mod tests {
    use ark_bls12_381::{Fq2, Fq6, Fq12};

    use super::*;
    use crate::adapters::ark::Ark;

    #[test]
    fn towers_are_laid_out_tightly() {
        fn slots<F: ark_ff::Field>() -> usize {
            Layout::of(&Ark::<F>::new()).slots
        }
        assert_eq!([slots::<Fq2>(), slots::<Fq6>(), slots::<Fq12>()], [3, 15, 45]);
    }
}
