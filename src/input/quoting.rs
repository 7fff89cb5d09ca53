//! Quotes, which let a space or a punctuation mark be a symbol: reading them and writing them.

use super::{
    MAX_LABEL,
    tokens::{is_line_break, is_separator},
};

/// Label and value rows as text that parses back to the same table.
///
/// ```
/// let rows = [("a", "20"), (" ", "0,5"), (":", "3")].map(|(l, v)| (l.into(), v.into()));
/// assert_eq!(hufflab::input::format_pairs(&rows), r#"a:20 " ":0,5 ":":3"#);
/// ```
pub fn format_pairs(rows: &[(String, String)]) -> String {
    let mut text = String::new();
    for (label, value) in rows {
        if !text.is_empty() {
            text.push(' ');
        }
        // A last row called "total" would be taken for a spreadsheet's sum.
        write(label, is_plain(label) && !super::weights::names_a_total(label), &mut text);
        text.push(':');
        let plain_number = value.split(',').count() <= 2
            && value.split(',').all(|part| part.starts_with(|c: char| c.is_ascii_digit()))
            && value.chars().all(|c| c.is_ascii_digit() || ".,/%".contains(c))
            && !(value.contains(',') && value.contains(['.', '/']));
        write(value, plain_number, &mut text);
    }
    text
}

/// `label`, in quotes if it needs them.
pub(crate) fn format_label(label: &str) -> String {
    let mut text = String::new();
    write(label, is_plain(label), &mut text);
    text
}

fn is_plain(label: &str) -> bool {
    let special = |c| is_separator(c) || closing_quote(c).is_some() || "%/␣↵⇥".contains(c);
    !label.is_empty() && !label.contains(special) && !label.contains("->")
}

fn write(word: &str, plain: bool, text: &mut String) {
    if plain {
        return text.push_str(word);
    }
    text.push('"');
    for (index, character) in word.chars().enumerate() {
        match character {
            '\n' => text.push_str("\\n"),
            '\r' => text.push_str("\\r"),
            '\t' => text.push_str("\\t"),
            '\\' => text.push_str("\\\\"),
            // Three quotes and a separator are a quoted quote, so a longer word cannot start so.
            '"' if index == 0 && word.len() > 1 => text.push_str("\\u0022"),
            '"' => text.push_str("\"\""),
            _ if character.is_control() || is_line_break(character) => {
                text.push_str(&format!("\\u{:04X}", u32::from(character)));
            }
            _ => text.push(character),
        }
    }
    text.push('"');
}

fn closing_quote(opening: char) -> Option<char> {
    match opening {
        '"' | '\'' | '`' => Some(opening),
        '“' => Some('”'),
        '‘' => Some('’'),
        '«' => Some('»'),
        _ => None,
    }
}

/// The quoted word that `rest` starts with, and how many characters it takes up. A quote that is
/// never closed is an ordinary character, so that `':3` gives the apostrophe a weight.
pub(super) fn read_quoted(rest: &[char]) -> Option<(String, usize)> {
    let closing = closing_quote(*rest.first()?)?;
    let closes_at = |index: usize| {
        rest.get(index) == Some(&closing)
            && rest.get(index + 1).is_none_or(|&next| next != closing && !next.is_alphabetic())
    };
    // One character in quotes is itself, be it a quote, a backslash or a line break.
    if closes_at(2) && rest.get(3).is_none_or(|&next| is_separator(next)) {
        return Some((rest[1].into(), 3));
    }
    let mut word = String::new();
    let mut index = 1;
    for _ in 0..=2 * MAX_LABEL {
        let character = *rest.get(index).filter(|&&c| !is_line_break(c))?;
        if closes_at(index) {
            // French typography pads its quotes.
            let padded = closing == '»' && !word.trim().is_empty();
            return Some((if padded { word.trim().into() } else { word }, index + 1));
        }
        let (meant, length) = match (character, rest.get(index + 1)) {
            ('\\', _) => read_escape(&rest[index + 1..]).unwrap_or(('\\', 1)),
            (_, Some(&next)) if character == closing && next == closing => (closing, 2),
            _ => (character, 1),
        };
        word.push(meant);
        index += length;
    }
    None
}

/// What follows a backslash, as in JSON, and the length with the backslash.
fn read_escape(rest: &[char]) -> Option<(char, usize)> {
    let unit = |at: usize| {
        rest.get(at..at + 4)?.iter().try_fold(0, |value, c| Some(value * 16 + c.to_digit(16)?))
    };
    Some(match *rest.first()? {
        'n' => ('\n', 2),
        'r' => ('\r', 2),
        't' => ('\t', 2),
        'u' => match unit(1)? {
            high @ 0xD800..0xDC00 => {
                let low = unit(7)?.checked_sub(0xDC00).filter(|&low| low < 0x400)?;
                (char::from_u32(0x10000 + ((high - 0xD800) << 10) + low)?, 12)
            }
            value => (char::from_u32(value)?, 6),
        },
        other @ ('\\' | '"' | '\'') => (other, 2),
        _ => return None,
    })
}
