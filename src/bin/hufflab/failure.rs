//! Why a command stops, and the exit status that says so.

use std::{fmt::Display, io, process::ExitCode};

use hufflab::{file, message::Message, trace::Error};

use crate::{console, language};

pub enum Failure {
    /// Bad data, or a file that cannot be read or written: status 1.
    Data(String),
    /// Bad usage: status 2.
    Usage(String),
    /// Status 1, for a command that has already said what is wrong.
    Reported,
    /// Status 3, for an answer that could be neither confirmed nor ruled out.
    Undecided,
    /// The reader of our output has what it wanted, as with `| head`: no fault.
    ClosedPipe,
}

impl Failure {
    /// Bad data, as the library found it.
    pub fn data(error: impl Into<Error>) -> Self {
        Self::Data(language::explain(&error.into()))
    }

    /// Bad usage, as the library found it.
    pub fn usage(error: impl Into<Error>) -> Self {
        Self::Usage(language::explain(&error.into()))
    }

    /// Bad data, in a sentence of `command.ftl`.
    pub fn refusal(message: Message) -> Self {
        Self::Data(language::say(&message))
    }

    /// Bad usage, in a sentence of `command.ftl`.
    pub fn misuse(message: Message) -> Self {
        Self::Usage(language::say(&message))
    }

    /// Names the file that this is about.
    pub fn about(self, name: impl Display) -> Self {
        match self {
            Self::Data(cause) => Self::Data(about(name, cause)),
            Self::Usage(cause) => Self::Usage(about(name, cause)),
            other => other,
        }
    }

    /// Prints the cause, if there is one to print, and gives the exit status.
    pub fn report(&self) -> ExitCode {
        if let Self::Data(cause) | Self::Usage(cause) = self {
            console::note(cause);
        }
        ExitCode::from(match self {
            Self::ClosedPipe => 0,
            Self::Data(_) | Self::Reported => 1,
            Self::Usage(_) => 2,
            Self::Undecided => 3,
        })
    }
}

/// `name: news`, with the language's punctuation.
pub fn about(name: impl Display, news: String) -> String {
    language::say(&Message::new("command-about").with("name", name.to_string()).with("news", news))
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        use io::ErrorKind::*;
        let error = match error.downcast::<file::Error>() {
            Ok(damage) => return Self::data(damage),
            Err(error) => error,
        };
        let kind = match error.kind() {
            BrokenPipe => return Self::ClosedPipe,
            NotFound => "not-found",
            PermissionDenied => "denied",
            AlreadyExists => "exists",
            IsADirectory => "folder",
            NotADirectory => "not-folder",
            StorageFull | QuotaExceeded => "full",
            FileTooLarge => "too-large",
            ReadOnlyFilesystem => "read-only",
            InvalidFilename => "bad-name",
            _ => "other",
        };
        let message = Message::new("command-system-error").with("kind", kind);
        Self::refusal(message.with("reason", error.to_string()))
    }
}
