//! The field of the additive FFT, GF(2⁶⁴) = GF(2)\[t]/(t⁶⁴ + t⁴ + t³ + t + 1), and its twiddles.
//!
//! The points are the sums of Cantor's basis β₀ = 1, βᵢ² + βᵢ = βᵢ₋₁. Block b of any layer then has
//! the same twiddle: the sum of βᵢ₊₁ over the bits i of b.

/// Cantor's basis, by Gaussian elimination on the linear map a ↦ a² + a.
pub(super) const CANTOR: [u64; 64] = {
    const fn times_t(a: u64) -> u64 {
        a << 1 ^ ((a >> 63) * 0x1b)
    }
    // pivots[i] is an image whose top bit is i, with its preimage.
    const fn eliminate(pivots: &[(u64, u64); 64], mut image: u64, mut preimage: u64) -> (u64, u64) {
        while image != 0 && pivots[image.ilog2() as usize].0 != 0 {
            let pivot = pivots[image.ilog2() as usize];
            (image, preimage) = (image ^ pivot.0, preimage ^ pivot.1);
        }
        (image, preimage)
    }
    let (mut pivots, mut square, mut index) = ([(0, 0); 64], 1, 1);
    while index < 64 {
        square = times_t(times_t(square));
        let pivot = eliminate(&pivots, square ^ 1 << index, 1 << index);
        pivots[pivot.0.ilog2() as usize] = pivot;
        index += 1;
    }
    let mut basis = [1; 64];
    index = 1;
    while index < 64 {
        let (rest, root) = eliminate(&pivots, basis[index - 1], 0);
        assert!(rest == 0);
        basis[index] = root;
        index += 1;
    }
    basis
};

/// What the twiddle changes by from a block whose index ends in i ones to the next.
pub(super) const TWIDDLE_STEPS: [u64; 64] = {
    let (mut steps, mut index) = ([CANTOR[1]; 64], 1);
    while index < 63 {
        steps[index] = steps[index - 1] ^ CANTOR[index + 1];
        index += 1;
    }
    steps
};

pub(super) fn twiddle(mut block: usize) -> u64 {
    let mut sum = 0;
    while block != 0 {
        sum ^= CANTOR[block.trailing_zeros() as usize + 1];
        block &= block - 1;
    }
    sum
}
