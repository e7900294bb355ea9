//! Bostan and Mori's steps towards one far coefficient of P/Q, on shared transforms.
//!
//! A step multiplies both by Q(−z), and keeps the half of the numerator that reaches the index. For
//! an odd index that half is kept times z, so the index is halved upwards.

use alloc::vec::Vec;

use bezout_core::driver::Transform;
use bezout_core::{Domain, cutoffs};

use super::Words;
use super::butterflies::{Butterflies, LEAST_SIZE};
use super::ntt::Ntt;
use super::route::{Route, Wrap};
use crate::arch::Lanes;
use crate::arch::buffer::Buffer;

/// P and Q.
type Fraction<L> = [Vec<<L as Lanes>::Word>; 2];

/// A fraction with the same coefficient at an index below [`LEAST_SIZE`], or `None` if no transform
/// suits its length.
pub(super) fn lower_index<L: Lanes>(
    words: &Words<L>,
    mut fraction: Fraction<L>,
    mut index: u128,
) -> Option<(Fraction<L>, u128)> {
    let longest = fraction[0].len().max(fraction[1].len());
    // Higher powers cannot reach the index.
    let length_for = |index: u128| index.saturating_add(1).min(longest as u128) as usize;
    let size = length_for(index).next_power_of_two().max(LEAST_SIZE);
    let plans = [2 * size, size]
        .map(|size| Some(words.plan(size, Wrap::EitherSign)).filter(|plan| plan.greatest == size));
    let in_spectra = plans[0].filter(|plan| plan.is_in_own_lanes());
    let plan = in_spectra.or(plans[1])?;
    let least_length = match in_spectra {
        Some(_) => cutoffs::PRIME_MATRIX_NTT_LENGTH.get(),
        None => plan.primes * cutoffs::PRIME_PRODUCT_NTT_LENGTH.get(),
    };
    let route = (length_for(index) >= least_length).then(|| words.route(plan, 1))?;
    while index >= LEAST_SIZE as u128 {
        let length = length_for(index);
        for part in &mut fraction {
            part.resize(length.next_multiple_of(2), words.zero());
        }
        fraction = match &route {
            Route::Own(ntt) if in_spectra.is_some() => {
                steps_in_spectra(words, ntt, fraction, &mut index)
            }
            _ => step_by_halves(words, &route, &fraction, &mut index),
        };
    }
    Some((fraction, index))
}

/// One step on the even and the odd parts: seven transforms of the fraction's length, which is even.
fn step_by_halves<L: Lanes>(
    words: &Words<L>,
    route: &Route<L>,
    [p, q]: &Fraction<L>,
    index: &mut u128,
) -> Fraction<L> {
    let size = p.len().next_power_of_two().max(LEAST_SIZE);
    let forward = |part: Vec<_>| route.forward(&part, 0..part.len(), size);
    let half = |whole: &[L::Word], parity: usize| {
        whole[parity..].iter().step_by(2).copied().collect::<Vec<_>>()
    };
    let times_z = |part: Vec<_>| [&[words.zero()], &part[..]].concat();
    let minus_z_q_odd = forward(times_z(half(q, 1).iter().map(|word| words.neg(word)).collect()));
    let (q_even, q_odd) = (forward(half(q, 0)), forward(half(q, 1)));
    let numerator =
        if *index % 2 == 0 { [half(p, 0), half(p, 1)] } else { [times_z(half(p, 1)), half(p, 0)] };
    *index = index.div_ceil(2);
    let [first, second] = numerator.map(forward);
    [[&first, &second], [&q_even, &q_odd]].map(|[first, second]| {
        route.inverse(route.multiply(&[[first, &q_even], [second, &minus_z_q_odd]]), 0..p.len())
    })
}

/// The steps until the fraction can be cut to half its size n: four transforms of that size each.
///
/// A spectrum of size 2n has the values at w and −w side by side, so it gives the first half of the
/// next. Only the second half has to come from the coefficients.
fn steps_in_spectra<L: Lanes>(
    words: &Words<L>,
    ntt: &Ntt<L>,
    fraction: Fraction<L>,
    index: &mut u128,
) -> Fraction<L> {
    let (length, one) = (fraction[0].len(), words.one());
    let size = length.next_power_of_two().max(LEAST_SIZE);
    let mut spectra = fraction.map(|part| ntt.forward(&part, 0..length, 2 * size));
    let (mut scratch, mut steps) = (Buffer::zeros(size), 0);
    loop {
        halve(ntt, &mut spectra, *index % 2 == 1);
        (*index, steps) = (index.div_ceil(2), steps + 1);
        let is_last = *index < (size / 2).max(LEAST_SIZE) as u128;
        for spectrum in &mut spectra {
            let (low, high) = spectrum.split_at_mut(size);
            scratch.copy_from_slice(low);
            ntt.coefficients(high, &mut scratch, 0, one);
            if !is_last {
                ntt.transform::<true>(high, 1);
            }
        }
        if is_last {
            // Each step doubled the numerator.
            let [p, mut q] = spectra.map(|spectrum| spectrum[size..].to_vec());
            words.scale(&mut q, &words.pow(&words.integer(2), steps));
            return [p, q];
        }
    }
}

/// Leaves the spectra of the next 2P and Q in the first halves of these.
fn halve<L: Lanes>(ntt: &Ntt<L>, [p, q]: &mut [Buffer<L::Word>; 2], is_odd: bool) {
    let (lanes, table, width) = (ntt.lanes, ntt.butterflies(), L::WIDTH);
    let (p, q) = (&mut **p, &mut **q);
    table.run(
        #[inline(always)]
        move || {
            for start in (0..p.len() / 2).step_by(2 * width) {
                let mut next = [[lanes.load(p); 2]; 2];
                for (place, at) in [start, start + width].into_iter().enumerate() {
                    let (p, q) = (&p[2 * at..][..2 * width], &q[2 * at..][..2 * width]);
                    let (q_plus, q_minus) = (lanes.load(q), lanes.load(&q[width..]));
                    let plus = lanes.sum_of_products([[lanes.load(p), q_minus]]);
                    let minus = lanes.sum_of_products([[lanes.load(&p[width..]), q_plus]]);
                    next[0][place] = if is_odd {
                        lanes.backward([plus, minus], table.twiddles::<1>(at))[1]
                    } else {
                        lanes.add(plus, minus)
                    };
                    next[1][place] = lanes.sum_of_products([[q_plus, q_minus]]);
                }
                for (spectrum, mut pair) in [&mut *p, &mut *q].into_iter().zip(next) {
                    // These are the exchanges of the last layers, which set the order of a spectrum.
                    pair = if width > 8 { lanes.exchange::<8>(pair) } else { pair };
                    pair = if width > 4 { lanes.exchange::<4>(pair) } else { pair };
                    pair = if width > 2 { lanes.exchange::<2>(pair) } else { pair };
                    pair = lanes.exchange::<1>(pair);
                    lanes.store(&mut spectrum[start..], pair[0]);
                    lanes.store(&mut spectrum[start + width..], pair[1]);
                }
            }
        },
    );
}
