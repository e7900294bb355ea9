//! Products of integers of several words, one word of the result at a time.

use crate::arch::carry::add_with_carry;

/// The sum of everything at one power of 2⁶⁴. It is three words, which stay in registers.
#[derive(Default)]
pub(super) struct Column([u64; 3]);

impl Column {
    #[inline(always)]
    pub(super) fn add(&mut self, value: u128) {
        let (low, carry) = add_with_carry(self.0[0], value as u64, false);
        let (middle, carry) = add_with_carry(self.0[1], (value >> 64) as u64, carry);
        self.0 = [low, middle, add_with_carry(self.0[2], 0, carry).0];
    }

    /// Adds the terms of a·b that are at 2^(64·`index`).
    #[inline(always)]
    pub(super) fn add_product(&mut self, index: usize, a: &[u64], b: &[u64]) {
        for place in (index + 1).saturating_sub(b.len())..a.len().min(index + 1) {
            self.add(u128::from(a[place]) * u128::from(b[index - place]));
        }
    }

    #[inline(always)]
    pub(super) fn word(&self) -> u64 {
        self.0[0]
    }

    /// Drops the low word, which leaves the carry into the next column.
    #[inline(always)]
    pub(super) fn carry(&mut self) {
        self.0 = [self.0[1], self.0[2], 0];
    }
}

/// Calls `body` on `0..count`. A short count is written out, so that each column's own loops have
/// constant bounds; the compiler does not do that by itself.
#[inline(always)]
pub(super) fn unrolled(count: usize, mut body: impl FnMut(usize)) {
    macro_rules! each {
        ($($index:literal)*) => { $(if $index < count { body($index) })* };
    }
    // In a debug build that would only cost compile time.
    if !cfg!(debug_assertions) && count <= 13 {
        each!(0 1 2 3 4 5 6 7 8 9 10 11 12);
    } else {
        for index in 0..count {
            body(index);
        }
    }
}
