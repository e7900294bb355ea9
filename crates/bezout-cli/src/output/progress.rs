//! A progress bar, on a terminal only, once work has lasted a second.

use std::io::{self, IsTerminal};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;

use bezout_core::with_progress;
use indicatif::{ProgressBar, ProgressStyle};

const DELAY: Duration = Duration::from_secs(1);
const FRAME: Duration = Duration::from_millis(100);
const WHOLE: usize = 1000;

/// How much of the work is done, in thousandths.
#[derive(Clone)]
pub(crate) struct Share(Arc<AtomicUsize>);

impl Share {
    pub(crate) fn set(&self, done: usize, total: usize) {
        self.0.store(done.saturating_mul(WHOLE) / total.max(1), Relaxed);
    }
}

/// Runs `work`, following the runs of the recursion in it.
pub(crate) fn showing_progress<T>(activity: &'static str, work: impl FnOnce() -> T) -> T {
    showing_share(activity, |share| with_progress(move |run| share.set(run.done, run.total), work))
}

/// Runs `work`, which tells how far it is, and leaves no trace of the bar.
pub(crate) fn showing_share<T>(activity: &'static str, work: impl FnOnce(Share) -> T) -> T {
    let share = Share(Arc::new(AtomicUsize::new(WHOLE)));
    let (working, finished) = mpsc::channel();
    let drawing = io::stderr().is_terminal().then(|| {
        let share = share.clone();
        std::thread::spawn(move || draw(activity, &share.0, &finished))
    });
    let result = work(share);
    drop(working);
    let _ = drawing.map(std::thread::JoinHandle::join);
    result
}

/// Draws until the sender of `finished` is dropped. Work that reports no share gets a spinner.
fn draw(activity: &'static str, share: &AtomicUsize, finished: &Receiver<()>) {
    let goes_on = |wait| finished.recv_timeout(wait) == Err(RecvTimeoutError::Timeout);
    if !goes_on(DELAY) {
        return;
    }
    let bar = ProgressBar::new(WHOLE as u64).with_message(activity).with_elapsed(DELAY);
    while goes_on(FRAME) {
        let share = share.load(Relaxed);
        let template = match share {
            WHOLE => "{spinner} {msg} {elapsed}",
            _ => "{spinner} {msg} {wide_bar} {percent:>3}% {elapsed}",
        };
        bar.set_style(ProgressStyle::with_template(template).expect("the template is valid"));
        bar.set_position(share as u64);
        bar.tick();
    }
    bar.finish_and_clear();
}
