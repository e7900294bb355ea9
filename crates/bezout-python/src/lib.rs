//! `bezout._native`, the Python package's way into Rust. The functions that users call, and their
//! docstrings, are in python/bezout.

mod algebra;
mod codes;
mod errors;
mod reading;
mod requests;
mod ring;
mod row;
mod searches;
#[cfg(feature = "stopwatch")]
mod stopwatch;
mod threads;
mod writing;

#[pyo3::pymodule]
mod _native {
    #[pymodule_export]
    use crate::codes::{ReedSolomon, Sketch};
    #[pymodule_export]
    use crate::ring::Ring;
    #[pymodule_export]
    use crate::row::Row;
    #[pymodule_export]
    use crate::searches::{identify_congruence, identify_register, nist, profile_svg};
    #[cfg(feature = "stopwatch")]
    #[pymodule_export]
    use crate::stopwatch::seconds_in_rust;

    #[pymodule_export]
    #[allow(non_upper_case_globals, reason = "Python chooses the name")]
    const __version__: &str = env!("CARGO_PKG_VERSION");
}
