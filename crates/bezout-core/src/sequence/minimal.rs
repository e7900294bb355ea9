//! The entry points: a whole sequence in, the normal form out.

use core::fmt;

use crate::domain::{Domain, Sequence, Terms};
use crate::driver::{Problem, Wanted};
use crate::polynomial::Polynomial;
use crate::sequence::{BezoutIdentity, CertificateError, Realisation, certify};

/// The length of the shortest linear recurrence that `terms` obey. This L is the least degree of a
/// non-zero polynomial that annihilates them.
///
/// ```
/// # let field = bezout_fields::PrimeField::new(101)?;
/// assert_eq!(bezout_core::linear_complexity(&field, &[0, 1, 1, 2, 3, 5, 8]), 2);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn linear_complexity<D: Domain>(domain: &D, terms: &Terms<D>) -> usize {
    domain.solve(&Problem::sequence(terms, Wanted::NOTHING)).linear_complexity()
}

/// The shortest linear recurrence that `terms` obey, as a polynomial: x² − x − 1 for Fibonacci's.
/// This minimal polynomial μ is in the domain's [normal form](crate::scaling).
///
/// It is the only one when there are at least 2L terms. It is 1 if every term is zero.
///
/// ```
/// # let field = bezout_fields::PrimeField::new(101)?;
/// let found = bezout_core::minimal_polynomial(&field, &[3, 0, 2, 3, 2, 5, 5, 7, 10, 12]);
/// assert_eq!(found.to_string(), "x^3 - x - 1");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn minimal_polynomial<D: Domain>(domain: &D, terms: &Terms<D>) -> Polynomial<D> {
    let wanted = Wanted::new([true, false], [true, false]);
    let [current, _] = domain.solve(&Problem::sequence(terms, wanted)).into_realisations(domain);
    current.polynomial.normalised()
}

/// The shortest linear recurrence that `terms` obey, with what it takes to prove that and to list
/// the others. It is a minimal realisation with its Bézout identity, in [normal
/// form](crate::scaling).
///
/// ```
/// # let field = bezout_fields::PrimeField::new(101)?;
/// let terms = [0, 1, 1, 2, 3, 5];
/// let found = bezout_core::minimal_realisation(&field, &terms);
/// assert_eq!(found.current().to_string(), "(x^2 - x - 1, 1)");
/// assert!(found.bezout_identity().holds());
/// found.check(&terms)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn minimal_realisation<D: Domain>(domain: &D, terms: &Terms<D>) -> MinimalRealisation<D> {
    let [current, previous] =
        domain.solve(&Problem::sequence(terms, Wanted::ALL)).into_realisations(domain);
    MinimalRealisation::normalising(terms.len(), current, previous)
}

/// A shortest recurrence of a sequence, with the evidence for it. That is a minimal realisation μ̄,
/// the one before its last jump μ̄′, and ∇ = −μ₂′·μ + μ′·μ₂.
///
/// These are the recursion's values for ε = 0, with each pair scaled so that its polynomial is
/// [normalised](Polynomial::normalised). If every term is zero, μ̄ = (1, 0) and μ̄′ = (0, −1).
#[derive(Clone)]
pub struct MinimalRealisation<D: Domain> {
    length: usize,
    current: Realisation<D>,
    previous: Realisation<D>,
    nabla: D::Element,
}

impl<D: Domain> MinimalRealisation<D> {
    pub(crate) fn normalising(
        length: usize,
        current: Realisation<D>,
        previous: Realisation<D>,
    ) -> Self {
        let (current, previous) = (current.normalised(), previous.normalised());
        Self { length, nabla: current.nabla(&previous), current, previous }
    }

    /// The number of terms, n.
    pub fn length(&self) -> usize {
        self.length
    }

    /// The length of the shortest recurrence: L, the degree of μ.
    pub fn linear_complexity(&self) -> usize {
        self.polynomial().degree().unwrap_or(0)
    }

    /// How many terms there are beyond twice the complexity, plus one: e = n + 1 − 2L.
    pub fn exponent(&self) -> isize {
        (self.length + 1) as isize - 2 * self.linear_complexity() as isize
    }

    /// Whether there are terms enough to determine the recurrence. μ is the only minimal polynomial
    /// up to a scalar when 2L ≤ n.
    pub fn is_unique(&self) -> bool {
        self.exponent() > 0
    }

    /// The term, counted from 1, at which the linear complexity last rose, or 0 if it never did.
    pub fn last_jump(&self) -> usize {
        self.linear_complexity() + self.previous.polynomial.degree().unwrap_or(0)
    }

    /// The minimal polynomial μ.
    pub fn polynomial(&self) -> &Polynomial<D> {
        &self.current.polynomial
    }

    /// The numerator of the sequence's generating function over the minimal polynomial, μ₂.
    pub fn numerator(&self) -> &Polynomial<D> {
        &self.current.numerator
    }

    /// The minimal polynomial with its numerator, μ̄ = (μ, μ₂).
    pub fn current(&self) -> &Realisation<D> {
        &self.current
    }

    /// The pair from before the complexity last rose, μ̄′ = (μ′, μ₂′).
    pub fn previous(&self) -> &Realisation<D> {
        &self.previous
    }

    /// The constant on the right of the Bézout identity, ∇. It is never zero.
    pub fn nabla(&self) -> &D::Element {
        &self.nabla
    }

    /// An identity that shows the polynomial and its numerator to be coprime. It is −μ₂′·μ + μ′·μ₂
    /// = ∇ (`numu`).
    pub fn bezout_identity(&self) -> BezoutIdentity<D> {
        BezoutIdentity::of_realisation(&self.current, &self.previous, self.nabla.clone())
    }

    /// Proves, with six polynomial products, that this is a minimal realisation of `terms`: checks
    /// the [certificate](certify), both numerators and the identity.
    ///
    /// # Errors
    /// The first of those that fails.
    pub fn check(&self, terms: &Terms<D>) -> Result<(), CertificateError> {
        if terms.len() != self.length {
            return Err(CertificateError::WrongLength);
        }
        certify(self.polynomial(), &self.previous.polynomial, terms)?;
        let is_right = |pair: &Realisation<D>| pair.polynomial.numerator(terms) == pair.numerator;
        // Before the first jump μ̄′ is the recursion's starting value, which realises nothing.
        if !is_right(&self.current) || (self.linear_complexity() > 0 && !is_right(&self.previous)) {
            return Err(CertificateError::WrongNumerator);
        }
        if self.bezout_identity().holds() { Ok(()) } else { Err(CertificateError::IdentityFails) }
    }
}

impl<D: Domain> PartialEq for MinimalRealisation<D> {
    fn eq(&self, other: &Self) -> bool {
        self.length == other.length
            && self.current == other.current
            && self.previous == other.previous
    }
}

impl<D: Domain> fmt::Debug for MinimalRealisation<D> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("MinimalRealisation")
            .field("length", &self.length)
            .field("current", &self.current)
            .field("previous", &self.previous)
            .field("nabla", &self.nabla)
            .finish()
    }
}
