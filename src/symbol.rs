//! Symbols: the characters of a text, or the bytes of its UTF-8.

use std::{collections::BTreeSet, fmt};

use serde::{Serialize, Serializer};

use crate::choice::choice;

choice! {
    /// What a text is cut into: the `symbols` option.
    SymbolKind {
        /// Unicode scalar values.
        Chars = "chars",
        /// The bytes of the text's UTF-8.
        Bytes = "bytes",
    }
}

/// One unit of input. Symbols of a kind sort by code point or byte value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Symbol {
    /// A Unicode scalar value.
    Char(char),
    /// A byte.
    Byte(u8),
}

impl SymbolKind {
    /// Cuts `text` into symbols. Nothing is trimmed, folded or normalised.
    ///
    /// ```
    /// use hufflab::symbol::SymbolKind;
    ///
    /// assert_eq!(SymbolKind::Chars.split("été").len(), 3);
    /// assert_eq!(SymbolKind::Bytes.split("été").len(), 5);
    /// ```
    pub fn split(self, text: &str) -> Vec<Symbol> {
        match self {
            Self::Chars => text.chars().map(Symbol::Char).collect(),
            Self::Bytes => text.bytes().map(Symbol::Byte).collect(),
        }
    }

    /// The symbol as this kind has it. An ASCII character is also a byte.
    pub(crate) fn own(self, symbol: Symbol) -> Symbol {
        match (self, symbol) {
            (Self::Bytes, Symbol::Char(ascii)) if ascii.is_ascii() => Symbol::Byte(ascii as u8),
            _ => symbol,
        }
    }

    /// How many symbols [`split`](Self::split) gives.
    pub fn count(self, text: &str) -> usize {
        match self {
            Self::Chars => text.chars().count(),
            Self::Bytes => text.len(),
        }
    }
}

impl Symbol {
    /// The code point or the byte's value.
    pub fn value(self) -> u32 {
        match self {
            Self::Char(character) => character.into(),
            Self::Byte(byte) => byte.into(),
        }
    }

    /// The character's UTF-8, or the byte itself.
    pub fn utf8(self) -> Vec<u8> {
        match self {
            Self::Char(character) => character.to_string().into_bytes(),
            Self::Byte(byte) => vec![byte],
        }
    }
}

/// The bytes that a run of symbols stands for: the inverse of [`SymbolKind::split`].
pub fn join(symbols: &[Symbol]) -> Vec<u8> {
    symbols.iter().flat_map(|symbol| symbol.utf8()).collect()
}

/// The different symbols of a text, in order.
pub(crate) fn sorted_alphabet(text: &[Symbol]) -> Vec<Symbol> {
    let mut alphabet = BTreeSet::new();
    alphabet.extend(text.iter().copied());
    alphabet.into_iter().collect()
}

/// Each symbol's place in the text's [`sorted_alphabet`].
pub(crate) fn sorted_places(text: &[Symbol]) -> Vec<u32> {
    let alphabet = sorted_alphabet(text);
    text.iter().map(|symbol| alphabet.partition_point(|other| other < symbol) as u32).collect()
}

/// The symbol itself, or `0xC3` for a byte beyond ASCII. This is also its key in JSON.
impl fmt::Display for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Char(character) => write!(f, "{character}"),
            Self::Byte(byte) if byte.is_ascii() => write!(f, "{}", char::from(byte)),
            Self::Byte(byte) => write!(f, "0x{byte:02X}"),
        }
    }
}

impl Serialize for Symbol {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

/// `text` with a visible stand-in for each invisible character.
///
/// ```
/// assert_eq!(hufflab::symbol::visible("a b\n\u{301}\u{200d}"), "a␣b↵◌\u{301}ZWJ");
/// ```
pub fn visible(text: &str) -> String {
    text.chars().map(|c| stand_in(c).map_or_else(|| c.to_string(), |(shown, _)| shown)).collect()
}

/// The id of the message that names an invisible character, such as `symbol-space`.
pub fn name(character: char) -> Option<&'static str> {
    stand_in(character).map(|(_, name)| name)
}

fn stand_in(character: char) -> Option<(String, &'static str)> {
    let (shown, name) = match character {
        ' ' => ("␣", "symbol-space"),
        '\n' => ("↵", "symbol-newline"),
        '\r' => ("CR", "symbol-return"),
        '\t' => ("⇥", "symbol-tab"),
        '\u{a0}' => ("⍽", "symbol-no-break-space"),
        '\u{202f}' => ("NNBSP", "symbol-narrow-space"),
        '\u{200c}' => ("ZWNJ", "symbol-non-joiner"),
        '\u{200d}' => ("ZWJ", "symbol-joiner"),
        '\u{feff}' => ("BOM", "symbol-byte-order-mark"),
        '\u{fe0f}' => ("VS16", "symbol-emoji-selector"),
        '!'..='~' => return None,
        _ => return unnamed_stand_in(character),
    };
    Some((shown.to_owned(), name))
}

/// The standard library already holds the Unicode tables: `escape_debug` escapes what cannot be
/// printed wherever it stands, and a combining mark only when nothing comes before it.
fn unnamed_stand_in(character: char) -> Option<(String, &'static str)> {
    let escaped_alone = character.escape_debug().len() > 1;
    if !escaped_alone {
        None
    } else if format!("a{character}").escape_debug().count() == 2 {
        Some((format!("◌{character}"), "symbol-combining"))
    } else {
        Some((format!("U+{:04X}", u32::from(character)), "symbol-invisible"))
    }
}
