//! Gao's decoder on the classical Euclidean algorithm and schoolbook products.

use bezout_core::{DenseField, Polynomial};

use super::euclid::reduce;

/// What depends only on the points, prepared once as it is for our decoder.
pub struct Gao<F: DenseField> {
    points: Vec<F::Element>,
    message_length: usize,
    /// The products of x − point over runs of 1, 2, 4, … points.
    levels: Vec<Vec<Polynomial<F>>>,
    /// Lagrange's weights.
    weights: Vec<F::Element>,
}

impl<F: DenseField> Gao<F> {
    /// The decoder for polynomials of `message_length` coefficients.
    ///
    /// # Panics
    ///
    /// Unless the points are distinct, and their number is a power of two.
    pub fn new(field: &F, points: &[F::Element], message_length: usize) -> Self {
        assert!(points.len().is_power_of_two());
        let linear = |point| Polynomial::new(field, vec![field.neg(point), field.one()]);
        let above = |level: &Vec<Polynomial<F>>| {
            (level.len() > 1).then(|| level.chunks(2).map(|pair| &pair[0] * &pair[1]).collect())
        };
        let levels: Vec<_> =
            std::iter::successors(Some(points.iter().map(linear).collect()), above).collect();
        let slope = levels[levels.len() - 1][0].derivative();
        let weight =
            |point| field.inverse(&slope.evaluate(point)).expect("the points are distinct");
        Self {
            points: points.to_vec(),
            message_length,
            weights: points.iter().map(weight).collect(),
            levels,
        }
    }

    /// The message and the wrong places, if there are few enough of them.
    pub fn decode(&self, word: &[F::Element]) -> Option<(Polynomial<F>, Vec<usize>)> {
        let (top, levels) = self.levels.split_last()?;
        let field = top[0].domain();
        let term = |(value, weight)| Polynomial::constant(field, field.mul(value, weight));
        let mut sums: Vec<_> = word.iter().zip(&self.weights).map(term).collect();
        for level in levels {
            let join = |(sums, products): (&[_], &[_])| {
                schoolbook(&sums[0], &products[1]) + schoolbook(&sums[1], &products[0])
            };
            sums = sums.chunks(2).zip(level.chunks(2)).map(join).collect();
        }

        // Each row is a remainder, and the one cofactor that is needed.
        let mut dividend = [top[0].coefficients().clone(), Vec::new()];
        let mut divisor = [sums.pop()?.into_coefficients(), vec![field.one()]];
        while divisor[0].len() > word.len() - (word.len() - self.message_length) / 2 {
            reduce(field, &mut dividend, &divisor)?;
            std::mem::swap(&mut dividend, &mut divisor);
        }
        let [remainder, locator] = divisor;
        let mut division = [remainder, Vec::new()];
        reduce(field, &mut division, &[locator.clone(), vec![field.neg(&field.one())]])?;
        let [rest, message] = division;

        let locator = Polynomial::new(field, locator);
        let is_wrong = |&place: &usize| field.is_zero(&locator.evaluate(&self.points[place]));
        (rest.is_empty() && message.len() <= self.message_length)
            .then(|| (Polynomial::new(field, message), (0..word.len()).filter(is_wrong).collect()))
    }
}

/// One dot product for each coefficient, so that a field may delay its reductions.
fn schoolbook<F: DenseField>(a: &Polynomial<F>, b: &Polynomial<F>) -> Polynomial<F> {
    let (field, a) = (a.domain(), a.coefficients());
    let reversed: Vec<_> = b.coefficients().iter().rev().cloned().collect();
    let coefficient = |power: usize| match reversed.len().checked_sub(power + 1) {
        Some(offset) => field.dot(a, &reversed[offset..]),
        None => field.dot(&a[power + 1 - reversed.len()..], &reversed),
    };
    Polynomial::new(
        field,
        (0..(a.len() + reversed.len()).saturating_sub(1)).map(coefficient).collect(),
    )
}
