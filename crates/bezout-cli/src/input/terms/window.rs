//! The part of a sequence that `--skip` and `--take` leave.

use std::ops::Range;

use crate::error::{Error, Notes, Result};
use crate::input::options::Options;

/// As much of the window as `count` terms fill.
pub(super) fn window(options: &Options, count: usize) -> Range<usize> {
    let Range { start, end } = options.window();
    start.min(count as u64) as usize..end.min(count as u64) as usize
}

/// Refuses an empty window, and notes a short one.
pub(super) fn check_window(options: &Options, count: usize, notes: &mut Notes) -> Result<()> {
    let used = window(options, count).len();
    if count == 0 {
        return Err(Error::input("the input has no terms"));
    }
    if used == 0 {
        return Err(Error::Input(format!("--skip and --take leave no terms of the {count}")));
    }
    if let Some(take) = options.take.filter(|&take| take > used as u64) {
        notes.note(format!("--take asks for {take} terms, but there are only {used}"));
    }
    Ok(())
}
