//! The first six layers of the FFT, which turn 64 bits into one element of GF(2⁶⁴).
//!
//! With 2^j points, the coefficients form 64 rows of 2^j bits. On the points, the basis polynomial
//! that multiplies a row is constant, and those 64 constants are a basis of the field. So each column
//! becomes an element by one invertible linear map. The map is applied to 32 columns at a time, by
//! looking up nibbles.

use super::Direction;
use super::cantor::{CANTOR, Elimination, multiply, times_t};
use crate::arch::compat::Arrays;
use crate::arch::{Carryless, Quad};

pub(super) const LEAST_LAYERS: u32 = 6;
/// With more, two points would be conjugates.
pub(super) const MOST_LAYERS: u32 = 31;
/// Rows are read and written a quad at a time, even if they are shorter.
pub(super) const PADDING_WORDS: usize = 4;

/// What each of the 16 nibbles of a word adds to each of the 8 bytes of its image.
type Map = [[[u8; 16]; 8]; 16];

/// For each number of layers, the maps of the inverse and the forward transform, and of their duals.
static MAPS: [[[Map; 2]; 2]; (MOST_LAYERS + 1 - LEAST_LAYERS) as usize] = {
    let (mut maps, mut index) =
        ([[[[[[0; 16]; 8]; 16]; 2]; 2]; (MOST_LAYERS + 1 - LEAST_LAYERS) as usize], 0);
    while index + LEAST_LAYERS <= MOST_LAYERS {
        let constants = row_constants(index + LEAST_LAYERS);
        let dual = transposed(&constants);
        maps[index as usize] = [
            [tabulate(&inverse(&constants)), tabulate(&constants)],
            [tabulate(&dual), tabulate(&inverse(&dual))],
        ];
        index += 1;
    }
    maps
};

/// For each row, the product of the s_(j+i)(β₆₃) for the bits i of its index.
const fn row_constants(layers: u32) -> [u64; 64] {
    let (mut constants, mut row) = ([1; 64], 1usize);
    while row < 64 {
        let factor = CANTOR[(63 - layers - row.trailing_zeros()) as usize];
        constants[row] = multiply(constants[row & (row - 1)], factor);
        row += 1;
    }
    constants
}

/// The transpose under the form "the lowest bit of a·b", with the rows in the opposite order.
const fn transposed(constants: &[u64; 64]) -> [u64; 64] {
    let (mut images, mut row) = ([0; 64], 0);
    while row < 64 {
        let (mut product, mut bit) = (constants[row], 0);
        while bit < 64 {
            images[bit] |= (product & 1) << (63 - row);
            (product, bit) = (times_t(product), bit + 1);
        }
        row += 1;
    }
    images
}

const fn inverse(images: &[u64; 64]) -> [u64; 64] {
    let (elimination, mut preimages, mut bit) = (Elimination::new(images), [0; 64], 0);
    while bit < 64 {
        preimages[bit] = elimination.preimage(1 << bit);
        bit += 1;
    }
    preimages
}

const fn tabulate(images: &[u64; 64]) -> Map {
    let (mut map, mut index) = ([[[0; 16]; 8]; 16], 0);
    while index < 128 {
        let (nibble, byte) = (index / 8, index % 8);
        let (mut table, mut ones, mut bit) = (0u128, 1, 0);
        // Each bit doubles the table: the new half is the old one plus that bit's image.
        while bit < 4 {
            let image = (images[4 * nibble + bit] >> (8 * byte) & 0xff) as u128;
            table |= (table ^ (ones * image)) << (8 << bit);
            (ones, bit) = (ones | ones << (8 << bit), bit + 1);
        }
        map[nibble][byte] = table.to_le_bytes();
        index += 1;
    }
    map
}

/// Turns the columns of `rows`, which end in [`PADDING_WORDS`], into `values`, or the reverse.
pub(super) fn pack<C: Carryless, D: Direction>(kernel: C, rows: &mut [u64], values: &mut [Quad]) {
    let maps = &MAPS[(values.len().ilog2() + 2 - LEAST_LAYERS) as usize];
    let map = &maps[usize::from(D::IS_DUAL)][usize::from(D::IS_FORWARD)];
    let tiles = values.arrays_mut().0;
    kernel.run(
        #[inline(always)]
        move || {
            if D::IS_FORWARD {
                move_rows::<C, D>(kernel, rows, tiles);
            }
            for tile in &mut *tiles {
                apply::<C, D>(kernel, map, tile, 0);
                apply::<C, D>(kernel, map, tile, 1);
            }
            if !D::IS_FORWARD {
                move_rows::<C, D>(kernel, rows, tiles);
            }
        },
    );
}

/// Moves each word of rows 8b to 8b + 7 to quads 2b and 2b + 1 of its tile, or back. There, each of
/// its columns is a byte.
#[inline(always)]
fn move_rows<C: Carryless, D: Direction>(kernel: C, rows: &mut [u64], tiles: &mut [[Quad; 16]]) {
    let row_length = tiles.len();
    for byte in 0..8 {
        for (index, tiles) in tiles.chunks_mut(4).enumerate() {
            let start = |row: usize| (8 * byte + row) * row_length + 4 * index;
            let mut vectors = [kernel.splat(0); 8];
            if D::IS_FORWARD {
                for (row, vector) in vectors.iter_mut().enumerate() {
                    *vector = kernel.load(&rows[start(row)..][..4].arrays().0[0]);
                }
                transpose_units::<C, 1>(kernel, &mut vectors);
            }
            for (half, vectors) in vectors.arrays_mut().0.iter_mut().enumerate() {
                if D::IS_FORWARD {
                    for (vector, tile) in kernel.transpose(*vectors).into_iter().zip(&mut *tiles) {
                        tile[2 * byte + half] = kernel.store(vector);
                    }
                } else {
                    for (word, vector) in vectors.iter_mut().enumerate() {
                        *vector = kernel.load(&tiles[word.min(tiles.len() - 1)][2 * byte + half]);
                    }
                    *vectors = kernel.transpose(*vectors);
                }
            }
            if !D::IS_FORWARD {
                transpose_units::<C, 1>(kernel, &mut vectors);
                // What is written past the end of a short row is overwritten by the next rows.
                for (row, vector) in vectors.into_iter().enumerate() {
                    rows[start(row)..][..4].copy_from_slice(&kernel.store(vector));
                }
            }
        }
    }
}

/// Maps the 32 columns in every other quad of a tile to their words, or back.
#[inline(always)]
fn apply<C: Carryless, D: Direction>(kernel: C, map: &Map, tile: &mut [Quad; 16], half: usize) {
    let (mut bytes, mut images) = ([kernel.splat(0); 8], [kernel.splat(0); 8]);
    for (index, byte) in bytes.iter_mut().enumerate() {
        *byte = kernel.load(&tile[2 * index + half]);
    }
    if !D::IS_FORWARD {
        transpose_units::<C, 8>(kernel, &mut bytes);
    }
    let mask = kernel.splat(u64::from_ne_bytes([0x0f; 8]));
    for (&byte, [low_tables, high_tables]) in bytes.iter().zip(map.arrays().0) {
        let (low, high) = (kernel.and(byte, mask), kernel.and(kernel.shift_right(byte, 4), mask));
        for (index, image) in images.iter_mut().enumerate() {
            let low = kernel.look_up(&low_tables[index], low);
            *image = kernel.xor(*image, kernel.xor(low, kernel.look_up(&high_tables[index], high)));
        }
    }
    if D::IS_FORWARD {
        transpose_units::<C, 8>(kernel, &mut images);
    }
    for (index, image) in images.into_iter().enumerate() {
        tile[2 * index + half] = kernel.store(image);
    }
}

/// Transposes each 8 × 8 table of `UNIT`-bit entries that has a line in each of the vectors.
#[inline(always)]
fn transpose_units<C: Carryless, const UNIT: u32>(kernel: C, vectors: &mut [C::Vector; 8]) {
    exchange_runs::<C, UNIT, 1>(kernel, vectors);
    exchange_runs::<C, UNIT, 2>(kernel, vectors);
    exchange_runs::<C, UNIT, 4>(kernel, vectors);
}

/// Swaps the odd runs of `RUN` entries in a line with the even ones `RUN` lines further on.
#[inline(always)]
fn exchange_runs<C: Carryless, const UNIT: u32, const RUN: usize>(
    kernel: C,
    vectors: &mut [C::Vector; 8],
) {
    let shift = RUN as u32 * UNIT;
    let even_runs = kernel.splat(u64::MAX / ((1 << shift) + 1));
    for pair in 0..4 {
        let low = pair / RUN * 2 * RUN + pair % RUN;
        let (a, b) = (vectors[low], vectors[low + RUN]);
        let change = kernel.and(kernel.xor(kernel.shift_right(a, shift), b), even_runs);
        vectors[low] = kernel.xor(a, kernel.shift_left(change, shift));
        vectors[low + RUN] = kernel.xor(b, change);
    }
}
