//! Long products over an extension field, as one product over its prime field.
//!
//! This is Kronecker's substitution. ark-ff does not say how an extension's basis multiplies, so the
//! layout is found by trial: basis element i gets position eᵢ, such that eᵢ + eⱼ determines bᵢ·bⱼ.
//! For a tower of degree 2, 6 or 12, a coefficient then takes 3, 15 or 45 places.

use alloc::{vec, vec::Vec};

use ark_ff::{AdditiveGroup, Field, Zero};
use bezout_core::Domain;

use super::Ark;

pub(super) fn product<F: Field>(a: &[F], b: &[F]) -> Vec<F> {
    let (positions, values) = layout::<F>();
    let spread = |factor: &[F]| {
        let mut spread = vec![F::BasePrimeField::ZERO; factor.len() * values.len()];
        for (places, element) in spread.chunks_exact_mut(values.len()).zip(factor) {
            for (&position, coordinate) in
                positions.iter().zip(element.to_base_prime_field_elements())
            {
                places[position] = coordinate;
            }
        }
        // Without the zeros above the last coordinate, the product ends with a whole coefficient.
        spread.truncate(spread.len() - values.len() / 2);
        spread
    };
    // For each coordinate, the places that add to it, and their factors. Most factors are zero.
    let mut sources = vec![Vec::new(); positions.len()];
    for (place, value) in values.iter().enumerate() {
        let factors = value.iter().flat_map(F::to_base_prime_field_elements);
        for (sources, factor) in
            sources.iter_mut().zip(factors).filter(|(_, factor)| !factor.is_zero())
        {
            sources.push((place, factor));
        }
    }
    let gather = |places: &[F::BasePrimeField]| {
        Ark::from_coordinates(|index| {
            sources[index].iter().map(|&(place, factor)| places[place] * factor).sum()
        })
    };
    Ark::new().product(&spread(a), &spread(b)).chunks_exact(values.len()).map(gather).collect()
}

/// The position of each basis element, and the product that each sum of two positions stands for.
fn layout<F: Field>() -> (Vec<usize>, Vec<Option<F>>) {
    let mut basis: Vec<F> = Vec::new();
    let (mut positions, mut values) = (Vec::<usize>::new(), Vec::new());
    for index in 0..F::extension_degree() as usize {
        basis.push(Ark::from_coordinates(|other| (other == index).into()));
        let products: Vec<F> = basis.iter().map(|other| basis[index] * other).collect();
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

#[cfg(test)]
mod tests {
    use ark_bls12_381::{Fq2, Fq6, Fq12};

    use super::*;

    #[test]
    fn towers_are_laid_out_tightly() {
        let places = [layout::<Fq2>().1.len(), layout::<Fq6>().1.len(), layout::<Fq12>().1.len()];
        assert_eq!(places, [3, 15, 45]);
    }
}
