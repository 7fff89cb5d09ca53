//! `hufflab inspect`: what each bit of a file is for.

mod print;

use std::{io::Read, ops::Range, path::PathBuf};

use clap::builder::PossibleValuesParser;
use hufflab::{
    inspect::{self, EXAMPLES, Error, Inspection, MAX_FILE_BYTES},
    message::Message,
    trace::TraceError,
};

use crate::{
    console::{self, Screen},
    failure::Failure,
    files::source::Source,
    language,
};

#[derive(clap::Subcommand)]
pub enum Command {
    /// Account for every bit of a gzip, zlib, zip, PNG, GIF or JPEG file
    #[command(after_help = "\
Examples:
  hufflab inspect --example png                  its parts, blocks and filters
  hufflab inspect --text abracadabra --steps     a gzip file, field by field and token by token
  hufflab inspect --example jpeg --step 60       one step, with its bits and its trees
  hufflab inspect --example gif --bytes 100-139  annotated bytes
  gzip < book.txt | hufflab inspect --json       for a program

A damaged file is shown up to its fault, and the exit status is then 1.")]
    Inspect(Inspect),
}

#[derive(clap::Args)]
#[command(arg = language::flag().display_order(100))]
pub struct Inspect {
    /// The file; - or no input at all is standard input
    #[arg(value_name = "FILE", group = "input")]
    file: Option<PathBuf>,
    /// Compress this text as gzip, and inspect that
    #[arg(long, allow_hyphen_values = true, group = "input")]
    text: Option<String>,
    /// Inspect a small file that is built in
    #[arg(long, value_name = "FORMAT", value_parser = PossibleValuesParser::new(EXAMPLES), group = "input")]
    example: Option<String>,
    /// Show step N, counted from 0, with its bits, trees and tables
    #[arg(long, value_name = "N", group = "view")]
    step: Option<usize>,
    /// Tell every step on a line, or those from A to B
    #[arg(long, value_name = "A-B", num_args = 0..=1, default_missing_value = "0-", value_parser = range, group = "view")]
    steps: Option<Range<usize>>,
    /// Annotate every byte, or those from offset A to offset B
    #[arg(long, value_name = "A-B", num_args = 0..=1, default_missing_value = "0-", value_parser = range, group = "view")]
    bytes: Option<Range<usize>>,
    /// Print the results as JSON, or with --step that step
    #[arg(long, conflicts_with_all = ["steps", "bytes"])]
    json: bool,
}

/// `A-B` with both ends, `A-` to the end, or `A` alone.
fn range(written: &str) -> Result<Range<usize>, &'static str> {
    let (first, last) = written.split_once('-').unwrap_or((written, written));
    let last = if last.is_empty() { Ok(usize::MAX) } else { last.parse() };
    match (first.parse::<usize>(), last) {
        (Ok(first), Ok(last)) if first <= last => Ok(first..last.saturating_add(1)),
        _ => Err("write a range such as 10-20, and name the FILE before this flag"),
    }
}

pub fn run(Command::Inspect(arguments): Command) -> Result<(), Failure> {
    let (name, file) = read(&arguments)?;
    let about = |failure: Failure| name.iter().fold(failure, Failure::about);
    let inspection = Inspection::new(file).map_err(|error| about(Failure::data(error)))?;
    let (outline, last) = (inspection.outline(), inspection.step_count() - 1);
    let step = |step| {
        inspection.step(step).ok_or_else(|| Failure::data(TraceError::NoSuchStep { step, last }))
    };
    let out = &mut Screen::stdout();
    match arguments {
        Inspect { step: Some(index), json: true, .. } => console::print_json(&step(index)?)?,
        Inspect { json: true, .. } => console::print_json(&inspection.account())?,
        Inspect { step: Some(index), .. } => print::step(out, &step(index)?, last)?,
        Inspect { steps: Some(steps), .. } => {
            step(steps.start)?;
            print::steps(out, &inspection, steps)?;
        }
        Inspect { bytes: Some(bytes), .. } if bytes.start >= outline.size => {
            let refusal = Message::new("inspect-no-such-byte").with("offset", bytes.start);
            return Err(about(Failure::refusal(refusal.with("last", outline.size - 1))));
        }
        Inspect { bytes: Some(bytes), .. } => {
            print::bytes(out, &inspection, bytes.start..bytes.end.min(outline.size))?;
        }
        _ => print::map(out, &inspection, &outline)?,
    }
    out.flush()?;
    outline.fault.map_or(Ok(()), |fault| Err(about(Failure::refusal(fault))))
}

/// The file, and what to call it if it has a name.
fn read(arguments: &Inspect) -> Result<(Option<String>, Vec<u8>), Failure> {
    let example = |name: &String| inspect::example(name, language::chosen());
    let text = arguments.text.as_deref().map(inspect::gzip);
    if let Some(file) = text.or_else(|| arguments.example.as_ref().and_then(example)) {
        return Ok((None, file));
    }
    let source = Source::open(arguments.file.as_deref().unwrap_or("-".as_ref()), false)?;
    let name = source.name.to_string();
    if source.is_terminal() {
        return Err(Failure::misuse(Message::new("inspect-no-input")));
    }
    let size = source.metadata.as_ref().map_or(0, |metadata| metadata.len());
    Error::check_file_size(size).map_err(|error| Failure::data(error).about(&name))?;
    let mut file = Vec::with_capacity(size as usize);
    let reading = source.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut file);
    reading.map_err(|error| Failure::from(error).about(&name))?;
    Ok((Some(name), file))
}
