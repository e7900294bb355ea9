//! Talks to the drivers in benches/peers.
//!
//! A driver is started with a job (the name of a [`Job`](super::Job)), a family (`prime`, `binary` or
//! `integers`) and a modulus. Lists are single lines of decimal integers such as `[1,0,3]`, with
//! the first term or the constant coefficient first.
//!
//! 1. It reads the sequence, or the two polynomials, and prints `ready`.
//! 2. For each count that it reads, it does the job that many times and prints `done`.
//! 3. After the first `done` it prints its answer: one list, or gcd, s and t.
//!
//! So a driver has no clock of its own, and reading and printing are never timed.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdin, Command, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

/// A running driver. It is stopped when dropped.
pub(super) struct Driver {
    child: Child,
    requests: ChildStdin,
    replies: Receiver<String>,
}

impl Driver {
    /// Starts a driver, and waits until it has read its input.
    pub(super) fn start(mut command: Command, input: &[String]) -> Self {
        let started = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn();
        let mut child = started.unwrap_or_else(|error| panic!("cannot start {command:?}: {error}"));
        let requests = child.stdin.take().expect("standard input is piped");
        let output = BufReader::new(child.stdout.take().expect("standard output is piped"));
        let (sender, replies) = mpsc::channel();
        thread::spawn(move || {
            output.lines().map_while(Result::ok).try_for_each(|line| sender.send(line))
        });

        let mut driver = Self { child, requests, replies };
        input.iter().for_each(|list| driver.send(list));
        assert_eq!(driver.receive(), "ready");
        driver
    }

    /// The time of `calls` calls, or `None` if they take longer than `limit`.
    pub(super) fn run(&mut self, calls: u64, limit: Duration) -> Option<Duration> {
        let start = Instant::now();
        self.send(&calls.to_string());
        match self.replies.recv_timeout(limit) {
            Ok(reply) => assert_eq!(reply, "done"),
            Err(RecvTimeoutError::Timeout) => return None,
            Err(RecvTimeoutError::Disconnected) => panic!("the peer stopped"),
        }
        Some(start.elapsed())
    }

    /// The next line, without its spaces.
    pub(super) fn receive(&mut self) -> String {
        self.replies.recv().expect("the peer answers").replace(' ', "")
    }

    fn send(&mut self, line: &str) {
        let sent = self.requests.write_all(format!("{line}\n").as_bytes());
        sent.expect("the peer reads its input");
    }
}

impl Drop for Driver {
    fn drop(&mut self) {
        // These fail only if the driver has already gone.
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
