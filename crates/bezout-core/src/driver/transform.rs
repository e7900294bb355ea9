//! The interface to a domain's fast transform.

use core::{convert::Infallible, ops::Range};

use super::parallel::join;
use crate::cutoffs;
use crate::domain::{Domain, Sequence, Vector};

/// A map under which polynomial products become cheap, such as a number-theoretic transform.
///
/// With one, the driver transforms each entry of a matrix once, and uses it in four products.
pub trait Transform<D: Domain>: Sync {
    /// A transformed polynomial.
    type Spectrum: Send + Sync;

    /// Whether a product of size n is taken modulo zⁿ − 1. The unwanted ends of a middle product
    /// can then wrap around.
    const IS_CYCLIC: bool;

    /// Whether a factor from [`forward_middle`](Self::forward_middle) may fill the whole size, when
    /// only the middle of the product is wanted. Otherwise the driver keeps products within the size.
    const HAS_MIDDLE_PRODUCT: bool = Self::IS_CYCLIC;

    /// A size of at least `a + b − 1` for the product of two polynomials of those lengths, or `None`
    /// if they are too short to gain from a transform, or too long for one.
    fn size(&self, a: usize, b: usize) -> Option<usize>;

    /// Transforms the polynomial whose coefficients are those of `source` in `range`. The range is
    /// within the source, not empty, and no longer than `size`.
    fn forward(&self, source: &D::Vector, range: Range<usize>, size: usize) -> Self::Spectrum;

    /// The sum of the products of one or two pairs of spectra of one size.
    fn multiply(&self, pairs: &[[&Self::Spectrum; 2]]) -> Self::Spectrum;

    /// The coefficients in `range` of a result of [`multiply`](Self::multiply). The range is within
    /// the size.
    fn inverse(&self, product: Self::Spectrum, range: Range<usize>) -> D::Vector;

    /// Like [`forward`](Self::forward), for a factor that multiplies one from `forward` in a middle
    /// product. A transform that is not cyclic can use the transpose of its inverse here.
    fn forward_middle(
        &self,
        source: &D::Vector,
        range: Range<usize>,
        size: usize,
    ) -> Self::Spectrum {
        self.forward(source, range, size)
    }

    /// Like [`inverse`](Self::inverse), where each pair had a factor from
    /// [`forward_middle`](Self::forward_middle). With [`HAS_MIDDLE_PRODUCT`](Self::HAS_MIDDLE_PRODUCT),
    /// the range starts no lower than the degree of the other factors.
    fn inverse_middle(&self, product: Self::Spectrum, range: Range<usize>) -> D::Vector {
        self.inverse(product, range)
    }

    /// Saves a copy of a result of [`multiply`](Self::multiply), if [`extend`](Self::extend) can
    /// use it.
    fn keep(&self, _product: &Self::Spectrum) -> Option<Self::Spectrum> {
        None
    }

    /// The transform of all of `source` at `size`, given one that was kept at a size no greater.
    fn extend(&self, _kept: Self::Spectrum, source: &D::Vector, size: usize) -> Self::Spectrum {
        self.forward(source, 0..source.len(), size)
    }

    /// The product of two non-empty polynomials, or `None` if no [`size`](Self::size) suits them.
    /// A much longer factor is taken in pieces, which share the transform of the shorter.
    fn product(&self, domain: &D, a: &D::Vector, b: &D::Vector) -> Option<D::Vector> {
        let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
        let length = short.len();
        let size =
            self.size(length, long.len().min(4 * length)).or_else(|| self.size(length, length))?;
        let piece = |start: usize| start..long.len().min(start + size + 1 - length);
        let (factor, first) = join(
            self.is_worth_a_thread(size / 128),
            || self.forward(short, 0..length, size),
            || self.forward(long, piece(0), size),
        );
        let times_factor = |spectrum: Self::Spectrum, piece: Range<usize>| {
            self.inverse(self.multiply(&[[&factor, &spectrum]]), 0..piece.len() + length - 1)
        };
        let mut product = times_factor(first, piece(0));
        for start in (0..long.len()).step_by(piece(0).len()).skip(1) {
            let spectrum = self.forward(long, piece(start), size);
            product.add_shifted(domain, &times_factor(spectrum, piece(start)), start);
        }
        Some(product)
    }

    /// Whether a transform of this size takes long enough to hand to a thread that is ready for it.
    fn is_worth_a_thread(&self, size: usize) -> bool {
        size >= cutoffs::THREAD_WORDS.get()
    }
}

/// No transform: the driver multiplies entry by entry with [`Domain::product`].
#[derive(Clone, Copy, Debug, Default)]
pub struct NoTransform;

impl<D: Domain> Transform<D> for NoTransform {
    type Spectrum = Option<Infallible>;
    const IS_CYCLIC: bool = false;

    fn size(&self, _: usize, _: usize) -> Option<usize> {
        None
    }

    fn forward(&self, _: &D::Vector, _: Range<usize>, _: usize) -> Self::Spectrum {
        None
    }

    fn multiply(&self, _: &[[&Self::Spectrum; 2]]) -> Self::Spectrum {
        None
    }

    fn inverse(&self, _: Self::Spectrum, _: Range<usize>) -> D::Vector {
        D::Vector::default()
    }

    fn is_worth_a_thread(&self, _: usize) -> bool {
        false
    }
}
