//! GF(2^m) against shift-and-add arithmetic and the printed recursion.

use bezout_core::driver::{Problem, Wanted};
use bezout_core::{Domain, Field, FiniteField, Recursion, minimal_polynomial, minimal_realisation};
use bezout_fields::{BinaryField, BinaryFieldError, Instructions};
use rand::Rng;

use crate::support::{self, seeded};

fn remainder(mut value: u128, modulus: u128) -> u64 {
    while value != 0 && value.ilog2() >= modulus.ilog2() {
        value ^= modulus << (value.ilog2() - modulus.ilog2());
    }
    value as u64
}

fn multiply(field: &BinaryField, a: u64, b: u64) -> u64 {
    let terms = (0..64).filter(|bit| b >> bit & 1 == 1).map(|bit| u128::from(a) << bit);
    remainder(terms.fold(0, |sum, term| sum ^ term), field.modulus())
}

fn words(generator: &mut impl Rng, length: usize) -> Vec<u64> {
    (0..length).map(|_| generator.next_u64()).collect()
}

/// Each degree with its default modulus and a dense one, on each instruction set.
fn fields(degrees: impl IntoIterator<Item = u32>) -> Vec<BinaryField> {
    let mut fields = Vec::new();
    for degree in degrees {
        let mut from_the_top = (1 << degree..2 << degree).rev();
        let dense = from_the_top.find_map(|modulus| BinaryField::with_modulus(modulus).ok());
        for field in [BinaryField::new(degree).unwrap(), dense.unwrap()] {
            fields.push(field.clone().with_instructions(Instructions::portable()));
            fields.push(field);
        }
    }
    fields
}

#[test]
fn a_modulus_is_accepted_just_when_trial_division_finds_no_factor() {
    for modulus in 2..1_u128 << 11 {
        let factor =
            (2..2 << (modulus.ilog2() / 2)).find(|&factor| remainder(modulus, factor) == 0);
        match (BinaryField::with_modulus(modulus), factor) {
            (Ok(field), None) => assert_eq!(field.modulus(), modulus),
            (Err(BinaryFieldError::Reducible { factor_degree, .. }), Some(factor)) => {
                assert_eq!(factor_degree, factor.ilog2());
            }
            outcome => panic!("{modulus:#x}: {outcome:?}"),
        }
    }
}

#[test]
fn errors_name_their_cause() {
    let message =
        |result: Result<BinaryField, _>| BinaryFieldError::to_string(&result.unwrap_err());
    for degree in [0, 65, u32::MAX] {
        assert!(message(BinaryField::new(degree)).ends_with(&format!("1 to 64, not {degree}")));
    }
    for (modulus, degree) in [(0, 0), (1, 0), (1 << 65 | 1, 65), (u128::MAX, 127)] {
        assert!(message(BinaryField::with_modulus(modulus)).ends_with(&format!("not {degree}")));
    }
    // The square of x³² + x⁷ + x³ + x² + 1.
    assert_eq!(
        message(BinaryField::with_modulus(1 << 64 | 0x4051)),
        "the modulus 0x10000000000004051 is reducible: it has a factor of degree 32"
    );
}

#[test]
fn default_moduli_are_the_least_primitive_ones() {
    let mut primes = Vec::new();
    for degree in 1..=64 {
        // A prime that divides no earlier 2^d − 1 is 1 modulo the degree.
        let order = u64::MAX >> (64 - degree);
        let mut rest = order;
        let divide_out = |rest: &mut u64, prime| {
            while *rest % prime == 0 {
                *rest /= prime;
            }
        };
        primes.iter().for_each(|&prime| divide_out(&mut rest, prime));
        let mut candidate = 1 + u64::from(degree);
        while candidate * candidate <= rest {
            if rest % candidate == 0 {
                primes.push(candidate);
                divide_out(&mut rest, candidate);
            }
            candidate += u64::from(degree);
        }
        primes.extend((rest > 1).then_some(rest));

        let is_primitive = |field: &BinaryField| {
            let alpha = field.mul(&1, &2);
            let mut divisors = primes.iter().filter(|&&prime| order % prime == 0);
            field.pow(&alpha, order) == 1
                && divisors.all(|prime| field.pow(&alpha, order / prime) != 1)
        };
        let least =
            (1 << degree..).take(1000).flat_map(BinaryField::with_modulus).find(is_primitive);
        assert_eq!(BinaryField::new(degree).ok(), least);
    }
}

#[test]
fn published_values_of_the_aes_field() {
    let field = BinaryField::with_modulus(0x11b).unwrap();
    assert_eq!(field.mul(&0x57, &0x13), 0xfe);
    assert_eq!(field.inverse(&0x53), Some(0xca));
    assert_eq!((field.order(), field.nth(0x101)), (Some(256), 1));
    assert_ne!(field, BinaryField::new(8).unwrap());
}

#[test]
fn every_product_and_inverse_of_the_byte_fields() {
    for field in fields(1..=8) {
        for a in 0..1 << field.degree() {
            for b in 0..1 << field.degree() {
                assert_eq!(field.mul(&a, &b), multiply(&field, a, b));
                assert_eq!(field.inverse(&a) == Some(b), field.mul(&a, &b) == 1);
            }
        }
    }
}

#[test]
fn any_word_stands_for_its_remainder_in_every_operation() {
    let mut generator = seeded(1);
    for field in fields(1..=64) {
        let times = |a, b| multiply(&field, a, b);
        let mut a = words(&mut generator, 19);
        a.extend([0, 1, u64::MAX, field.modulus() as u64]);
        let b = words(&mut generator, a.len() + 2);
        let pairs = || a.iter().copied().zip(b.iter().copied());
        for (x, y) in pairs() {
            assert_eq!(field.mul(&x, &y), times(x, y), "{field:?}");
            assert_eq!([field.add(&x, &y), field.neg(&x)], [times(1, x ^ y), times(1, x)]);
            assert_eq!(field.is_zero(&x), times(1, x) == 0);
            let one = field.inverse(&x).map(|inverse| times(x, inverse));
            assert_eq!(one, (times(1, x) != 0).then_some(1));
        }
        assert_eq!(field.dot(&a, &b), pairs().fold(0, |sum, (x, y)| sum ^ times(x, y)));

        let (scale, factor) = (b[0], b[1]);
        let combined = |scale, factor| -> Vec<u64> {
            pairs().map(|(x, y)| times(scale, x) ^ times(factor, y)).collect()
        };
        let mut rows = [a.clone(), a.clone(), a.clone()];
        field.scale(&mut rows[0], &scale);
        field.add_multiple(&mut rows[1], &factor, &b);
        field.combine(&mut rows[2], &scale, &factor, &b);
        assert_eq!(rows, [combined(scale, 0), combined(1, factor), combined(scale, factor)]);
    }
}

#[test]
fn products_of_every_size_match_the_definition() {
    let mut generator = seeded(2);
    for field in fields([1, 2, 8, 13, 17, 32, 33, 63, 64]) {
        assert!(field.product(&[], &[1]).is_empty());
        for (long, short) in [(1, 1), (9, 4), (70, 66), (400, 90), (1100, 700)] {
            let (a, mut b) = (words(&mut generator, long), words(&mut generator, short));
            let product = field.product(&a, &b);
            assert_eq!(product.len(), long + short - 1);
            b.reverse();
            for power in (0..product.len()).rev().step_by(1 + long / 40) {
                let (a, b) = (
                    &a[power.saturating_sub(short - 1)..],
                    &b[(short - 1).saturating_sub(power)..],
                );
                assert_eq!(product[power], field.dot(a, b), "{field:?}, {long} by {short}");
            }
        }
    }
}

#[test]
fn bulk_results_are_those_of_the_printed_recursion() {
    let mut generator = seeded(3);
    for field in fields([1, 2, 5, 8, 9, 32, 64]) {
        for length in [1, 2, 31, 32, 33, 64, 65, 150] {
            let unreduced = ("unreduced", words(&mut generator, length));
            for (shape, terms) in
                support::shapes(&field, length, &mut generator).into_iter().chain([unreduced])
            {
                let mut recursion = Recursion::new(&field);
                recursion.extend(terms.iter().copied());
                let found = minimal_realisation(&field, &terms);
                assert_eq!(
                    found,
                    recursion.to_minimal_realisation(),
                    "{field:?}, {length} terms, {shape}"
                );
                assert_eq!(minimal_polynomial(&field, &terms), *found.polynomial());

                let jumps =
                    field.solve(&Problem::sequence(&terms[..], Wanted::NOTHING.with_jumps()));
                let rise = |complexity, jump| jump - complexity;
                assert_eq!(jumps.jumps().iter().fold(0, rise), found.linear_complexity());
            }
        }
    }
}

#[test]
fn long_sequences_pass_their_certificate() {
    let mut generator = seeded(4);
    for degree in [1, 3, 8, 13, 32, 33, 64] {
        let field = BinaryField::new(degree).unwrap();
        let mut terms = words(&mut generator, if degree <= 8 { 30_000 } else { 9_000 });
        terms[5_000..5_400].fill(0);
        terms[..70].fill(0);
        let found = minimal_realisation(&field, &terms);
        assert_eq!(found.check(&terms), Ok(()), "{field:?}");
        // One discrepancy by the definition, so that the products do not only vouch for themselves.
        let polynomial = found.polynomial().coefficients();
        assert_eq!(field.dot(polynomial, &terms[terms.len() - polynomial.len()..]), 0);
    }
}

#[test]
fn several_blocks_give_the_same_result_on_every_instruction_set() {
    let mut generator = seeded(5);
    for (degree, length) in [(8, 11_000), (13, 900), (64, 400)] {
        let field = BinaryField::new(degree).unwrap();
        let terms = support::random(&field, length, &mut generator);
        let expected = minimal_realisation(&field, &terms);
        assert_eq!(expected.check(&terms), Ok(()));
        for instructions in Instructions::available() {
            let field = field.clone().with_instructions(instructions);
            assert_eq!(minimal_polynomial(&field, &terms), *expected.polynomial(), "{field:?}");
        }
    }
}

#[test]
fn a_fraction_gives_the_result_of_its_expansion() {
    let mut generator = seeded(6);
    for (degree, steps) in [(3, 70), (8, 33), (8, 11_000), (32, 700)] {
        let field = BinaryField::new(degree).unwrap();
        let terms = support::random(&field, steps, &mut generator);
        let mut denominator = support::random(&field, steps / 2, &mut generator);
        denominator[0] = 5;
        let numerator = field.product(&terms, &denominator);
        let problem = Problem::fraction(&field, &numerator, &denominator, steps, Wanted::ALL);
        let [current, _] = field.solve(&problem.unwrap()).into_realisations(&field);
        assert_eq!(current.normalised(), *minimal_realisation(&field, &terms).current());
    }
}

#[cfg(feature = "conformance")]
#[test]
fn every_kind_conforms() {
    for field in fields([1, 4, 8, 13, 32, 64]) {
        assert_eq!(bezout_core::conformance::check_finite(&field, &[]), Ok(()), "{field:?}");
    }
}
