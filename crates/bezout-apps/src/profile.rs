//! The linear complexity of every prefix of a sequence, and of its reverse.

use alloc::vec::Vec;

use bezout_core::driver::{Problem, Transition, Wanted};
use bezout_core::{Domain, Sequence, Terms};

/// μ and μ′, whose constant terms settle the complexity of the reverse.
const POLYNOMIALS: Wanted = Wanted::new([true; 2], [true, false]);

/// The linear complexity profile L₁, L₂, …, Lₙ of a sequence, stored as its jumps.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Profile {
    length: usize,
    linear_complexity: usize,
    reverse_complexity: usize,
    jumps: Vec<usize>,
}

/// The linear complexity profile of `terms`, from one run in near-linear time.
///
/// ```
/// # let field = bezout_fields::PrimeField::new(101)?;
/// let profile = bezout_apps::profile(&field, &[1, 1, 1, 1, 2, 7]);
/// assert!(profile.jumps().eq([(1, 1), (5, 4)]));
/// assert!(profile.complexities().eq([1, 1, 1, 1, 4, 4]));
/// assert_eq!(profile.first_departure(), Some(3));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn profile<D: Domain>(domain: &D, terms: &Terms<D>) -> Profile {
    let transition = domain.solve(&Problem::sequence(terms, POLYNOMIALS.with_jumps()));
    Profile {
        length: terms.len(),
        linear_complexity: transition.linear_complexity(),
        jumps: transition.jumps().to_vec(),
        reverse_complexity: reverse_complexity_of(domain, transition, terms.len()),
    }
}

/// The linear complexity of `terms` read backwards, from a run on them as they are.
///
/// It is n + 1 − L if 2L ≤ n and μ(0) = 0, or if 2L > n and μ′(0) ≠ 0. Otherwise it is L. This
/// completes `geewiz` and the theorem of Imamura and Yoshida, which is the case n = 2L.
///
/// ```
/// # let field = bezout_fields::PrimeField::new(2)?;
/// assert_eq!(bezout_core::linear_complexity(&field, &[1, 1, 0, 0]), 2);
/// assert_eq!(bezout_apps::reverse_complexity(&field, &[1, 1, 0, 0]), 3);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn reverse_complexity<D: Domain>(domain: &D, terms: &Terms<D>) -> usize {
    let transition = domain.solve(&Problem::sequence(terms, POLYNOMIALS));
    reverse_complexity_of(domain, transition, terms.len())
}

fn reverse_complexity_of<D: Domain>(domain: &D, transition: Transition<D>, length: usize) -> usize {
    let complexity = transition.linear_complexity();
    let [current_vanishes, previous_vanishes] = transition
        .into_realisations(domain)
        .map(|pair| domain.is_zero(&pair.polynomial().coefficient(0)));
    let changes = if 2 * complexity <= length { current_vanishes } else { !previous_vanishes };
    if changes { length + 1 - complexity } else { complexity }
}

impl Profile {
    /// The number of terms, n.
    pub fn length(&self) -> usize {
        self.length
    }

    /// The linear complexity L of all the terms.
    pub fn linear_complexity(&self) -> usize {
        self.linear_complexity
    }

    /// The [`reverse_complexity`] of the terms.
    pub fn reverse_complexity(&self) -> usize {
        self.reverse_complexity
    }

    /// The pairs (j, L_j) at which the complexity rises, with terms counted from 1.
    pub fn jumps(&self) -> impl ExactSizeIterator<Item = (usize, usize)> + Clone {
        let mut complexity = 0;
        self.jumps.iter().map(move |&jump| {
            complexity = jump - complexity;
            (jump, complexity)
        })
    }

    /// The linear complexity after each term: L₁, L₂, …, Lₙ.
    pub fn complexities(&self) -> impl Iterator<Item = usize> {
        let mut jumps = self.jumps().peekable();
        (1..=self.length).scan(0, move |complexity, term| {
            if let Some((_, risen)) = jumps.next_if(|&(jump, _)| jump == term) {
                *complexity = risen;
            }
            Some(*complexity)
        })
    }

    /// Whether L_j = ⌈j/2⌉ for every j. [`plcp`](crate::plcp) has more on such sequences.
    pub fn is_perfect(&self) -> bool {
        self.first_departure().is_none()
    }

    /// The least j with L_j ≠ ⌈j/2⌉, which is always odd, or `None` if the profile is perfect.
    pub fn first_departure(&self) -> Option<usize> {
        first_missing_jump(&self.jumps, self.length)
    }
}

/// The first odd term, of `length`, that is not a jump.
pub(crate) fn first_missing_jump(jumps: &[usize], length: usize) -> Option<usize> {
    (1..=length).step_by(2).find(|term| jumps.get(term / 2) != Some(term))
}
