//! The conventions on which courses differ.

use std::collections::HashMap;

use super::Error;
use crate::{choice::choice, symbol::Symbol};

/// The highest `first-code`. It leaves room for any dictionary in 32 bits.
pub const MAX_FIRST_CODE: u32 = 1_000_000;

/// The symbols that the dictionary starts with: the `alphabet` option.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Alphabet {
    /// The text's own symbols, sorted. A decoder has no text, so it needs one of the others.
    #[default]
    Text,
    /// The 256 byte values. Characters are coded as the bytes of their UTF-8.
    Bytes,
    /// These symbols, in this order.
    List(Vec<Symbol>),
}

choice! {
    /// How many bits a code takes: the `width` option.
    Width {
        /// Just enough for the highest code in the encoder's dictionary at that moment.
        Growing = "growing",
        /// Always enough for `max-entries` entries or, with no such limit, for the final dictionary.
        Fixed = "fixed",
    }
}

choice! {
    /// What happens to an entry for which there is no room: the `when-full` option.
    WhenFull {
        /// It is dropped, and the dictionary stays as it is.
        Freeze = "freeze",
        /// It is dropped, and the dictionary goes back to the alphabet. The decoder counts entries
        /// too, so no code announces this.
        Reset = "reset",
    }
}

/// Everything that the encoder and the decoder must agree on.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Options {
    /// The first entries.
    pub alphabet: Alphabet,
    /// The code of the alphabet's first symbol, at most [`MAX_FIRST_CODE`].
    pub first_code: u32,
    /// The most symbols in an entry.
    pub max_phrase: Option<u32>,
    /// How codes become bits.
    pub width: Width,
    /// The most entries in the dictionary, the alphabet included.
    pub max_entries: Option<u32>,
    /// What happens at `max_entries`.
    pub when_full: WhenFull,
}

impl Options {
    /// The alphabet for `text`, once the options are known to make sense with it.
    pub(super) fn checked_alphabet(&self, text: &[Symbol]) -> Result<Vec<Symbol>, Error> {
        let alphabet = self.alphabet.symbols(text)?;
        if self.first_code > MAX_FIRST_CODE {
            return Err(Error::LzwFirstCode { found: self.first_code, limit: MAX_FIRST_CODE });
        }
        if self.max_phrase == Some(0) {
            return Err(Error::LzwMaxPhrase);
        }
        let least = alphabet.len().max(1) as u32;
        let most = u32::MAX - self.first_code;
        match self.max_entries {
            Some(found) if !(least..=most).contains(&found) => {
                Err(Error::LzwMaxEntries { found, least, most })
            }
            _ => Ok(alphabet),
        }
    }
}

impl Alphabet {
    fn symbols(&self, text: &[Symbol]) -> Result<Vec<Symbol>, Error> {
        match self {
            Self::Text => {
                let mut symbols = text.to_vec();
                symbols.sort_unstable();
                symbols.dedup();
                symbols.shrink_to_fit();
                Ok(symbols)
            }
            Self::Bytes => Ok((0..=u8::MAX).map(Symbol::Byte).collect()),
            Self::List(symbols) if symbols.is_empty() => Err(Error::LzwEmptyAlphabet),
            Self::List(symbols) => {
                let mut places = HashMap::new();
                for (&symbol, second) in symbols.iter().zip(1..) {
                    if let Some(first) = places.insert(symbol, second) {
                        return Err(Error::LzwRepeatedSymbol { symbol, first, second });
                    }
                }
                Ok(symbols.clone())
            }
        }
    }
}
