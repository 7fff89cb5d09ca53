//! Reads a text file in whichever encoding it was saved in.

use std::{
    fs::File,
    io::{self, Read},
    path::Path,
};

use hufflab::{choice::Choice, input, message::Message};

use crate::{console, failure::Failure, language};

/// More than any view accepts, in any encoding. It stops an endless input.
const MAX_BYTES: u64 = 80_000_000;

/// A file as the value of a view's `input`. What is to be decoded may be packed bytes, and a table
/// or a tree must not be empty.
pub fn read_input(input: &str, path: &Path) -> Result<String, Failure> {
    let (bytes, is_coded) = (read_bytes(path)?, input.starts_with("decode"));
    if is_coded && let Some(literal) = input::packed_literal(&bytes) {
        return Ok(literal);
    }
    let text = text_of(&bytes, path)?;
    if text.trim().is_empty() && !is_coded && !["text", "hex"].contains(&input) {
        return Err(Failure::refusal(Message::new("command-file-empty")).about(path.display()));
    }
    Ok(text)
}

/// The encoding is named on standard error.
fn text_of(bytes: &[u8], path: &Path) -> Result<String, Failure> {
    let name = path.display();
    let (text, encoding) =
        input::decode_text(bytes).map_err(|cause| Failure::data(cause).about(&name))?;
    let encoding = encoding.name().to_uppercase().replace("WINDOWS", "Windows");
    let news = Message::new("command-read-as").with("name", name.to_string());
    console::note(language::say(&news.with("encoding", encoding)));
    Ok(text)
}

/// The bytes of a file, or of standard input for `-`.
pub fn read_bytes(path: &Path) -> Result<Vec<u8>, Failure> {
    let fail = |cause: io::Error| Failure::from(cause).about(path.display());
    let source: Box<dyn Read> = match path.to_str() {
        Some("-") => Box::new(io::stdin()),
        _ => Box::new(File::open(path).map_err(fail)?),
    };
    let mut bytes = Vec::new();
    source.take(MAX_BYTES + 1).read_to_end(&mut bytes).map_err(fail)?;
    if bytes.len() as u64 > MAX_BYTES {
        return Err(Failure::refusal(Message::new("command-file-too-long")).about(path.display()));
    }
    Ok(bytes)
}
