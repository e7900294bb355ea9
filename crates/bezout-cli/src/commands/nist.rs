//! `bezout nist`.

use bezout_apps::nist::{self, Probabilities};
use bezout_fields::Gf2;

use crate::arguments::Common;
use crate::error::{Error, Result, tell};
use crate::input::Input;
use crate::output::{Output, Value, showing_share};
use crate::rings::Ring;

pub(super) fn run(input: &Input, block: u64, sts_compatible: bool, common: &Common) -> Result<()> {
    let ring = Gf2::new();
    let bits = ring.sequence(input)?;
    let block = usize::try_from(block).unwrap_or(usize::MAX);
    let report = showing_share("testing blocks", |share| {
        let finished = std::sync::atomic::AtomicUsize::new(0);
        nist::test_with_progress(&bits, block, |more| {
            share.set(
                more + finished.fetch_add(more, std::sync::atomic::Ordering::Relaxed),
                bits.len() / block,
            );
        })
    })
    .map_err(Error::input)?;
    report.warnings().for_each(|warning| tell("warning", warning));

    let probabilities =
        if sts_compatible { Probabilities::StsCompatible } else { Probabilities::Exact };
    let p_value = report.p_value(probabilities);
    let mut out = Output::new(common, ring.label(), Some(bits.len()));
    out.report(&[
        ("block_length", Value::of(block)),
        ("blocks", Value::of(report.blocks())),
        ("discarded_bits", Value::of(report.discarded_bits())),
        ("counts", Value::of(report.counts().to_vec())),
        ("chi_squared", Value::of(report.chi_squared(probabilities))),
        ("p_value", Value::of(p_value)),
    ])?;
    let verdict = if p_value < 0.01 { "fails" } else { "passes" };
    out.remark("verdict", format!("{verdict} at NIST's significance level, 0.01"))?;
    Ok(out.finish()?)
}
