//! Rows of elements, behind traits so that GF(2) can pack them.

use alloc::vec::Vec;
use core::{fmt, ops::Range};

use crate::domain::Domain;

/// The terms of a sequence over `D`, borrowed: `[D::Element]`, unless the domain packs them.
pub type Terms<D> = <<D as Domain>::Vector as Vector<D>>::Terms;

/// Read access to a row of elements.
pub trait Sequence {
    /// The type of a term.
    type Element;

    /// The number of terms.
    fn len(&self) -> usize;

    /// The term at `index`, counted from 0.
    ///
    /// # Panics
    /// If the index is out of bounds.
    fn term(&self, index: usize) -> &Self::Element;

    /// Whether there are no terms.
    fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The terms in order.
    fn terms(&self) -> impl DoubleEndedIterator<Item = &Self::Element> + ExactSizeIterator {
        (0..self.len()).map(|index| self.term(index))
    }
}

/// An owned row of elements, with the arithmetic of a polynomial whose constant term comes first.
///
/// `Vec<D::Element>` implements it through the slice kernels of [`Domain`], so only a packed
/// representation needs an implementation of its own. Sums lengthen the row as they need to, and
/// only [`trim`](Self::trim) shortens it.
pub trait Vector<D: Domain>:
    Sequence<Element = D::Element>
    + FromIterator<D::Element>
    + Clone
    + Default
    + fmt::Debug
    + PartialEq
    + Send
    + Sync
{
    /// The borrowed form, in which callers hand over their terms.
    type Terms: Sequence<Element = D::Element> + Sync + ?Sized;

    /// Borrows the row.
    fn as_terms(&self) -> &Self::Terms;

    /// Copies those of `terms` whose index is in `range`, which may reach past the end.
    fn from_terms(terms: &Self::Terms, range: Range<usize>) -> Self;

    /// Copies the elements whose index is in `range`, which may reach past the end.
    fn window(&self, range: Range<usize>) -> Self {
        Self::from_terms(self.as_terms(), range)
    }

    /// Appends an element.
    fn push(&mut self, element: D::Element);

    /// Cuts the row to `length`, or pads it with zeros.
    fn set_length(&mut self, domain: &D, length: usize);

    /// Reverses the order of the elements.
    fn reverse_terms(&mut self);

    /// Drops the zeros at the end.
    fn trim(&mut self, domain: &D);

    /// Applies [`Domain::canonicalise`] to every element.
    fn canonicalise(&mut self, domain: &D);

    /// The index of the first non-zero element.
    fn first_nonzero(&self, domain: &D) -> Option<usize> {
        self.terms().position(|element| !domain.is_zero(element))
    }

    /// `Σ self[i]·other[offset + i]`, as far as both go.
    fn dot(&self, domain: &D, other: &Self, offset: usize) -> D::Element;

    /// `self ← scale·self`.
    fn scale(&mut self, domain: &D, scale: &D::Element);

    /// `self ← self + x^shift·other`.
    fn add_shifted(&mut self, domain: &D, other: &Self, shift: usize);

    /// `self ← self + factor·x^shift·other`.
    fn add_multiple(&mut self, domain: &D, factor: &D::Element, other: &Self, shift: usize);

    /// `self ← scale·self + factor·x^shift·other`.
    fn combine(
        &mut self,
        domain: &D,
        scale: &D::Element,
        factor: &D::Element,
        other: &Self,
        shift: usize,
    ) {
        self.scale(domain, scale);
        self.add_multiple(domain, factor, other, shift);
    }

    /// The polynomial product, of length `self.len() + other.len() − 1`, or empty if a factor is.
    fn product(&self, domain: &D, other: &Self) -> Self;
}

impl<E> Sequence for [E] {
    type Element = E;

    fn len(&self) -> usize {
        <[E]>::len(self)
    }

    fn term(&self, index: usize) -> &E {
        &self[index]
    }
}

impl<E> Sequence for Vec<E> {
    type Element = E;

    fn len(&self) -> usize {
        Vec::len(self)
    }

    fn term(&self, index: usize) -> &E {
        &self[index]
    }
}

impl<E, D> Vector<D> for Vec<E>
where
    E: Clone + fmt::Debug + PartialEq + Send + Sync,
    D: Domain<Element = E>,
{
    type Terms = [E];

    fn as_terms(&self) -> &[E] {
        self
    }

    fn from_terms(terms: &[E], range: Range<usize>) -> Self {
        terms.get(range.start..range.end.min(terms.len())).unwrap_or_default().to_vec()
    }

    fn push(&mut self, element: E) {
        Vec::push(self, element);
    }

    fn set_length(&mut self, domain: &D, length: usize) {
        self.resize(length, domain.zero());
    }

    fn reverse_terms(&mut self) {
        self.reverse();
    }

    fn trim(&mut self, domain: &D) {
        let last = self.iter().rposition(|element| !domain.is_zero(element));
        self.truncate(last.map_or(0, |last| last + 1));
    }

    fn canonicalise(&mut self, domain: &D) {
        self.iter_mut().for_each(|element| domain.canonicalise(element));
    }

    fn dot(&self, domain: &D, other: &Self, offset: usize) -> E {
        domain.dot(self, other.get(offset..).unwrap_or_default())
    }

    fn scale(&mut self, domain: &D, scale: &E) {
        domain.scale(self, scale);
    }

    fn add_shifted(&mut self, domain: &D, other: &Self, shift: usize) {
        if other.is_empty() {
            return;
        }
        if self.len() < shift {
            self.resize(shift, domain.zero());
        }
        let (overlap, beyond) = other.split_at(other.len().min(self.len() - shift));
        for (element, other) in self[shift..].iter_mut().zip(overlap) {
            *element = domain.add(element, other);
        }
        self.extend_from_slice(beyond);
    }

    fn add_multiple(&mut self, domain: &D, factor: &E, other: &Self, shift: usize) {
        if other.is_empty() {
            return;
        }
        if self.len() < shift + other.len() {
            self.resize(shift + other.len(), domain.zero());
        }
        domain.add_multiple(&mut self[shift..], factor, other);
    }

    fn combine(&mut self, domain: &D, scale: &E, factor: &E, other: &Self, shift: usize) {
        let start = shift.min(self.len());
        let end = (shift + other.len()).min(self.len());
        domain.scale(&mut self[..start], scale);
        domain.combine(&mut self[start..end], scale, factor, other);
        domain.scale(&mut self[end..], scale);

        let beyond = &other[end - start..];
        if !beyond.is_empty() {
            let joint = end.max(shift);
            self.resize(joint, domain.zero());
            self.extend_from_slice(beyond);
            domain.scale(&mut self[joint..], factor);
        }
    }

    fn product(&self, domain: &D, other: &Self) -> Self {
        domain.product(self, other)
    }
}
