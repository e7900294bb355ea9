//! Talks to memcheck, to which a secret is an undefined value.

use std::hint::black_box;

mod requests {
    use std::ffi::{c_uint, c_void};

    // SAFETY: these are the signatures in requests.c. No function there follows a pointer: valgrind
    // only looks the addresses up in its own tables.
    #[expect(unsafe_code, reason = "declaring a C function is unsafe")]
    unsafe extern "C" {
        pub(super) safe fn mark_secret(start: *const c_void, size: usize);
        pub(super) safe fn is_secret(start: *const c_void, size: usize) -> bool;
        pub(super) safe fn count_reports() -> c_uint;
        pub(super) safe fn check_frees(is_on: bool);
    }
}

pub(crate) fn mark_secret<T>(values: &[T]) {
    requests::mark_secret(values.as_ptr().cast(), size_of_val(values));
}

/// Whether any bit of `values` depends on a secret.
pub(crate) fn is_secret<T>(values: &[T]) -> bool {
    requests::is_secret(values.as_ptr().cast(), size_of_val(values))
}

/// How often `work` branches on a secret or takes an address from one.
pub(crate) fn reports<T>(work: impl FnOnce() -> T) -> u32 {
    let before = requests::count_reports();
    drop(black_box(work()));
    requests::count_reports() - before
}

/// Like [`reports`], and also how often `work` frees memory that still holds a secret.
pub(crate) fn reports_with_frees<T>(work: impl FnOnce() -> T) -> u32 {
    requests::check_frees(true);
    let count = reports(work);
    requests::check_frees(false);
    count
}
