//! The paper's algorithm (`MRplusmult`), one term at a time.

use core::{fmt, mem};

use crate::domain::fraction_free::KnownFactors;
use crate::domain::{Domain, Sequence, Vector};
use crate::sequence::{BezoutIdentity, MinimalRealisation, Realisation};

/// The recursion for a minimal realisation, online: its state is valid after every term.
///
/// A term costs time in proportion to the linear complexity so far. For a sequence that is already
/// at hand, [`minimal_realisation`](crate::minimal_realisation) is much faster.
///
/// ```
/// # use bezout_core::Recursion;
/// let mut recursion = Recursion::new(&bezout_fields::Gf2::new());
/// for bit in [true, false, true, true, false, true] {
///     recursion.push(bit);
/// }
/// assert_eq!(recursion.current().to_string(), "(x^2 + x + 1, x + 1)");
/// assert!(recursion.bezout_identity().holds());
/// ```
#[derive(Clone)]
pub struct Recursion<D: Domain> {
    domain: D,
    terms: D::Vector,
    current: Realisation<D>,
    previous: Realisation<D>,
    previous_discrepancy: D::Element,
    exponent: isize,
    nabla: D::Element,
    last_jump: usize,
    known_factors: Option<KnownFactors<D>>,
}

/// What one term did.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step<E> {
    /// The discrepancy Δ: how far the term is from the one that μ predicted.
    pub discrepancy: E,
    /// Whether the linear complexity rose.
    pub is_jump: bool,
}

impl<D: Domain> Recursion<D> {
    /// Starts with no terms, and with ε = 0. Over a finite field the values are the paper's own.
    /// Over ℤ, ℚ or D\[y\] they are [fraction-free](Domain::IS_FRACTION_FREE): known factors are
    /// divided out as it goes.
    pub fn new(domain: &D) -> Self {
        Self { known_factors: KnownFactors::new(domain), ..Self::unscaled(domain, domain.zero()) }
    }

    /// Starts the recursion exactly as printed, with any ε.
    ///
    /// **Over an infinite domain its values grow exponentially**, about 2.4-fold in length every two
    /// terms: 26 one-digit integers can reach 200,000 bits. Use [`new`](Self::new) there.
    pub fn unscaled(domain: &D, epsilon: D::Element) -> Self {
        let (current, previous) = Realisation::initial(domain, epsilon);
        Self {
            domain: domain.clone(),
            terms: D::Vector::default(),
            current,
            previous,
            previous_discrepancy: domain.one(),
            exponent: 1,
            nabla: domain.one(),
            last_jump: 0,
            known_factors: None,
        }
    }

    /// Takes the next term.
    pub fn push(&mut self, mut term: D::Element) -> Step<D::Element> {
        let domain = &self.domain;
        domain.canonicalise(&mut term);
        self.terms.push(term);

        let polynomial = self.current.polynomial.coefficients();
        let discrepancy = polynomial.dot(domain, &self.terms, self.terms.len() - polynomial.len());
        let (is_zero, exponent) = (domain.is_zero(&discrepancy), self.exponent);
        let is_jump = !is_zero && exponent > 0;
        let shift = exponent.unsigned_abs();
        if is_jump {
            // (μ̄, μ̄′) ← (Δ′·x^e·μ̄ − Δ·μ̄′, μ̄)
            self.previous.combine(
                &domain.neg(&discrepancy),
                &self.previous_discrepancy,
                &self.current,
                shift,
            );
            mem::swap(&mut self.current, &mut self.previous);
            self.previous_discrepancy = discrepancy.clone();
            self.exponent = -exponent;
            self.last_jump = self.terms.len();
        } else if !is_zero {
            // μ̄ ← Δ′·μ̄ − Δ·x^−e·μ̄′
            self.current.combine(
                &self.previous_discrepancy,
                &domain.neg(&discrepancy),
                &self.previous,
                shift,
            );
        }
        if !is_zero {
            self.nabla = domain.mul(&self.previous_discrepancy, &self.nabla);
        }
        self.exponent += 1;

        self.divide_out_known_factors(exponent, is_zero);
        Step { discrepancy, is_jump }
    }

    fn divide_out_known_factors(&mut self, exponent: isize, discrepancy_is_zero: bool) {
        let domain = &self.domain;
        let Some(factors) = &mut self.known_factors else { return };
        let lead = &self.previous_discrepancy;
        if let Some(rescaling) = factors.after_step(domain, exponent, discrepancy_is_zero, lead) {
            rescaling.apply(domain, self.current.polynomial.coefficients_mut());
            rescaling.apply(domain, self.current.numerator.coefficients_mut());
            self.nabla = self.current.nabla(&self.previous);
        }
    }

    /// The terms so far.
    pub fn terms(&self) -> &D::Vector {
        &self.terms
    }

    /// The minimal polynomial with its numerator, μ̄ = (μ, μ₂).
    pub fn current(&self) -> &Realisation<D> {
        &self.current
    }

    /// The pair from before the complexity last rose, μ̄′ = (μ′, μ₂′).
    pub fn previous(&self) -> &Realisation<D> {
        &self.previous
    }

    /// By how much the prediction missed when the complexity last rose. This Δ′ is 1 before the
    /// first jump.
    pub fn previous_discrepancy(&self) -> &D::Element {
        &self.previous_discrepancy
    }

    /// How many terms there are beyond twice the complexity, plus one: e = n + 1 − 2L.
    pub fn exponent(&self) -> isize {
        self.exponent
    }

    /// The length of the shortest recurrence: L, the degree of μ.
    pub fn linear_complexity(&self) -> usize {
        self.current.polynomial.degree().unwrap_or(0)
    }

    /// How many terms the previous polynomial was right about. This n′ is −1 before the first jump.
    pub fn index(&self) -> isize {
        self.last_jump as isize - 1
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

    /// The state in normal form. With ε = 0 it is what
    /// [`minimal_realisation`](crate::minimal_realisation) returns for the terms so far.
    pub fn to_minimal_realisation(&self) -> MinimalRealisation<D> {
        MinimalRealisation::normalising(
            self.terms.len(),
            self.current.clone(),
            self.previous.clone(),
        )
    }
}

impl<D: Domain> Extend<D::Element> for Recursion<D> {
    fn extend<I: IntoIterator<Item = D::Element>>(&mut self, terms: I) {
        for term in terms {
            self.push(term);
        }
    }
}

impl<D: Domain> fmt::Debug for Recursion<D> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Recursion")
            .field("current", &self.current)
            .field("previous", &self.previous)
            .field("exponent", &self.exponent)
            .field("nabla", &self.nabla)
            .finish_non_exhaustive()
    }
}
