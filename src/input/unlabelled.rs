//! The parts of an answer that have no label, and show by their form alone.

use std::collections::BTreeSet;

use super::{
    amount::{Amount, UNITS, quantity},
    marks::{Comma, is_bits, is_digits, starts_with_digit},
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
        body = body.trim_end().trim_end_matches(':');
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

/// Beside its table, an answer may have lines for the text's bits, their number or a mean length.
pub(super) fn split_off_lines<'a>(
    mut section: Section<'a>,
    is_symbol: &dyn Fn(&str) -> bool,
) -> Vec<Section<'a>> {
    let mut lines: Vec<Section> = Vec::new();
    while matches!(section.subject, Subject::Unnamed | Subject::Code) {
        let text = section.text.trim_matches(['\r', '\n']);
        let splits =
            [text.rsplit_once('\n'), text.split_once('\n').map(|(line, rest)| (rest, line))];
        let found = splits.into_iter().flatten().find_map(|(table, line)| {
            let line = bare_line(line).or_else(|| line_after_code(line, table))?;
            let is_new = lines.iter().all(|other| other.subject != line.subject);
            let is_entry = !line.label.is_empty() && is_symbol(line.label);
            (is_new && !is_entry && is_table(table)).then_some((table, line))
        });
        let Some((table, line)) = found else { break };
        section.text = table;
        lines.insert(0, line);
    }
    lines.insert(0, section);
    lines
}

fn is_table(lines: &str) -> bool {
    // The text's bits may stand between the table and the size.
    let above = lines
        .rsplit_once('\n')
        .filter(|(_, last)| bare_line(last).is_some_and(|it| it.subject == Subject::Coded));
    let mut filled = above.map_or(lines, |it| it.0).lines().filter(|line| !line.trim().is_empty());
    lines.contains(char::is_alphabetic)
        && lines.contains(['0', '1', '('])
        && filled.all(|line| !is_digits(line))
}

/// Bits alone, or a size alone. `1.` is a question's number.
fn bare_line(line: &str) -> Option<Section<'_>> {
    let text = line.trim_end();
    let is_size = || {
        starts_with_digit(text)
            && quantity(text).is_some_and(|it| matches!(it.1, "" | "bits"))
            && !text.contains('=')
            && !text.strip_suffix('.').is_some_and(is_digits)
    };
    let subject = match text {
        bits if bits.len() > 4 && is_bits(bits) => Subject::Coded,
        _ if is_size() => Subject::Size,
        _ => return None,
    };
    Some(Section { subject, label: "", text: line })
}

/// What looks like one more entry of a code, but cannot be one: `L = 10/7`, or `So 0000101111`.
fn line_after_code<'a>(line: &'a str, table: &str) -> Option<Section<'a>> {
    let start = line.find(|c: char| c.is_ascii_digit())?;
    let (before, text) = line.trim_end().trim_end_matches('.').split_at(start);
    let label = before.trim_matches(|c: char| !c.is_alphabetic() && c != ')');
    let numbers = table.split(|c: char| !c.is_ascii_digit() && c != '.');
    let words: Vec<&str> = numbers.filter(|word| !word.is_empty() && is_bits(word)).collect();
    let is_fractional = |(amount, unit): (Amount, &str)| {
        amount.value > 1.0 && amount.step < 1.0 && (unit.is_empty() || unit.starts_with("bit"))
    };
    let is_measure = before.contains(['=', '≈']) && quantity(text).is_some_and(is_fractional);
    let subject = match label.split(['(', '_']).next()? {
        _ if words.len() < 2 => return None,
        "L" | "l" if is_measure => Subject::Average,
        "H" if is_measure => Subject::Entropy,
        name if (before.is_empty() || name.chars().nth(1).is_some()) && is_coded(text, &words) => {
            Subject::Coded
        }
        _ => return None,
    };
    Some(Section { subject, label, text })
}

/// A coded text holds each of the `words` at least once, and so is as long as all of them.
fn is_coded(text: &str, words: &[&str]) -> bool {
    let known: BTreeSet<&str> = words.iter().copied().collect();
    (is_bits(text) || text.split(' ').all(|word| known.contains(word)))
        && text.replace(' ', "").len() >= words.concat().len().max(5)
}
