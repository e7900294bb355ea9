//! Measurements that need a new process: peak memory, GMP's included, and the time of a first call.

use std::hint::black_box;
use std::process::{self, Command, Stdio};
use std::time::{Duration, Instant};
use std::{env, fmt, fs};

use super::table::three_digits;

/// Tells the new process which row it is there for.
const ROW_VARIABLE: &str = "BEZOUT_FRESH_ROW";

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

/// Runs the row again in a new process, as far as this call, and returns what `measure` says there.
fn in_new_process(row: &str, measure: impl FnOnce() -> u64) -> u64 {
    if row_to_measure().is_some() {
        println!("{}", measure());
        process::exit(0);
    }
    let mut child = Command::new(env::current_exe().expect("the benchmark knows its own file"));
    let output = child.env(ROW_VARIABLE, row).stderr(Stdio::inherit()).output();
    let output = output.expect("the benchmark starts again");
    let printed = String::from_utf8_lossy(&output.stdout).trim().parse();
    printed.unwrap_or_else(|_| panic!("{row} failed ({})", output.status))
}

pub(super) fn peak<T>(row: &str, work: impl FnOnce() -> T) -> Option<Bytes> {
    let before = status("VmRSS:")?;
    let peak = Bytes(in_new_process(row, || {
        black_box(work());
        status("VmHWM:").expect("Linux keeps the peak too").saturating_sub(before)
    }));
    println!("{row}\n{:24}memory: {peak}", "");
    Some(peak)
}

pub(super) fn first_call<T>(row: &str, work: impl FnOnce() -> T) -> Duration {
    Duration::from_nanos(in_new_process(row, || {
        let start = Instant::now();
        black_box(work());
        start.elapsed().as_nanos() as u64
    }))
}

/// One of the sizes that Linux keeps for this process, in bytes.
fn status(field: &str) -> Option<u64> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    let size = status.lines().find_map(|line| line.strip_prefix(field))?;
    Some(1024 * size.trim_end_matches("kB").trim().parse::<u64>().ok()?)
}
