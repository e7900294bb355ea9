//! Every kernel that the processor has, on inputs that are small enough for an emulator.
//! benches/targets runs these on other processors, so they use no other crate.

use bezout_core::minimal_realisation;
use bezout_core::{Domain, Field, FiniteField, Polynomial, Recursion, Sequence, Vector};
use bezout_fields::{BinaryField, Gf2, Instructions, PrimeField};

/// Both sides of each change of lanes, with and without roots of unity.
const PRIMES: [u64; 19] = [
    3,
    5 * (1 << 10) - 1,
    7681,
    10_909,
    10_937,
    3 * (1 << 18) - 1,
    998_244_353,
    2_013_265_921,
    (1 << 31) - 19,
    (1 << 31) - 1,
    3 * (1 << 30) + 1,
    (1 << 45) - 55,
    (63 << 44) - 55,
    (63 << 44) + 1,
    (1 << 50) - 27,
    (1 << 60) - 93,
    (1 << 61) - 1,
    0xffff_ffff_0000_0001,
    u64::MAX - 58,
];

fn random<F: FiniteField>(field: &F, length: usize, mut state: u64) -> F::Vector {
    let mut word = || {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state ^ state >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9)
    };
    (0..length).map(|_| field.random(&mut word)).collect()
}

fn prime_fields() -> impl Iterator<Item = PrimeField> {
    PRIMES.into_iter().flat_map(|prime| {
        let field = PrimeField::new(prime).unwrap();
        Instructions::available().map(move |instructions| field.with_instructions(instructions))
    })
}

fn name(field: &PrimeField) -> String {
    format!("{field:?}, {}", field.instructions())
}

#[test]
fn products_of_every_truncated_shape_have_the_right_values() {
    for field in prime_fields() {
        // Whole sixteenths of a transform, a little less, and a little more.
        let lengths = (9..=16).map(|sixteenths| 128 * sixteenths - sixteenths % 3);
        for (turn, length) in lengths.chain([1025, 1080, 1081, 1560, 1665, 1793, 1921]).enumerate()
        {
            let short = [length / 2, 420][turn % 2];
            let [a, b] =
                [short, length + 1 - short].map(|count| random(&field, count, count as u64));
            let product = field.product(&a, &b);
            assert_eq!(product.len(), length);
            // A whole polynomial modulo a small prime is not told by its values, so these are sums.
            let reversed: Vec<_> = b.iter().rev().copied().collect();
            for power in (0..length).step_by(13).chain([length - 1]) {
                let skipped = (power + 1).saturating_sub(b.len());
                let sum = field.dot(&a[skipped..], &reversed[b.len() + skipped - power - 1..]);
                assert_eq!(product[power], sum, "{}, {length}, {power}", name(&field));
            }
            let [a, b, product] =
                [a, b, product].map(|row| Polynomial::new(&field, row).evaluate(&5));
            assert_eq!(field.mul(&a, &b), product, "{}, {length}", name(&field));
        }
    }
}

#[test]
fn the_largest_sums_survive_every_count_of_primes() {
    // (p − 1)² = 1, so a coefficient counts its terms. The moduli grow by half a bit.
    let length = 1024;
    for half_bits in 16..128 {
        let bound = [1u64 << 63, 0xb504_f333_f9de_6484][half_bits % 2] >> (63 - half_bits / 2);
        let field = (bound..).find_map(|modulus| PrimeField::new(modulus).ok()).unwrap();
        let factor = vec![field.integer(-1); length];
        let counts = (1..2 * length).map(|k| field.integer(k.min(2 * length - k) as i64));
        assert!(field.product(&factor, &factor).into_iter().eq(counts), "{field:?}");
    }
}

fn agree_with_recursion<F: FiniteField>(
    fields: impl IntoIterator<Item = F>,
    length: usize,
    name: &str,
) {
    let fields: Vec<F> = fields.into_iter().collect();
    let terms = random(&fields[0], length, 1);
    let mut recursion = Recursion::new(&fields[0]);
    recursion.extend(terms.terms().cloned());
    let expected = recursion.to_minimal_realisation();
    for (field, instructions) in fields.iter().zip(Instructions::available()) {
        assert!(minimal_realisation(field, terms.as_terms()) == expected, "{name}, {instructions}");
    }
}

#[test]
fn realisations_are_the_recursions() {
    let kernels = Instructions::available;
    for prime in PRIMES {
        let field = PrimeField::new(prime).unwrap();
        let length = if prime < 1 << 14 { 2500 } else { 1300 };
        let fields = kernels().map(|kernel| field.with_instructions(kernel));
        agree_with_recursion(fields, length, &prime.to_string());
    }
    let fields = kernels().map(|kernel| Gf2::new().with_instructions(kernel));
    agree_with_recursion(fields, 20_000, "GF(2)");
    for degree in [8, 13, 32, 64] {
        let field = BinaryField::new(degree).unwrap();
        let fields = kernels().map(|kernel| field.clone().with_instructions(kernel));
        agree_with_recursion(fields, 600, &format!("GF(2^{degree})"));
    }
}

#[test]
fn a_lower_index_has_the_same_coefficient() {
    let coefficient = |field: &PrimeField, fraction: [Vec<u64>; 2], index: usize| {
        let [p, q] = fraction.map(|part| Polynomial::new(field, part));
        (p * q.inverse_series(index + 1).unwrap()).coefficient(index)
    };
    for field in prime_fields() {
        for (length, index) in [(256, 1535), (257, 1024), (301, 230)] {
            let [p, mut q] = [1, 2].map(|seed| random(&field, length, seed));
            q[0] = field.inverse(&2).unwrap();
            let (lowered, lower) = field.lower_index([&p, &q], index as u128).unwrap();
            assert!(lower < 64);
            let expected = coefficient(&field, [p, q], index);
            assert_eq!(coefficient(&field, lowered, lower as usize), expected, "{}", name(&field));
        }
    }
}
