//! `bezout nist`.

use bezout_apps::nist::{self, Probabilities};
use bezout_fields::Bits;

use crate::answers::nist::warn;
use crate::error::{Error, Notes, Result};
use crate::output::progress::showing_share;
use crate::output::sheet::Output;
use crate::output::value::Value;

pub(super) fn run(bits: &Bits, block: u64, sts_compatible: bool, out: &mut Output) -> Result<()> {
    let block = usize::try_from(block).unwrap_or(usize::MAX);
    let report = showing_share("testing blocks", |share| {
        let finished = std::sync::atomic::AtomicUsize::new(0);
        nist::test_with_progress(bits, block, |more| {
            share.set(
                more + finished.fetch_add(more, std::sync::atomic::Ordering::Relaxed),
                bits.len() / block,
            );
        })
    })
    .map_err(Error::input)?;
    let mut notes = Notes::default();
    warn(&report, &mut notes);
    notes.tell();

    let probabilities =
        if sts_compatible { Probabilities::StsCompatible } else { Probabilities::Exact };
    let p_value = report.p_value(probabilities);
    out.report(&[
        ("block_length", Value::of(block)),
        ("blocks", Value::of(report.blocks())),
        ("discarded_bits", Value::of(report.discarded_bits())),
        ("counts", Value::of(report.counts().to_vec())),
        ("chi_squared", Value::of(report.chi_squared(probabilities))),
        ("p_value", Value::of(p_value)),
    ])?;
    let verdict = if p_value < 0.01 { "fails" } else { "passes" };
    Ok(out.remark("verdict", format!("{verdict} at NIST's significance level, 0.01"))?)
}
