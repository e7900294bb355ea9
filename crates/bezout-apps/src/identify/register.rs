//! The register behind a capture of bits.

use alloc::vec::Vec;

use bezout_core::{Lfsr, Polynomial};
use bezout_fields::{Bits, Gf2};

use super::fit::{Fit, ones};
use super::names::RegisterName;
use super::reading::Reading;
use super::search::best_fit;

/// Noise gets this far about once in a million captures, at most.
const LEAST_EVIDENCE: f64 = 20.0;
/// How many bits of a capture are searched. What is found there is checked against them all.
const SEARCHED_BITS: usize = 1 << 22;
/// How many bits the windows of one scale hold, for one order of the bits or one width of word.
const EFFORT: usize = 1 << 19;
const WORD_WIDTHS: [usize; 4] = [8, 16, 32, 64];

/// A register that explains a capture.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct FoundRegister {
    /// Its minimal polynomial, whose degree is the register's length.
    pub polynomial: Polynomial<Gf2>,
    /// Its first bits of output, free of errors and of inversion.
    pub initial_state: Bits,
    /// Where the capture holds its output.
    pub reading: Reading,
    /// Whether the capture holds the complement of each bit.
    pub is_inverted: bool,
    /// How many bits that reading takes.
    pub length: usize,
    /// The indices in the capture of the bits that disagree, in rising order.
    pub errors: Vec<usize>,
    /// How strong the evidence is, in bits: noise is explained as well with a chance of about
    /// 2^−evidence at most. It is what the register and the errors save in writing the bits down.
    pub evidence: f64,
    /// What the register is called, if it is well known.
    pub name: Option<RegisterName>,
}

/// Finds the shift register behind a capture in which some bits may be wrong.
///
/// It tries the bits as given and in the other order within bytes, then single bits of words of 8, 16,
/// 32 and 64 bits, each also inverted. It needs one clean stretch of a little over twice the register's
/// length, or once its length for a well-known register, and 20 bits of evidence.
///
/// Its effort is bounded: it samples the first 2²² bits, for registers of up to about 2¹⁸ stages.
///
/// ```
/// use bezout_fields::{BitOrder, Bits};
///
/// let mut bytes = [0xff, 0x48, 0x0e, 0xc0, 0x9a, 0x0d, 0x70, 0xbc];
/// bytes[1] ^= 0x10;
/// let capture = Bits::from_bytes(&bytes, BitOrder::MostSignificantFirst);
/// let found = bezout_apps::identify::register(&capture).expect("one error is not too many");
/// assert_eq!(found.name.map(|known| known.name), Some("the CCSDS randomiser"));
/// assert_eq!(found.errors, [11]);
/// ```
pub fn register(bits: &Bits) -> Option<FoundRegister> {
    let head = bits.slice(0..SEARCHED_BITS);
    let whole = best_of(&head, [Reading::AsGiven, Reading::OtherBitOrder], EFFORT);
    let plane = WORD_WIDTHS.into_iter().find_map(|width| {
        // Planes that interleave make one register `width` times as long, which hides theirs.
        let longest = whole.as_ref().map_or(usize::MAX, |(_, fit)| fit.register.length() / width);
        let planes = (0..width).map(|offset| Reading::BitPlane { width, offset });
        let (reading, fit) = (longest > 1).then(|| best_of(&head, planes, EFFORT / width))??;
        // A single tap only says that the words repeat.
        let is_better = fit.register.length() <= longest && fit.register.taps().count() > 1;
        (whole.is_none() || is_better).then_some((reading, fit))
    });
    let Some((reading, fit)) = plane.or(whole) else { return constant(bits) };
    let fit = if head.len() < bits.len() { fit.extended(&reading.apply(bits)) } else { fit };

    let polynomial = fit.register.characteristic_polynomial();
    let mut errors: Vec<_> = ones(&fit.differences).map(|index| reading.place(index)).collect();
    errors.sort_unstable();
    let evidence = fit.evidence - reading.cost();
    (evidence >= LEAST_EVIDENCE).then(|| FoundRegister {
        name: RegisterName::of(&polynomial),
        polynomial,
        initial_state: fit.register.initial_state().clone(),
        reading,
        is_inverted: fit.is_inverted,
        length: fit.differences.len(),
        errors,
        evidence,
    })
}

/// The first reading with the most evidence.
fn best_of(
    bits: &Bits,
    readings: impl IntoIterator<Item = Reading>,
    effort: usize,
) -> Option<(Reading, Fit)> {
    let (mut best, mut to_beat) = (None, LEAST_EVIDENCE);
    for reading in readings {
        if let Some(fit) = best_fit(&reading.apply(bits), effort, to_beat + reading.cost()) {
            to_beat = fit.evidence - reading.cost() + 1.0;
            best = Some((reading, fit));
        }
    }
    best
}

/// A line that is stuck. It has no evidence against a biased coin, so it is held against a fair one.
fn constant(bits: &Bits) -> Option<FoundRegister> {
    let evidence = bits.len() as f64 - 1.0;
    (evidence >= LEAST_EVIDENCE && bits.count_ones() % bits.len() == 0).then(|| {
        let register = Lfsr::shortest(&Gf2::new(), &bits.slice(0..2));
        FoundRegister {
            polynomial: register.characteristic_polynomial(),
            initial_state: register.initial_state().clone(),
            reading: Reading::AsGiven,
            is_inverted: false,
            length: bits.len(),
            errors: Vec::new(),
            evidence,
            name: None,
        }
    })
}
