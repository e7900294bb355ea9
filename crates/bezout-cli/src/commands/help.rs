//! The examples and the list of rings in `--help`.

pub(super) const EXAMPLES: &str = "\
Examples:
  bezout minpoly 3 0 2 3 2 5 5 7 10 12
  bezout minpoly --over 2 --identity 1101011110001
  bezout trace --over 2 01100101
  bezout xgcd --over 7 'x^2+1' '2x'
  bezout inverse --over 2 'x^6+x^4+x+1' 0x11b
  bezout pade --degrees 2 2 1 1 1/2 1/6 1/24
  bezout factor --over 2 'x^15+1'
  bezout identify 6543 6331 9584 9025 3911
  bezout profile --over 2 1101011110001
  bezout plcp --over 7 --length 20 --seed 1
  bezout annihilator --over 2 01100101
  bezout predict --index 100 0 1 1 2 3 5
  bezout nist --block 13 1101011110001
  bezout completions bash

Exit codes: 0 for a result, 2 for bad usage or bad input, 1 for any other failure.";

pub(super) const RINGS: &str = "\
Where the values live: Z, Q, a prime (2, 998244353, 2^61-1, GF(7)),
goldilocks, babybear, bn254, bls12-381, GF(p^k), Z/m, Z[y] or GF(p)[y]
[default: Z, or Q if a value is a fraction]";

/// The lines of [`EXAMPLES`] for one command.
pub(super) fn examples(command: &str) -> String {
    let lines = EXAMPLES.lines().filter(|line| line.split_whitespace().nth(1) == Some(command));
    lines.fold("Example:".into(), |text, line| text + "\n" + line)
}
