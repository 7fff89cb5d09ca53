//! Cuts an answer into its parts: a table, then `Encoded: 0110`, then `Size: 23 bits`.

use super::{
    amount::{UNITS, quantity},
    drawing::is_document,
    headings::Content,
    marks::{Comma, is_among, starts_with_digit},
    subject::{Section, Subject},
    table::check_size,
    unlabelled::{split_off_a_size, split_off_lines, split_values},
    value::Value,
};

/// The parts of `text`, in order. `is_symbol` tells a label that is one of the question's symbols.
pub(crate) fn sections<'a>(text: &'a str, is_symbol: &dyn Fn(&str) -> bool) -> Vec<Section<'a>> {
    let whole = || vec![Section { subject: Subject::Unnamed, label: "", text }];
    if is_document(text) {
        return whole();
    } else if let Some(members) = check_size(text).ok().and_then(|()| members(text, is_symbol)) {
        return members;
    }
    let mut sections = Vec::new();
    let mut open = (Subject::Unnamed, "", 0);
    let mut close = |(subject, label, start): (Subject, &'a str, usize),
                     end: usize,
                     next: Option<Section<'a>>| {
        let text = text[start..end].trim_end_matches(['\r', '\n']);
        if text.contains(char::is_alphanumeric) || subject == Subject::Coded {
            sections.push(Section { subject, label, text });
        }
        sections.extend(next);
    };
    let (mut at, mut is_report) = (0, text.contains("└─"));
    for _ in 0..MAX_PLACES {
        let rest = &text[at..];
        let starts_line = at == 0 || text[..at].ends_with('\n');
        let found = labelled(rest, starts_line).filter(|(_, label, _)| !is_symbol(label));
        let line = if starts_line { rest.lines().next().unwrap_or_default() } else { "" };
        match found {
            _ if is_report
                && is_remark(line)
                && found.is_none_or(|it| it.0 == Subject::Original) =>
            {
                close(
                    open,
                    at,
                    Some(Section { subject: Subject::Original, label: "", text: line }),
                );
                at += line.len();
                open = (Subject::Unnamed, "", at);
                continue;
            }
            Some((subject, label, start)) if subject.is_number() => {
                if let Some(length) = number_length(&rest[start..]) {
                    close(
                        open,
                        at,
                        Some(Section { subject, label, text: &rest[start..start + length] }),
                    );
                    at += start + length;
                    // `23 bits instead of 88` gives one size.
                    let aside = text[at..].lines().next().unwrap_or_default();
                    at += if aside.contains([':', '=']) { 0 } else { aside.len() };
                    open = (Subject::Unnamed, "", at);
                    continue;
                }
            }
            // `code: 0` may be one field of a row, and `Code: 0 10 11` one row of a table.
            Some((subject, label, start))
                if starts_line && !is_row(subject, &rest[start..], &text[open.2..at]) =>
            {
                close(open, at, None);
                at += start;
                open = (subject, label, at);
                is_report |= subject != Subject::Original;
                // A text may hold any word.
                at +=
                    if subject == Subject::Original { line.len().saturating_sub(start) } else { 0 };
                continue;
            }
            _ => {}
        }
        match rest.find(['\n', ' ']) {
            Some(length) => at += length + 1,
            None => break,
        }
    }
    close(open, text.len(), None);
    match sections.len() {
        0 => whole(),
        _ => sections
            .into_iter()
            .flat_map(split_off_a_size)
            .flat_map(|section| split_off_lines(section, is_symbol))
            .flat_map(split_values)
            .collect(),
    }
}

/// Labels are looked for at this many words, which bounds the time spent on a huge answer.
const MAX_PLACES: usize = 100_000;

/// Whether `line` is a sentence of comment. One that gives a single number may be an answer.
fn is_remark(line: &str) -> bool {
    let words = line.split(|c: char| !c.is_alphabetic()).filter(|word| word.len() > 2);
    let numbers = line.split(' ').filter(|word| starts_with_digit(word));
    line.ends_with('.') && words.count() > 2 && (numbers.count() != 1 || line.contains([';', ',']))
}

/// The label that `text` starts with, and where what it labels begins.
fn labelled(text: &str, starts_line: bool) -> Option<(Subject, &str, usize)> {
    let is_wordy = |c: char| c.is_alphabetic() || " _'’()\u{a0}\u{202f}".contains(c);
    let (end, mark) = text.char_indices().take(60).find(|&(_, c)| !is_wordy(c))?;
    let label = text[..end].trim();
    let first = label
        .split(' ')
        .next()
        .filter(|word| word.len() > 1 && word.starts_with(char::is_alphabetic))?;
    let subject = Subject::of(label).filter(|_| starts_line || Subject::of(first).is_some())?;
    match mark {
        ':' | '=' | '≈' => Some((subject, label, end + mark.len_utf8())),
        '0'..='9' if subject.is_number() && text[..end].ends_with(' ') => {
            Some((subject, label, end))
        }
        _ => None,
    }
}

/// How much of `text` is one number with its unit, or a sum that ends in one.
fn number_length(text: &str) -> Option<usize> {
    let line = &text[..text.floor_char_boundary(300)];
    let line = line.lines().next()?;
    let end = [", ", "; ", " ; ", ". ", " ("].iter().filter_map(|mark| line.find(mark)).min();
    let unit = UNITS.iter().filter_map(|unit| Some(line.find(unit)? + unit.len())).min();
    let mut ends = [end, Some(line.len()), unit].into_iter().flatten();
    ends.find(|&end| quantity(&line[..end]).is_some())
}

fn is_row(subject: Subject, rest: &str, above: &str) -> bool {
    let is_numbers = starts_with_digit(rest.trim_start_matches(' '));
    let has_symbols =
        |line: &str| Content::of(line.split(':').next().unwrap_or(line)) == Some(Content::Symbols);
    matches!(subject, Subject::Code | Subject::Counts)
        && is_numbers
        && above.lines().rev().take(2).any(has_symbols)
}

/// The members of `{"codes": {…}, "bitCount": 23}`, or of a function's `('0110', {…})`.
fn members<'a>(text: &'a str, is_symbol: &dyn Fn(&str) -> bool) -> Option<Vec<Section<'a>>> {
    let value = Value::parse(text, Comma::Separator).ok()??;
    let is_table = |item: &Value| item.items.iter().any(|entry| entry.key.is_some());
    let has_table = value.items.iter().any(is_table);
    let section = |item: &Value| {
        let subject = match (&item.key, item.atom()) {
            (Some(key), _) if is_symbol(&key.text) || !key.is_long() || key.text.contains(' ') => {
                return None;
            }
            (Some(key), _) if is_among(&key.text, "codecount sizes limit") => return None,
            (Some(key), _) => Subject::of(&key.text)?,
            (None, Some(word)) if has_table && word.literal && word.is_code_word() => {
                Subject::Coded
            }
            (None, None) if is_table(item) && value.items.len() == 2 => Subject::Unnamed,
            (None, None) if has_table && value.items.len() == 2 && item.name.is_empty() => {
                Subject::Coded
            }
            _ => return None,
        };
        let text = &text[item.span.clone()];
        Some(Section { subject, label: "", text })
    };
    let sections: Vec<Section> = value.items.iter().filter_map(section).collect();
    let is_whole = value.items.iter().all(|item| item.key.is_some())
        || sections.iter().any(|it| it.subject == Subject::Coded);
    let has_answer = sections.iter().any(|it| matches!(it.subject, Subject::Code | Subject::Coded));
    (value.is_bracketed && is_whole && has_answer).then_some(sections)
}
