//! `test`: tries a student's own program.

mod files;
mod limits;
mod runner;
mod topic;

use std::io;

use clap::{ArgMatches, Command};

use crate::{console::Screen, failure::Failure};

pub const NAME: &str = "test";

fn examples(topic: &str) -> String {
    format!(
        "\
Examples:
  hufflab test {topic} -- python3 coder.py
  hufflab test files --compress './coder -c' --decompress './coder -d' book.txt

This is no sandbox: the program runs with your rights.
Exit status: 0 if nothing fails, 1 if something does, 2 for bad usage."
    )
}

pub fn command() -> Command {
    Command::new(NAME).about("Try your own program on many texts, or on files").defer(with_trials)
}

fn with_trials(command: Command) -> Command {
    let topics: Vec<Command> = topic::commands().collect();
    command
        .after_help(examples(topics[0].get_name()))
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommands(topics)
        .subcommand(files::command())
}

pub fn run(matches: &ArgMatches) -> Result<(), Failure> {
    match matches.subcommand().expect("a subcommand is required") {
        (files::NAME, matches) => files::run(matches),
        (name, matches) => topic::run(name, matches),
    }
}

/// A marking script relies on the status, even if it stops reading.
fn conclude(printed: io::Result<()>, has_passed: bool) -> Result<(), Failure> {
    match printed.map_err(Failure::from) {
        Ok(()) | Err(Failure::ClosedPipe) if !has_passed => Err(Failure::Reported),
        outcome => outcome,
    }
}

/// Shows the program's own words, apart from ours.
fn quote(out: &mut Screen, lines: &[String]) -> io::Result<()> {
    lines.iter().try_for_each(|line| out.line(format_args!("  │ {line}")))
}
