//! Reads a text file in whichever encoding it was saved in.

use std::{
    fs::File,
    io::{self, Read},
    path::Path,
};

use hufflab::{choice::Choice, input};

use crate::failure::Failure;

/// More than any view accepts, in any encoding. It stops an endless input.
const MAX_BYTES: u64 = 80_000_000;

/// The text of a file, or of standard input for `-`. The encoding is named on standard error.
pub fn read_text(path: &Path) -> Result<String, Failure> {
    let name = path.display();
    let (text, encoding) = input::decode_text(&read_bytes(path)?)
        .map_err(|cause| Failure::data(format!("{name}: {cause}")))?;
    eprintln!(
        "hufflab: read {name} as {}",
        encoding.name().to_uppercase().replace("WINDOWS", "Windows")
    );
    Ok(text)
}

/// The bytes of a file, or of standard input for `-`.
pub fn read_bytes(path: &Path) -> Result<Vec<u8>, Failure> {
    let fail =
        |cause: &dyn std::fmt::Display| Failure::data(format!("{}: {cause}", path.display()));
    let source: Box<dyn Read> = match path.to_str() {
        Some("-") => Box::new(io::stdin()),
        _ => Box::new(File::open(path).map_err(|cause| fail(&cause))?),
    };
    let mut bytes = Vec::new();
    source.take(MAX_BYTES + 1).read_to_end(&mut bytes).map_err(|cause| fail(&cause))?;
    if bytes.len() as u64 > MAX_BYTES {
        return Err(fail(&"too long to follow step by step: use hufflab compress"));
    }
    Ok(bytes)
}
