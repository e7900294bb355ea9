//! The timed job, on the best kernels.

fn main() {
    bezout_targets::job(bezout_fields::Instructions::detect());
}
