//! Freely typed text as rows of words.

use super::{
    error::excerpt,
    headings::Content,
    lexer::Line,
    marks::{Comma, Gap},
    tidy::tidy,
    token::{Token, are_bare},
};
use crate::message::Message;

/// The lines of `text` that hold words, and a note for each symbol that had to be inferred.
pub(super) fn rows(text: &str, comma: Comma) -> (Vec<Vec<Token>>, Vec<Message>) {
    let (mut rows, mut sources) = (Vec::new(), Vec::new());
    let mut next = Some(Line::first(text, comma));
    while let Some(mut line) = next {
        let row: Vec<Token> = line.by_ref().map(|(word, _)| word).collect();
        if !row.is_empty() && !line.is_drawing {
            rows.push(tidy(row, line.has_cells(), comma));
            sources.push(line.source());
        }
        next = line.following();
    }
    let notes = restore_symbols(&mut rows, &sources).unwrap_or_default();
    drop_refrain(&mut rows);
    (rows, notes)
}

/// Drops the words that every line repeats, as in `a appears 4 times` or `code[a] = 01`. Among
/// several values, those that head one of them stay.
fn drop_refrain(rows: &mut [Vec<Token>]) {
    let [first, others @ ..] = &*rows else { return };
    if others.is_empty() || others.iter().any(|row| row.len() != first.len()) {
        return;
    }
    let is_refrain = |&at: &usize| {
        let stem = first[at].text.trim_end_matches('s');
        let is_same = |word: &Token| !word.literal && word.text.trim_end_matches('s') == stem;
        first[at].is_long() && !first[at].is_value() && rows.iter().all(|row| is_same(&row[at]))
    };
    let mut refrain: Vec<usize> = (0..first.len()).filter(is_refrain).collect();
    match first.len() - refrain.len() {
        ..2 => return,
        2 => {}
        _ => refrain.retain(|&at| Content::of(&first[at].text).is_none()),
    }
    for row in rows.iter_mut().filter(|_| !refrain.is_empty()) {
        let mut at = 0..;
        row.retain(|_| at.next().is_some_and(|at| refrain.binary_search(&at).is_err()));
        row[0].gap = Gap::Break;
    }
}

/// A program that prints one symbol to a line does not quote its space or its comma, so such a
/// line seems to have values only. Its symbol is what it has that the other lines do not.
fn restore_symbols(rows: &mut [Vec<Token>], sources: &[&str]) -> Option<Vec<Message>> {
    let place_of_symbol = |row: &[Token]| {
        let mut others = (0..row.len()).filter(|&at| !row[at].is_value());
        others.next().filter(|&at| row.len() > 1 && !row[at].is_long() && others.next().is_none())
    };
    let model = rows.iter().rposition(|row| place_of_symbol(row).is_some())?;
    let (width, place) = (rows[model].len(), place_of_symbol(&rows[model])?);
    let usual = punctuation(sources[model], &rows[model]);
    let (mut notes, mut previous) = (Vec::new(), 0);
    for (row, source) in rows.iter_mut().zip(sources) {
        let line = row[0].line;
        let follows_gap = std::mem::replace(&mut previous, line) + 1 < line;
        let values = &row[..row.len() - usize::from(row[row.len() - 1].is_blank())];
        if values.len() + 1 != width || !are_bare(values) {
            continue;
        }
        let mut own = punctuation(source, values);
        let is_alike = usual.chars().all(|mark| own.find(mark).map(|at| own.remove(at)).is_some());
        let is_padded = if place == 0 { source.starts_with(' ') } else { source.ends_with("  ") };
        let symbol = match own.chars().count() {
            _ if !is_alike => continue,
            1 => &own,
            0 if is_padded => " ",
            0 if follows_gap && row[0].is_assigned() => "\n",
            _ => continue,
        };
        notes.push(
            Message::new("input-unquoted").with("line", line).with("symbol", excerpt(symbol)),
        );
        row.truncate(width - 1);
        row.insert(place, Token::new(symbol, true, line));
    }
    Some(notes)
}

/// What `source` holds besides its words, quotes and spaces.
fn punctuation(source: &str, words: &[Token]) -> String {
    let mut rest = String::from(source);
    for word in words {
        rest = rest.replacen(&word.text, "", 1);
    }
    rest.retain(|c| !c.is_whitespace() && !"'\"".contains(c));
    rest
}
