//! NIST's linear complexity test as it is described: Berlekamp–Massey with one bit in each byte.

/// How many blocks fall in each of the test's seven classes. Every byte of `bits` is 0 or 1.
pub fn nist_counts(bits: &[u8], block_length: usize) -> [usize; 7] {
    let length = block_length as f64;
    let sign = if block_length.is_multiple_of(2) { 1.0 } else { -1.0 };
    let mean = length / 2.0 + (9.0 - sign) / 36.0 - (length / 3.0 + 2.0 / 9.0) / length.exp2();
    let mut counts = [0; 7];
    for block in bits.chunks_exact(block_length) {
        let statistic = sign * (berlekamp_massey(block) as f64 - mean) + 2.0 / 9.0;
        let bounds = [-2.5, -1.5, -0.5, 0.5, 1.5, 2.5];
        counts[bounds.iter().filter(|&&bound| statistic > bound).count()] += 1;
    }
    counts
}

fn berlekamp_massey(bits: &[u8]) -> usize {
    let mut connection = vec![0; bits.len() + 1];
    connection[0] = 1;
    let (mut previous, mut saved) = (connection.clone(), connection.clone());
    let (mut complexity, mut shift) = (0, 0);
    for index in 0..bits.len() {
        shift += 1;
        let products = connection[..=complexity].iter().zip(bits[..=index].iter().rev());
        if products.fold(0, |sum, (tap, bit)| sum ^ (tap & bit)) == 0 {
            continue;
        }
        saved.copy_from_slice(&connection);
        for (tap, other) in connection[shift..].iter_mut().zip(&previous) {
            *tap ^= other;
        }
        if 2 * complexity <= index {
            (complexity, shift) = (index + 1 - complexity, 0);
            std::mem::swap(&mut previous, &mut saved);
        }
    }
    complexity
}
