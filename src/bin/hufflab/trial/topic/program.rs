//! The program under test, and what it has printed so far.

use std::{
    collections::HashMap,
    ffi::OsString,
    fs::{self, File},
    process::Command,
    rc::Rc,
};

use clap::ArgMatches;

use crate::{
    failure::Failure,
    trial::{
        limits,
        runner::{Mishap, Run, Runner},
    },
};

/// A program that has hung this often is given no more cases, since each costs the whole limit.
const MOST_HANGS: usize = 3;

pub struct Program<'a> {
    words: Vec<OsString>,
    matches: &'a ArgMatches,
    runner: Runner,
    attempts: HashMap<String, Rc<Attempt>>,
    hangs: usize,
}

/// One run on one text.
pub struct Attempt {
    pub run: Run,
    /// Its standard output; empty after a mishap.
    pub printed: Vec<u8>,
}

impl<'a> Program<'a> {
    /// `words` are the program and its arguments, and `matches` has the limits.
    pub fn new(words: Vec<OsString>, matches: &'a ArgMatches) -> Result<Self, Failure> {
        Ok(Self { words, matches, runner: Runner::new()?, attempts: HashMap::new(), hangs: 0 })
    }

    /// As [`attempt`](Self::attempt), unless that needs a run and the program keeps hanging.
    pub fn attempt_if_lively(&mut self, text: &str) -> Result<Option<Rc<Attempt>>, Failure> {
        let is_worth_it = self.hangs < MOST_HANGS || self.attempts.contains_key(text);
        is_worth_it.then(|| self.attempt(text)).transpose()
    }

    /// Gives the program `text` on its standard input, unless it has had that text already.
    pub fn attempt(&mut self, text: &str) -> Result<Rc<Attempt>, Failure> {
        if let Some(attempt) = self.attempts.get(text) {
            return Ok(attempt.clone());
        }
        let (input, output) = (self.runner.fresh("stdin"), self.runner.fresh("stdout"));
        fs::write(&input, text)?;
        let mut command = Command::new(&self.words[0]);
        command.args(&self.words[1..]);
        let limits = limits::read(self.matches, text.len() as u64);
        let run = self.runner.run(&mut command, File::open(input)?, &output, None, limits)?;
        self.hangs += usize::from(matches!(run.mishap, Some(Mishap::Hung(_))));
        let printed = if run.mishap.is_none() { fs::read(output)? } else { Vec::new() };
        let attempt = Rc::new(Attempt { run, printed });
        self.attempts.insert(text.to_owned(), attempt.clone());
        Ok(attempt)
    }
}
