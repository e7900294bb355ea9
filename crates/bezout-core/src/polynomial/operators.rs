//! `+`, `−` and `·` on polynomials, owned or borrowed.

use core::ops::{Add, AddAssign, Mul, Neg, Sub, SubAssign};

use super::Polynomial;
use crate::domain::{Domain, Vector};

impl<D: Domain> AddAssign<&Self> for Polynomial<D> {
    fn add_assign(&mut self, other: &Self) {
        other.assert_over(&self.domain);
        self.coefficients.add_shifted(&self.domain, &other.coefficients, 0);
        self.coefficients.trim(&self.domain);
    }
}

impl<D: Domain> SubAssign<&Self> for Polynomial<D> {
    fn sub_assign(&mut self, other: &Self) {
        other.assert_over(&self.domain);
        let minus_one = self.domain.neg(&self.domain.one());
        self.coefficients.add_multiple(&self.domain, &minus_one, &other.coefficients, 0);
        self.coefficients.trim(&self.domain);
    }
}

impl<D: Domain> Add<&Self> for Polynomial<D> {
    type Output = Self;

    fn add(mut self, other: &Self) -> Self {
        self += other;
        self
    }
}

impl<D: Domain> Sub<&Self> for Polynomial<D> {
    type Output = Self;

    fn sub(mut self, other: &Self) -> Self {
        self -= other;
        self
    }
}

impl<D: Domain> Mul<&Self> for Polynomial<D> {
    type Output = Self;

    fn mul(self, other: &Self) -> Self {
        Mul::mul(&self, other)
    }
}

impl<D: Domain> Add for &Polynomial<D> {
    type Output = Polynomial<D>;

    fn add(self, other: Self) -> Polynomial<D> {
        self.clone() + other
    }
}

impl<D: Domain> Sub for &Polynomial<D> {
    type Output = Polynomial<D>;

    fn sub(self, other: Self) -> Polynomial<D> {
        self.clone() - other
    }
}

impl<D: Domain> Mul for &Polynomial<D> {
    type Output = Polynomial<D>;

    fn mul(self, other: Self) -> Polynomial<D> {
        other.assert_over(&self.domain);
        self.sibling(self.coefficients.product(&self.domain, &other.coefficients))
    }
}

/// Derives the forms with an owned right operand from those with a borrowed one.
macro_rules! owned_operand {
    ($($operator:ident $method:ident),*) => {$(
        impl<D: Domain> $operator for Polynomial<D> {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                self.$method(&other)
            }
        }

        impl<D: Domain> $operator<Polynomial<D>> for &Polynomial<D> {
            type Output = Polynomial<D>;

            fn $method(self, other: Polynomial<D>) -> Polynomial<D> {
                self.$method(&other)
            }
        }
    )*};
}

owned_operand!(Add add, Sub sub, Mul mul);

impl<D: Domain> Neg for Polynomial<D> {
    type Output = Self;

    fn neg(mut self) -> Self {
        self.coefficients.scale(&self.domain, &self.domain.neg(&self.domain.one()));
        self
    }
}

impl<D: Domain> Neg for &Polynomial<D> {
    type Output = Polynomial<D>;

    fn neg(self) -> Polynomial<D> {
        -self.clone()
    }
}
