//! A command that turns one file into another.

use std::{
    fs::File,
    path::{Path, PathBuf},
    process::Command,
};

use crate::{
    failure::Failure,
    trial::runner::{Limits, Run, Runner},
};

const INPUT: &str = "{in}";
const OUTPUT: &str = "{out}";

pub enum Script {
    /// A line for the shell, which may name its files as `{in}` and `{out}`.
    Shell(String),
    /// A filter, and its arguments with spaces between them.
    Program(PathBuf, String),
}

impl Script {
    pub fn run(
        &self,
        runner: &Runner,
        input: &Path,
        output: &Path,
        limits: Limits,
    ) -> Result<Run, Failure> {
        let (mut command, names_output) = match self {
            Self::Shell(line) => (shell(line, input, output), line.contains(OUTPUT)),
            Self::Program(program, words) => {
                let mut command = Command::new(program);
                command.args(words.split(' '));
                (command, false)
            }
        };
        let input = File::open(input)?;
        match names_output {
            true => runner.run(&mut command, input, &runner.fresh("stdout"), Some(output), limits),
            false => runner.run(&mut command, input, output, None, limits),
        }
    }
}

fn shell(line: &str, input: &Path, output: &Path) -> Command {
    // The paths go through variables, so the shell reads nothing in them as its own syntax.
    let mut line = line.to_owned();
    for (blank, variable) in [(INPUT, "HUFFLAB_IN"), (OUTPUT, "HUFFLAB_OUT")] {
        let quoted =
            if cfg!(windows) { format!("\"%{variable}%\"") } else { format!("\"${variable}\"") };
        for written in [format!("\"{blank}\""), format!("'{blank}'"), blank.to_owned()] {
            line = line.replace(&written, &quoted);
        }
    }
    let mut command = Command::new(if cfg!(windows) { "cmd" } else { "sh" });
    #[cfg(windows)]
    std::os::windows::process::CommandExt::raw_arg(&mut command, format!("/S /C \"{line}\""));
    #[cfg(not(windows))]
    command.args(["-c", &line]);
    command.env("HUFFLAB_IN", input).env("HUFFLAB_OUT", output);
    command
}
