//! Finds which words of a table are symbols and which are their values.
//!
//! | Layout | Example |
//! | --- | --- |
//! | pairs, on one line or many | `a:20 b:15` |
//! | two rows | `Lettre a b` above `Poids 20 15` |
//! | values alone, named A, B, C… | `20 15` |
//! | pairs written as one word | `a20 b15` |

use std::collections::BTreeMap;

use super::{
    InputError, MAX_ENTRIES, MAX_LABEL,
    error::excerpt,
    tokens::{Gap, Token, meant_by},
};
use crate::message::Message;

/// A symbol and its value, still as words.
pub(super) struct Pair {
    pub label: Token,
    pub value: Token,
}

/// The entries of a table, in order, and what was skipped or assumed to find them.
#[derive(Default)]
pub(super) struct Layout {
    pub pairs: Vec<Pair>,
    pub notes: Vec<Message>,
}

/// How the words that head a row or a column begin, in English and French.
const HEADINGS: &str =
    "lett symb char carac freq fréq poids weight count code proba occur effectif";

impl Layout {
    /// Reads `rows` in the one layout that fits them.
    pub fn of(rows: &[Vec<Token>]) -> Result<Self, InputError> {
        let mut layout = Self::default();
        if let [titles @ .., labels, values] = rows
            && titles.iter().all(|row| is_heading(row) || is_title(row, labels))
            && let Some(headings) = two_rows(labels, values)?
        {
            titles.iter().for_each(|row| layout.skip(row));
            layout.skip(&labels[..headings.0]);
            layout.skip(&values[..headings.1]);
            for (label, value) in labels[headings.0..].iter().zip(&values[headings.1..]) {
                layout.push(label, value)?;
            }
        } else {
            let mut body = rows;
            while let [row, next, ..] = body
                && (is_heading(row) && !starts_column(row, next) || is_title(row, next))
            {
                layout.skip(row);
                body = &body[1..];
            }
            layout.read_body(body)?;
        }
        layout.checked()
    }

    /// `values` with the labels A, B, … Z, AA, AB…
    pub fn of_bare(values: &[Token]) -> Result<Self, InputError> {
        let mut layout = Self::default();
        layout.name(values)?;
        layout.checked()
    }

    fn read_body(&mut self, rows: &[Vec<Token>]) -> Result<(), InputError> {
        let words = rows.concat();
        let is_list = rows.len() == 1 || rows.iter().all(|row| row.len() == 1);
        if words.is_empty() {
            Ok(())
        } else if is_list && are_bare(&words) && !words[0].is_assigned() {
            self.name(&words)
        } else if is_list && words.len() > 2 && names_list(&words[0]) && are_bare(&words[1..]) {
            self.skip(&words[..1]);
            self.name(&words[1..])
        } else if let Some(pairs) = words.iter().map(split_compact).collect::<Option<Vec<_>>>() {
            pairs.iter().try_for_each(|pair| self.push(&pair.label, &pair.value))
        } else if words.chunks(2).all(|pair| matches!(pair, [value, label] if value.is_value() && !label.is_value() && !label.is_blank()))
        {
            words.chunks(2).try_for_each(|pair| self.push(&pair[1], &pair[0]))
        } else if is_list {
            self.read_pairs(&words)
        } else {
            rows.iter().try_for_each(|row| {
                if row.len() == 3 && !row[0].is_value() && are_bare(&row[1..]) {
                    return Err(InputError::ExtraColumns { columns: 3, line: row[0].line });
                }
                self.read_pairs(row)
            })
        }
    }

    fn read_pairs(&mut self, mut words: &[Token]) -> Result<(), InputError> {
        if let [heading, blank, _, ..] = words
            && is_known_heading(heading)
            && blank.is_blank()
        {
            self.skip(&words[..1]);
            words = &words[2..];
        }
        // Without assignments, `a 5 0.5 2` is more likely four columns than two pairs.
        if words.len() > 3
            && !words[0].is_value()
            && !words[1].is_assigned()
            && are_bare(&words[1..])
        {
            return Err(InputError::ExtraColumns { columns: words.len(), line: words[0].line });
        }
        for pair in words.chunks(2) {
            let (text, line) = (excerpt(&pair[0].text), pair[0].line);
            match pair {
                [value, ..] if value.is_assigned() => {
                    return Err(InputError::MissingSymbol { value: text, line });
                }
                [label, value] => self.push(label, value)?,
                [value] if value.is_value() => {
                    return Err(InputError::MissingSymbol { value: text, line });
                }
                _ => return Err(InputError::MissingValue { label: text, line }),
            }
        }
        Ok(())
    }

    fn name(&mut self, values: &[Token]) -> Result<(), InputError> {
        self.notes.push(Message::new("input-named").with("count", values.len()));
        values.iter().enumerate().try_for_each(|(index, value)| {
            self.push(&Token { text: letters(index), ..value.clone() }, value)
        })
    }

    fn push(&mut self, label: &Token, value: &Token) -> Result<(), InputError> {
        let (mut label, line) = (label.clone(), label.line);
        match label.text.as_str() {
            "" => return Err(InputError::MissingSymbol { value: excerpt(&value.text), line }),
            text if text.chars().count() > MAX_LABEL => {
                return Err(InputError::LabelTooLong {
                    label: excerpt(text),
                    line,
                    limit: MAX_LABEL,
                });
            }
            _ if label.literal => {}
            // The stand-ins that tables show for invisible symbols.
            text if !label.is_long() => label.text = text.chars().map(meant_by).collect(),
            _ => {}
        }
        self.pairs.push(Pair { label, value: value.clone() });
        Ok(())
    }

    fn skip(&mut self, heading: &[Token]) {
        let words: Vec<&str> = heading.iter().map(|token| token.text.as_str()).collect();
        if !words.is_empty() {
            let heading = excerpt(words.join(" ").trim());
            self.notes.push(Message::new("input-heading").with("heading", heading));
        }
    }

    fn checked(self) -> Result<Self, InputError> {
        if self.pairs.len() > MAX_ENTRIES {
            return Err(InputError::TooManyEntries { count: self.pairs.len(), limit: MAX_ENTRIES });
        }
        let mut seen = BTreeMap::new();
        for (pair, second) in self.pairs.iter().zip(1..) {
            if let Some(first) = seen.insert(pair.label.text.as_str(), second) {
                let label = excerpt(&pair.label.text);
                return Err(InputError::DuplicateSymbol { label, first, second });
            }
        }
        Ok(self)
    }
}

/// If `labels` stands above `values`, how many words head each of the two rows.
fn two_rows(labels: &[Token], values: &[Token]) -> Result<Option<(usize, usize)>, InputError> {
    let count = values.iter().rev().take_while(|token| token.is_value()).count();
    let heading = values.len() - count;
    let is_numeric = |row: &[Token]| row.iter().all(Token::is_value);
    if count < 2
        || !are_bare(&values[heading..])
        || values[..heading].iter().any(Token::is_value)
        || labels.iter().skip(2).any(Token::is_assigned)
        || labels.len() == 2 && labels[1].is_assigned()
    {
        return Ok(None);
    }
    if heading == 0 && count == 2 && labels.len() == 2 && labels[1].is_value() {
        return if is_numeric(labels) { Err(InputError::AmbiguousLayout) } else { Ok(None) };
    }
    let titled = is_known_heading(&labels[0]);
    // `a 5 0.5` above `b 5 0.5` is three columns, and a lone heading may stand above a list.
    if !titled
        && heading > 0
        && !labels[0].is_long()
        && labels.len() > 2
        && is_numeric(&labels[1..])
        || heading == 0 && labels.len() != count && labels.iter().all(Token::is_long) && titled
    {
        return Ok(None);
    }
    let extra = labels.len().saturating_sub(count);
    let (head, symbols) = labels.split_at(extra);
    let fits = match extra {
        0 => labels.len() == count && !(titled && heading > 0),
        1 => titled || heading > 0 && (head[0].is_long() || !values[0].is_long()),
        _ => head.iter().all(Token::is_long) && !symbols.iter().any(Token::is_long),
    };
    if !fits {
        let symbols = labels.len() - usize::from(titled);
        return Err(InputError::UnevenRows { symbols, values: count, line: values[0].line });
    }
    Ok(Some((extra, heading)))
}

/// Whether these are values with no symbols among them.
fn are_bare(words: &[Token]) -> bool {
    words.iter().all(Token::is_value) && !words.iter().skip(1).any(Token::is_assigned)
}

fn is_known_heading(word: &Token) -> bool {
    let lower = word.text.replace('É', "é").to_ascii_lowercase();
    HEADINGS.split(' ').any(|start| lower.starts_with(start))
}

/// Whether `word` names the list that follows it, as in `C = {0, 01}` or `weights 1, 2`.
fn names_list(word: &Token) -> bool {
    is_known_heading(word) || ["C", "X", "L"].contains(&word.text.as_str())
}

fn is_heading(row: &[Token]) -> bool {
    let in_words =
        row[0].is_long() && !row.iter().any(|word| word.is_assigned() && !word.is_blank());
    let has_values = row.iter().any(|word| word.is_value() || split_compact(word).is_some());
    !has_values && (in_words || row.iter().any(is_known_heading))
}

/// Whether `row` is a title such as "Exercise 3", which shows by the heading under it.
fn is_title(row: &[Token], next: &[Token]) -> bool {
    row[0].is_long() && is_known_heading(&next[0]) && !next.iter().any(Token::is_value)
}

/// Whether `row` is the first symbol of a table that was pasted one cell to a line.
fn starts_column(row: &[Token], next: &[Token]) -> bool {
    matches!((row, next), ([label], [value]) if !is_known_heading(label) && value.is_value())
}

/// `a20` as `a` and `20`.
fn split_compact(word: &Token) -> Option<Pair> {
    let symbol = word.text.chars().next().filter(|_| !word.literal && !word.is_value())?;
    let part = |text: &str| Token { text: text.into(), gap: Gap::Space, ..word.clone() };
    let (label, value) = word.text.split_at(symbol.len_utf8());
    (value.starts_with(|c: char| c.is_ascii_digit()) && !word.is_assigned())
        .then(|| Pair { label: part(label), value: part(value) })
}

/// A, B, … Z, AA, AB…, as a spreadsheet names its columns.
fn letters(index: usize) -> String {
    let mut name = if index < 26 { String::new() } else { letters(index / 26 - 1) };
    name.push(char::from(b'A' + (index % 26) as u8));
    name
}
