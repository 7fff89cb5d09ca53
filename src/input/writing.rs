//! Writes symbols and tables so that they read back as they are.

use super::{
    marks::{is_line_break, is_separator},
    names::{character_named, names_a_total},
    quoting::closing_quote,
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
        // "total" would be taken for a spreadsheet's sum, and "space" for a space.
        let is_name = names_a_total(label) || character_named(label).is_some();
        write(label, is_plain(label) && !is_name, &mut text);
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
