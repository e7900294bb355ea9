//! Peak memory, as the growth of a new process's resident set. That counts GMP's memory too.

use std::hint::black_box;
use std::process::{self, Command, Stdio};
use std::{env, fmt, fs};

use super::table::three_digits;

/// Tells the new process which row it is there for.
const ROW_VARIABLE: &str = "BEZOUT_MEMORY_ROW";

/// An amount of memory.
#[derive(Clone, Copy)]
pub struct Bytes(pub u64);

impl fmt::Display for Bytes {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{} MB", three_digits(self.0 as f64 / 1e6))
    }
}

pub(super) fn row_to_measure() -> Option<String> {
    env::var(ROW_VARIABLE).ok()
}

pub(super) fn peak<T>(row: &str, work: impl FnOnce() -> T) -> Option<Bytes> {
    let before = status("VmRSS:")?;
    if row_to_measure().is_some() {
        black_box(work());
        println!("{}", status("VmHWM:")?.saturating_sub(before));
        process::exit(0);
    }
    let mut child = Command::new(env::current_exe().ok()?);
    let output = child.env(ROW_VARIABLE, row).stderr(Stdio::inherit()).output().ok()?;
    let printed = String::from_utf8_lossy(&output.stdout).trim().parse();
    let peak = Bytes(printed.unwrap_or_else(|_| panic!("{row} failed ({})", output.status)));
    println!("{row}\n{:24}memory: {peak}", "");
    Some(peak)
}

/// One of the sizes that Linux keeps for this process, in bytes.
fn status(field: &str) -> Option<u64> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    let size = status.lines().find_map(|line| line.strip_prefix(field))?;
    Some(1024 * size.trim_end_matches("kB").trim().parse::<u64>().ok()?)
}
