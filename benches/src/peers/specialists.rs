//! Runs minisketch and libfec, through benches/peers/codes.cpp.

use std::process::Command;
use std::time::Duration;

use super::Peers;
use super::driver::Driver;
use crate::harness::{Seconds, TURNS, Timer, Trial};

impl Peers {
    /// Our time, and the peer's in the best of its `settings` if it was asked for. Both turn `input`
    /// into our answer.
    ///
    /// # Panics
    ///
    /// If the peer's answer differs.
    pub fn race_specialist(
        &self,
        timer: &mut Timer,
        name: &str,
        settings: &[String],
        input: &[u8],
        mut ours: Trial<Vec<impl std::fmt::Debug>>,
    ) -> (Seconds, Option<Seconds>) {
        let answer = format!("{:?}", ours.answer).replace(' ', "");
        let start = |settings: &String| {
            let mut command = Command::new(self.folder.join("codes"));
            command.args(settings.split(' '));
            let mut driver = Driver::start(command, &[format!("{input:?}")]);
            let first = driver.run(1, Duration::MAX).expect("there is no limit");
            timer.check(name, driver.receive() == answer);
            (driver, first)
        };
        let mut drivers: Vec<_> =
            settings.iter().filter(|_| self.wanted.is_match(name)).map(start).collect();
        let (mut our_time, mut theirs) = (Seconds(f64::INFINITY), Vec::new());
        for _ in 0..TURNS {
            our_time = our_time.min(timer.time("bezout", &mut ours));
            for (driver, first) in &mut drivers {
                let mut batch =
                    |calls| driver.run(calls, Duration::MAX).expect("there is no limit");
                theirs.push(timer.time_batches(name, *first, &mut batch));
            }
        }
        (our_time, theirs.into_iter().reduce(Seconds::min))
    }
}
