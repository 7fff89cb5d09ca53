//! What a file's name says about its format.

use std::path::{Path, PathBuf};

use hufflab::{file::Container, message::Message};

use crate::failure::Failure;

/// Each suffix of a format that Hufflab has, and the suffix of the original, if it implies one.
const OURS: [(&str, Container, &str); 10] = [
    ("hlab", Container::Hlab, ""),
    ("z", Container::Z, ""),
    ("taz", Container::Z, "tar"),
    ("gz", Container::Gz, ""),
    ("tgz", Container::Gz, "tar"),
    ("svgz", Container::Gz, "svg"),
    ("bz2", Container::Bz2, ""),
    ("tbz2", Container::Bz2, "tar"),
    ("tbz", Container::Bz2, "tar"),
    ("tb2", Container::Bz2, "tar"),
];

/// Suffixes of other archives and compressed formats.
const FOREIGN: &str = "7z arj br bz cab gif jar jpeg jpg lha lz lz4 lzh lzma lzo pdf png rar sz tar \
                       tlz txz tz2 tzst webp xz zip zipx zlib zst zstd zz";

fn suffix(path: &Path) -> Option<String> {
    Some(path.extension()?.to_str()?.to_ascii_lowercase())
}

fn ours(path: &Path) -> Option<(Container, &'static str)> {
    let suffix = suffix(path)?;
    OURS.iter().find(|(known, ..)| *known == suffix).map(|&(_, format, inner)| (format, inner))
}

pub fn with_suffix(path: &Path, suffix: impl ToString) -> PathBuf {
    path.with_added_extension(suffix.to_string())
}

/// The name of a compressed file's original, if its suffix is known.
pub fn without_suffix(path: &Path) -> Option<PathBuf> {
    ours(path).map(|(_, inner)| path.with_extension(inner))
}

/// The format to write under the name `output`, which must not promise another one.
pub fn format_for(output: &Path, asked: Option<Container>) -> Result<Option<Container>, Failure> {
    let is_foreign = |suffix: &String| FOREIGN.split(' ').any(|known| known == suffix);
    let objection = match (ours(output), asked, suffix(output).filter(is_foreign)) {
        (_, _, Some(suffix)) => Message::new("command-foreign-suffix").with("suffix", suffix),
        (Some((promised, _)), Some(format), _) if promised != format => {
            let clash = Message::new("command-suffix-clash").with("format", format.to_string());
            clash.with("promised", promised.to_string())
        }
        (Some((promised, _)), ..) => return Ok(Some(promised)),
        (None, ..) => return Ok(asked),
    };
    Err(Failure::misuse(objection).about(output.display()))
}
