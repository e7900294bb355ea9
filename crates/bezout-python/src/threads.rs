//! Long calls, which leave the interpreter free and stop on Ctrl-C.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;
use std::{panic, thread};

use bezout_core::with_progress;
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;

/// Work on up to this many words takes about a millisecond at most.
pub(crate) const SHORT: u64 = 1024;
/// The size to give for work that may be long however little data it has.
pub(crate) const LONG: u64 = u64::MAX;
const SIGNAL_PERIOD: Duration = Duration::from_millis(20);

/// Does `work` on about `words` of data: here if it is short, and otherwise on another thread, since
/// only this one can see a signal.
pub(crate) fn run<T: Send + 'static>(
    py: Python<'_>,
    words: u64,
    work: impl FnOnce() -> T + Send + 'static,
) -> PyResult<T> {
    if words <= SHORT {
        return Ok(work());
    }
    let is_abandoned = Arc::new(AtomicBool::new(false));
    let flag = Arc::clone(&is_abandoned);
    let stop_if_abandoned = move |_| {
        if flag.load(Ordering::Relaxed) {
            // Unlike a panic, this prints nothing.
            panic::resume_unwind(Box::new(()));
        }
    };
    let (sender, mut receiver) = mpsc::channel();
    thread::Builder::new()
        .spawn(move || sender.send(with_progress(stop_if_abandoned, work)).ok())?;
    loop {
        let receiver = &mut receiver;
        match py.detach(move || receiver.recv_timeout(SIGNAL_PERIOD)) {
            Ok(result) => return Ok(result),
            Err(RecvTimeoutError::Timeout) => {
                py.check_signals().inspect_err(|_| is_abandoned.store(true, Ordering::Relaxed))?;
            }
            Err(RecvTimeoutError::Disconnected) => {
                return Err(PyRuntimeError::new_err(
                    "the computation failed, which is a bug in bezout",
                ));
            }
        }
    }
}
