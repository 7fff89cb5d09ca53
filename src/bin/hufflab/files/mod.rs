//! `compress` and `decompress`.

pub mod arguments;
mod destination;
mod progress;
pub mod source;
mod temporary;

use std::{
    io::{self, BufRead, Read, Write},
    path::{Path, PathBuf},
};

use hufflab::file::{self, Breakdown, Encoder, Format, Options, Reader};

pub use self::arguments::Command;
use self::{
    arguments::{Common, Compress, Decompress},
    destination::{Destination, Target},
    source::Source,
};
use crate::failure::Failure;

pub fn run(command: Command) -> Result<(), Failure> {
    match command {
        Command::Compress(arguments) => {
            let options = arguments.options()?;
            for_each_source(&arguments.common, |source| compress(&arguments, options, source))
        }
        Command::Decompress(arguments) => {
            for_each_source(&arguments.common, |source| decompress(&arguments, source))
        }
    }
}

/// As with gzip, one file's failure does not stop the others.
fn for_each_source(
    common: &Common,
    mut work: impl FnMut(Source) -> Result<(), Failure>,
) -> Result<(), Failure> {
    if common.output.is_some() && common.files.len() > 1 {
        return Err(Failure::usage("-o names one output, so it takes one FILE; try -c instead"));
    }
    let mut outcome = Ok(());
    for path in &common.files {
        match Source::open(path, !common.quiet).and_then(&mut work) {
            Ok(()) => {}
            Err(failure @ Failure::Data(_)) => {
                failure.report();
                outcome = Err(Failure::Reported);
            }
            Err(Failure::ClosedPipe) => return outcome,
            Err(failure) => return Err(failure),
        }
    }
    outcome
}

fn compress(arguments: &Compress, options: Options, mut source: Source) -> Result<(), Failure> {
    let common = &arguments.common;
    let target = Target::choose(common, &source, |path| with_suffix(path, options.format()));
    let mut destination = Destination::open(target, &source, common.force)?;
    if destination.is_terminal() && !common.force {
        return Err(Failure::data(
            "compressed data is not written to a terminal; redirect it, use -o FILE, or force it with -f",
        ));
    }

    let mut encoder = Encoder::new(options);
    let (mut piece, mut out) = (vec![0; 256 * 1024], Vec::new());
    let breakdown = loop {
        match source.read(&mut piece).map_err(|error| about(&source.name, error))? {
            0 => break encoder.finish(&mut out),
            length => encoder.push(&piece[..length], &mut out),
        }
        destination.write(&out)?;
        out.clear();
    };
    destination.write(&out)?;
    destination.keep(&source)?;
    if common.verbose {
        source.say(&describe(options, breakdown));
    }
    Ok(())
}

fn decompress(arguments: &Decompress, mut source: Source) -> Result<(), Failure> {
    let common = &arguments.common;
    if source.is_terminal() && !common.force {
        return Err(Failure::data(
            "compressed data is not read from a terminal; name a FILE, or force it with -f",
        ));
    }
    let name = source.name.clone();
    if let Some(limit) = arguments.limit
        && source.stated_length().map_err(|error| about(&name, error))? > limit
    {
        return Err(explain(&name, io::Error::other(file::Error::OutputLimit { limit })));
    }
    let target = match arguments.test {
        true => Target::Nowhere,
        false => Target::choose(common, &source, |path| {
            without_suffix(path).unwrap_or_else(|| with_suffix(path, "out"))
        }),
    };
    let note = match (&target, source.path()) {
        (Target::Beside(output), Some(path)) if without_suffix(path).is_none() => {
            Some(format!("no known suffix to remove, so the original is in {}", output.display()))
        }
        _ => None,
    };
    let mut destination = Destination::open(target, &source, common.force)?;
    if destination.is_terminal() {
        source.hide_progress();
    }

    let mut reader = Reader::with_limit(&mut source, arguments.limit.unwrap_or(u64::MAX));
    loop {
        let piece = reader.fill_buf().map_err(|error| explain(&name, error))?;
        if piece.is_empty() {
            break;
        }
        if destination.is_terminal() && !common.force && is_binary(piece) {
            let advice =
                "binary data is not written to a terminal; redirect it, or force it with -f";
            return Err(Failure::data(format!("{name}: {advice}")));
        }
        destination.write(piece)?;
        let length = piece.len();
        reader.consume(length);
    }
    let found = reader.options().zip(reader.breakdown());
    destination.keep(&source)?;
    if let Some(note) = note.filter(|_| !common.quiet) {
        source.say(&note);
    }
    if let Some((options, breakdown)) = found.filter(|_| common.verbose) {
        source.say(&describe(options, breakdown));
    }
    Ok(())
}

/// Text has no control characters but those from bell to carriage return, escape, and the
/// end-of-file mark of DOS.
fn is_binary(bytes: &[u8]) -> bool {
    bytes.iter().any(|byte| matches!(byte, 0..7 | 14..26 | 28..32))
}

fn with_suffix(path: &Path, suffix: impl ToString) -> PathBuf {
    path.with_added_extension(suffix.to_string())
}

fn without_suffix(path: &Path) -> Option<PathBuf> {
    match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
        "hlab" | "z" | "gz" => Some(path.with_extension("")),
        "tgz" | "taz" => Some(path.with_extension("tar")),
        _ => None,
    }
}

/// A failure to read or write the file `name`.
pub fn about(name: &str, error: io::Error) -> Failure {
    match error.kind() {
        io::ErrorKind::BrokenPipe => Failure::ClosedPipe,
        _ => Failure::data(format!("{name}: {error}")),
    }
}

/// As [`about`], with the flag that gets round the error, if there is one.
fn explain(name: &str, error: io::Error) -> Failure {
    let hint = match error.get_ref().and_then(|cause| cause.downcast_ref()) {
        Some(file::Error::OutputLimit { .. }) => " (--limit)",
        Some(file::Error::FileTrailingGarbage { .. }) => " (-c writes it out)",
        _ => "",
    };
    Failure::data(format!("{name}: {error}{hint}"))
}

fn describe(options: Options, sizes: Breakdown) -> String {
    let Breakdown { original, container, code_header, payload, blocks, stored_blocks } = sizes;
    let (format, compressed) = (options.format(), sizes.compressed());
    let method = match format {
        Format::Gz => "deflate".to_owned(),
        _ => format!("{} over {}", options.method(), options.symbols()),
    };
    let mut line = format!("{original} bytes, {compressed} as .{format} ({method})");
    if original > 0 {
        let share = 100.0 * compressed as f64 / original as f64;
        let verb = if compressed > original { "adds" } else { "saves" };
        line += &format!(": {share:.1}% of the original, {verb} {:.1}%", (100.0 - share).abs());
    }
    line += &format!("\n  container {container}, code header {code_header}, payload {payload}");
    if blocks > 0 {
        line += &format!("; blocks {blocks}, stored {stored_blocks}");
    }
    line
}

/// Writes a line to standard error. Unlike `eprintln!`, it survives a closed one.
fn tell(line: &str) {
    let _ = writeln!(io::stderr(), "{line}");
}
