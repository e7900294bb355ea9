//! The work that cut-offs affect. A job takes a size, prepares its input, and returns the work.

use bezout_apps::plcp;
use bezout_benches::harness::on_threads;
use bezout_benches::inputs;
use bezout_core::{FiniteField, Lfsr, Polynomial, Vector, minimal_polynomial};

pub(crate) type Work<'a, T> = Box<dyn Fn() -> T + Sync + 'a>;

/// The minimal polynomial of that many terms.
pub(crate) fn sequences<'a, F: FiniteField>(
    field: &'a F,
) -> impl Fn(usize) -> Work<'a, Polynomial<F>> {
    move |size| {
        let terms = inputs::terms(field, size, 1);
        Box::new(move || minimal_polynomial(field, terms.as_terms()))
    }
}

/// The product of two factors of that length.
pub(crate) fn products<'a, F: FiniteField>(field: &'a F) -> impl Fn(usize) -> Work<'a, F::Vector> {
    move |size| product(field, size, size)
}

/// The product of a factor of that length and a much longer one.
pub(crate) fn long_products<'a, F: FiniteField>(
    field: &'a F,
) -> impl Fn(usize) -> Work<'a, F::Vector> {
    move |size| product(field, size, 300)
}

fn product<F: FiniteField>(field: &F, a: usize, b: usize) -> Work<'_, F::Vector> {
    let (a, b) = (inputs::terms(field, a, 1), inputs::terms(field, b, 2));
    Box::new(move || a.product(field, &b))
}

/// The remainder by a divisor of that degree.
pub(crate) fn divisions<'a, F: FiniteField>(
    field: &'a F,
    quotient_degree: fn(usize) -> usize,
) -> impl Fn(usize) -> Work<'a, Polynomial<F>> {
    move |size| {
        let dividend = inputs::monic(field, size + quotient_degree(size), 1);
        let divisor = inputs::monic(field, size, 2);
        Box::new(move || dividend.div_rem(&divisor).expect("a field divides").1)
    }
}

/// The roots of a polynomial that has that many.
pub(crate) fn split_roots<'a, F: FiniteField>(field: &'a F) -> impl Fn(usize) -> Work<'a, usize> {
    move |size| {
        let split = inputs::split(field, size);
        Box::new(move || bezout_apps::roots(field, &split).map_or(0, |found| found.len()))
    }
}

/// Ten times as many terms from a register of that length.
pub(crate) fn registers<'a, F: FiniteField>(field: &'a F) -> impl Fn(usize) -> Work<'a, F::Vector> {
    move |size| {
        let register = Lfsr::shortest(field, inputs::terms(field, 2 * size, 1).as_terms());
        Box::new(move || register.generate(10 * size).expect("a field divides"))
    }
}

/// A perfect sequence of that length.
pub(crate) fn samples<'a, F: FiniteField>(field: &'a F) -> impl Fn(usize) -> Work<'a, F::Vector> {
    move |size| Box::new(move || plcp::sample(field, size, &mut inputs::words(1)))
}

pub(crate) fn on_two_threads<'a, T: Send + 'a>(
    job: impl Fn(usize) -> Work<'a, T>,
) -> impl Fn(usize) -> Work<'a, T> {
    move |size| {
        let (pool, work) = (on_threads(2), job(size));
        Box::new(move || pool.install(&work))
    }
}

#[cfg(feature = "gmp")]
pub(crate) mod integers {
    use bezout_apps::{ExtendedGcd, gcd, xgcd};
    use bezout_benches::inputs;
    use bezout_core::{Lfsr, Polynomial, minimal_polynomial};
    use bezout_zbig::Integers;

    use super::Work;

    /// The minimal polynomial of that many one-digit terms.
    pub(crate) fn digits(size: usize) -> Work<'static, Polynomial<Integers>> {
        let terms = inputs::integers(&Integers, size, 9, 1);
        Box::new(move || minimal_polynomial(&Integers, &terms))
    }

    /// Twenty terms from that far into a recurrence of order 8, and twenty that miss it by a little.
    pub(crate) fn short_runs_of_long_terms(
        size: usize,
    ) -> Work<'static, [Polynomial<Integers>; 2]> {
        let characteristic = Polynomial::from_integers(&Integers, [7, -3, 5, 2, -8, 1, 6, -9, 1]);
        let register = Lfsr::new(&characteristic, &inputs::integers(&Integers, 8, 9, 1));
        let terms = register.expect("the terms fill the register").generate(size + 20);
        let exact = terms.expect("a monic recurrence needs no division").split_off(size);
        let noise = inputs::integers(&Integers, 20, 9, 2);
        let missed: Vec<_> =
            noise.into_iter().zip(&exact).map(|(noise, term)| noise + term).collect();
        Box::new(move || [&exact, &missed].map(|terms| minimal_polynomial(&Integers, terms)))
    }

    fn wide(degree: usize, seed: u64) -> Polynomial<Integers> {
        Polynomial::new(&Integers, inputs::integers(&Integers, degree + 1, i32::MAX.into(), seed))
    }

    /// The extended gcd at that degree, with 32-bit coefficients.
    pub(crate) fn gcds(size: usize) -> Work<'static, ExtendedGcd<Integers>> {
        let [a, b] = [wide(size, 1), wide(size - 1, 2)];
        Box::new(move || xgcd(&Integers, &a, &b))
    }

    /// The gcd at that degree, when it has half of it.
    pub(crate) fn common_factors(size: usize) -> Work<'static, Polynomial<Integers>> {
        let [a, b] = [1, 2].map(|seed| wide(size / 2, seed) * wide(size / 2, 3));
        Box::new(move || gcd(&Integers, &a, &b))
    }
}
