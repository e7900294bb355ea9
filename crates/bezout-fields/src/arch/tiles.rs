//! Weighted sums of rows of 32-bit words, kept exactly in 64 bits.

use super::Instructions;

/// Words that are worked on side by side.
pub(crate) type Tile = [u32; TILE];
pub(crate) const TILE: usize = 16;

/// For each run of `weights.len()` rows, writes the halves of Σ weights[i]·rows[i] modulo 2⁶⁴.
///
/// It is run on secrets, so it may not branch on a word, or divide at all.
pub(crate) fn weighted_sums(
    instructions: Instructions,
    weights: &[u32],
    rows: &[Tile],
    [low, high]: [&mut [Tile]; 2],
) {
    let runs = low.iter_mut().zip(high).enumerate().map_while(|(run, halves)| {
        Some((rows.get(run * weights.len()..(run + 1) * weights.len())?, halves))
    });
    #[cfg(x86_kernels)]
    if let Some(avx2) = super::x86::Avx2::new(instructions) {
        return avx2.run(
            #[inline(always)]
            || {
                for (rows, (low, high)) in runs {
                    [*low, *high] = avx2.weighted_sum(weights, rows);
                }
            },
        );
    }
    let _ = instructions;
    for (rows, (low, high)) in runs {
        let mut sums = [0u64; TILE];
        for (&weight, row) in weights.iter().zip(rows) {
            for (sum, &word) in sums.iter_mut().zip(row) {
                *sum = sum.wrapping_add(u64::from(weight) * u64::from(word));
            }
        }
        (*low, *high) = (sums.map(|sum| sum as u32), sums.map(|sum| (sum >> 32) as u32));
    }
}
