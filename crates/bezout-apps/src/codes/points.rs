//! Evaluation and interpolation at many points, through the tree of their products.

use alloc::{boxed::Box, vec::Vec};

use bezout_core::{Field, Polynomial, Sequence, Vector, cutoffs};

use super::error::CodeError;

/// Distinct points.
#[derive(Clone)]
pub(super) struct Points<F: Field> {
    pub(super) points: Vec<F::Element>,
    tree: Tree<F>,
    /// The top coefficients of 1/V, one for each point, where V is zero at the points.
    reciprocal: Polynomial<F>,
    /// 1/V′ at each point.
    weights: Vec<F::Element>,
}

#[derive(Clone)]
struct Tree<F: Field> {
    /// Π (x − point).
    vanishing: Polynomial<F>,
    halves: Option<Box<[Self; 2]>>,
}

impl<F: Field> Points<F> {
    /// There must be at least one.
    pub(super) fn new(field: &F, mut points: Vec<F::Element>) -> Result<Self, CodeError> {
        points.iter_mut().for_each(|point| field.canonicalise(point));
        let (tree, count) = (Tree::new(field, &points), points.len());
        let series = tree.vanishing.reversed(count + 1).inverse_series(count);
        let reciprocal = series.expect("the product is monic").reversed(count);
        let mut this = Self { points, tree, reciprocal, weights: Vec::new() };
        let slopes = this.evaluate(&this.vanishing().derivative());
        if let Some(first) = slopes.iter().position(|slope| field.is_zero(slope)) {
            let second = this.points.iter().rposition(|point| *point == this.points[first]);
            return Err(CodeError::RepeatedPoint { first, second: second.unwrap_or(first) });
        }
        this.weights = inverses(field, &slopes);
        Ok(this)
    }

    /// The monic polynomial whose roots are the points.
    pub(super) fn vanishing(&self) -> &Polynomial<F> {
        &self.tree.vanishing
    }

    /// The values of a polynomial with no more coefficients than there are points.
    pub(super) fn evaluate(&self, polynomial: &Polynomial<F>) -> Vec<F::Element> {
        let (count, length) = (self.points.len(), polynomial.coefficients().len());
        let product = polynomial * window(&self.reciprocal, count - length..count);
        let mut values = Vec::with_capacity(count);
        self.tree.descend(window(&product, length.saturating_sub(1)..2 * length), &mut values);
        values
    }

    /// The polynomial of least degree that has these values, one for each point.
    pub(super) fn interpolate(&self, values: &[F::Element]) -> Polynomial<F> {
        self.tree.ascend(values, &self.weights)
    }
}

impl<F: Field> Tree<F> {
    fn new(field: &F, points: &[F::Element]) -> Self {
        if let [point] = points {
            let vanishing =
                Polynomial::new(field, [field.neg(point), field.one()].into_iter().collect());
            return Self { vanishing, halves: None };
        }
        // With a power of two on the left, the products below it fill their transforms.
        let (left, right) = points.split_at(points.len().next_power_of_two() / 2);
        let halves = [Self::new(field, left), Self::new(field, right)];
        Self {
            vanishing: &halves[0].vanishing * &halves[1].vanishing,
            halves: Some(Box::new(halves)),
        }
    }

    fn count(&self) -> usize {
        self.vanishing.coefficients().len() - 1
    }

    /// Bernstein's scaled remainders. `fraction` holds as many terms of f/`vanishing`, after its
    /// polynomial part, as there are points: the one in 1/x is its top coefficient.
    fn descend(&self, fraction: Polynomial<F>, values: &mut Vec<F::Element>) {
        let Some([left, right]) = self.halves.as_deref() else {
            return values.push(fraction.coefficient(0));
        };
        let field = fraction.domain();
        for (half, other) in [(left, right), (right, left)] {
            // Only the middle third of the product is wanted, and dot products find no more.
            let middle = if half.count() <= 2 * cutoffs::KARATSUBA_LENGTH.get() {
                let reversed = other.vanishing.reversed(other.count() + 1).into_coefficients();
                let terms =
                    (0..half.count()).map(|i| reversed.dot(field, fraction.coefficients(), i));
                Polynomial::new(field, terms.collect())
            } else {
                window(&(&fraction * &other.vanishing), other.count()..self.count())
            };
            half.descend(middle, values);
        }
    }

    /// Σ value·weight·`vanishing`/(x − point).
    fn ascend(&self, values: &[F::Element], weights: &[F::Element]) -> Polynomial<F> {
        let field = self.vanishing.domain();
        let Some([left, right]) = self.halves.as_deref() else {
            return Polynomial::constant(field, field.mul(&values[0], &weights[0]));
        };
        let middle = left.count();
        left.ascend(&values[..middle], &weights[..middle]) * &right.vanishing
            + right.ascend(&values[middle..], &weights[middle..]) * &left.vanishing
    }
}

fn window<F: Field>(polynomial: &Polynomial<F>, range: core::ops::Range<usize>) -> Polynomial<F> {
    Polynomial::new(polynomial.domain(), polynomial.coefficients().window(range))
}

/// The inverses of non-zero elements, by Montgomery's trick of one inversion.
fn inverses<F: Field>(field: &F, elements: &[F::Element]) -> Vec<F::Element> {
    let (mut inverses, mut product) = (Vec::with_capacity(elements.len()), field.one());
    for element in elements {
        let next = field.mul(&product, element);
        inverses.push(core::mem::replace(&mut product, next));
    }
    let mut inverse = field.inverse(&product).expect("no element is zero");
    for (before, element) in inverses.iter_mut().zip(elements).rev() {
        (*before, inverse) = (field.mul(before, &inverse), field.mul(&inverse, element));
    }
    inverses
}
