//! The `bezout` program.

fn main() {}
