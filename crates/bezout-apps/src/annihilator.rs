//! Annihilators that do not vanish at zero, after Sălăgean.

use core::fmt;

use bezout_core::{
    BezoutIdentity, Domain, FiniteField, MinimalRealisation, Polynomial, Realisation, Sequence,
    Terms, Tuples, Vector, minimal_polynomial, minimal_realisation,
};

/// The shortest recurrence of a sequence that can also run backwards, with all others of its
/// length. It is the annihilator μ• of least degree among those with a non-zero constant term.
///
/// Its recurrence can be run backwards as well as forwards.
#[derive(Clone)]
pub struct Annihilator<D: Domain> {
    minimal: MinimalRealisation<D>,
    found: Realisation<D>,
}

/// Why two polynomials choose no [member](Annihilator::member) of an annihilator's family.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum MemberError {
    /// q does not have the degree L• − L.
    #[error("the multiplier of the minimal polynomial must have degree {degree}")]
    #[non_exhaustive]
    Multiplier {
        /// L• − L.
        degree: usize,
    },
    /// f has too high a degree.
    #[error("the multiplier of the previous polynomial may have at most {length} coefficients")]
    #[non_exhaustive]
    Parameter {
        /// How many coefficients it may have.
        length: usize,
    },
    /// The result vanishes at zero.
    #[error("the constant term would be zero")]
    ZeroConstantTerm,
}

/// An annihilator of `terms` that has least degree among those with a non-zero constant term.
///
/// It is μ if μ(0) ≠ 0, and otherwise x^max(e, 0)·μ + μ′ (`rewrite2`), in the domain's normal form.
///
/// ```
/// # let field = bezout_fields::PrimeField::new(2)?;
/// let found = bezout_apps::annihilator(&field, &[0, 1, 0, 0]);
/// assert_eq!(found.minimal_realisation().polynomial().to_string(), "x^2");
/// assert_eq!(found.realisation().to_string(), "(x^3 + 1, x)");
/// assert!(found.bezout_identity().holds());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn annihilator<D: Domain>(domain: &D, terms: &Terms<D>) -> Annihilator<D> {
    minimal_realisation(domain, terms).into()
}

/// Finds a reversible recurrence by adding a term to the sequence. The other construction (`dge0`):
/// a next term that makes the complexity jump, and the minimal realisation of the longer sequence.
/// Every [member](MinimalRealisation::member) of that is a least annihilator of `terms` with a
/// non-zero constant term.
///
/// It is `None` when a minimal polynomial of `terms` already has a non-zero constant term.
pub fn annihilator_by_extension<D: Domain>(
    domain: &D,
    terms: &Terms<D>,
) -> Option<(D::Element, MinimalRealisation<D>)> {
    let polynomial = minimal_polynomial(domain, terms);
    let degree = polynomial.degree()?;
    if 2 * degree > terms.len() || !vanishes(&polynomial) {
        return None;
    }
    let mut extended = D::Vector::from_terms(terms, 0..terms.len());
    extended.canonicalise(domain);
    let predicts_zero =
        domain.is_zero(&polynomial.coefficients().dot(domain, &extended, terms.len() - degree));
    let term = if predicts_zero { domain.one() } else { domain.zero() };
    extended.push(term.clone());
    Some((term, minimal_realisation(domain, extended.as_terms())))
}

impl<D: Domain> From<MinimalRealisation<D>> for Annihilator<D> {
    fn from(minimal: MinimalRealisation<D>) -> Self {
        let found = if vanishes(minimal.polynomial()) {
            // μ′(0) needs no test: the identity would fail at 0 if both vanished (`nonzero`).
            let one = Polynomial::one(minimal.polynomial().domain());
            let shift = minimal.exponent().max(0).unsigned_abs();
            minimal.combination(&one.shifted(shift), &one).normalised()
        } else {
            minimal.current().clone()
        };
        Self { minimal, found }
    }
}

impl<D: Domain> Annihilator<D> {
    /// The length of the recurrence. It is L• (`LCbullet`): n + 1 − L if μ is unique and μ(0) = 0,
    /// and otherwise L.
    pub fn degree(&self) -> usize {
        self.polynomial().coefficients().len() - 1
    }

    /// The polynomial of the recurrence, μ•.
    pub fn polynomial(&self) -> &Polynomial<D> {
        self.found.polynomial()
    }

    /// The numerator that goes with the polynomial, μ₂•.
    pub fn numerator(&self) -> &Polynomial<D> {
        self.found.numerator()
    }

    /// The polynomial and its numerator as a pair, (μ•, μ₂•).
    pub fn realisation(&self) -> &Realisation<D> {
        &self.found
    }

    /// The minimal realisation that it is made from.
    pub fn minimal_realisation(&self) -> &MinimalRealisation<D> {
        &self.minimal
    }

    /// An identity that shows the polynomial and its numerator to be coprime. It is (`simple`)
    /// −μ₂′·μ• + μ′·μ₂• = ∇ if L• = L, and otherwise −μ₂·μ• + μ·μ₂• = −∇. Any content that was
    /// divided out of μ• is divided out of ∇.
    pub fn bezout_identity(&self) -> BezoutIdentity<D> {
        let minimal = &self.minimal;
        let partner = if self.excess() > 0 { minimal.current() } else { minimal.previous() };
        BezoutIdentity::of_realisation(&self.found, partner, self.found.nabla(partner))
    }

    /// Another reversible recurrence of the same length, chosen by two polynomials. It is q·μ̄ +
    /// f·μ̄′ (`simple`, `dge0`). Over a field there are no others (`char`).
    ///
    /// # Errors
    /// Unless deg q = L• − L and the constant term is not zero, and f is a constant if L• > L, or a
    /// parameter of a minimal realisation's [member](MinimalRealisation::member) if L• = L.
    ///
    /// # Panics
    /// If the polynomials are over different domains.
    pub fn member(
        &self,
        q: &Polynomial<D>,
        f: &Polynomial<D>,
    ) -> Result<Realisation<D>, MemberError> {
        [q, f].into_iter().for_each(|part| part.assert_over(self.polynomial().domain()));
        let (degree, length) = (self.excess(), self.parameter_length());
        if q.degree() != Some(degree) {
            return Err(MemberError::Multiplier { degree });
        }
        if f.coefficients().len() > length {
            return Err(MemberError::Parameter { length });
        }
        let member = self.minimal.combination(q, f);
        if vanishes(member.polynomial()) { Err(MemberError::ZeroConstantTerm) } else { Ok(member) }
    }

    /// Whether `pair` is in the family: an annihilator of the same terms with its numerator, of
    /// degree L•, whose constant term is not zero.
    ///
    /// # Panics
    /// If the polynomials are over different domains.
    pub fn contains(&self, pair: &Realisation<D>) -> bool {
        self.minimal.has_realisation(pair)
            && pair.polynomial().degree() == Some(self.degree())
            && !vanishes(pair.polynomial())
    }

    /// L• − L.
    fn excess(&self) -> usize {
        self.degree() - self.minimal.linear_complexity()
    }

    /// How many coefficients f may have.
    fn parameter_length(&self) -> usize {
        if self.excess() > 0 { 1 } else { self.minimal.free_coefficients() }
    }
}

impl<F: FiniteField> Annihilator<F> {
    /// The number of monic members, or `None` if it is 2¹²⁸ or more.
    pub fn member_count(&self) -> Option<u128> {
        self.choices().0.count()
    }

    /// Every monic member, once.
    pub fn members(&self) -> impl Iterator<Item = Realisation<F>> {
        let field = self.polynomial().domain();
        let (choices, forbidden) = self.choices();
        let offset = Polynomial::constant(field, forbidden.unwrap_or_else(|| field.zero()));
        choices.list().map(move |choice| {
            let f = Polynomial::new(field, choice.window(0..self.parameter_length())) + &offset;
            let mut q = choice.window(self.parameter_length()..choice.len());
            q.push(field.one());
            self.minimal.combination(&Polynomial::new(field, q), &f)
        })
    }

    /// The coefficients of f and then the lower ones of q. If one value of f(0) would make the
    /// constant term zero, it is returned too, and the first choice is the difference from it.
    fn choices(&self) -> (Tuples<F>, Option<F::Element>) {
        let field = self.polynomial().domain();
        let choices = Tuples::new(field, self.parameter_length() + self.excess());
        let [current, previous] = [self.minimal.current(), self.minimal.previous()]
            .map(|pair| pair.polynomial().coefficient(0));
        match field.inverse(&previous).filter(|_| self.parameter_length() > 0) {
            Some(inverse) => {
                let forbidden = field.neg(&field.mul(&current, &inverse));
                (choices.nonzero_at(|place| place == 0), Some(forbidden))
            }
            None => (choices, None),
        }
    }
}

fn vanishes<D: Domain>(polynomial: &Polynomial<D>) -> bool {
    polynomial.domain().is_zero(&polynomial.coefficient(0))
}

impl<D: Domain> fmt::Debug for Annihilator<D> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Annihilator")
            .field("realisation", &self.found)
            .field("minimal", &self.minimal)
            .finish()
    }
}
