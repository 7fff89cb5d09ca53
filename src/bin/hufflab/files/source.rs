//! The file being read.

use std::{
    fs::{File, Metadata},
    io::{self, IsTerminal, Read, Seek, SeekFrom},
    path::Path,
};

use hufflab::{file::LengthScan, message::Message};

use super::{about, label::Label, progress::Progress};
use crate::{
    console,
    failure::{self, Failure},
    language,
};

pub struct Source {
    pub name: Label,
    file: File,
    /// Present if it is an ordinary file, and not a pipe or a device.
    pub metadata: Option<Metadata>,
    progress: Option<Progress>,
}

impl Source {
    pub fn open(path: &Path, show_progress: bool) -> Result<Self, Failure> {
        let (name, file) = match path != "-" {
            true => (Label::File(path.to_owned()), File::open(path)),
            false => (Label::StandardInput, as_file(io::stdin())),
        };
        let file = file.map_err(|error| about(&name, error))?;
        let metadata = file.metadata().ok();
        if metadata.as_ref().is_some_and(Metadata::is_dir) {
            return Err(Failure::refusal(Message::new("command-is-folder")).about(name));
        }
        let metadata = metadata.filter(Metadata::is_file);
        let progress = (show_progress && console::stderr_is_terminal() && !file.is_terminal())
            .then(|| Progress::new(&name.to_string(), metadata.as_ref().map(Metadata::len)));
        Ok(Self { name, file, metadata, progress })
    }

    /// None for standard input.
    pub fn path(&self) -> Option<&Path> {
        match &self.name {
            Label::File(path) => Some(path),
            _ => None,
        }
    }

    pub fn is_terminal(&self) -> bool {
        self.file.is_terminal()
    }

    /// How long a `.hlab` file says that its original is. A pipe cannot be read twice, and gives 0.
    pub fn stated_length(&mut self) -> io::Result<u64> {
        if self.metadata.is_none() {
            return Ok(0);
        }
        let start = self.file.stream_position()?;
        let (mut scan, mut window) = (LengthScan::default(), Vec::new());
        loop {
            window.clear();
            (&self.file).take(4096).read_to_end(&mut window)?;
            let next = scan.look(&window);
            self.file.seek(SeekFrom::Start(start + next.unwrap_or(0)))?;
            if next.is_none() {
                return Ok(scan.length());
            }
        }
    }

    pub fn hide_progress(&mut self) {
        self.progress = None;
    }

    /// Tells the user something about this file, once it is done.
    pub fn say(&mut self, news: &Message) {
        self.hide_progress();
        console::tell(failure::about(&self.name, language::say(news)));
    }
}

impl Read for Source {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = loop {
            match self.file.read(buffer) {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                outcome => break outcome?,
            }
        };
        if let Some(progress) = &self.progress {
            progress.advance(length);
        }
        Ok(length)
    }
}

/// A standard stream as a plain file, which has metadata and is not buffered by lines.
#[cfg(not(windows))]
pub fn as_file(stream: impl std::os::fd::AsFd) -> io::Result<File> {
    Ok(stream.as_fd().try_clone_to_owned()?.into())
}

#[cfg(windows)]
pub fn as_file(stream: impl std::os::windows::io::AsHandle) -> io::Result<File> {
    Ok(stream.as_handle().try_clone_to_owned()?.into())
}
