//! Quotes, which let a space or a punctuation mark be a symbol.

use super::marks::{is_line_break, is_separator};

/// The most characters in quotes: enough for the longest code word.
const MAX_QUOTED: usize = 512;

pub(super) fn closing_quote(opening: char) -> Option<char> {
    match opening {
        '"' | '\'' | '`' => Some(opening),
        '“' => Some('”'),
        '‘' => Some('’'),
        '«' => Some('»'),
        _ => None,
    }
}

/// The quoted word that `text` starts with, and how many bytes it takes up. A quote that is never
/// closed is an ordinary character, so that `':3` gives the apostrophe a weight.
pub(super) fn read_quoted(text: &str) -> Option<(String, usize)> {
    one_character(text).or_else(|| escaped(text, MAX_QUOTED))
}

/// As [`read_quoted`], within a program's value. There, `"\",` more likely starts a longer string.
pub(super) fn read_printed(text: &str) -> Option<(String, usize)> {
    let longer = || {
        let mut is_escaped = false;
        let end = text.strip_prefix('"')?.find(|character| {
            let ends = character == '"' && !is_escaped;
            is_escaped = character == '\\' && !is_escaped;
            ends
        })?;
        let (string, rest) = text.split_at(end + 2);
        rest.starts_with([',', ']', '}']).then(|| escaped(string, end))?
    };
    longer().or_else(|| read_quoted(text))
}

/// What is in the quotes, if `text` is one string as a program prints it.
pub(crate) fn unquoted(text: &str) -> Option<String> {
    let text = text.trim();
    one_character(text)
        .into_iter()
        .chain(escaped(text, text.len()))
        .find(|&(_, length)| length == text.len())
        .map(|it| it.0)
}

/// One character in quotes is itself, be it a quote, a backslash or a line break.
fn one_character(text: &str) -> Option<(String, usize)> {
    let mut chars = text.chars();
    let (closing, only) = (closing_quote(chars.next()?)?, chars.next()?);
    let is_closed = chars.next()? == closing && chars.clone().next().is_none_or(is_separator);
    is_closed.then(|| (only.into(), text.len() - chars.as_str().len()))
}

/// A string of at `most` so many characters, with its escapes.
fn escaped(text: &str, most: usize) -> Option<(String, usize)> {
    let mut chars = text.chars();
    let closing = closing_quote(chars.next()?)?;
    let mut rest = chars.as_str();
    let mut word = String::new();
    for _ in 0..=most {
        let character = rest.chars().next().filter(|&c| !is_line_break(c))?;
        rest = &rest[character.len_utf8()..];
        let (meant, length) = match rest.chars().next() {
            Some(next) if character == closing && next == closing => (closing, closing.len_utf8()),
            next if character == closing && !next.is_some_and(char::is_alphabetic) => {
                // French typography pads its quotes.
                let padded = closing == '»' && !word.trim().is_empty();
                let word = if padded { word.trim().into() } else { word };
                return Some((word, text.len() - rest.len()));
            }
            // An apostrophe stands within a word. After a space, this opens another.
            _ if character == closing && word.ends_with(' ') => return None,
            _ if character == '\\' => read_escape(rest).unwrap_or(('\\', 0)),
            _ => (character, 0),
        };
        word.push(meant);
        rest = &rest[length..];
    }
    None
}

/// What follows a backslash in JSON, Python or OCaml, and its length.
fn read_escape(rest: &str) -> Option<(char, usize)> {
    let number = |start, end, radix| u32::from_str_radix(rest.get(start..end)?, radix).ok();
    let coded = |start, end, radix| Some((char::from_u32(number(start, end, radix)?)?, end));
    match *rest.as_bytes().first()? {
        b'n' => Some(('\n', 1)),
        b'r' => Some(('\r', 1)),
        b't' => Some(('\t', 1)),
        b'x' => coded(1, 3, 16),
        b'U' => coded(1, 9, 16),
        b'u' if rest[1..].starts_with('{') => {
            let end = rest.bytes().take(9).position(|byte| byte == b'}')?;
            Some((coded(2, end, 16)?.0, end + 1))
        }
        b'u' => coded(1, 5, 16).or_else(|| {
            let half = |start, first| {
                number(start, start + 4, 16)?.checked_sub(first).filter(|&half| half < 0x400)
            };
            Some((char::from_u32(0x10000 + (half(1, 0xD800)? << 10) + half(7, 0xDC00)?)?, 11))
        }),
        b'0'..=b'2' => coded(0, 3, 10).or(rest.starts_with('0').then_some(('\0', 1))),
        other @ (b'\\' | b'"' | b'\'') => Some((other.into(), 1)),
        _ => None,
    }
}
