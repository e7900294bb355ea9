//! Decoders, roots and factors beside the specialists, and partial gcds beside the whole one.

use bezout_apps::codes::{Buffers, ReedSolomon, Sketch};
use bezout_apps::{factor, pade, partial_gcd, rational_reconstruction, roots, xgcd};
use bezout_benches::harness::{Cell, Seconds, Session, Target, Trial, count};
use bezout_benches::peers::{Job, Outcome, Peers, Problem, Shared};
use bezout_benches::rings::{Ring, Rings};
use bezout_benches::{cells, inputs};
use bezout_core::{Domain, FiniteField, Polynomial, Sequence, Vector};
use bezout_fields::{BinaryField, PrimeField};

pub(crate) fn against_peers(session: &mut Session, rings: &Rings, peers: &Peers) {
    let note = "minisketch is the faster of its two CLMUL implementations, and libfec is `decode_rs_8`. \
        For roots and factors the peer is the faster of NTL and FLINT, whose root finders assume that the polynomial splits. \
        Gao's baseline is the same decoder on the classical Euclid and schoolbook products.";
    let columns = ["job", "Bezout", "peer", "its time", "peer ÷ Bezout", "target"];
    session.table("Decoders, roots and factors", note, &columns);
    for (bits, capacity, target) in
        [(30, 128, 3.0), (32, 1024, 5.0), (64, 1024, 5.0), (32, 4096, 10.0)]
    {
        sketch_row(session, peers, bits, capacity, target);
    }
    for errors in [0, 16] {
        block_row(session, peers, errors);
    }
    for ring in [&rings.ntt, &rings.p60] {
        roots_row(session, peers, ring, 10_000);
    }
    // The time depends on the degrees of the factors, so one input would say little.
    for seed in 1..=3 {
        factor_row(session, peers, &rings.gf2, 1000, seed);
        factor_row(session, peers, &rings.ntt, 1000, seed);
    }
    #[cfg(feature = "adapters")]
    gao_row(session, &rings.bls, 1024);
}

fn judged(
    job: String,
    ours: Seconds,
    peer: &str,
    theirs: Option<Seconds>,
    target: f64,
) -> Vec<Cell> {
    let ratio = theirs.map(|theirs| theirs / ours);
    let verdict = ratio.map(|ratio| Target::AtLeast(target).judge(ratio));
    cells![job, ours, peer, Cell::optional(theirs), Cell::optional(ratio), Cell::optional(verdict)]
}

fn sketch_row(session: &mut Session, peers: &Peers, bits: u32, capacity: usize, target: f64) {
    session.row(&format!("codes/sketch/{bits}/{capacity}"), |timer| {
        let (mut sketch, mut words) =
            (Sketch::new(bits, capacity).expect("it is in range"), inputs::words(1));
        (0..capacity).for_each(|_| sketch.add(words() >> (64 - bits)).expect("no element is zero"));
        let ours = Trial::new(|| sketch.decode().expect("the sketch is not overfull"));
        timer.check("bezout", ours.answer.len() == capacity);
        let settings =
            [1, 2].map(|implementation| format!("sketch {bits} {capacity} {implementation}"));
        let (ours, theirs) =
            peers.race_specialist(timer, "minisketch", &settings, &sketch.to_bytes(), ours);
        judged(
            format!("a full sketch, {bits} bits × {capacity}"),
            ours,
            "minisketch",
            theirs,
            target,
        )
    });
}

fn block_row(session: &mut Session, peers: &Peers, errors: usize) {
    let instructions = session.instructions();
    session.row(&format!("codes/ccsds/{errors}"), |timer| {
        let field = BinaryField::with_modulus(0x187)
            .expect("it is irreducible")
            .with_instructions(instructions);
        let code = ReedSolomon::with_roots(&field, 255, 223, field.pow(&2, 11) as u8, 112)
            .expect("it is CCSDS's");
        let (mut words, mut buffers) = (inputs::words(1), Buffers::new());
        let message: Vec<u8> = (0..223).map(|_| words() as u8).collect();
        let mut received = code.encode(&message).expect("the length is right");
        (0..errors)
            .for_each(|index| received[15 * index + words() as usize % 15] ^= words() as u8 | 1);
        let ours = Trial::new(|| {
            let mut block = received.clone();
            code.decode_with(&mut block, &[], &mut buffers).expect("the errors are few");
            block
        });
        timer.check("bezout", ours.answer[..223] == message);
        let (ours, theirs) =
            peers.race_specialist(timer, "libfec", &["ccsds".into()], &received, ours);
        judged(format!("RS(255, 223), {errors} errors"), ours, "libfec", theirs, 5.0)
    });
}

fn fastest(
    job: String,
    (ours, [ntl, flint, _]): (Seconds, [Outcome; 3]),
    target: f64,
) -> Vec<Cell> {
    judged(job, ours, if ntl < flint { "NTL" } else { "FLINT" }, ntl.min(flint).time(), target)
}

fn roots_row(session: &mut Session, peers: &Peers, ring: &Ring<PrimeField>, degree: usize) {
    session.row(&ring.row("codes/roots", degree), |timer| {
        let (field, split) = (&ring.field, inputs::split(&ring.field, degree));
        let ours = Trial::new(|| roots(field, &split).expect("it is not zero"));
        let mut answer = ours.answer.clone();
        answer.sort_unstable();
        timer.check("bezout", answer.len() == degree);
        let problem = Problem::new(field, Job::Roots, &[split.coefficients()], &[&answer]);
        let job = format!("{} roots modulo {}", count(degree), ring.title);
        fastest(job, peers.race(timer, &problem, ours), 2.0)
    });
}

fn factor_row<F: FiniteField<Element: Ord> + Shared>(
    session: &mut Session,
    peers: &Peers,
    ring: &Ring<F>,
    degree: usize,
    seed: u64,
) {
    session.row(&format!("{}/{seed}", ring.row("codes/factor", degree)), |timer| {
        let (field, input) = (&ring.field, inputs::monic(&ring.field, degree, seed));
        let ours = Trial::new(|| factor(field, &input).expect("it is not zero"));
        let listed = |(factor, times): &(Polynomial<F>, usize)| {
            vec![factor.coefficients().terms().cloned().collect::<Vec<_>>(); *times]
        };
        let mut factors: Vec<_> = ours.answer.factors().iter().flat_map(listed).collect();
        factors.sort();
        let answer = factors.into_iter().flatten().collect();
        let problem = Problem::new(field, Job::Factor, &[input.coefficients()], &[&answer]);
        let job = format!("factors at degree {degree}, {}, input {seed}", ring.title);
        fastest(job, peers.race(timer, &problem, ours), 1.0)
    });
}

#[cfg(feature = "adapters")]
fn gao_row(session: &mut Session, ring: &Ring<bezout_benches::rings::Bls>, shares: usize) {
    session.row(&ring.row("codes/gao", shares), |timer| {
        let (field, wrong) = (&ring.field, shares / 3);
        let (points, threshold): (Vec<_>, _) =
            ((1..=shares as u128).map(|i| field.nth(i)).collect(), shares - 2 * wrong);
        let code = bezout_apps::codes::EvaluationCode::new(field, &points, threshold)
            .expect("they are distinct");
        let baseline = bezout_benches::baselines::Gao::new(field, &points, threshold);
        let mut word =
            code.encode(&inputs::monic(field, threshold - 1, 1)).expect("the degree is right");
        word.iter_mut()
            .step_by(3)
            .zip(inputs::terms(field, wrong, 2))
            .for_each(|(share, lie)| *share = lie);
        let ours = Trial::new(|| {
            code.decode(&word, &[]).ok().map(|found| (found.message, found.corrected))
        });
        timer
            .check("bezout", ours.answer.as_ref().is_some_and(|(_, places)| places.len() == wrong));
        let [ours, theirs] =
            timer.compare([("bezout", ours), ("baseline", Trial::new(|| baseline.decode(&word)))]);
        judged(
            format!("Gao, {shares} BLS12-381 shares, {wrong} wrong"),
            ours,
            "baseline",
            Some(theirs),
            5.0,
        )
    });
}

pub(crate) fn partial_gcds(session: &mut Session, rings: &Rings) {
    let note = "Each time as a multiple of `xgcd`'s at the same degree. The numerator has the degree at which Euclid stops.";
    let columns =
        ["ring", "degree", "stops at", "xgcd", "partial gcd", "reconstruction", "Padé", "target"];
    session.table("Euclid, stopped part-way", note, &columns);
    for stop in [5000, 1000, 0] {
        partial_row(session, &rings.ntt, 10_000, stop);
    }
}

fn partial_row<F: FiniteField>(session: &mut Session, ring: &Ring<F>, degree: usize, stop: usize) {
    session.row(&format!("{}/{stop}", ring.row("partial", degree)), |timer| {
        let (field, [a, b]) = (&ring.field, &inputs::pair(&ring.field, degree));
        let series = b.coefficients().as_terms();
        let [whole, partial, reconstruction, approximant] = timer.alternate([
            ("xgcd", Trial::new(|| Some(xgcd(field, a, b).t))),
            ("partial", Trial::new(|| Some(partial_gcd(field, a, b, stop + 1).t))),
            (
                "reconstruction",
                Trial::new(|| Some(rational_reconstruction(field, b, a, stop).ok()?.denominator)),
            ),
            (
                "pade",
                Trial::new(|| Some(pade(field, series, stop, degree - stop - 1).ok()?.denominator)),
            ),
        ]);
        let worst = Seconds(partial.0.max(reconstruction.0).max(approximant.0));
        let verdict = Target::AtMost(1.0).judge(worst / whole);
        cells![
            ring.title,
            count(degree),
            stop,
            whole,
            partial / whole,
            reconstruction / whole,
            approximant / whole,
            verdict
        ]
    });
}
