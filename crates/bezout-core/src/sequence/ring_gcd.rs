//! Greatest common divisors in D\[y\], by the recursion over D.

use crate::domain::{ExactDivision, GcdDomain};
use crate::driver::{Transition, Wanted};
use crate::polynomial::{Polynomial, PolynomialRing};

impl<D: GcdDomain> GcdDomain for PolynomialRing<D> {
    fn gcd(&self, a: &Polynomial<D>, b: &Polynomial<D>) -> Polynomial<D> {
        let (long, short) = if a.degree() >= b.degree() { (a, b) } else { (b, a) };
        if short.is_zero() {
            let unit = self.unit(long).coefficient(0);
            return long.clone().divided_by_factor(&unit);
        }
        let contents = [long, short].map(Polynomial::normalising_factor);
        let content = self.base().gcd(&contents[0], &contents[1]);
        if short.degree() == Some(0) {
            return Polynomial::constant(self.base(), content);
        }
        let long = long.clone().divided_by_factor(&contents[0]);
        let short = short.clone().divided_by_factor(&contents[1]);
        self.divide_exact(&long, &reduced_denominator(&short, &long))
            .expect("the domain's gcd is wrong: a fraction's lowest terms do not divide it")
            .scaled(&content)
    }

    fn unit(&self, a: &Polynomial<D>) -> Polynomial<D> {
        let unit = a.leading_coefficient().map(|lead| self.base().unit(lead));
        Polynomial::constant(self.base(), unit.unwrap_or_else(|| self.base().one()))
    }
}

/// The denominator of a fraction in lowest terms, normalised: the minimal polynomial of its
/// expansion in 1/y (`newBezouta`). The numerator's degree is at most the denominator's.
fn reduced_denominator<D: GcdDomain>(
    numerator: &Polynomial<D>,
    denominator: &Polynomial<D>,
) -> Polynomial<D> {
    let base = denominator.domain();
    let degree = denominator.degree().unwrap_or(0);
    let proper = numerator.scaled(&denominator.coefficient(degree))
        - denominator.scaled(&numerator.coefficient(degree));
    let wanted = Wanted::new([true, false], [true, false]);
    let [current, _] =
        Transition::of_fraction(&proper, denominator, wanted).into_realisations(base);
    current.polynomial.normalised()
}
