//! Big integers, rationals and large prime fields on GMP for the Bezout crates.
