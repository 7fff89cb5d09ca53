//! The `hufflab` command: arguments and printing only.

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
    Files(files::Command),
}

fn main() -> ExitCode {
    let outcome = match Arguments::parse().command {
        Command::Files(command) => files::run(command),
    };
    outcome.map_or_else(|failure| failure.report(), |()| ExitCode::SUCCESS)
}
