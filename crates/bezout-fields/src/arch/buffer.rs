//! Working memory for the kernels.

use alloc::{vec, vec::Vec};
use core::ops::{Deref, DerefMut};

const CACHE_LINE: usize = 64;

/// Tells the allocator that about `bytes` will be used, and probably again.
///
/// glibc gives pages back whenever twice its largest freed block is free. A transform works in several
/// blocks, so a product could spend more than half its time in page faults. This block is never touched.
pub(crate) fn announce(bytes: usize) {
    // Outside these sizes, glibc takes no notice.
    if cfg!(target_env = "gnu") && (1 << 17..1 << 25).contains(&bytes) {
        drop(core::hint::black_box(Vec::<u8>::with_capacity(bytes)));
    }
}

/// Words that start on a cache line, so that no vector straddles two. If it outgrows its capacity it
/// loses its alignment, and nothing else.
#[derive(Default)]
pub(crate) struct Buffer<W> {
    words: Vec<W>,
    start: usize,
}

impl<W: Copy + Default> Buffer<W> {
    pub(crate) fn with_capacity(capacity: usize) -> Self {
        let mut words = Vec::<W>::with_capacity(capacity + CACHE_LINE / size_of::<W>());
        let start = words.as_ptr().addr().wrapping_neg() % CACHE_LINE / size_of::<W>();
        words.resize(start, W::default());
        Self { words, start }
    }

    pub(crate) fn zeros(length: usize) -> Self {
        let mut buffer = Self::with_capacity(length);
        buffer.pad_to(length);
        buffer
    }

    pub(crate) fn with_room_to_double(&self) -> Self {
        let mut copy = Self::with_capacity(2 * self.len());
        copy.extend_from_slice(self);
        copy
    }

    /// Gives up the memory for another use: at least as many words, of any value.
    pub(crate) fn into_storage(self) -> Vec<W> {
        self.words
    }

    pub(crate) fn extend_from_slice(&mut self, words: &[W]) {
        self.words.extend_from_slice(words);
    }

    pub(crate) fn pad_to(&mut self, length: usize) {
        self.words.resize(self.start + length, W::default());
    }
}

impl<W> Deref for Buffer<W> {
    type Target = [W];

    #[inline]
    fn deref(&self) -> &[W] {
        &self.words[self.start..]
    }
}

impl<W> DerefMut for Buffer<W> {
    #[inline]
    fn deref_mut(&mut self) -> &mut [W] {
        &mut self.words[self.start..]
    }
}

/// Words on the stack if there are no more than `N`. For the shortest runs, an allocation would take
/// as long as many steps.
pub(crate) enum Scratch<W, const N: usize> {
    Stack([W; N]),
    Heap(Vec<W>),
}

impl<W: Copy + Default, const N: usize> Scratch<W, N> {
    /// At least `length` zeros.
    #[inline(always)]
    pub(crate) fn zeros(length: usize) -> Self {
        if length <= N {
            Self::Stack([W::default(); N])
        } else {
            Self::Heap(vec![W::default(); length])
        }
    }

    #[inline(always)]
    pub(crate) fn split_at_mut(&mut self, index: usize) -> (&mut [W], &mut [W]) {
        match self {
            Self::Stack(words) => words.split_at_mut(index),
            Self::Heap(words) => words.split_at_mut(index),
        }
    }
}
