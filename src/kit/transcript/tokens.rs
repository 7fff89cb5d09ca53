//! The symbol of a token such as `(3,4,b)`, as a value of a [`Sequence`].

use super::{Sequence, symbol_of, value_of};
use crate::{
    input::{self, TupleField},
    symbol::{Symbol, visible},
};

/// The value of a token's symbol when it has none.
pub const NO_SYMBOL: u32 = u32::MAX;

/// What courses write in a last token that has no symbol, and last, what they write for a space.
const SIGNS: &str = " $#-–ε∅λ_";

/// Reads symbols. A sign means itself if the text that the tokens stand for holds it.
pub struct SymbolReader {
    /// The signs that the text lacks. There are none if it is unknown.
    free: Vec<char>,
}

impl SymbolReader {
    pub fn of(text: &Sequence) -> Self {
        let is_free = |&sign: &char| !text.values.is_empty() && !text.values.contains(&sign.into());
        Self { free: SIGNS.chars().filter(is_free).collect() }
    }

    pub fn read(&self, field: &TupleField, is_last: bool) -> Option<u32> {
        match field.symbol() {
            _ if field.is_nothing() => Some(NO_SYMBOL),
            Some(Symbol::Char(sign)) if self.free.contains(&sign) => Some(match sign {
                '_' if !self.free.contains(&' ') => ' '.into(),
                _ if is_last => NO_SYMBOL,
                _ => sign.into(),
            }),
            symbol => symbol.map(value_of),
        }
    }
}

pub fn optional_value(symbol: Option<Symbol>) -> u32 {
    symbol.map_or(NO_SYMBOL, value_of)
}

pub fn optional_symbol(value: u32) -> Option<Symbol> {
    (value != NO_SYMBOL).then(|| symbol_of(value))
}

/// The symbol as it reads back, within brackets or alone.
pub fn written_symbol(value: u32) -> String {
    match optional_symbol(value) {
        None => String::new(),
        Some(symbol @ Symbol::Char(' ' | '\n' | '\t')) => visible(&symbol.to_string()),
        Some(Symbol::Char(bracket @ ('<' | '>' | '⟨' | '⟩' | '〈' | '〉'))) => {
            format!("\"{bracket}\"")
        }
        Some(symbol) => input::format_label(&symbol.to_string()),
    }
}
