//! `test files`: round trips through a student's compressor, beside Hufflab's own.

mod report;
mod round_trip;
mod script;

use std::{
    env,
    path::{Path, PathBuf},
};

use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use hufflab::{choice::Choice, compare::Contender, message::Message};

use self::{
    report::{Entry, Tested},
    round_trip::Coder,
    script::Script,
};
use super::{limits, runner::Runner};
use crate::{
    console,
    failure::Failure,
    files::{about, arguments::one_of, source::Source},
    language,
};

pub const NAME: &str = "files";

const EXAMPLES: &str = "\
A command reads standard input and writes standard output, unless it has {in} or {out},
which stand for the names of those files.

Examples:
  hufflab test files --compress './coder c' --decompress './coder d' book.txt photo.bmp
  hufflab test files --compress 'python3 pack.py {in} {out}' \\
      --decompress 'python3 unpack.py {in} {out}' --export latex *.txt > table.tex";

pub fn command() -> Command {
    let flag = |name: &'static str, help: &'static str| Arg::new(name).long(name).help(help);
    let files =
        Arg::new("files").value_name("FILE").help("The originals, which are left as they are");
    Command::new(NAME)
        .about("Check a compressor's round trips, and set its sizes and times beside Hufflab's")
        .after_help(EXAMPLES)
        .args([
            flag("compress", "The shell command that compresses").value_name("CMD").required(true),
            flag("decompress", "The one that restores").value_name("CMD").required(true),
            files.num_args(1..).required(true).value_parser(value_parser!(PathBuf)),
            flag("against", "The methods to set beside it [default: all of Hufflab's]")
                .value_name("METHODS")
                .value_delimiter(',')
                .action(ArgAction::Append)
                .value_parser(one_of::<Contender>()),
        ])
        .args(limits::flags("60"))
        .next_help_heading("Output")
        .args([
            flag("json", "Print the results as JSON").action(ArgAction::SetTrue),
            flag("export", "Print the table in another format")
                .value_name("FORMAT")
                .value_parser(["csv", "markdown", "latex"])
                .conflicts_with("json"),
            language::flag(),
        ])
}

pub fn run(matches: &ArgMatches) -> Result<(), Failure> {
    let script = |name| Script::Shell(matches.get_one::<String>(name).cloned().unwrap_or_default());
    let student = Coder { compress: script("compress"), decompress: script("decompress") };
    let rivals = rivals(matches)?;
    let runner = Runner::new()?;
    let (mut tested, mut has_read_all) = (Vec::new(), true);
    for path in matches.get_many::<PathBuf>("files").into_iter().flatten() {
        match test(path, &student, &rivals, &runner, matches) {
            Ok(file) => tested.push(file),
            Err(failure) => {
                failure.report();
                has_read_all = false;
            }
        }
    }
    let printed = match matches.get_one::<String>("export") {
        _ if matches.get_flag("json") => console::print_json(&report::json(&tested)),
        Some(format) => report::export(&tested, format),
        None => report::print(&tested),
    };
    super::conclude(printed, has_read_all && tested.iter().all(Tested::has_passed))
}

/// Hufflab runs as a program too, so that its times are taken in the same way.
fn rivals(matches: &ArgMatches) -> Result<Vec<(Contender, Coder)>, Failure> {
    let chosen: Vec<Contender> = match matches.get_many("against") {
        Some(named) => named.copied().collect(),
        None => Contender::ALL.iter().copied().filter(|it| it.options().is_some()).collect(),
    };
    let hufflab = env::current_exe()?;
    let own = |words: String| Script::Program(hufflab.clone(), words);
    let coder = |contender: Contender| match contender.options() {
        Some(options) => {
            let (format, method, symbols) =
                (options.format(), options.method_name(), options.symbols());
            let compress =
                own(format!("compress --format {format} -a {method} --symbols {symbols}"));
            Coder { compress, decompress: own("decompress".into()) }
        }
        None => {
            let gzip = |flags: &str| Script::Shell(format!("gzip {flags}"));
            Coder { compress: gzip("-n"), decompress: gzip("-d") }
        }
    };
    Ok(chosen.into_iter().map(|contender| (contender, coder(contender))).collect())
}

fn test(
    path: &Path,
    student: &Coder,
    rivals: &[(Contender, Coder)],
    runner: &Runner,
    matches: &ArgMatches,
) -> Result<Tested, Failure> {
    if path.is_dir() {
        return Err(Failure::refusal(Message::new("command-not-a-file")).about(path.display()));
    }
    // A pipe can be read only once, so all runs start from a copy.
    let mut source = Source::open(path, false)?;
    let original = runner.fresh("original");
    let copied = std::io::copy(&mut source, &mut std::fs::File::create(&original)?);
    let bytes = copied.map_err(|error| about(&source.name, error))?;
    let limits = limits::read(matches, bytes);

    let coders =
        [(None, student)].into_iter().chain(rivals.iter().map(|(it, coder)| (Some(*it), coder)));
    let entries = coders.map(|(rival, coder)| {
        Ok(Entry { rival, trip: coder.round_trip(runner, &original, path.extension(), limits)? })
    });
    Ok(Tested {
        entries: entries.collect::<Result<_, Failure>>()?,
        name: source.name.to_string(),
        bytes,
    })
}
