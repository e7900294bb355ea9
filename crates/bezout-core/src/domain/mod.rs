//! The one trait that every coefficient ring implements, and what a ring may have beyond it.

pub(crate) mod fraction_free;
mod karatsuba;
pub mod scaling;
mod structure;
mod tuples;
mod vector;
mod written;

use alloc::vec::Vec;
use core::fmt;

pub use karatsuba::{default_product, karatsuba};
use scaling::Scaling;
pub use structure::{DenseField, ExactDivision, Field, FiniteField, GcdDomain, ModularProduct};
pub use tuples::Tuples;
pub use vector::{Sequence, Terms, Vector};
pub use written::written;

use crate::cutoffs;
// The one import from above: a domain's last two kernels are the driver's.
use crate::driver::{self, Block, Matrix, Problem, Transition};

/// An integral domain: a commutative ring with 1 ≠ 0 and no zero divisors.
///
/// A domain is a value, so that a modulus can be chosen at run time. Every [`Polynomial`] holds a
/// clone of it, which should be cheap. Six methods are required. The rest are kernels with correct
/// defaults, which a domain overrides to go faster. The [front page](crate) has an example.
///
/// [`Polynomial`]: crate::Polynomial
pub trait Domain: Clone + Send + Sync {
    /// A member of the domain.
    type Element: Clone + fmt::Debug + PartialEq + Send + Sync;
    /// How elements are stored in a row: `Vec<Self::Element>`, unless they are packed.
    type Vector: Vector<Self>;
    /// How results are scaled: one of the types in [`scaling`](crate::scaling).
    type Scaling: Scaling<Self>;

    /// Whether the recursion divides out the factors that it knows to be common. The scaling
    /// decides, but a field whose elements grow, such as ℚ, sets it too.
    const IS_FRACTION_FREE: bool = Self::Scaling::IS_FRACTION_FREE_BY_DEFAULT;

    /// The additive identity.
    fn zero(&self) -> Self::Element;
    /// The multiplicative identity.
    fn one(&self) -> Self::Element;
    /// `a + b`.
    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    /// `a − b`.
    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    /// `a · b`.
    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    /// Whether `a` is zero.
    fn is_zero(&self, a: &Self::Element) -> bool;

    /// Whether `other` is the same domain, so that polynomials over the two may be mixed.
    ///
    /// The default compares their values of −1, which tells apart the integers modulo two primes.
    /// A type whose domains can differ in any other way overrides it.
    fn is_same(&self, other: &Self) -> bool {
        size_of::<Self>() == 0 || self.neg(&self.one()) == other.neg(&other.one())
    }

    /// `−a`.
    fn neg(&self, a: &Self::Element) -> Self::Element {
        self.sub(&self.zero(), a)
    }

    /// `base` to the power `exponent`, with 0⁰ = 1.
    fn pow(&self, base: &Self::Element, exponent: u64) -> Self::Element {
        let mut power = repeat(base, exponent, |a, b| self.mul(a, b)).unwrap_or_else(|| self.one());
        self.canonicalise(&mut power);
        power
    }

    /// The sum of `value` ones.
    fn integer(&self, value: i64) -> Self::Element {
        let unit = if value < 0 { self.neg(&self.one()) } else { self.one() };
        repeat(&unit, value.unsigned_abs(), |a, b| self.add(a, b)).unwrap_or_else(|| self.zero())
    }

    /// Brings a caller's value to the form that `==` compares, such as a residue below the modulus.
    ///
    /// Only a domain whose element type has several values for one member needs this.
    fn canonicalise(&self, _element: &mut Self::Element) {}

    /// Writes an element as a coefficient of a printed polynomial. The default is its `Debug` form.
    ///
    /// # Errors
    /// Those of the formatter.
    fn write(&self, element: &Self::Element, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{element:?}")
    }

    /// `Σ a[i]·b[i]`, as far as the shorter slice goes.
    fn dot(&self, a: &[Self::Element], b: &[Self::Element]) -> Self::Element {
        let length = a.len().min(b.len());
        let (a, b) = (&a[..length], &b[..length]);
        let product = |index: usize| self.mul(&a[index], &b[index]);
        let pair = |index: usize| self.add(&product(index), &product(index + 1));
        // In fours, so that each addition need not wait for the one before.
        let mut sum = self.zero();
        for index in (0..length / 4).map(|four| 4 * four) {
            sum = self.add(&sum, &self.add(&pair(index), &pair(index + 2)));
        }
        (length / 4 * 4..length).fold(sum, |sum, index| self.add(&sum, &product(index)))
    }

    /// `target[i] ← scale·target[i]`.
    fn scale(&self, target: &mut [Self::Element], scale: &Self::Element) {
        for element in target {
            *element = self.mul(scale, element);
        }
    }

    /// `target[i] ← target[i] + factor·source[i]`, as far as the shorter slice goes.
    fn add_multiple(
        &self,
        target: &mut [Self::Element],
        factor: &Self::Element,
        source: &[Self::Element],
    ) {
        for (element, other) in target.iter_mut().zip(source) {
            *element = self.add(element, &self.mul(factor, other));
        }
    }

    /// `target[i] ← scale·target[i] + factor·source[i]`, as far as the shorter slice goes.
    fn combine(
        &self,
        target: &mut [Self::Element],
        scale: &Self::Element,
        factor: &Self::Element,
        source: &[Self::Element],
    ) {
        for (element, other) in target.iter_mut().zip(source) {
            *element = self.add(&self.mul(scale, element), &self.mul(factor, other));
        }
    }

    /// The `a.len() + b.len() − 1` coefficients of a polynomial product, or none if a factor is
    /// empty. The default is Karatsuba's method on top of [`dot`](Self::dot).
    fn product(&self, a: &[Self::Element], b: &[Self::Element]) -> Vec<Self::Element> {
        default_product(self, a, b)
    }

    /// About how many steps [`block`](Self::block) runs at a time: it gets up to a quarter more.
    ///
    /// With a [`Transform`](driver::Transform), choose a little under a power of two, so that the
    /// matrices fill the transforms without overflowing them.
    fn block_length(&self) -> usize {
        // Exact divisions need the whole matrix so far, so a fraction-free run is one block.
        if Self::IS_FRACTION_FREE { usize::MAX } else { cutoffs::DEFAULT_BLOCK_STEPS.get() }
    }

    /// Runs a block of steps one by one: the base case of the [`driver`].
    ///
    /// The default is [`Block::run`], except that over a field it divides where that saves products.
    /// An override may scale each row of the matrix by any non-zero constant.
    fn block(&self, block: Block<'_, Self>) -> Matrix<Self> {
        block.run_dividing(self)
    }

    /// Runs the recursion. Everything that is computed in bulk passes through here.
    ///
    /// An override calls [`driver::drive`] with a fast [`Transform`](driver::Transform), or solves
    /// the problem in another domain and maps the matrix back.
    fn solve(&self, problem: &Problem<'_, Self>) -> Transition<Self> {
        driver::drive(self, &driver::NoTransform, problem)
    }

    /// The normalised gcd of two polynomials, content included, if the domain can find it for less
    /// than the rows of [`solve`](Self::solve) cost.
    #[doc(hidden)]
    fn polynomial_gcd(&self, _a: &Self::Vector, _b: &Self::Vector) -> Option<Self::Vector> {
        None
    }

    /// Another numerator and denominator whose series has, at a lower index, the coefficient that
    /// this one's has at `index`, if the domain can find them for less than their products cost.
    #[doc(hidden)]
    fn lower_index(
        &self,
        _fraction: [&Self::Vector; 2],
        _index: u128,
    ) -> Option<([Self::Vector; 2], u128)> {
        None
    }
}

/// Combines `count` copies of `base` by doubling, or returns `None` for no copies.
fn repeat<T: Clone>(base: &T, count: u64, operation: impl Fn(&T, &T) -> T) -> Option<T> {
    let mut result = base.clone();
    for bit in (0..count.checked_ilog2()?).rev() {
        result = operation(&result, &result);
        if count >> bit & 1 == 1 {
            result = operation(&result, base);
        }
    }
    Some(result)
}
