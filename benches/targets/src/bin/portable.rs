//! The timed job, on the portable path.

fn main() {
    bezout_targets::job(bezout_fields::Instructions::portable());
}
