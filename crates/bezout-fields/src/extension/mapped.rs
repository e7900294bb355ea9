//! A caller's extension field, on our kernels.

use alloc::vec::Vec;
use core::{any::type_name, array, fmt};

use bezout_core::driver::{Block, Matrix, Problem, Transition};
use bezout_core::{Domain, Field, FiniteField, Polynomial, scaling::Monic};

use super::Shared;
use super::base::{BaseField, Coordinates, generator_name};
use super::layout::{Layout, powers};
use super::routes::{Routes, on_routes};
use crate::arch::Instructions;
use crate::mapped::{MappingError, Operators, TRIALS, by_operators, elements};

/// Gives the `K` coordinates of each element of your extension field, which is all that
/// [`MappedExtension`] needs. Its page has an example.
///
/// Any basis will do, and the modulus is not asked for.
pub trait ExtensionMapping<const K: usize> {
    /// Your type.
    type Element: Operators;
    /// The field of the coordinates. In a tower it is a [`MappedExtension`] too.
    type Base: BaseField;

    /// The coordinates of an element.
    fn coordinates(&self, element: &Self::Element) -> [<Self::Base as Domain>::Element; K];

    /// The element with these coordinates.
    fn element(&self, coordinates: [<Self::Base as Domain>::Element; K]) -> Self::Element;
}

/// Any extension of a finite field, on your own type and on the kernels of its prime field.
///
/// The type needs `+`, `-`, `*` and `==`, and an [`ExtensionMapping`]:
///
/// ```
/// use ark_bls12_381::{Fq, Fq2};
/// use bezout_fields::*;
/// # use ark_ff::{BigInt, PrimeField as _};
/// # #[derive(Clone)]
/// # struct FqWords;
/// # impl PrimeMapping for FqWords {
/// #     type Element = Fq;
/// #     const BITS: u32 = 381;
/// #     fn encode(&self, x: &Fq, words: &mut [u64]) { words.copy_from_slice(&x.into_bigint().0) }
/// #     fn decode(&self, words: &[u64]) -> Fq { BigInt(words.try_into().unwrap()).into() }
/// # }
///
/// #[derive(Clone)]
/// struct Pairs;
/// impl ExtensionMapping<2> for Pairs {
///     type Element = Fq2;
///     type Base = MappedPrime<FqWords>;
///     fn coordinates(&self, x: &Fq2) -> [Fq; 2] { [x.c0, x.c1] }
///     fn element(&self, [c0, c1]: [Fq; 2]) -> Fq2 { Fq2::new(c0, c1) }
/// }
///
/// let field = MappedExtension::new(&MappedPrime::new(FqWords)?, Pairs)?;
/// let i = Fq2::new(0.into(), 1.into());
/// assert_eq!(minimal_polynomial(&field, &[i, i * i, i * i * i]).to_string(), "x - a");
/// # Ok::<(), MappingError>(())
/// ```
///
/// If the basis is 1, a, a², … an element prints as a polynomial in a (or b, c, … up a tower), and
/// otherwise as its coordinates.
#[derive(Clone)]
pub struct MappedExtension<M: ExtensionMapping<K>, const K: usize> {
    mapping: M,
    base: M::Base,
    zero: M::Element,
    one: M::Element,
    layout: Shared<Layout>,
}

impl<M: ExtensionMapping<K> + Clone + Send + Sync, const K: usize> MappedExtension<M, K> {
    /// The field of this mapping, over `base`.
    ///
    /// # Errors
    /// If the mapping disagrees with the type's operators on a few samples. The `conformance` kit
    /// tries far more.
    pub fn new(base: &M::Base, mapping: M) -> Result<Self, MappingError> {
        const { assert!(K > 0, "an extension has at least one coordinate") };
        let zero = mapping.element(array::from_fn(|_| base.zero()));
        let (base, one, layout) = (base.clone(), zero.clone(), Shared::default());
        let mut field = Self { mapping, base, zero, one, layout };
        field.try_samples()?;
        // Whatever the basis is, 1 is what leaves an element as it was.
        let first = field.basis_element(0);
        field.one = field.quotient(&first, &first).ok_or(MappingError::Arithmetic)?;
        field.layout = Shared::new(Layout::of(&field));
        Ok(field)
    }

    /// The field of the coordinates.
    pub fn base(&self) -> &M::Base {
        &self.base
    }

    /// The mapping that it was made with.
    pub fn mapping(&self) -> &M {
        &self.mapping
    }

    fn degree(&self) -> usize {
        K
    }

    fn layout(&self) -> &Layout {
        &self.layout
    }

    fn basis_element(&self, index: usize) -> M::Element {
        self.mapping.element(array::from_fn(|other| self.base.integer((other == index).into())))
    }

    /// The coordinates must read back, add as the elements do, and be linear in a product.
    fn try_samples(&self) -> Result<(), MappingError> {
        let (base, mut next_word) = (&self.base, elements::seeded_words());
        for _ in 0..TRIALS {
            let [x, y] = [(); 2].map(|()| array::from_fn(|_| base.random(&mut next_word)));
            let [a, b] = [&x, &y].map(|coordinates| self.mapping.element(coordinates.clone()));
            if self.mapping.coordinates(&a) != x {
                return Err(MappingError::NotInverse);
            }
            let sum = array::from_fn(|index| base.add(&x[index], &y[index]));
            let product = self.matrix(&a).map(|row| base.dot(&row, &y));
            let [found_sum, found_product] =
                [self.add(&a, &b), self.mul(&a, &b)].map(|found| self.mapping.coordinates(&found));
            if found_sum != sum || found_product != product {
                return Err(MappingError::Arithmetic);
            }
        }
        Ok(())
    }

    /// The matrix by which a product with `a` acts on coordinates.
    fn matrix(&self, a: &M::Element) -> [Vec<<M::Base as Domain>::Element>; K] {
        let column = |index| self.mapping.coordinates(&self.mul(a, &self.basis_element(index)));
        let columns: Vec<_> = (0..K).map(column).collect();
        array::from_fn(|row| columns.iter().map(|column| column[row].clone()).collect())
    }

    /// b/a, by Gauss and Jordan's elimination.
    fn quotient(&self, b: &M::Element, a: &M::Element) -> Option<M::Element> {
        let (base, mut rows) = (&self.base, self.matrix(a));
        rows.iter_mut().zip(self.mapping.coordinates(b)).for_each(|(row, value)| row.push(value));
        for column in 0..K {
            let found = (column..K).find(|&row| !base.is_zero(&rows[row][column]))?;
            rows.swap(column, found);
            let mut pivot = core::mem::take(&mut rows[column]);
            let inverse = base.inverse(&pivot[column])?;
            base.scale(&mut pivot, &inverse);
            for row in rows.iter_mut().filter(|row| !row.is_empty()) {
                let factor = base.neg(&row[column]);
                base.add_multiple(row, &factor, &pivot);
            }
            rows[column] = pivot;
        }
        Some(self.mapping.element(rows.map(|row| row[K].clone())))
    }
}

impl<M: ExtensionMapping<K> + Clone + Send + Sync, const K: usize> Domain
    for MappedExtension<M, K>
{
    type Element = M::Element;
    type Vector = Vec<M::Element>;
    type Scaling = Monic;

    by_operators!();
    on_routes!(Domain);

    fn is_same(&self, other: &Self) -> bool {
        self.base.is_same(&other.base)
            && (size_of::<M>() == 0 || self.layout.weights == other.layout.weights)
    }

    fn write(&self, element: &M::Element, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let coordinates = self.mapping.coordinates(element);
        let basis: Vec<_> = (0..K).map(|index| self.basis_element(index)).collect();
        if powers(self, &basis).is_some() {
            let polynomial = Polynomial::new(&self.base, coordinates.into());
            return write!(out, "{}", polynomial.display_in(generator_name::<M::Base>()));
        }
        for (index, coordinate) in coordinates.iter().enumerate() {
            out.write_str(if index == 0 { "(" } else { ", " })?;
            self.base.write(coordinate, out)?;
        }
        out.write_str(")")
    }
}

impl<M: ExtensionMapping<K> + Clone + Send + Sync, const K: usize> Field for MappedExtension<M, K> {
    fn inverse(&self, a: &M::Element) -> Option<M::Element> {
        self.quotient(&self.one, a)
    }
}

impl<M: ExtensionMapping<K> + Clone + Send + Sync, const K: usize> FiniteField
    for MappedExtension<M, K>
{
    on_routes!(FiniteField);

    /// The coordinates are the digits of `index`, except that 1 changes places to come second.
    fn nth(&self, index: u128) -> M::Element {
        let mut digit = elements::digits(index, self.base.order());
        match self.mapping.element(array::from_fn(|_| self.base.nth(digit()))) {
            element if element == self.one => self.basis_element(0),
            element if element == self.basis_element(0) => self.one(),
            element => element,
        }
    }

    fn random(&self, next_word: &mut impl FnMut() -> u64) -> M::Element {
        self.mapping.element(array::from_fn(|_| self.base.random(next_word)))
    }
}

impl<M: ExtensionMapping<K> + Clone + Send + Sync, const K: usize> Coordinates
    for MappedExtension<M, K>
{
    const PRIME_BITS: u32 = M::Base::PRIME_BITS;
    const DEGREE: usize = M::Base::DEGREE.saturating_mul(K);
    const TOWER_HEIGHT: u8 = M::Base::TOWER_HEIGHT + 1;

    #[inline(always)]
    fn take_apart(&self, element: &M::Element, sink: &mut impl FnMut(&[u64])) {
        for coordinate in &self.mapping.coordinates(element) {
            self.base.take_apart(coordinate, sink);
        }
    }

    #[inline(always)]
    fn put_together(&self, source: &mut impl FnMut(&mut [u64])) -> M::Element {
        self.mapping.element(array::from_fn(|_| self.base.put_together(source)))
    }

    fn prime_instructions(&self) -> Instructions {
        self.base.prime_instructions()
    }
}

impl<M: ExtensionMapping<K>, const K: usize> fmt::Debug for MappedExtension<M, K> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "MappedExtension<{}>", type_name::<M>())
    }
}
