//! The `hufflab` command: arguments and printing only.

mod check;
mod compare;
mod failure;
mod files;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

#[derive(Parser)]
#[command(version)]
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
    Compare(compare::Command),
}

fn main() -> ExitCode {
    let outcome = match Arguments::parse().command {
        Command::Check(command) => check::run(command),
        Command::Files(command) => files::run(command),
        Command::Compare(command) => compare::run(command),
    };
    outcome.map_or_else(|failure| failure.report(), |()| ExitCode::SUCCESS)
}
