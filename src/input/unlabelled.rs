//! The parts of an answer that have no label, and show by their form alone.

use super::{
    amount::{UNITS, quantity},
    marks::{Comma, starts_with_digit},
    subject::{Section, Subject},
    value::Value,
};

/// An answer may end in its size: `a=1 b=0 (10 bits)`, or `The text takes 10 bits.`
pub(super) fn split_off_a_size(section: Section<'_>) -> Vec<Section<'_>> {
    let text = section.text.trim_end().trim_end_matches(['.', ')']);
    let split = UNITS[..3].iter().find_map(|unit| {
        let before = text.strip_suffix(unit).filter(|it| !it.contains(&unit[..3]))?.trim_end();
        let body = before.trim_end_matches(|c: char| c.is_ascii_digit());
        let size = &text[body.len()..];
        let mut body = body
            .strip_suffix([' ', '(', '\n'])
            .filter(|_| (1..8).contains(&(before.len() - body.len())))?;
        while let (rest, word) = body.trim_end().rsplit_once([' ', '\n']).unwrap_or(("", body))
            && word.len() > 1
            && word.chars().all(|c| c.is_alphabetic() || "'’".contains(c))
        {
            body = rest;
        }
        Some((body.trim_end().trim_end_matches([',', ';', ' ']), size))
    });
    match split
        .filter(|_| matches!(section.subject, Subject::Unnamed | Subject::Code | Subject::Coded))
    {
        Some((body, size)) => {
            let size = Section { subject: Subject::Size, label: "", text: size };
            (!body.is_empty())
                .then_some(Section { text: body, ..section })
                .into_iter()
                .chain([size])
                .collect()
        }
        None => vec![section],
    }
}

/// A program may print its counts, its tree and its table, each as one value on a line.
pub(super) fn split_values(section: Section<'_>) -> Vec<Section<'_>> {
    let is_whole = |line: &&str| {
        let value =
            Value::parse(line, Comma::Separator).ok().flatten().filter(|it| it.is_bracketed);
        let are_entries = |it: &Value| {
            it.items.len() > 1
                && it.items.iter().all(|item| item.key.as_ref().is_some_and(|key| !key.is_long()))
        };
        let are_nested = |it: &Value| {
            it.items.iter().any(|item| {
                item.items.len() > 1 && !item.items.iter().all(|bit| bit.word.bit().is_some())
            })
        };
        line.trim_end().ends_with([')', ']', '}'])
            && value.is_some_and(|it| are_entries(&it) || are_nested(&it))
    };
    let lines: Vec<&str> =
        section.text.lines().filter(|line| !line.trim().is_empty()).take(4).collect();
    match lines.len() {
        2..4 if section.subject == Subject::Unnamed && lines.iter().all(is_whole) => {
            lines.into_iter().map(|text| Section { text, ..section }).collect()
        }
        _ => vec![section],
    }
}

/// A program may print its table and then, with no label, the text's bits or their number.
pub(super) fn split_off_a_line(section: Section<'_>) -> Vec<Section<'_>> {
    let text = section.text.trim_matches(['\r', '\n']);
    let is_table = |lines: &str| {
        let mut filled = lines.lines().filter(|line| !line.trim().is_empty());
        lines.contains(char::is_alphabetic)
            && lines.contains(['0', '1', '('])
            && filled.all(|line| !line.bytes().all(|byte| byte.is_ascii_digit()))
    };
    let lone = |line: &'_ str| match line.trim_end() {
        bits if bits.len() > 4 && bits.bytes().all(|byte| b"01".contains(&byte)) => {
            Some(Subject::Coded)
        }
        size if starts_with_digit(size)
            && quantity(size).is_some_and(|it| matches!(it.1, "" | "bits"))
            && !size.contains('=') =>
        {
            Some(Subject::Size)
        }
        _ => None,
    };
    let splits = [text.rsplit_once('\n'), text.split_once('\n').map(|(line, rest)| (rest, line))];
    for (table, line) in splits.into_iter().flatten() {
        if let Some(subject) = lone(line).filter(|_| {
            matches!(section.subject, Subject::Unnamed | Subject::Code) && is_table(table)
        }) {
            return vec![
                Section { text: table, ..section },
                Section { subject, label: "", text: line },
            ];
        }
    }
    vec![section]
}
