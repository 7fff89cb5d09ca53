//! The only way to standard output and standard error.
//!
//! A terminal obeys escape sequences and direction overrides, and a teacher runs this command on
//! other people's links, answers and files. So they are made visible here, wherever they came from.
#![allow(clippy::disallowed_methods, reason = "the lint sends all other code here")]

use std::{
    fmt::Display,
    io::{self, BufWriter, IsTerminal, Write},
};

use hufflab::symbol::visible;
use serde::Serialize;

/// Lines for people to read. A line break inside one is shown too, so none can be forged.
pub struct Screen<'a>(Box<dyn Write + 'a>);

impl<'a> Screen<'a> {
    pub fn stdout() -> Self {
        Self::over(BufWriter::new(io::stdout().lock()))
    }

    pub fn over(sink: impl Write + 'a) -> Self {
        Self(Box::new(sink))
    }

    pub fn line(&mut self, text: impl Display) -> io::Result<()> {
        writeln!(self.0, "{}", harmless(&text.to_string()))
    }

    pub fn blank(&mut self) -> io::Result<()> {
        self.line("")
    }

    pub fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

/// Writes a line to standard error. If that is closed or full, there is nobody left to tell.
pub fn tell(line: impl Display) {
    let _ = Screen::over(io::stderr().lock()).line(line);
}

/// As [`tell`], under the command's name.
pub fn note(line: impl Display) {
    tell(format_args!("hufflab: {line}"));
}

pub fn stderr_is_terminal() -> bool {
    io::stderr().is_terminal()
}

/// Standard output, for compressed or restored bytes. The caller must look out for a terminal.
pub fn raw_stdout() -> io::Stdout {
    io::stdout()
}

/// Standard output for JSON, whose own escapes keep the value the same. Flush it at the end.
pub fn json_stream() -> impl Write {
    BufWriter::new(Escaping::new(io::stdout().lock(), |c| format!("\\u{:04x}", u32::from(c))))
}

/// Prints `value` as one line of JSON.
pub fn print_json(value: &impl Serialize) -> io::Result<()> {
    let mut out = json_stream();
    serde_json::to_writer(&mut out, value)?;
    writeln!(out)?;
    out.flush()
}

/// Prints a document for another program, such as CSV: exactly, unless it goes to a terminal.
pub fn print_document(text: &str) -> io::Result<()> {
    let out = io::stdout().lock();
    let mut out: Box<dyn Write> =
        if out.is_terminal() { Box::new(Escaping::visibly(out)) } else { Box::new(out) };
    out.write_all(text.as_bytes())?;
    out.flush()
}

/// `text` as a [`Screen`] shows it, for code that has to know its width.
pub fn harmless(text: &str) -> String {
    replace(text, |_, c| drives_terminal(c), stand_in)
}

/// Control characters, line separators, and whatever changes the direction of the text after it.
fn drives_terminal(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

fn stand_in(c: char) -> String {
    visible(&c.to_string())
}

fn replace(text: &str, wanted: impl Fn(usize, char) -> bool, with: fn(char) -> String) -> String {
    let mut replaced = String::with_capacity(text.len());
    for (at, c) in text.char_indices() {
        if wanted(at, c) { replaced.push_str(&with(c)) } else { replaced.push(c) }
    }
    replaced
}

/// Passes text on with its tabs and line ends, and escapes whatever else drives a terminal.
pub struct Escaping<W> {
    sink: W,
    escape: fn(char) -> String,
    /// The end of the last write, if the next may complete it: part of a character, or a CR.
    held: Vec<u8>,
}

impl<W: Write> Escaping<W> {
    fn new(sink: W, escape: fn(char) -> String) -> Self {
        Self { sink, escape, held: Vec::new() }
    }

    pub fn visibly(sink: W) -> Self {
        Self::new(sink, stand_in)
    }

    fn pass_on(&mut self, length: usize) -> io::Result<()> {
        let text = String::from_utf8_lossy(&self.held[..length]);
        let is_layout = |at: usize, c| matches!(c, '\n' | '\t') || text[at..].starts_with("\r\n");
        let escaped = replace(&text, |at, c| drives_terminal(c) && !is_layout(at, c), self.escape);
        self.held.drain(..length);
        self.sink.write_all(escaped.as_bytes())
    }
}

impl<W: Write> Write for Escaping<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.held.extend_from_slice(bytes);
        let unfinished = match self.held.last() {
            Some(b'\r') => 1,
            _ => self.held.utf8_chunks().last().map_or(0, |chunk| chunk.invalid().len()),
        };
        self.pass_on(self.held.len() - unfinished).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.pass_on(self.held.len())?;
        self.sink.flush()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn escaping_does_not_depend_on_where_writes_are_cut() {
        let text = "é\r\n\u{9b}\tx\r\u{202e}😀\r";
        for size in 1..=text.len() {
            let mut out = Escaping::visibly(Vec::new());
            text.as_bytes().chunks(size).for_each(|piece| out.write_all(piece).unwrap());
            out.flush().unwrap();
            assert_eq!(String::from_utf8(out.sink).unwrap(), "é\r\nU+009B\txCRU+202E😀CR");
        }
    }
}
