//! The list of symbols that an LZW dictionary starts with.

use super::{InputError, MAX_ENTRIES, quoting::format_label, runs::byte_of, tokens};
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
    // Each symbol, and whether it was written so as to stand for nothing but itself.
    let mut typed = Vec::new();
    for word in tokens::words(&text.replace("...", "…").replace("..", "…")) {
        match byte_of(&word.text) {
            Some(byte) => typed.push((Symbol::Byte(byte), true)),
            None if word.literal => {
                typed.extend(word.text.chars().map(|c| (Symbol::Char(c), true)))
            }
            None => {
                typed.extend(word.text.chars().map(|c| (Symbol::Char(tokens::meant_by(c)), false)))
            }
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
