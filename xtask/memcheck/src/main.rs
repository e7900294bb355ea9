//! The built-in fields, as `cargo xtask constant-time` checks them.

use std::process::ExitCode;

use bezout_fields::{BinaryField, Bits, Ff, Gf2, Instructions, PrimeField};
use bezout_memcheck::{Harness, Layout};

/// Primes at the ends of each kind of word, with the numbers of steps at which a run changes its
/// path: first with AVX2, then without.
const PRIMES: [(u64, [&[usize]; 2]); 9] = [
    (2, [&[512], &[]]),
    // A second word, and a third.
    (3, [&[384, 768], &[384, 768]]),
    (5, [&[512], &[]]),
    // Blocks, Karatsuba's method, two halves, and a transform that outgrows the cache.
    (12_289, [&[512, 2048, 4096, 5120], &[]]),
    (12_301, [&[], &[2048]]),
    (2_147_483_647, [&[2048], &[]]),
    (4_294_967_291, [&[2048], &[]]),
    (4_294_967_311, [&[512], &[]]),
    (u64::MAX - 58, [&[512], &[512]]),
];

fn main() -> ExitCode {
    bezout_memcheck::run(|harness| {
        // Nothing above AVX2 is used.
        for instructions in Instructions::available().take(2) {
            with_instructions(harness, instructions);
        }
        harness.field("BLS12-381 scalars", &Ff::<bls12_381::Scalar>::new());
    })
}

fn with_instructions(harness: &mut Harness, instructions: Instructions) {
    // Blocks, long blocks, and Karatsuba's method.
    let layout = Layout { order: 2, memory: Bits::words, coefficient: |&bit| u8::from(bit) };
    let field = Gf2::new().with_instructions(instructions);
    harness.built_in(&format!("GF(2), {instructions}"), &field, &layout, &[512, 2048, 16_384]);

    for (order, cutoffs) in PRIMES {
        let field = PrimeField::new(order).expect("it is prime").with_instructions(instructions);
        let name = format!("GF({order}), {instructions}");
        let cutoffs = cutoffs[usize::from(instructions == Instructions::portable())];
        let memory = Vec::as_slice;
        if order < 256 {
            harness.built_in(
                &name,
                &field,
                &Layout { order, memory, coefficient: |&word| word as u8 },
                cutoffs,
            );
        } else {
            harness.built_in(
                &name,
                &field,
                &Layout { order, memory, coefficient: |&word| word },
                cutoffs,
            );
        }
    }
    // Portable carry-less products are too slow under valgrind for a run in blocks.
    let blocks: &[usize] = if instructions == Instructions::portable() { &[] } else { &[1024] };
    for (degree, cutoffs) in
        [(1, &[][..]), (8, &[]), (13, &[256]), (16, &[]), (17, &[]), (64, blocks)]
    {
        let field = BinaryField::new(degree).expect("the degree is at most 64");
        let (name, field) =
            (format!("GF(2^{degree}), {instructions}"), field.with_instructions(instructions));
        let (order, memory) = (1u64.checked_shl(degree).unwrap_or(u64::MAX), Vec::as_slice);
        if degree <= 16 {
            harness.built_in(
                &name,
                &field,
                &Layout { order, memory, coefficient: |&word| word as u16 },
                cutoffs,
            );
        } else {
            harness.built_in(
                &name,
                &field,
                &Layout { order, memory, coefficient: |&word| word },
                cutoffs,
            );
        }
    }
}
