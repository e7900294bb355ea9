//! Counting, listing and sampling rows of elements of a finite field.

use alloc::vec::Vec;
use core::iter;

use crate::domain::FiniteField;

/// All rows of one length over a finite field, in which some places may have to be non-zero.
///
/// These are the parameters of each family in the paper.
///
/// ```
/// # use bezout_core::Tuples;
/// let tuples = Tuples::new(&bezout_fields::PrimeField::new(3)?, 2).nonzero_at(|place| place == 0);
/// assert_eq!(tuples.count(), Some(6));
/// assert_eq!(tuples.list().take(3).collect::<Vec<_>>(), [[1, 0], [2, 0], [1, 1]]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Tuples<F> {
    field: F,
    length: usize,
    is_nonzero: fn(usize) -> bool,
}

impl<F: FiniteField> Tuples<F> {
    /// Every row of `length` elements.
    pub fn new(field: &F, length: usize) -> Self {
        Self { field: field.clone(), length, is_nonzero: |_| false }
    }

    /// Those with no zero in the places, counted from 0, that `is_nonzero` picks.
    #[must_use]
    pub fn nonzero_at(self, is_nonzero: fn(usize) -> bool) -> Self {
        Self { is_nonzero, ..self }
    }

    /// How many there are, or `None` if that is 2¹²⁸ or more.
    pub fn count(&self) -> Option<u128> {
        (0..self.length).try_fold(1_u128, |count, place| {
            count.checked_mul(self.field.order()? - self.first_index(place))
        })
    }

    /// Each of them once, with the first place changing fastest.
    pub fn list(self) -> impl Iterator<Item = F::Vector> {
        let mut next: Option<Vec<u128>> =
            Some((0..self.length).map(|place| self.first_index(place)).collect());
        iter::from_fn(move || {
            let indices = next.as_mut()?;
            let row = indices.iter().map(|&index| self.field.nth(index)).collect();
            for (place, index) in indices.iter_mut().enumerate() {
                *index += 1;
                if Some(*index) != self.field.order() {
                    return Some(row);
                }
                *index = self.first_index(place);
            }
            next = None;
            Some(row)
        })
    }

    /// A uniformly random one, made from uniformly random words.
    pub fn sample(&self, next_word: &mut impl FnMut() -> u64) -> F::Vector {
        let draw = |place| loop {
            let element = self.field.random(next_word);
            if !((self.is_nonzero)(place) && self.field.is_zero(&element)) {
                return element;
            }
        };
        (0..self.length).map(draw).collect()
    }

    fn first_index(&self, place: usize) -> u128 {
        (self.is_nonzero)(place).into()
    }
}
