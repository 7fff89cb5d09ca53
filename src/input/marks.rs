//! The characters that stand between words.

/// What stood before a word. When several things did, the greatest counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Gap {
    Space,
    /// The start of a line, a comma, a bracket or the edge of a cell.
    Break,
    /// `:`, `=` or an arrow.
    Assignment,
}

/// What a comma between two digits is.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Comma {
    Decimal,
    Separator,
}

pub(super) fn is_line_break(character: char) -> bool {
    matches!(character, '\n' | '\r' | '\u{2028}' | '\u{2029}')
}

pub(super) fn gap_of(character: char) -> Option<Gap> {
    match character {
        ':' | '=' | '→' | '⟶' | '↦' | '⇒' | '：' => Some(Gap::Assignment),
        '\t' | ';' | '|' | ',' | '(' | ')' | '[' | ']' | '{' | '}' => Some(Gap::Break),
        '\u{feff}' | '\u{200b}' => Some(Gap::Space),
        _ => character.is_whitespace().then_some(Gap::Space),
    }
}

pub(super) fn is_separator(character: char) -> bool {
    gap_of(character).is_some()
}

/// The separator that `text` starts with, and its length in bytes.
pub(super) fn separator(text: &str) -> Option<(Gap, usize)> {
    if let [b'-' | b'=', b'>', ..] = text.as_bytes() {
        return Some((Gap::Assignment, 2));
    }
    let character = text.chars().next()?;
    Some((gap_of(character)?, character.len_utf8()))
}

pub(super) fn starts_with_digit(text: &str) -> bool {
    text.as_bytes().first().is_some_and(u8::is_ascii_digit)
}

pub(super) fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

pub(crate) fn is_bits(text: &str) -> bool {
    text.bytes().all(|byte| b"01".contains(&byte))
}

/// Whether `word` is in `list`, whose words are in lower case with spaces between them.
pub(super) fn is_among(word: &str, list: &str) -> bool {
    list.split(' ').any(|known| known.eq_ignore_ascii_case(word))
}

/// `text` without a label such as `Codes:` or `Forme codée :` before it.
pub(crate) fn without_label(text: &str) -> &str {
    let is_wordy = |c: char| c.is_alphabetic() || c.is_whitespace() || "_-'’()\u{feff}".contains(c);
    let end = text.char_indices().take(80).find(|&(_, c)| !is_wordy(c));
    match end {
        Some((end, ':' | '=')) if text[..end].trim().chars().nth(2).is_some() => &text[end + 1..],
        _ => text,
    }
}
