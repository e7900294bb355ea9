//! Memory that holds secrets.

use alloc::{vec, vec::Vec};
use core::ops::{Deref, DerefMut};

use bytemuck::Pod;

/// Overwrites `values`, even if they are never read again.
#[inline]
pub(crate) fn wipe<T: Copy>(values: &mut [T], zero: T) {
    values.fill(zero);
    zeroize::optimization_barrier(values);
}

/// Overwrites a whole allocation with zero bytes. Unlike `Vec::zeroize` this asks nothing of the
/// elements.
pub(crate) fn wipe_vector<T: Copy>(vector: &mut Vec<T>) {
    vector.clear();
    wipe(vector.spare_capacity_mut(), core::mem::MaybeUninit::zeroed());
}

/// Heap memory that is wiped when it is dropped. It cannot grow, so it leaves no copy behind.
pub(crate) struct Wiped<T: Copy>(Vec<T>);

impl<T: Copy> Wiped<T> {
    pub(crate) fn new(value: T, length: usize) -> Self {
        Self(vec![value; length])
    }
}

impl<T: Copy> Deref for Wiped<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.0
    }
}

impl<T: Copy> DerefMut for Wiped<T> {
    fn deref_mut(&mut self) -> &mut [T] {
        &mut self.0
    }
}

impl<T: Copy> Drop for Wiped<T> {
    fn drop(&mut self) {
        wipe_vector(&mut self.0);
    }
}

/// The most words that [`aligned`] skips.
pub(crate) const ALIGNMENT_WORDS: usize = 3;

/// As many values of another type as fit, from the first address that suits a vector register.
pub(crate) fn aligned<T: Pod>(words: &mut [u64]) -> &mut [T] {
    let start = words.as_ptr().addr().wrapping_neg() / 8 % (ALIGNMENT_WORDS + 1);
    let bytes: &mut [u8] = bytemuck::cast_slice_mut(&mut words[start..]);
    let length = bytes.len() - bytes.len() % size_of::<T>();
    bytemuck::cast_slice_mut(&mut bytes[..length])
}

/// A type that holds a field's values `V`: the same type, or a narrower integer.
pub(crate) trait Holder<V>: Copy {
    /// The width of a narrower integer.
    const BITS: Option<u32>;

    fn widen(self) -> V;
    fn narrow(value: V) -> Self;
    fn cast(values: &mut [V]) -> &mut [Self];
}

impl<V: Copy> Holder<V> for V {
    const BITS: Option<u32> = None;

    #[inline(always)]
    fn widen(self) -> V {
        self
    }

    #[inline(always)]
    fn narrow(value: V) -> V {
        value
    }

    fn cast(values: &mut [V]) -> &mut [V] {
        values
    }
}

macro_rules! narrow_holders {
    ($($type:ty)*) => {$(
        impl Holder<u64> for $type {
            const BITS: Option<u32> = Some(<$type>::BITS);

            #[inline(always)]
            fn widen(self) -> u64 {
                self.into()
            }

            #[inline(always)]
            fn narrow(value: u64) -> Self {
                value as Self
            }

            fn cast(values: &mut [u64]) -> &mut [Self] {
                aligned(values)
            }
        }
    )*};
}

narrow_holders!(u8 u16 u32);
