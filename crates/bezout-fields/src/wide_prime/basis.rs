//! The choice of auxiliary primes for a wide modulus.

use alloc::vec::Vec;

/// Every k for which k·2²⁰ + 1 is a prime between 2²⁴ and 2³⁰, from the greatest down.
#[rustfmt::skip]
const MULTIPLIERS: [u16; 109] = [
    1005, 1003, 997, 966, 961, 958, 952, 940, 931, 930, 927, 918, 913, 906, 900, 897, 895, 892, 883,
    882, 877, 876, 871, 865, 858, 856, 843, 840, 823, 811, 795, 786, 781, 765, 763, 762, 750, 735,
    720, 711, 706, 685, 682, 678, 652, 636, 625, 618, 616, 610, 606, 577, 570, 568, 555, 550, 507,
    471, 448, 447, 442, 438, 427, 396, 391, 381, 370, 366, 360, 345, 343, 331, 315, 297, 291, 277,
    262, 258, 246, 238, 235, 220, 211, 202, 195, 190, 178, 177, 162, 160, 156, 151, 148, 141, 135,
    132, 130, 126, 115, 108, 106, 100, 97, 78, 67, 66, 27, 25, 22,
];

/// The greatest power of two up to `size` that has primes enough, and those primes.
///
/// Each has roots of unity of that order. Their product is at least twice any coefficient of a sum
/// of two cyclic products, which is below 2·size·p².
pub(crate) fn choose(modulus_bits: u32, size: usize) -> (usize, Vec<u32>) {
    let sizes = (0..=size.ilog2()).rev().map(|exponent| 1 << exponent);
    let mut choices = sizes.filter_map(|size| Some((size, primes(modulus_bits, size)?)));
    choices.next().expect("all the primes together serve a modulus of 1,024 bits")
}

fn primes(modulus_bits: u32, size: usize) -> Option<Vec<u32>> {
    let needed_bits = 2 * modulus_bits + size.ilog2() + 2;
    let all = MULTIPLIERS.iter().map(|&multiplier| (u32::from(multiplier) << 20) + 1);
    let mut primes = Vec::new();
    // The product so far, rounded down to 32 bits, is mantissa·2^(bits − 31).
    let (mut mantissa, mut bits) = (1u64 << 31, 0);
    for prime in all.filter(|prime| (prime - 1).trailing_zeros() >= size.ilog2()) {
        primes.push(prime);
        mantissa *= u64::from(prime);
        let excess = mantissa.ilog2() - 31;
        (mantissa, bits) = (mantissa >> excess, bits + excess);
        if bits >= needed_bits {
            return Some(primes);
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::prime::PrimeField;

    #[test]
    fn the_table_lists_the_primes() {
        let primes =
            (16..1024).rev().filter(|&k| PrimeField::new((u64::from(k) << 20) + 1).is_ok());
        assert!(primes.eq(MULTIPLIERS));
    }

    #[test]
    fn a_size_shrinks_until_there_are_primes_enough() {
        for (bits, greatest) in [(127, 22), (256, 22), (384, 21), (768, 21), (1024, 20)] {
            let (size, primes) = choose(bits, 1 << 30);
            assert_eq!(size, 1 << greatest, "{bits} bits");
            let product_bits: f64 = primes.iter().map(|&prime| f64::from(prime).log2()).sum();
            assert!(product_bits >= f64::from(2 * bits + greatest + 2));
            assert!(primes.iter().all(|&prime| prime as usize % size == 1));
        }
    }
}
