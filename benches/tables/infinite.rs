//! The integers, and polynomials as coefficients.

use bezout_apps::xgcd;
use bezout_benches::harness::{Cell, Session, Target, Trial};
use bezout_benches::rings::Rings;
use bezout_benches::{cells, inputs};
use bezout_core::{Domain, Polynomial, PolynomialRing, minimal_polynomial, minimal_realisation};
use bezout_zbig::{Integers, rug::Integer};

/// A monic polynomial of degree 400 with one-digit coefficients, and 802 terms that it annihilates.
pub(crate) fn recurrence() -> (Polynomial<Integers>, Vec<Integer>) {
    let mut coefficients = inputs::integers(&Integers, 400, 9, 1);
    let mut terms = inputs::integers(&Integers, 400, 9, 2);
    for start in 0..402 {
        terms.push(-Integers.dot(&coefficients, &terms[start..]));
    }
    coefficients.push(Integers.one());
    (Polynomial::new(&Integers, coefficients), terms)
}

/// A random polynomial with signed 32-bit coefficients.
pub(crate) fn wide(degree: usize, seed: u64) -> Polynomial<Integers> {
    Polynomial::new(&Integers, inputs::integers(&Integers, degree + 1, i32::MAX.into(), seed))
}

/// Two of them, of `degree` and of one degree less.
pub(crate) fn wide_pair(degree: usize) -> [Polynomial<Integers>; 2] {
    [wide(degree, 1), wide(degree - 1, 2)]
}

pub(crate) fn table(session: &mut Session, rings: &Rings) {
    session.table(
        "Integers and polynomial coefficients",
        "The peak memory includes GMP's.",
        &["job", "time", "peak memory", "target"],
    );
    row(
        session,
        ["integers/digits", "minimal polynomial of 1,000 random one-digit terms"],
        || inputs::integers(&Integers, 1000, 9, 0),
        |terms| minimal_polynomial(&Integers, terms),
        |terms, found| {
            let whole = minimal_realisation(&Integers, terms);
            whole.check(terms).is_ok() && whole.polynomial() == found
        },
    );
    row(
        session,
        ["integers/recurrence", "recurrence of order 400 from 802 terms"],
        recurrence,
        |(_, terms)| minimal_polynomial(&Integers, terms),
        |(planted, _), found| planted == found,
    );
    row(
        session,
        ["integers/xgcd", "`xgcd` at degree 400, 32-bit coefficients"],
        || wide_pair(400),
        |[a, b]| xgcd(&Integers, a, b),
        |[a, b], found| found.gcd == Polynomial::one(&Integers) && found.identity(a, b).holds(),
    );

    let field = &rings.ntt.field;
    let ring = &PolynomialRing::new(field);
    let random = |degree: usize, seed: u64| {
        let coefficient = |power| {
            Polynomial::new(field, inputs::terms(field, degree + 1, 100 * seed + power as u64))
        };
        Polynomial::new(ring, (0..=degree).map(coefficient).collect())
    };
    row(
        session,
        ["bivariate/xgcd", "`xgcd` over GF(998244353)[y], degrees 30, common factor of degrees 10"],
        || {
            let factor = random(10, 1).normalised();
            [random(20, 2) * &factor, random(20, 3) * &factor, factor]
        },
        |[a, b, _]| xgcd(ring, a, b),
        |[a, b, factor], found| found.gcd == *factor && found.identity(a, b).holds(),
    );
}

fn row<I, T>(
    session: &mut Session,
    [name, title]: [&str; 2],
    input: impl Fn() -> I,
    work: impl Fn(&I) -> T,
    is_right: impl Fn(&I, &T) -> bool,
) {
    session.row(name, |timer| {
        let peak = timer.peak_memory(|| work(&input()));
        let input = input();
        let mut trial = Trial::new(|| work(&input));
        timer.check("bezout", is_right(&input, &trial.answer));
        let verdict = peak.map(|peak| Target::AtMost(200.0).judge_in(" MB", peak.0 as f64 / 1e6));
        cells![
            title,
            timer.time("bezout", &mut trial),
            Cell::optional(peak),
            Cell::optional(verdict)
        ]
    });
}
