//! The list of symbols that an LZW dictionary starts with.

use super::{
    MAX_ENTRIES,
    error::{InputError, ReadError, excerpt},
    lexer::words,
    lists::printed_list,
    marks::{is_digits, without_label},
    names::{byte_of, meant_by},
    table::check_size,
    token::Token,
    weights::read_weights,
    writing::format_label,
};
use crate::symbol::Symbol;

/// Reads symbols in a row (`abpr`) or separated (`a b p r`, `{a, b}`), with ranges (`#A-Z`,
/// `a…z`). A space or a separator is a symbol only in quotes, and `0xC3` is a byte.
///
/// ```
/// use hufflab::{input::parse_alphabet, symbol::SymbolKind};
///
/// assert_eq!(parse_alphabet(r#"" ", a-d"#)?, SymbolKind::Chars.split(" abcd"));
/// # Ok::<(), hufflab::input::InputError>(())
/// ```
pub fn parse_alphabet(text: &str) -> Result<Vec<Symbol>, InputError> {
    Ok(read_alphabet(text).map_err(ReadError::narrowed)?.0)
}

/// The symbols, and the first one's code if it was given.
type Alphabet = (Vec<Symbol>, Option<u32>);

/// As [`parse_alphabet`]. A table such as `A=1 B=2` also gives the first symbol's code.
pub(crate) fn read_alphabet(text: &str) -> Result<Alphabet, ReadError> {
    check_size(text)?;
    if let Some(numbered) = numbered(text) {
        return numbered;
    }
    let text = text.replace("...", "…").replace("..", "…");
    let is_wrapped = |list: &Vec<Token>| {
        list.len() > 1
            && text.trim_end().ends_with([')', ']', '}'])
            && (text.contains('=') || list.iter().all(|it| it.literal))
    };
    let listed = printed_list(&text)?.filter(is_wrapped);
    let is_labelled = text.to_ascii_lowercase().starts_with("alphabet");
    let list = if is_labelled { without_label(&text) } else { &text };
    Ok((spelt_out(&listed.unwrap_or_else(|| words(list).map(|(word, _)| word).collect()))?, None))
}

/// The symbols of a table that gives each its code, in the order of those codes.
fn numbered(text: &str) -> Option<Result<Alphabet, ReadError>> {
    // `a 0 b 1` lists four symbols: only assignments, brackets or lines make pairs.
    let makes_pairs = words(text).any(|(word, _)| word.is_assigned() && word.is_value())
        || words(text)
            .filter(|(word, before)| before.contains(['(', '[']) || word.is_assigned())
            .nth(1)
            .is_some()
        || text.trim().contains('\n');
    let table = read_weights(text, "rows").ok().filter(|_| makes_pairs)?;
    let mut coded = Vec::new();
    for entry in &table.entries {
        let symbol =
            byte_of(&entry.label).map(Symbol::Byte).or(entry.label.parse().ok().map(Symbol::Char));
        coded.push((entry.typed.parse::<u32>().ok().filter(|_| is_digits(&entry.typed))?, symbol?));
    }
    if table.notes.iter().any(|note| note.kind == "input-named") {
        return None;
    }
    coded.sort_unstable();
    let first = coded.first()?.0;
    Some(match coded.iter().zip(0..).find(|((code, _), place)| code - first != *place) {
        Some(((code, symbol), place)) => Err(ReadError::AlphabetGap {
            label: excerpt(&symbol.to_string()),
            found: code.to_string(),
            due: first.saturating_add(place),
        }),
        None => Ok((coded.into_iter().map(|(_, symbol)| symbol).collect(), Some(first))),
    })
}

/// The symbols of a list, with its ranges written out.
fn spelt_out(list: &[Token]) -> Result<Vec<Symbol>, InputError> {
    let count = list.iter().map(|word| word.text.chars().count()).sum();
    if count > 4 * MAX_ENTRIES {
        return Err(InputError::TooManyEntries { count, limit: MAX_ENTRIES });
    }
    // Each symbol, and whether it was written so as to stand for nothing but itself.
    let mut typed = Vec::new();
    for Token { text, literal, .. } in list {
        let symbol = |c| (Symbol::Char(if *literal { c } else { meant_by(c) }), *literal);
        match byte_of(text) {
            Some(byte) => typed.push((Symbol::Byte(byte), true)),
            None => typed.extend(text.chars().map(symbol)),
        }
    }
    let mut symbols = Vec::new();
    let mut rest = typed.as_slice();
    while let [(symbol, _), after @ ..] = rest {
        match (symbols.last(), rest) {
            (
                Some(&Symbol::Char(low)),
                &[(Symbol::Char('-' | '–' | '…'), false), (Symbol::Char(high), _), ..],
            ) if is_range(low, high) => {
                symbols.extend((low..high).skip(1).map(Symbol::Char));
            }
            _ => symbols.push(*symbol),
        }
        if symbols.len() > MAX_ENTRIES {
            return Err(InputError::TooManyEntries {
                count: typed.len().max(symbols.len()),
                limit: MAX_ENTRIES,
            });
        }
        rest = after;
    }
    Ok(symbols)
}

fn is_range(low: char, high: char) -> bool {
    let within = |first, last| first <= low && low < high && high <= last;
    within('a', 'z') || within('A', 'Z') || within('0', '9')
}

/// Text that [`parse_alphabet`] reads back as `symbols`.
pub fn format_alphabet(symbols: &[Symbol]) -> String {
    let word = |symbol: &Symbol| match symbol {
        Symbol::Char('-' | '–') => format!("\"{symbol}\""),
        Symbol::Char('…') => "\"\\u2026\"".into(),
        _ => format_label(&symbol.to_string()),
    };
    symbols.iter().map(word).collect::<Vec<_>>().join(" ")
}
