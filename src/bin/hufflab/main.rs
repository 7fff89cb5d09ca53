//! The `hufflab` command: arguments and printing only.

mod check;
mod compare;
mod console;
mod exercises;
mod failure;
mod family;
mod files;
mod inspect;
mod interruption;
mod language;
mod terminal;
mod text_file;
mod trial;
mod usage;
mod views;

use std::process::ExitCode;

use clap::{ArgMatches, CommandFactory, FromArgMatches, Parser, Subcommand};
use clap_complete::Shell;
use failure::Failure;

const EXAMPLES: &str = "\
Examples:
  hufflab huffman abracadabra
  hufflab adaptive aardvark --variant fgk --literal sayood --steps
  hufflab check lzw barbapapabap --answer '1 0 3 4 2 0 8 7'
  hufflab compress book.txt

Exit status: 0 on success, 1 for bad data or a wrong answer, 2 for bad usage.";

/// Lossless compression, exact and step by step
#[derive(Parser)]
#[command(version, after_help = EXAMPLES)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    #[command(flatten)]
    Check(check::Command),
    #[command(flatten)]
    Files(files::Command),
    #[command(flatten)]
    Inspect(inspect::Command),
    #[command(flatten)]
    Compare(compare::Command),
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  source <(hufflab completions bash)")]
    Completions {
        /// The shell
        shell: Shell,
    },
}

fn main() -> ExitCode {
    let matches = match command().try_get_matches() {
        Ok(matches) => matches,
        Err(error) => return usage::report(error),
    };
    language::choose(&matches);
    run(&matches).map_or_else(|failure| failure.report(), |()| ExitCode::SUCCESS)
}

/// The commands of views and exercises come from their tables, and the others from [`Command`].
/// The former are deferred, so that a run does not wait for the flags of every topic.
fn command() -> clap::Command {
    let mut order = 0..;
    let mut next = || order.next().unwrap_or_default();
    let views: Vec<_> = views::commands()
        .chain(exercises::commands())
        .chain([trial::command()])
        .map(|command| command.display_order(next()))
        .collect();
    Arguments::command().mut_subcommands(|command| command.display_order(next())).subcommands(views)
}

fn run(matches: &ArgMatches) -> Result<(), Failure> {
    if let Some(matches) = matches.subcommand_matches(trial::NAME) {
        return trial::run(matches);
    }
    if let Some((name, matches)) =
        matches.subcommand().filter(|(name, _)| !Command::has_subcommand(name))
    {
        let run = if exercises::handles(name, matches) { exercises::run } else { views::run };
        return run(name, matches);
    }
    let arguments = Arguments::from_arg_matches(matches);
    match arguments.map_err(|error| Failure::Usage(error.to_string()))?.command {
        Command::Check(command) => check::run(command),
        Command::Files(command) => files::run(command),
        Command::Inspect(command) => inspect::run(command),
        Command::Compare(command) => compare::run(command),
        Command::Completions { shell } => {
            // The generator panics when it cannot write, so it is given a buffer.
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut command(), "hufflab", &mut script);
            Ok(console::print_document(&String::from_utf8_lossy(&script))?)
        }
    }
}
