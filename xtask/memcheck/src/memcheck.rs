//! Talks to memcheck, to which a secret is an undefined value, and watches the heap.

use std::alloc::{GlobalAlloc, Layout, System};
use std::hint::black_box;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering::Relaxed};

mod requests {
    use std::ffi::{c_uint, c_void};

    // SAFETY: these are the signatures in requests.c. No function there follows a pointer: valgrind
    // only looks the addresses up in its own tables.
    #[expect(unsafe_code, reason = "declaring a C function is unsafe")]
    unsafe extern "C" {
        pub(super) safe fn mark_secret(start: *const c_void, size: usize);
        pub(super) safe fn is_secret(start: *const c_void, size: usize) -> bool;
        pub(super) safe fn count_reports() -> c_uint;
    }
}

pub(crate) fn mark_secret<T>(values: &[T]) {
    requests::mark_secret(values.as_ptr().cast(), size_of_val(values));
}

/// Whether any bit of `values` depends on a secret.
pub(crate) fn is_secret<T>(values: &[T]) -> bool {
    requests::is_secret(values.as_ptr().cast(), size_of_val(values))
}

/// What happened during some work.
pub(crate) struct Events {
    /// Branches on a secret, and addresses that were taken from one.
    pub(crate) reports: u32,
    pub(crate) allocations: u32,
    /// Blocks that were freed with a secret in them, or with a struct's padding, which looks the same.
    pub(crate) undefined_frees: u32,
}

pub(crate) fn watch<T>(work: impl FnOnce() -> T) -> Events {
    let before = requests::count_reports();
    IS_WATCHING.store(true, Relaxed);
    drop(black_box(work()));
    IS_WATCHING.store(false, Relaxed);
    Events {
        reports: requests::count_reports() - before,
        allocations: ALLOCATIONS.swap(0, Relaxed),
        undefined_frees: UNDEFINED_FREES.swap(0, Relaxed),
    }
}

static IS_WATCHING: AtomicBool = AtomicBool::new(false);
static ALLOCATIONS: AtomicU32 = AtomicU32::new(0);
static UNDEFINED_FREES: AtomicU32 = AtomicU32::new(0);

struct Watched;

#[global_allocator]
static HEAP: Watched = Watched;

#[expect(unsafe_code, reason = "an allocator is unsafe to implement")]
// SAFETY: every block comes from the system's allocator and goes back to it, with the same layout.
unsafe impl GlobalAlloc for Watched {
    /// Zeros keep room that is never written from looking like a secret.
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.fetch_add(IS_WATCHING.load(Relaxed).into(), Relaxed);
        // SAFETY: the caller's promises are those that this needs.
        unsafe { System.alloc_zeroed(layout) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        if IS_WATCHING.load(Relaxed) && requests::is_secret(block.cast(), layout.size()) {
            UNDEFINED_FREES.fetch_add(1, Relaxed);
        }
        // SAFETY: the caller's promises are those that this needs.
        unsafe { System.dealloc(block, layout) }
    }
}
