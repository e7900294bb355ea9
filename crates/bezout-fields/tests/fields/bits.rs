//! Packed bits against a vector of `bool`, on both sides of each word boundary.

use bezout_core::{Sequence, Vector};
use bezout_fields::{BitOrder, Bits, Gf2};

use crate::support::{random, seeded};

const LENGTHS: [usize; 10] = [0, 1, 2, 63, 64, 65, 127, 128, 129, 700];

fn unpack(bits: &Bits) -> Vec<bool> {
    bits.terms().copied().collect()
}

#[test]
fn bytes_are_read_in_either_order() {
    let bytes = [0xc1, 0, 0, 0, 0, 0, 0, 0, 0x02];
    let zeros = "0".repeat(56);
    assert_eq!(
        Bits::from_bytes(&bytes, BitOrder::MostSignificantFirst).to_string(),
        format!("11000001{zeros}00000010")
    );
    let bits = Bits::from_bytes(&bytes, BitOrder::LeastSignificantFirst);
    assert_eq!(bits.to_string(), format!("10000011{zeros}01000000"));
    assert_eq!((format!("{bits:#x}"), bits.count_ones()), ("0x200000000000000c1".into(), 4));
}

#[test]
fn word_operations_agree_with_single_bits() {
    let (field, rng) = (&Gf2::new(), &mut seeded(6));
    for (length, other_length) in LENGTHS.into_iter().flat_map(|a| LENGTHS.map(|b| (a, b))) {
        let (a, b) = (random(field, length, rng), random(field, other_length, rng));
        let mut reversed = a.clone();
        reversed.reverse_terms();
        assert_eq!(reversed, unpack(&a).into_iter().rev().collect());
        for offset in LENGTHS {
            assert_eq!(
                a.slice(offset..offset + other_length),
                unpack(&a).into_iter().skip(offset).take(other_length).collect()
            );
            let both = unpack(&a)
                .into_iter()
                .zip(unpack(&b).into_iter().skip(offset))
                .filter(|&(a, b)| a && b);
            assert_eq!(a.dot(field, &b, offset), both.count() % 2 == 1);

            let (mut sum, mut expected) = (a.clone(), unpack(&a));
            sum.add_shifted(field, &b, offset);
            for (index, bit) in unpack(&b).into_iter().enumerate() {
                expected.resize(expected.len().max(offset + index + 1), false);
                expected[offset + index] ^= bit;
            }
            assert_eq!(sum, expected.into_iter().collect());
        }
    }
}
