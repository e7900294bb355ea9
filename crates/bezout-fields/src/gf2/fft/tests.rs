//! Each direction of the transform, against sums of shifts.

use bezout_core::{Vector, driver::Transform};
use rand::{Rng, RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

use super::AdditiveFft;
use crate::gf2::{Bits, Gf2};
use crate::arch::{Instructions};

/// Every entry of the spectra is dense, although one factor has only a few terms.
fn check_size(gf2: Gf2, size: usize) {
    let (fft, rng) = (AdditiveFft::for_matrices(gf2), &mut Xoshiro256PlusPlus::seed_from_u64(1));
    let dense = Bits::from_words((0..size / 64 + 1).map(|_| rng.next_u64()).collect(), size + 5);
    let degree = size / 2 - 3;
    let powers = [0, rng.random_range(1..degree), rng.random_range(1..degree), degree];
    let times_sparse = |factor: &Bits| {
        let mut product = Bits::new();
        powers.iter().for_each(|&power| product.add_shifted(&gf2, factor, power));
        product
    };
    let sparse = times_sparse(&[true].into_iter().collect());
    let (factor, case) = (fft.forward(&sparse, 0..degree + 1, size), (gf2, size));

    let other = fft.forward(&dense, 5..5 + size - degree, size);
    let product = fft.inverse(fft.multiply(&[[&factor, &other]]), 0..size);
    assert!(product == times_sparse(&dense.slice(5..5 + size - degree)), "product, {case:?}");

    let other = fft.forward_middle(&dense, 5..5 + size, size);
    let middle = fft.inverse_middle(fft.multiply(&[[&factor, &other]]), degree..size);
    assert!(middle == times_sparse(&dense.slice(5..5 + size)).slice(degree..size), "middle, {case:?}");

    if size > 4096 {
        let half = fft.forward(&sparse, 0..degree + 1, size / 2);
        assert!(*fft.extend(half, &sparse, size) == *factor, "extension, {case:?}");
    }
}

#[test]
fn every_kernel_multiplies_at_every_small_size() {
    for instructions in Instructions::available() {
        (12..=18).for_each(|bits| check_size(Gf2::new().with_instructions(instructions), 1 << bits));
    }
}

/// At 2²⁵ bits the change of basis has a pass of every kind.
#[test]
fn the_best_kernel_multiplies_at_large_sizes() {
    for bits in [19, 20, 21, 25] {
        check_size(Gf2::new(), 1 << bits);
    }
}
