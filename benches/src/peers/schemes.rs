//! The constant-time routines of sntrup761 and Classic McEliece, which benches/peers/schemes.c drives.

use std::process::Command;
use std::time::Duration;

use super::Peers;
use super::driver::Driver;
use crate::harness::{Seconds, TURNS, Timer, Trial};

impl Peers {
    /// Our time, and that of a scheme's `routine` on the same input if it was asked for.
    ///
    /// # Panics
    ///
    /// If the answers differ.
    pub fn race_scheme<C: Copy + Into<u64>>(
        &self,
        timer: &mut Timer,
        routine: &str,
        input: &[C],
        mut ours: Trial<impl AsRef<[C]>>,
    ) -> (Seconds, Option<Seconds>) {
        let mut our_time = timer.time("bezout", &mut ours);
        if !self.wanted.is_match(routine) {
            return (our_time, None);
        }
        let list = |row: &[C]| {
            format!("{:?}", row.iter().map(|&c| c.into()).collect::<Vec<u64>>()).replace(' ', "")
        };
        let mut command = Command::new(self.folder.join("schemes"));
        command.arg(routine);
        let mut driver = Driver::start(command, &[list(input)]);
        let run = |driver: &mut Driver, calls| {
            driver.run(calls, Duration::MAX).expect("there is no limit")
        };
        let first = run(&mut driver, 1);
        timer.check(routine, driver.receive() == list(ours.answer.as_ref()));

        let mut their_time = Seconds(first.as_secs_f64());
        for _ in 0..TURNS {
            their_time = their_time
                .min(timer.time_batches(routine, first, &mut |calls| run(&mut driver, calls)));
            our_time = our_time.min(timer.time("bezout", &mut ours));
        }
        (our_time, Some(their_time))
    }
}
