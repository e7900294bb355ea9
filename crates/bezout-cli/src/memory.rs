//! Ends the program with a message and exit code 1 when memory runs out, where Rust and GMP abort.

#![allow(
    unsafe_code,
    reason = "stable Rust and GMP have no safe way to hear of a failed allocation"
)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::io::Write;
use std::sync::Mutex;

struct Watched;

#[global_allocator]
static ALLOCATOR: Watched = Watched;

// SAFETY: every call goes to the system's allocator unchanged, and `granted` never unwinds.
unsafe impl GlobalAlloc for Watched {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller keeps this method's contract, which is the system's too.
        granted(unsafe { System.alloc(layout) })
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: as in `alloc`.
        granted(unsafe { System.alloc_zeroed(layout) })
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: as in `alloc`; the block came from the system.
        granted(unsafe { System.realloc(block, layout, size) })
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: as in `realloc`.
        unsafe { System.dealloc(block, layout) }
    }
}

#[inline]
fn granted<T>(block: *mut T) -> *mut T {
    if block.is_null() { out_of_memory() } else { block }
}

#[cold]
fn out_of_memory() -> ! {
    // A second thread waits here for the end, so the message comes once.
    static TELLING: Mutex<()> = Mutex::new(());
    let _telling = TELLING.lock();
    let message = b"error: out of memory; use fewer terms, as with --take, or fewer --threads\n";
    let _ = std::io::stderr().write_all(message);
    std::process::exit(1)
}

#[cfg(feature = "gmp")]
pub(crate) fn watch_gmp() {
    use std::ffi::c_void;

    unsafe extern "C" {
        safe fn malloc(size: usize) -> *mut c_void;
        fn realloc(block: *mut c_void, size: usize) -> *mut c_void;
    }

    extern "C" fn allocate(size: usize) -> *mut c_void {
        granted(malloc(size))
    }

    unsafe extern "C" fn reallocate(block: *mut c_void, _old: usize, size: usize) -> *mut c_void {
        // SAFETY: GMP passes a live block, which came from `malloc`.
        granted(unsafe { realloc(block, size) })
    }

    // SAFETY: no other thread runs yet, and GMP's own `free` suits blocks from `malloc`.
    unsafe { gmp_mpfr_sys::gmp::set_memory_functions(Some(allocate), Some(reallocate), None) }
}

#[cfg(not(feature = "gmp"))]
pub(crate) fn watch_gmp() {}
