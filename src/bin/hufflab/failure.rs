//! Why a command stops, and the exit status that says so.

use std::{fmt::Display, io, process::ExitCode};

pub enum Failure {
    /// Bad data, or a file that cannot be read or written: status 1.
    Data(String),
    /// Bad usage: status 2.
    Usage(String),
    /// Status 1, for a command that has already said what is wrong.
    Reported,
    /// The reader of our output has what it wanted, as with `| head`: no fault.
    ClosedPipe,
}

impl Failure {
    pub fn data(cause: impl Display) -> Self {
        Self::Data(cause.to_string())
    }

    pub fn usage(cause: impl Display) -> Self {
        Self::Usage(cause.to_string())
    }

    /// Prints the cause, if there is one to print, and gives the exit status.
    pub fn report(&self) -> ExitCode {
        if let Self::Data(cause) | Self::Usage(cause) = self {
            eprintln!("hufflab: {cause}");
        }
        ExitCode::from(match self {
            Self::ClosedPipe => 0,
            Self::Data(_) | Self::Reported => 1,
            Self::Usage(_) => 2,
        })
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::data(error),
        }
    }
}
