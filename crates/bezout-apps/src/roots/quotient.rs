//! Arithmetic modulo one polynomial over a finite field.

use bezout_core::{FiniteField, ModularProduct, Polynomial, Sequence, Vector, cutoffs};
use num_bigint::BigUint;

/// A finite field, with its size q = p^k worked out once.
pub(super) struct Counted<'a, F> {
    pub(super) field: &'a F,
    pub(super) characteristic: BigUint,
    pub(super) extension_degree: usize,
    pub(super) size: BigUint,
}

impl<'a, F: FiniteField> Counted<'a, F> {
    pub(super) fn new(field: &'a F) -> Self {
        let words = field.characteristic().expect(
            "a field of 2^128 elements or more must implement `FiniteField::characteristic`",
        );
        let characteristic = words.iter().rfold(BigUint::ZERO, |high, &word| (high << 64) + word);
        let extension_degree = field.extension_degree();
        let size = characteristic.pow(extension_degree as u32);
        Self { field, characteristic, extension_degree, size }
    }

    pub(super) fn is_binary(&self) -> bool {
        !self.size.bit(0)
    }

    /// `base` to a power that is not zero.
    pub(super) fn pow(&self, base: &F::Element, exponent: &BigUint) -> F::Element {
        power(base, exponent, |a, b| self.field.mul(a, b))
    }

    /// x + `constant`.
    pub(super) fn linear(&self, constant: F::Element) -> Polynomial<F> {
        Polynomial::new(self.field, [constant, self.field.one()].into_iter().collect())
    }
}

/// `base` to a power that is not zero. A square reaches `multiply` as the same reference twice.
pub(super) fn power<T: Clone>(base: &T, exponent: &BigUint, multiply: impl Fn(&T, &T) -> T) -> T {
    (0..exponent.bits() - 1).rev().fold(base.clone(), |power, bit| {
        let square = multiply(&power, &power);
        if exponent.bit(bit) { multiply(&square, base) } else { square }
    })
}

/// The degree, or 0 for zero.
pub(super) fn degree<F: FiniteField>(polynomial: &Polynomial<F>) -> usize {
    polynomial.degree().unwrap_or(0)
}

/// `multiple / divisor`, which is exact, so the top coefficients settle it.
pub(super) fn cofactor<F: FiniteField>(
    multiple: &Polynomial<F>,
    divisor: &Polynomial<F>,
) -> Polynomial<F> {
    let unused = (2 * degree(divisor)).saturating_sub(degree(multiple)).min(degree(divisor));
    let [multiple, divisor] = [multiple, divisor].map(|whole| {
        Polynomial::new(whole.domain(), whole.coefficients().window(unused..usize::MAX))
    });
    multiple.div_rem(&divisor).expect("a divisor is not zero").0
}

/// The polynomials modulo a monic one of degree n ≥ 1.
pub(super) struct Quotient<'a, F: FiniteField> {
    pub(super) base: &'a Counted<'a, F>,
    pub(super) modulus: Polynomial<F>,
    /// xⁿ, reduced.
    wrap: F::Vector,
    /// The top coefficients of 1/modulus, or none if long division is faster.
    reciprocal: F::Vector,
    product: Option<ModularProduct<'a, F::Vector>>,
}

impl<'a, F: FiniteField> Quotient<'a, F> {
    pub(super) fn new(base: &'a Counted<'a, F>, modulus: Polynomial<F>) -> Self {
        let degree = degree(&modulus);
        let mut ring = Self::for_remainders(base, modulus, 2 * degree);
        if !ring.reciprocal.is_empty() {
            ring.product = base.field.modular_product(&ring.wrap, &ring.reciprocal);
        }
        ring
    }

    /// One that is prepared only to reduce polynomials of up to `length` coefficients.
    pub(super) fn for_remainders(
        base: &'a Counted<'a, F>,
        modulus: Polynomial<F>,
        length: usize,
    ) -> Self {
        let degree = degree(&modulus);
        let reach = length.saturating_sub(degree);
        let mut reciprocal = F::Vector::default();
        if reach >= cutoffs::RECIPROCAL_LENGTH.get() {
            let series = modulus.reversed(degree + 1).inverse_series(reach);
            reciprocal = series.expect("the modulus is monic").reversed(reach).into_coefficients();
        }
        let wrap = (-modulus.truncated(degree)).into_coefficients();
        Self { base, modulus, wrap, reciprocal, product: None }
    }

    pub(super) fn degree(&self) -> usize {
        degree(&self.modulus)
    }

    /// x, reduced.
    pub(super) fn x(&self) -> Polynomial<F> {
        self.reduce(self.base.linear(self.base.field.zero()))
    }

    pub(super) fn reduce(&self, polynomial: Polynomial<F>) -> Polynomial<F> {
        let (field, degree, reach) = (self.base.field, self.degree(), self.reciprocal.len());
        let count = polynomial.coefficients().len().saturating_sub(degree);
        if count == 0 {
            return polynomial;
        }
        if count > reach.max(cutoffs::RECIPROCAL_LENGTH.get()) {
            return polynomial.div_rem(&self.modulus).expect("the modulus is not zero").1;
        }
        let mut rest = polynomial.into_coefficients();
        if count > reach {
            for shift in (0..count).rev() {
                let top = rest.term(shift + degree).clone();
                rest.add_multiple(field, &top, &self.wrap, shift);
            }
        } else {
            let top = rest.window(degree..degree + count);
            let quotient = top.product(field, &self.reciprocal.window(reach - count..reach));
            let quotient = quotient.window(count - 1..count - 1 + count.min(degree));
            rest.add_shifted(field, &quotient.product(field, &self.wrap), 0);
        }
        rest.set_length(field, degree);
        Polynomial::new(field, rest)
    }

    /// The product of two reduced polynomials.
    pub(super) fn mul(&self, a: &Polynomial<F>, b: &Polynomial<F>) -> Polynomial<F> {
        let field = self.base.field;
        let is_long = degree(a) + degree(b) >= self.degree() + cutoffs::RECIPROCAL_LENGTH.get() / 2;
        if let Some(product) = self.product.as_ref().filter(|_| is_long) {
            return Polynomial::new(field, product(a.coefficients(), b.coefficients()));
        }
        // GF(2) packs its elements, and multiplies them faster than it lists them.
        if core::ptr::eq(a, b) && self.base.is_binary() && self.base.extension_degree > 1 {
            let squares = a.coefficients().terms().flat_map(|c| [field.mul(c, c), field.zero()]);
            return self.reduce(Polynomial::new(field, squares.collect()));
        }
        self.reduce(a * b)
    }

    /// A reduced polynomial to a power that is not zero.
    pub(super) fn pow(&self, base: &Polynomial<F>, exponent: &BigUint) -> Polynomial<F> {
        power(base, exponent, |a, b| self.mul(a, b))
    }
}
