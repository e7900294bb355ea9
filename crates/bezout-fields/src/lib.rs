//! Fast finite fields, rationals and field adapters for the Bezout crates.
