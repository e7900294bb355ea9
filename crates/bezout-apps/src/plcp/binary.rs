//! The theorem of Wang and Massey (`stable`): perfect binary sequences obey a linear rule.

use bezout_core::{Domain, Sequence, Terms, Vector};
use bezout_fields::{Bits, Gf2};

/// Whether s₁ = 1 and s_{2i+1} = s_{2i} + s_i throughout. A binary sequence has a perfect profile
/// exactly then, so this is [`is_perfect`](super::is_perfect) in linear time.
pub fn is_stable(bits: &Bits) -> bool {
    let field = Gf2::new();
    (0..bits.len()).step_by(2).all(|index| *bits.term(index) == forced_term(&field, bits, index))
}

/// The perfect binary sequence whose terms s₂, s₄, s₆, … come from `free_bit`, in linear time.
///
/// ```
/// use bezout_apps::plcp::{is_stable, stable_sequence};
/// # use bezout_core::Sequence;
/// let bits = stable_sequence(7, || false);
/// assert!(bits.terms().eq(&[true, false, true, false, false, false, true]));
/// assert!(is_stable(&bits));
/// ```
///
/// # Panics
/// If the result does not fit in memory, as a `Vec` would.
pub fn stable_sequence(length: usize, free_bit: impl FnMut() -> bool) -> Bits {
    stable_terms(&Gf2::new(), length, free_bit)
}

/// The same, for any representation of the field of two elements.
pub(super) fn stable_terms<D: Domain>(
    field: &D,
    length: usize,
    mut free_term: impl FnMut() -> D::Element,
) -> D::Vector {
    let mut terms = D::Vector::default();
    for index in 0..length {
        let is_free = index % 2 == 1;
        terms.push(if is_free { free_term() } else { forced_term(field, terms.as_terms(), index) });
    }
    terms
}

/// The term at an even `index`, counted from 0, that the ones before it call for.
fn forced_term<D: Domain>(field: &D, terms: &Terms<D>, index: usize) -> D::Element {
    match index {
        0 => field.one(),
        _ => field.add(terms.term(index - 1), terms.term(index / 2 - 1)),
    }
}
