//! What this build has, and what this processor gets.

use std::sync::LazyLock;

use bezout_fields::Instructions;

pub(super) fn version() -> &'static str {
    static VERSION: LazyLock<String> = LazyLock::new(|| {
        let gmp = if cfg!(feature = "gmp") { "with" } else { "without" };
        format!("{} ({gmp} GMP; kernels: {})", env!("CARGO_PKG_VERSION"), kernels())
    });
    &VERSION
}

/// The kernels that this processor gets.
pub(super) fn kernels() -> String {
    let instructions = Instructions::detect();
    if instructions == Instructions::portable() {
        instructions.to_string()
    } else {
        format!("vector, {instructions}")
    }
}
