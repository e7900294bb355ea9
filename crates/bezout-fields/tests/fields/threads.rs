//! A long call never runs its caller's other jobs.

use std::cell::RefCell;
use std::sync::{Arc, Mutex};

use bezout_fields::{PrimeField, linear_complexity, with_progress};
use rayon::prelude::*;

use crate::support::{random, seeded};

/// Long enough to be shared between threads.
const LENGTH: usize = 66_000;

#[test]
fn a_caller_may_hold_a_cell_and_an_observer_across_a_call_in_any_pool() {
    thread_local!(static HELD: RefCell<()> = const { RefCell::new(()) });
    let field = PrimeField::new(998_244_353).unwrap();
    let terms = random(&field, LENGTH + 12, &mut seeded(1));
    let job = |extra: usize| {
        let totals = Arc::new(Mutex::new(Vec::new()));
        let heard = Arc::clone(&totals);
        let observer =
            move |progress: bezout_fields::Progress| heard.lock().unwrap().push(progress.total);
        let run = || linear_complexity(&field, &terms[..LENGTH + 2 * extra]);
        assert_eq!(HELD.with_borrow_mut(|()| with_progress(observer, run)), LENGTH / 2 + extra);
        totals.lock().unwrap().dedup();
        assert_eq!(*totals.lock().unwrap(), [LENGTH + 2 * extra]);
    };
    for threads in 1..=3 {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| (0..2 * threads).into_par_iter().with_max_len(1).for_each(job));
    }
}

/// Here the caller is outside the pool, whose threads all wait for its lock.
#[test]
fn a_call_ends_while_the_callers_pool_is_blocked() {
    static LOCK: Mutex<()> = Mutex::new(());
    let field = PrimeField::new(998_244_353).unwrap();
    let _held = LOCK.lock().unwrap();
    rayon::spawn_broadcast(|_| drop(LOCK.lock()));
    assert_eq!(linear_complexity(&field, &random(&field, LENGTH, &mut seeded(2))), LENGTH / 2);
}
