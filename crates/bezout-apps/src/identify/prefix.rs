//! Stretches at the start of a sequence that a short register explains.

use bezout_core::driver::{Problem, Wanted};
use bezout_core::{Domain, Polynomial, Sequence, Terms, Vector, minimal_polynomial};

/// By chance a stretch is this convincing about once in 2⁴⁰ tries.
const LEAST_EVIDENCE: usize = 40;
/// The part of the terms in which a register must show itself, unless they are few.
const SHARE: usize = 32;

/// A recurrence that the terms obey for a while, and then break.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SimplePrefix<D: Domain> {
    /// How many terms obey it, which is also the index of the first that does not.
    pub length: usize,
    /// The minimal polynomial of those terms.
    pub polynomial: Polynomial<D>,
}

/// Looks for a short recurrence that explains a long prefix of `terms`, but not all of them.
///
/// One wrong term is enough to raise the linear complexity to about half the length, and this finds
/// the rule from before it. `linear_complexity` is that of all the terms. `bits_per_term` is how
/// unlikely one right prediction is: log₂ of the field's size, or about 8 for integers.
///
/// It costs little beside the run on all the terms, because it seeks the rule only in their first
/// thirty-second part, or in the first 4,096 bits' worth if that is more.
///
/// ```
/// # let field = bezout_fields::PrimeField::new(998_244_353)?;
/// let terms = [1, 1, 2, 3, 5, 8, 13, 21, 35, 55, 89];
/// let complexity = bezout_core::linear_complexity(&field, &terms);
/// let prefix = bezout_apps::simple_prefix(&field, &terms, complexity, 29).expect("a typing error");
/// assert_eq!((prefix.length, prefix.polynomial.to_string()), (8, "x^2 - x - 1".into()));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn simple_prefix<D: Domain>(
    domain: &D,
    terms: &Terms<D>,
    linear_complexity: usize,
    bits_per_term: u32,
) -> Option<SimplePrefix<D>> {
    let bits_per_term = bits_per_term.max(1) as usize;
    let least_surplus = LEAST_EVIDENCE.div_ceil(bits_per_term).max(2);
    // A break after a surplus of k terms raises the complexity above k.
    if linear_complexity <= least_surplus {
        return None;
    }
    let least_window = if D::IS_FRACTION_FREE { 64 } else { (4096 / bits_per_term).max(256) };
    let window = D::Vector::from_terms(terms, 0..least_window.max(terms.len() / SHARE));
    let stretch = best_stretch(domain, window.as_terms(), |order| order < linear_complexity)?;

    let polynomial = stretch.polynomial(domain, window.as_terms());
    let length = if stretch.length < window.len() {
        stretch.length
    } else if stretch.surplus() >= least_surplus {
        polynomial.first_discrepancy(terms)? - 1
    } else {
        return None;
    };
    (length >= 2 * stretch.order + least_surplus).then_some(SimplePrefix { length, polynomial })
}

/// A prefix whose linear complexity is at most half its length.
#[derive(Clone, Copy)]
pub(super) struct Stretch {
    length: usize,
    order: usize,
}

impl Stretch {
    /// How many terms the recurrence predicted, after those that determined it.
    pub(super) fn surplus(self) -> usize {
        self.length - 2 * self.order
    }

    pub(super) fn polynomial<D: Domain>(self, domain: &D, terms: &Terms<D>) -> Polynomial<D> {
        minimal_polynomial(domain, D::Vector::from_terms(terms, 0..2 * self.order).as_terms())
    }
}

/// The prefix with the greatest surplus, of those whose order is `allowed`.
pub(super) fn best_stretch<D: Domain>(
    domain: &D,
    terms: &Terms<D>,
    allowed: impl Fn(usize) -> bool,
) -> Option<Stretch> {
    let transition = domain.solve(&Problem::sequence(terms, Wanted::NOTHING.with_jumps()));
    let mut order = 0;
    let ends = transition.jumps().iter().copied().chain([terms.len() + 1]);
    let stretches = ends.map(|jump| {
        let stretch = Stretch { length: jump - 1, order };
        order = jump - order;
        stretch
    });
    stretches
        .filter(|stretch| stretch.length >= 2 * stretch.order && allowed(stretch.order))
        .max_by_key(|stretch| stretch.surplus())
}
