//! Where the output goes, and the checks that keep it from destroying anything.

use std::{
    fs::{self, File, Metadata},
    io::{self, IsTerminal, Write},
    path::{Path, PathBuf},
};

use super::{
    about,
    arguments::Common,
    source::{Source, as_file},
    temporary::Temporary,
};
use crate::failure::Failure;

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
    name: String,
    sink: Sink,
}

enum Sink {
    Nowhere,
    Stream { file: File, is_terminal: bool },
    File { temporary: Temporary, path: PathBuf, overwrite: bool },
}

impl Destination {
    pub fn open(target: Target, source: &Source, force: bool) -> Result<Self, Failure> {
        let name = match &target {
            Target::Named(path) | Target::Beside(path) => path.display().to_string(),
            _ => "standard output".to_owned(),
        };
        let sink = match target {
            Target::Nowhere => Ok(Sink::Nowhere),
            Target::StandardOutput => as_file(io::stdout()).and_then(|file| stream(file, source)),
            Target::Named(path) if is_pipe_or_device(&path) => {
                File::options().write(true).open(path).and_then(|file| stream(file, source))
            }
            Target::Named(path) => new_file(fs::canonicalize(&path).unwrap_or(path), source, force),
            Target::Beside(path) => new_file(path, source, force),
        };
        Ok(Self { sink: sink.map_err(|error| about(&name, error))?, name })
    }

    pub fn is_terminal(&self) -> bool {
        matches!(self.sink, Sink::Stream { is_terminal: true, .. })
    }

    pub fn write(&mut self, bytes: &[u8]) -> Result<(), Failure> {
        let file = match &mut self.sink {
            Sink::Nowhere => return Ok(()),
            Sink::Stream { file, .. } => file,
            Sink::File { temporary, .. } => &mut temporary.file,
        };
        file.write_all(bytes).map_err(|error| about(&self.name, error))
    }

    /// Gives a file its name. One that is dropped without this is removed.
    pub fn keep(self, source: &Source) -> Result<(), Failure> {
        let Sink::File { temporary, path, overwrite } = self.sink else { return Ok(()) };
        if let Some(metadata) = &source.metadata {
            temporary.resemble(metadata);
        }
        temporary.rename(&path, overwrite).map_err(|error| about(&self.name, error))
    }
}

fn is_pipe_or_device(path: &Path) -> bool {
    fs::metadata(path).is_ok_and(|metadata| !metadata.is_file() && !metadata.is_dir())
}

const IS_INPUT: &str = "is also the input, which is never overwritten";

fn stream(file: File, source: &Source) -> io::Result<Sink> {
    if file.metadata().is_ok_and(|metadata| is_source(&metadata, source)) {
        return Err(io::Error::other(IS_INPUT));
    }
    Ok(Sink::Stream { is_terminal: file.is_terminal(), file })
}

fn new_file(path: PathBuf, source: &Source, overwrite: bool) -> io::Result<Sink> {
    match fs::symlink_metadata(&path) {
        Ok(found) if found.is_dir() => return Err(io::Error::other("is a folder; name a file")),
        Ok(found) if is_source(&found, source) || is_at(&path, source) => {
            return Err(io::Error::other(IS_INPUT));
        }
        Ok(_) if !overwrite => return Err(io::Error::other("already exists; -f overwrites it")),
        Err(error) if error.kind() != io::ErrorKind::NotFound => return Err(error),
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
