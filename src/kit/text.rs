//! A text within the limits of the step-by-step views.

use std::collections::HashMap;

use super::{Glyph, TraceError};
use crate::symbol::{self, Symbol, SymbolKind};

/// The most symbols that a text may have.
pub const MAX_SYMBOLS: usize = 1_000_000;

/// The most different symbols that a text may have. A Chinese novel has under 5,000.
pub const MAX_DISTINCT: usize = 20_000;

/// The most bits that a text may be coded in.
pub const MAX_BITS: usize = 32_000_000;

/// The most levels that a tree may have. A text within the limits needs fewer than 30.
pub const MAX_DEPTH: usize = 500;

pub(crate) fn check_length(count: usize) -> Result<(), TraceError> {
    match count {
        ..=MAX_SYMBOLS => Ok(()),
        _ => Err(TraceError::TooManySymbols { count, limit: MAX_SYMBOLS }),
    }
}

/// A text as indices into its alphabet. An index is also the symbol's colour on the page.
#[derive(Clone, Debug, Default)]
pub(crate) struct Text {
    /// The distinct symbols, in order of first appearance.
    pub alphabet: Vec<Symbol>,
    pub indices: Vec<u32>,
    index_of: HashMap<Symbol, u32>,
}

impl Text {
    pub fn new(typed: &str, kind: SymbolKind) -> Result<Self, TraceError> {
        check_length(kind.count(typed))?;
        Self::over(&[], &kind.split(typed))
    }

    /// A text whose alphabet starts with `letters`, be they used or not.
    pub fn over(letters: &[Symbol], symbols: &[Symbol]) -> Result<Self, TraceError> {
        let mut text = Self::default();
        letters.iter().try_for_each(|&letter| text.push(letter))?;
        text.indices.clear();
        symbols.iter().try_for_each(|&symbol| text.push(symbol))?;
        Ok(text)
    }

    pub fn push(&mut self, symbol: Symbol) -> Result<(), TraceError> {
        check_length(self.len() + 1)?;
        let index = *self.index_of.entry(symbol).or_insert_with(|| {
            self.alphabet.push(symbol);
            self.alphabet.len() as u32 - 1
        });
        self.indices.push(index);
        match self.alphabet.len() {
            ..=MAX_DISTINCT => Ok(()),
            _ => Err(TraceError::TooManyDistinct { limit: MAX_DISTINCT }),
        }
    }

    pub fn len(&self) -> usize {
        self.indices.len()
    }

    pub fn symbol(&self, position: usize) -> Symbol {
        self.alphabet[self.indices[position] as usize]
    }

    pub fn symbols(&self) -> Vec<Symbol> {
        (0..self.len()).map(|position| self.symbol(position)).collect()
    }

    /// The text itself. Bytes that are not UTF-8 become U+FFFD.
    pub fn spelt(&self) -> String {
        String::from_utf8_lossy(&symbol::join(&self.symbols())).into()
    }

    /// How often each symbol of the alphabet occurs among the first `length`.
    pub fn counts(&self, length: usize) -> Vec<u64> {
        let mut counts = vec![0; self.alphabet.len()];
        self.indices[..length].iter().for_each(|&index| counts[index as usize] += 1);
        counts
    }

    /// How to draw a symbol. One that the text lacks gets an id beyond the alphabet.
    pub fn glyph(&self, symbol: Symbol) -> Glyph {
        let unseen = MAX_DISTINCT as u32 + symbol.value();
        Glyph::new(*self.index_of.get(&symbol).unwrap_or(&unseen) as usize, &symbol.to_string())
    }
}
