//! What goes into [`Domain::solve`], and what comes out.

use alloc::vec::Vec;
use core::fmt;

use super::Matrix;
use crate::domain::{Domain, Sequence, Terms, Vector};
use crate::polynomial::Polynomial;

/// The parts of the result that a caller needs, so that no work is spent on the rest.
///
/// Row 0 of the matrix becomes μ̄ and row 1 becomes μ̄′. Column 0 has the polynomials and column 1
/// the numerators. An entry is wanted if both its row and its column are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Wanted {
    rows: [bool; 2],
    columns: [bool; 2],
    jumps: bool,
    pub(super) gcd: bool,
}

impl Wanted {
    /// No entry: the linear complexity alone.
    pub const NOTHING: Self = Self::new([false; 2], [false; 2]);
    /// The whole matrix.
    pub const ALL: Self = Self::new([true; 2], [true; 2]);

    /// The entries in these rows and columns.
    pub const fn new(rows: [bool; 2], columns: [bool; 2]) -> Self {
        Self { rows, columns, jumps: false, gcd: false }
    }

    /// The same entries, and the list of jumps.
    #[must_use]
    pub const fn with_jumps(self) -> Self {
        Self { jumps: true, ..self }
    }

    /// The same entries, and [`Transition::take_gcd`] where that comes for free.
    pub(super) const fn with_gcd(self) -> Self {
        Self { gcd: true, ..self }
    }

    /// Which rows are wanted.
    pub const fn rows(self) -> [bool; 2] {
        self.rows
    }

    /// Which columns are wanted.
    pub const fn columns(self) -> [bool; 2] {
        self.columns
    }

    /// Whether the list of jumps is wanted.
    pub const fn jumps(self) -> bool {
        self.jumps
    }
}

/// Why two series and a number of steps make no [`Problem`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ProblemError {
    /// f(0) is zero.
    #[error("the denominator's constant term is zero")]
    ZeroConstantTerm,
    /// The number of steps is above `usize::MAX / 4`.
    #[error("there are too many steps to count")]
    TooManySteps,
}

/// A number of steps to run from the series g and f, starting at e = 1.
pub struct Problem<'a, D: Domain> {
    numerator: &'a Terms<D>,
    denominator: Option<&'a Terms<D>>,
    /// The same two series, if they are at hand in the form that the driver needs.
    pub(super) trimmed: Option<&'a [D::Vector; 2]>,
    steps: usize,
    wanted: Wanted,
}

impl<'a, D: Domain> Problem<'a, D> {
    /// One step for each term of a sequence.
    pub fn sequence(terms: &'a Terms<D>, wanted: Wanted) -> Self {
        Self { numerator: terms, denominator: None, trimmed: None, steps: terms.len(), wanted }
    }

    /// The steps for the first `steps` terms of the power series g/f, without expanding it.
    ///
    /// # Errors
    /// If f(0) is zero, or the steps are too many to count.
    pub fn fraction(
        domain: &D,
        numerator: &'a Terms<D>,
        denominator: &'a Terms<D>,
        steps: usize,
        wanted: Wanted,
    ) -> Result<Self, ProblemError> {
        if denominator.terms().next().is_none_or(|constant| domain.is_zero(constant)) {
            return Err(ProblemError::ZeroConstantTerm);
        }
        if steps > usize::MAX / 4 {
            return Err(ProblemError::TooManySteps);
        }
        Ok(Self { numerator, denominator: Some(denominator), trimmed: None, steps, wanted })
    }

    /// The series g, as the caller gave it. Coefficients past its end are zero.
    pub fn numerator(&self) -> &'a Terms<D> {
        self.numerator
    }

    /// The series f, or `None` for a sequence, where it is 1.
    pub fn denominator(&self) -> Option<&'a Terms<D>> {
        self.denominator
    }

    /// Canonical copies of as much of g and f as the steps depend on.
    pub fn series(&self, domain: &D) -> [D::Vector; 2] {
        let copy = |terms, length| {
            let mut copy = D::Vector::from_terms(terms, 0..length);
            copy.canonicalise(domain);
            copy
        };
        let denominator = match self.denominator {
            Some(terms) => copy(terms, self.steps.max(1)),
            None => [domain.one()].into_iter().collect(),
        };
        [copy(self.numerator, self.steps), denominator]
    }

    /// The number of steps.
    pub fn steps(&self) -> usize {
        self.steps
    }

    /// What the caller needs.
    pub fn wanted(&self) -> Wanted {
        self.wanted
    }
}

impl<D: Domain> fmt::Debug for Problem<'_, D> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Problem")
            .field("steps", &self.steps)
            .field("wanted", &self.wanted)
            .finish_non_exhaustive()
    }
}

/// The outcome of a [`Problem`].
///
/// Each row of the matrix is right up to a non-zero scalar. What was not [`Wanted`] is unspecified.
#[derive(Clone)]
pub struct Transition<D: Domain> {
    pub(crate) matrix: Matrix<D>,
    pub(crate) steps: usize,
    linear_complexity: usize,
    jumps: Vec<usize>,
}

impl<D: Domain> Transition<D> {
    /// The outcome of `steps` steps. `jumps` is as [`jumps`](Self::jumps) returns it.
    pub fn new(
        matrix: Matrix<D>,
        steps: usize,
        linear_complexity: usize,
        jumps: Vec<usize>,
    ) -> Self {
        Self { matrix, steps, linear_complexity, jumps }
    }

    /// The outcome of the 2d steps that reduce v/u to lowest terms, where deg v < deg u = d.
    #[doc(hidden)]
    pub fn of_fraction(v: &Polynomial<D>, u: &Polynomial<D>, wanted: Wanted) -> Self {
        v.assert_over(u.domain());
        let degree = u.degree().expect("the denominator is not zero");
        let series =
            [v.reversed(degree), u.reversed(degree + 1)].map(Polynomial::into_coefficients);
        let (numerator, denominator) = (series[0].as_terms(), Some(series[1].as_terms()));
        let (trimmed, steps) = (Some(&series), 2 * degree);
        u.domain().solve(&Problem { numerator, denominator, trimmed, steps, wanted })
    }

    /// After [`of_fraction`](Self::of_fraction), the multiple of the gcd that the second row gives,
    /// if the run found it.
    #[doc(hidden)]
    pub fn take_gcd(&mut self, domain: &D) -> Option<Polynomial<D>> {
        let reversed = self.matrix.gcd.take()?;
        let length = self.steps / 2 + 1 - self.linear_complexity;
        Some(Polynomial::from_reversed(domain, reversed, length))
    }

    /// The linear complexity L of the terms.
    pub fn linear_complexity(&self) -> usize {
        self.linear_complexity
    }

    /// The steps j, counted from 1, at which the complexity rose: from L to j − L.
    pub fn jumps(&self) -> &[usize] {
        &self.jumps
    }

    /// The product of the steps' matrices.
    pub fn matrix(&self) -> &Matrix<D> {
        &self.matrix
    }

    /// Carries the outcome to another domain, by converting each entry of the matrix.
    pub fn map<E: Domain>(self, convert: impl FnMut(D::Vector) -> E::Vector) -> Transition<E> {
        Transition::new(self.matrix.map(convert), self.steps, self.linear_complexity, self.jumps)
    }
}

impl<D: Domain> fmt::Debug for Transition<D> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Transition")
            .field("matrix", &self.matrix)
            .field("linear_complexity", &self.linear_complexity)
            .finish_non_exhaustive()
    }
}
