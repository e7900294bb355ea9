use bezout_apps::{OrderError, factor, is_irreducible, is_primitive, order, roots};
use bezout_core::{Domain, FiniteField, Polynomial};
use bezout_fields::{Ark, BinaryField, Gf2, Instructions};

use crate::support::{field, random_polynomial, random_words, rows};

fn monics<F: FiniteField>(field: &F, degree: usize) -> impl Iterator<Item = Polynomial<F>> {
    rows(field.order().unwrap() as u64, degree).map(|row| {
        Polynomial::new(field, row.iter().chain(&[1]).map(|&i| field.nth(i.into())).collect())
    })
}

fn assert_same_items<T: PartialEq + std::fmt::Debug>(found: &[T], expected: &[T]) {
    let is_same = found.len() == expected.len() && expected.iter().all(|item| found.contains(item));
    assert!(is_same, "{found:?} is not {expected:?}");
}

/// Every monic polynomial to a degree, against trial division and a count of the powers of x.
fn check_all<F: FiniteField>(field: &F, greatest: usize) {
    let (size, one, mut irreducibles) =
        (field.order().unwrap(), Polynomial::one(field), Vec::new());
    for (degree, f) in
        (0..=greatest).flat_map(|degree| monics(field, degree).map(move |f| (degree, f)))
    {
        let multiplicity = |g: &Polynomial<F>| {
            let divided =
                |f: &Polynomial<F>| f.div_rem(g).ok().filter(|(_, r)| r.is_zero()).map(|(q, _)| q);
            std::iter::successors(divided(&f), divided).count()
        };
        let mut expected: Vec<_> =
            irreducibles.iter().map(|g: &Polynomial<F>| (g.clone(), multiplicity(g))).collect();
        expected.retain(|&(_, multiplicity)| multiplicity > 0);
        assert_eq!(is_irreducible(field, &f), degree > 0 && expected.is_empty(), "{f}");
        if degree > 0 && expected.is_empty() {
            irreducibles.push(f.clone());
            expected.push((f.clone(), 1));
        }
        let unit = field.nth(size - 1);
        let found = factor(field, &f.scaled(&unit)).unwrap();
        assert_same_items(found.factors(), &expected);
        assert_eq!(found.unit(), unit);

        let zeros: Vec<_> =
            (0..size).map(|i| field.nth(i)).filter(|x| field.is_zero(&f.evaluate(x))).collect();
        assert_same_items(&roots(field, &f.scaled(&unit)).unwrap(), &zeros);
        assert_same_items(&found.roots(), &zeros);

        let reduced = |p: Polynomial<F>| p.div_rem(&f).unwrap().1;
        let powers =
            std::iter::successors(Some(one.clone()), |p| Some(reduced(p.shifted(1)))).skip(1);
        let period = (!field.is_zero(&f.coefficient(0)))
            .then(|| 1 + powers.take_while(|p| *p != reduced(one.clone())).count() as u128);
        assert_eq!(
            order(field, &f).map(|e| e.to_u128().unwrap()),
            period.ok_or(OrderError::DivisibleByX)
        );
        let is_longest = Some(period == Some(size.pow(degree as u32) - 1));
        assert_eq!([is_primitive(field, &f), found.is_primitive()], [is_longest; 2], "{f}");
    }
}

#[test]
fn every_small_polynomial_agrees_with_brute_force() {
    check_all(&Gf2::new(), 7);
    check_all(&field(3), 4);
    check_all(&field(7), 2);
    check_all(&BinaryField::new(2).unwrap(), 4);
    let zero = Polynomial::zero(&field(3));
    assert!(roots(&field(3), &zero).is_err() && factor(&field(3), &zero).is_err());
}

fn product<F: Domain>(field: &F, factors: &[Polynomial<F>]) -> Polynomial<F> {
    match factors {
        [] => Polynomial::one(field),
        [only] => only.clone(),
        _ => {
            product(field, &factors[..factors.len() / 2])
                * product(field, &factors[factors.len() / 2..])
        }
    }
}

fn irreducible<F: FiniteField>(
    field: &F,
    degree: usize,
    words: &mut impl FnMut() -> u64,
) -> Polynomial<F> {
    let mut candidates = std::iter::repeat_with(|| random_polynomial(field, degree, words));
    candidates.find(|f| is_irreducible(field, f)).unwrap().normalised()
}

/// Consecutive and random roots, one of them twice, beside a factor with none.
fn check_roots<F: FiniteField>(field: &F, count: usize) {
    let (words, mut expected) = (&mut random_words(count as u64), Vec::new());
    for index in 0..count {
        let root = if index % 2 == 0 { field.nth(index as u128 / 2) } else { field.random(words) };
        expected.extend((!expected.contains(&root)).then_some(root));
    }
    let linear =
        |root| Polynomial::new(field, [field.neg(root), field.one()].into_iter().collect());
    let mut factors: Vec<_> = expected.iter().map(linear).collect();
    assert_same_items(&roots(field, &product(field, &factors)).unwrap(), &expected);
    factors.extend([factors[0].clone(), irreducible(field, 2, words)]);
    assert_same_items(&roots(field, &product(field, &factors)).unwrap(), &expected);
}

#[test]
fn planted_roots_are_found() {
    for (prime, count) in
        [(998_244_353, 300), (65_537, 70), ((1 << 60) - 93, 127), (257, 600), (1_000_000_007, 64)]
    {
        check_roots(&field(prime), count);
    }
    for instructions in Instructions::available() {
        for (bits, count) in [(1, 4), (5, 99), (32, 21), (33, 20), (64, 9)] {
            check_roots(&BinaryField::new(bits).unwrap().with_instructions(instructions), count);
        }
    }
    check_roots(&BinaryField::new(19).unwrap(), 1100);
    check_roots(&Ark::<ark_bls12_381::Fr>::new(), 4);
}

#[test]
fn the_roots_of_unity_are_found() {
    let field = field(998_244_353);
    let expected: Vec<_> = (0..128).map(|i| field.pow(&3, i * (998_244_352 / 128))).collect();
    let one = Polynomial::one(&field);
    assert_same_items(&roots(&field, &(one.shifted(128) - &one)).unwrap(), &expected);
}

fn check_factors<F: FiniteField>(field: &F, degrees_and_multiplicities: &[(usize, usize)]) {
    let words = &mut random_words(2);
    let expected: Vec<_> = degrees_and_multiplicities
        .iter()
        .map(|&(degree, times)| (irreducible(field, degree, words), times))
        .collect();
    let repeated: Vec<_> = expected.iter().flat_map(|(f, times)| vec![f.clone(); *times]).collect();
    let found = factor(field, &product(field, &repeated)).unwrap();
    assert_same_items(found.factors(), &expected);
    assert!(found.factors().is_sorted_by_key(|(f, _)| f.degree()));
}

#[test]
fn planted_factors_are_found() {
    check_factors(
        &Gf2::new(),
        &[(1, 13), (9, 6), (31, 1), (31, 1), (31, 1), (33, 1), (67, 1), (90, 1)],
    );
    let portable = Gf2::new().with_instructions(Instructions::portable());
    check_factors(&portable, &[(63, 1), (64, 2), (65, 1)]);
    check_factors(&field(3), &[(2, 9), (3, 11), (8, 1), (8, 1), (13, 2)]);
    check_factors(&field(998_244_353), &[(1, 3), (2, 1), (11, 1), (11, 1), (12, 1), (29, 1)]);
    check_factors(&BinaryField::new(13).unwrap(), &[(1, 4), (2, 6), (5, 1), (5, 1), (17, 1)]);
    check_factors(&Ark::<ark_bls12_381::Fr>::new(), &[(1, 2), (2, 1), (2, 1)]);
}

fn sparse(powers: &[usize]) -> Polynomial<Gf2> {
    Polynomial::new(&Gf2::new(), (0..=powers[0]).map(|power| powers.contains(&power)).collect())
}

#[test]
fn published_generators_are_primitive() {
    let gf2 = Gf2::new();
    let xoshiro256 = "10003c03c3f3ecb1904b4edcf26259f850280002bcefd1a5e9d116f2bb0f0f001";
    let digits = xoshiro256.chars().rev().map(|digit| digit.to_digit(16).unwrap());
    let xoshiro256 =
        Polynomial::new(&gf2, digits.flat_map(|d| (0..4).map(move |i| d >> i & 1 == 1)).collect());
    let trinomials = [sparse(&[127, 1, 0]), sparse(&[521, 32, 0]), sparse(&[2281, 715, 0])];
    for f in trinomials.into_iter().chain([sparse(&[128, 7, 2, 1, 0]), xoshiro256]) {
        let expected = (num_bigint::BigUint::from(1_u8) << (f.coefficients().len() - 1)) - 1_u8;
        let found = order(&gf2, &f).unwrap();
        assert_eq!(
            (found.to_string(), found.to_words()),
            (expected.to_string(), expected.to_u64_digits())
        );
        assert_eq!(is_primitive(&gf2, &f), Some(true));
    }
    // The modulus of AES.
    assert_eq!(order(&gf2, &sparse(&[8, 4, 3, 1, 0])).unwrap().to_u128(), Some(51));
}

#[test]
fn an_order_is_unknown_only_if_it_needs_the_missing_primes() {
    let gf2 = Gf2::new();
    // The modulus of the curve B-233.
    let hard = sparse(&[233, 74, 0]);
    assert!(matches!(order(&gf2, &hard), Err(OrderError::Unknown { degree: 233, .. })));
    assert_eq!(is_primitive(&gf2, &hard), None);
    // Its factors have degree 233 too.
    assert_eq!(order(&gf2, &sparse(&[1399, 0])).unwrap().to_u128(), Some(1399));
}
