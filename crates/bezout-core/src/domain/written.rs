//! Text that is written only when it is shown.

use core::fmt;

/// What `fmt::from_fn` is from Rust 1.93 on.
pub fn written(write: impl Fn(&mut fmt::Formatter<'_>) -> fmt::Result) -> impl fmt::Display {
    struct Written<F>(F);
    impl<F: Fn(&mut fmt::Formatter<'_>) -> fmt::Result> fmt::Display for Written<F> {
        fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
            self.0(out)
        }
    }
    Written(write)
}
