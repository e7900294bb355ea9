//! A transform behind a pointer, so that what is built on it is not compiled for each instruction set.

use alloc::{boxed::Box, vec::Vec};
use core::{any::Any, marker::PhantomData, ops::Range};

use bezout_core::Domain;
use bezout_core::driver::Transform;

pub(crate) type Spectrum = Box<dyn Any + Send + Sync>;

/// A [`Transform`] of rows of `W` whose products wrap around. The methods mean the same.
pub(crate) trait Convolution<W>: Sync {
    fn size(&self, a: usize, b: usize) -> Option<usize>;
    fn forward(&self, source: Vec<W>, size: usize, is_middle: bool) -> Spectrum;
    fn multiply(&self, pairs: &[[&Spectrum; 2]]) -> Spectrum;
    fn inverse(&self, product: Spectrum, range: Range<usize>, is_middle: bool) -> Vec<W>;
    fn is_worth_a_thread(&self, size: usize) -> bool;

    fn keep(&self, _product: &Spectrum) -> Option<Spectrum> {
        None
    }

    fn extend(&self, _kept: Spectrum, source: Vec<W>, size: usize) -> Spectrum {
        self.forward(source, size, false)
    }
}

pub(crate) fn boxed<'a, D, T>(transform: T) -> Box<dyn Convolution<D::Element> + 'a>
where
    D: Domain<Vector = Vec<<D as Domain>::Element>> + 'a,
    T: Transform<D, Spectrum: 'static> + 'a,
{
    const { assert!(T::HAS_MIDDLE_PRODUCT) };
    Box::new(Boxed(transform, PhantomData::<D>))
}

struct Boxed<D, T>(T, PhantomData<D>);

const OWN: &str = "a transform is given only its own spectra";

impl<D, T> Convolution<D::Element> for Boxed<D, T>
where
    D: Domain<Vector = Vec<<D as Domain>::Element>>,
    T: Transform<D, Spectrum: 'static>,
{
    fn size(&self, a: usize, b: usize) -> Option<usize> {
        self.0.size(a, b)
    }

    fn forward(&self, source: D::Vector, size: usize, is_middle: bool) -> Spectrum {
        let forward = if is_middle { T::forward_middle } else { T::forward };
        Box::new(forward(&self.0, &source, 0..source.len(), size))
    }

    fn multiply(&self, pairs: &[[&Spectrum; 2]]) -> Spectrum {
        let own = [0, pairs.len() - 1]
            .map(|index| pairs[index].map(|factor| factor.downcast_ref().expect(OWN)));
        Box::new(self.0.multiply(&own[..pairs.len()]))
    }

    fn inverse(&self, product: Spectrum, range: Range<usize>, is_middle: bool) -> D::Vector {
        let inverse = if is_middle { T::inverse_middle } else { T::inverse };
        inverse(&self.0, *product.downcast().expect(OWN), range)
    }

    fn is_worth_a_thread(&self, size: usize) -> bool {
        self.0.is_worth_a_thread(size)
    }

    fn keep(&self, product: &Spectrum) -> Option<Spectrum> {
        Some(Box::new(self.0.keep(product.downcast_ref().expect(OWN))?))
    }

    fn extend(&self, kept: Spectrum, source: D::Vector, size: usize) -> Spectrum {
        Box::new(self.0.extend(*kept.downcast().expect(OWN), &source, size))
    }
}
