//! Extended gcd, complexity profiles, annihilators, prediction and the NIST linear complexity test.
