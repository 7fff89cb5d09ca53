//! `compress` and `decompress`.

pub mod arguments;
mod destination;
mod label;
mod level;
mod names;
mod progress;
mod sizes;
pub mod source;
mod temporary;
mod walk;

use std::{
    fmt::Display,
    io::{self, BufRead, Read},
    path::{Path, PathBuf},
};

use hufflab::{
    file::{self, Breakdown, Container, Encoder, Options, Reader},
    message::Message,
};

pub use self::arguments::Command;
use self::{
    arguments::{Common, Compress},
    destination::{Destination, Target},
    names::{with_suffix, without_suffix},
    sizes::Listed,
    source::Source,
};
use crate::failure::Failure;

type Inputs = Vec<Result<PathBuf, Failure>>;

pub fn run(command: Command) -> Result<(), Failure> {
    match command {
        Command::Compress(arguments) if !arguments.is_reversed() => compress_all(&arguments),
        Command::Compress(Compress { common, .. }) => decompress_all(&common),
        Command::Decompress(arguments) => decompress_all(&arguments.common),
    }
}

fn compress_all(arguments: &Compress) -> Result<(), Failure> {
    let (common, options) = (&arguments.common, arguments.options()?);
    let inputs = inputs(common, |path| without_suffix(path).is_none())?;
    if options.container() == Container::Z && common.stdout && inputs.len() > 1 {
        return Err(Failure::misuse(Message::new("command-z-not-joined")));
    }
    for_each_source(common, inputs, |source| compress(common, options, source))
}

fn decompress_all(common: &Common) -> Result<(), Failure> {
    let inputs = inputs(common, |path| without_suffix(path).is_some())?;
    let mut listed = Vec::new();
    let outcome = for_each_source(common, inputs, |source| {
        let name = source.path().map_or("-".into(), |path| restored(path).display().to_string());
        let sizes = decompress(common, source)?;
        listed.push(Listed { compressed: sizes.compressed(), original: sizes.original, name });
        Ok(())
    });
    let printed = if common.list { sizes::print_list(listed) } else { Ok(()) };
    outcome.and(printed.map_err(Failure::from))
}

/// The files that are named, and with `-r` the `wanted` ones in the folders that are named.
fn inputs(common: &Common, wanted: fn(&Path) -> bool) -> Result<Inputs, Failure> {
    let inputs: Inputs = match common.recursive {
        true => walk::files(&common.files, wanted),
        false => common.files.iter().cloned().map(Ok).collect(),
    };
    if common.output.is_some() && inputs.len() > 1 {
        return Err(Failure::misuse(Message::new("command-one-output")));
    }
    Ok(inputs)
}

/// As with gzip, one file's failure does not stop the others.
fn for_each_source(
    common: &Common,
    inputs: Inputs,
    mut work: impl FnMut(Source) -> Result<(), Failure>,
) -> Result<(), Failure> {
    let mut outcome = Ok(());
    for path in inputs {
        match path.and_then(|path| Source::open(&path, !common.quiet)).and_then(&mut work) {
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

fn compress(common: &Common, options: Options, mut source: Source) -> Result<(), Failure> {
    let target = Target::choose(common, &source, |path| with_suffix(path, options.container()));
    let mut destination = Destination::open(target, &source, common.force)?;
    if destination.is_terminal() && !common.force {
        return Err(Failure::refusal(Message::new("command-compressed-to-terminal")));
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
        sizes::tell(&mut source, options, breakdown);
    }
    Ok(())
}

fn decompress(common: &Common, mut source: Source) -> Result<Breakdown, Failure> {
    if source.is_terminal() && !common.force {
        return Err(Failure::refusal(Message::new("command-compressed-from-terminal")));
    }
    let name = source.name.clone();
    if let Some(limit) = common.limit
        && source.stated_length().map_err(|error| about(&name, error))? > limit
    {
        return Err(explain(&name, file::Error::OutputLimit { limit }.into()));
    }
    let target = match common.test || common.list {
        true => Target::Nowhere,
        false => Target::choose(common, &source, restored),
    };
    let note = match (&target, source.path()) {
        (Target::Beside(output), Some(path)) if without_suffix(path).is_none() => {
            Some(Message::new("command-no-suffix").with("output", output.display().to_string()))
        }
        _ => None,
    };
    let mut destination = Destination::open(target, &source, common.force)?;
    if destination.is_terminal() {
        source.hide_progress();
    }

    let mut reader = Reader::with_limit(&mut source, common.limit.unwrap_or(u64::MAX));
    loop {
        let piece = reader.fill_buf().map_err(|error| explain(&name, error))?;
        if piece.is_empty() {
            break;
        }
        if destination.is_terminal() && !common.force && is_binary(piece) {
            return Err(Failure::refusal(Message::new("command-binary-to-terminal")).about(name));
        }
        destination.write(piece)?;
        let length = piece.len();
        reader.consume(length);
    }
    let (options, breakdown) = (reader.options(), reader.breakdown().unwrap_or_default());
    destination.keep(&source)?;
    if let Some(note) = note.filter(|_| !common.quiet) {
        source.say(&note);
    }
    if let Some(options) = options.filter(|_| common.verbose) {
        sizes::tell(&mut source, options, breakdown);
    }
    Ok(breakdown)
}

/// Where the original of the file at `path` goes.
fn restored(path: &Path) -> PathBuf {
    without_suffix(path).unwrap_or_else(|| with_suffix(path, "out"))
}

/// Text has no control characters but those from bell to carriage return, escape, and the
/// end-of-file mark of DOS.
fn is_binary(bytes: &[u8]) -> bool {
    bytes.iter().any(|byte| matches!(byte, 0..7 | 14..26 | 28..32))
}

/// A failure to read or write the file `name`.
pub fn about(name: impl Display, error: io::Error) -> Failure {
    Failure::from(error).about(name)
}

/// As [`about`], with the flag that gets round the error, if there is one.
fn explain(name: impl Display, error: io::Error) -> Failure {
    let hint = match error.get_ref().and_then(|cause| cause.downcast_ref()) {
        Some(file::Error::OutputLimit { .. }) => Some("command-over-limit"),
        Some(file::Error::FileTrailingGarbage { .. }) => Some("command-before-garbage"),
        _ => None,
    };
    match (about(name, error), hint) {
        (Failure::Data(cause), Some(hint)) => {
            Failure::refusal(Message::new(hint).with("cause", cause))
        }
        (failure, _) => failure,
    }
}
