//! Where a NIST test departs from NIST's advice.

use bezout_apps::nist::Report;

use crate::error::Notes;

/// SP 800-22, section 2.10.7.
const ADVISED_BITS: usize = 1_000_000;

pub fn warn(report: &Report, notes: &mut Notes) {
    report.warnings().for_each(|warning| notes.warn(warning.to_string()));
    let bits = report.blocks() * report.block_length() + report.discarded_bits();
    if bits < ADVISED_BITS {
        notes.warn(format!("NIST advises at least {ADVISED_BITS} bits, not {bits}"));
    }
}
