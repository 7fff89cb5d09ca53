//! Where the output goes, and the checks that keep it from destroying anything.

use std::{
    fs::{self, File, Metadata},
    io::{self, IsTerminal, Write},
    path::{Path, PathBuf},
};

use hufflab::message::Message;

use super::{
    about,
    arguments::Common,
    label::Label,
    source::{Source, as_file},
    temporary::Temporary,
};
use crate::{
    console::{self, Escaping},
    failure::Failure,
};

pub enum Target {
    Nowhere,
    StandardOutput,
    /// A path that the user gave: it may be a link or a device.
    Named(PathBuf),
    /// A path made from the source's.
    Beside(PathBuf),
}

impl Target {
    pub fn choose(common: &Common, source: &Source, derive: impl Fn(&Path) -> PathBuf) -> Self {
        match (&common.output, source.path()) {
            (Some(path), _) if path == "-" || path == "/dev/stdout" => Self::StandardOutput,
            (Some(path), _) => Self::Named(path.clone()),
            (None, Some(path)) if !common.stdout => Self::Beside(derive(path)),
            (None, _) => Self::StandardOutput,
        }
    }
}

pub struct Destination {
    name: Label,
    sink: Sink,
}

enum Sink {
    Nowhere,
    Stream { out: Box<dyn Write>, is_terminal: bool },
    File { temporary: Temporary, path: PathBuf, overwrite: bool },
}

impl Destination {
    pub fn open(target: Target, source: &Source, force: bool) -> Result<Self, Failure> {
        let name = match &target {
            Target::Named(path) | Target::Beside(path) => Label::File(path.clone()),
            _ => Label::StandardOutput,
        };
        let sink = match target {
            Target::Nowhere => Ok(Sink::Nowhere),
            Target::StandardOutput => stream(as_file(console::raw_stdout()), source, force),
            Target::Named(path) if is_pipe_or_device(&path) => {
                stream(File::options().write(true).open(path), source, force)
            }
            Target::Named(path) => new_file(fs::canonicalize(&path).unwrap_or(path), source, force),
            Target::Beside(path) => new_file(path, source, force),
        };
        Ok(Self { sink: sink.map_err(|failure| failure.about(&name))?, name })
    }

    pub fn is_terminal(&self) -> bool {
        matches!(self.sink, Sink::Stream { is_terminal: true, .. })
    }

    pub fn write(&mut self, bytes: &[u8]) -> Result<(), Failure> {
        let out: &mut dyn Write = match &mut self.sink {
            Sink::Nowhere => return Ok(()),
            Sink::Stream { out, .. } => out,
            Sink::File { temporary, .. } => &mut temporary.file,
        };
        out.write_all(bytes).map_err(|error| about(&self.name, error))
    }

    /// Gives a file its name. One that is dropped without this is removed.
    pub fn keep(self, source: &Source) -> Result<(), Failure> {
        let (temporary, path, overwrite) = match self.sink {
            Sink::Nowhere => return Ok(()),
            Sink::Stream { mut out, .. } => return out.flush().map_err(|it| about(&self.name, it)),
            Sink::File { temporary, path, overwrite } => (temporary, path, overwrite),
        };
        if let Some(metadata) = &source.metadata {
            temporary.resemble(metadata);
        }
        temporary.rename(&path, overwrite).map_err(|error| about(&self.name, error))
    }
}

fn is_pipe_or_device(path: &Path) -> bool {
    fs::metadata(path).is_ok_and(|metadata| !metadata.is_file() && !metadata.is_dir())
}

fn refuse(reason: &'static str) -> Result<Sink, Failure> {
    Err(Failure::refusal(Message::new(reason)))
}

fn stream(file: io::Result<File>, source: &Source, force: bool) -> Result<Sink, Failure> {
    let file = file?;
    if file.metadata().is_ok_and(|metadata| is_source(&metadata, source)) {
        return refuse("command-output-is-input");
    }
    let is_terminal = file.is_terminal();
    let out: Box<dyn Write> =
        if is_terminal && !force { Box::new(Escaping::visibly(file)) } else { Box::new(file) };
    Ok(Sink::Stream { out, is_terminal })
}

fn new_file(path: PathBuf, source: &Source, overwrite: bool) -> Result<Sink, Failure> {
    match fs::symlink_metadata(&path) {
        Ok(found) if found.is_dir() => return refuse("command-not-a-file"),
        Ok(found) if is_source(&found, source) || is_at(&path, source) => {
            return refuse("command-output-is-input");
        }
        Ok(_) if !overwrite => return refuse("command-output-exists"),
        Err(error) if error.kind() != io::ErrorKind::NotFound => return Err(error.into()),
        _ => {}
    }
    let temporary = Temporary::beside(&path, source.metadata.is_some())?;
    Ok(Sink::File { temporary, path, overwrite })
}

fn is_at(path: &Path, source: &Source) -> bool {
    let real = |path: &Path| fs::canonicalize(path).ok();
    source.path().and_then(real).is_some_and(|input| Some(input) == real(path))
}

/// Unlike a comparison of paths, this sees through `<` and `>>`.
#[cfg(unix)]
fn is_source(found: &Metadata, source: &Source) -> bool {
    use std::os::unix::fs::MetadataExt;
    let identity = |metadata: &Metadata| (metadata.dev(), metadata.ino());
    source.metadata.as_ref().map(identity) == Some(identity(found))
}

#[cfg(not(unix))]
fn is_source(_: &Metadata, _: &Source) -> bool {
    false
}
