//! What messages call a file or a stream.

use std::{fmt, path::PathBuf};

use crate::language;

/// It is worded only when shown: loading the catalogue takes as long as coding a small file.
#[derive(Clone)]
pub enum Label {
    File(PathBuf),
    StandardInput,
    StandardOutput,
}

impl fmt::Display for Label {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let term = match self {
            Self::File(path) => return path.display().fmt(out),
            Self::StandardInput => "command-standard-input",
            Self::StandardOutput => "command-standard-output",
        };
        out.write_str(&language::wording().term(term))
    }
}
