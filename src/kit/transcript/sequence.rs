//! Bits, codes, bytes, tokens or symbols as one kind of list, so that one comparison serves all.

use crate::{
    bits::BitString,
    kit::Error,
    symbol::{Symbol, visible},
};

/// Bytes beyond ASCII are numbered after the last code point, so that none passes for a character.
const FIRST_BYTE: u32 = char::MAX as u32 + 1;

/// The most values that a sentence quotes.
const QUOTED: usize = 48;

/// What the values of a [`Sequence`] are.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unit {
    Bit,
    Code,
    /// A code, written in hexadecimal.
    HexCode,
    Byte,
    Symbol,
    Token(&'static Token),
}

type Unpack = fn(&[u8]) -> Vec<Vec<u32>>;

/// A topic's own unit, made of several values in a row: a symbol and its count, say.
#[derive(Debug)]
pub struct Token {
    /// How messages choose their wording.
    pub name: &'static str,
    /// How many values make one.
    pub size: usize,
    pub write: fn(&[u32]) -> String,
    /// Reads typed tokens. It is also given the text that they should stand for.
    pub read: fn(&str, &Sequence) -> Result<Vec<u32>, Error>,
    /// The ways to read tokens from a file's bytes, and the message that says how they were read.
    pub unpack: (Unpack, &'static str),
}

impl PartialEq for Token {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

/// Values cut into pieces, one for each step of an algorithm.
#[derive(Clone, Debug)]
pub struct Sequence {
    pub unit: Unit,
    pub values: Vec<u32>,
    ends: Vec<usize>,
}

impl Sequence {
    pub fn new(unit: Unit) -> Self {
        Self { unit, values: Vec::new(), ends: Vec::new() }
    }

    pub fn push(&mut self, piece: impl IntoIterator<Item = u32>) {
        self.values.extend(piece);
        self.ends.push(self.values.len());
    }

    pub fn pieces(&self) -> usize {
        self.ends.len()
    }

    pub fn start(&self, piece: usize) -> usize {
        piece.checked_sub(1).map_or(0, |before| self.ends[before])
    }

    pub fn piece(&self, piece: usize) -> &[u32] {
        &self.values[self.start(piece)..self.ends[piece]]
    }

    /// How many values `other` has in common with these, from the start.
    pub fn agreement(&self, other: &[u32]) -> usize {
        self.values.iter().zip(other).take_while(|(ours, theirs)| ours == theirs).count()
    }

    /// The piece that holds the value at `index`; past the end, the number of pieces.
    pub fn piece_at(&self, index: usize) -> usize {
        self.ends.partition_point(|&end| end <= index)
    }

    /// The whole sequence as a student would write it, with pieces of bits set apart.
    pub fn written(&self) -> String {
        let pieces = (0..self.pieces()).map(|piece| self.unit.write(self.piece(piece)));
        pieces.collect::<Vec<_>>().join(if self.unit == Unit::Symbol { "" } else { " " })
    }
}

impl Unit {
    /// How messages choose their wording.
    pub fn name(self) -> &'static str {
        match self {
            Self::Bit => "bits",
            Self::Code | Self::HexCode => "codes",
            Self::Byte => "bytes",
            Self::Token(token) => token.name,
            Self::Symbol => "symbols",
        }
    }

    /// How many values make one unit.
    pub fn size(self) -> usize {
        if let Self::Token(token) = self { token.size } else { 1 }
    }

    /// The values as they would be typed.
    pub fn write(self, values: &[u32]) -> String {
        let word = |unit: &[u32]| match self {
            Self::Bit | Self::Code => unit[0].to_string(),
            Self::Byte | Self::HexCode => format!("{:02X}", unit[0]),
            Self::Token(token) => (token.write)(unit),
            Self::Symbol => symbol_of(unit[0]).to_string(),
        };
        let words: Vec<String> = values.chunks_exact(self.size()).map(word).collect();
        words.join(if matches!(self, Self::Bit | Self::Symbol) { "" } else { " " })
    }

    /// The values as a fact of a sentence: visible, and cut short if they are many.
    pub fn quote(self, values: &[u32]) -> String {
        let written = self.write(&values[..values.len().min(QUOTED)]);
        let shown = if self == Self::Symbol { visible(&written) } else { written };
        shown + if values.len() > QUOTED { "…" } else { "" }
    }
}

pub fn value_of(symbol: Symbol) -> u32 {
    match symbol {
        Symbol::Byte(byte) if !byte.is_ascii() => FIRST_BYTE + u32::from(byte),
        _ => symbol.value(),
    }
}

pub fn symbol_of(value: u32) -> Symbol {
    char::from_u32(value).map_or_else(|| Symbol::Byte((value - FIRST_BYTE) as u8), Symbol::Char)
}

pub fn symbol_values(symbols: &[Symbol]) -> impl Iterator<Item = u32> {
    symbols.iter().copied().map(value_of)
}

pub fn bit_values(bits: &BitString) -> impl Iterator<Item = u32> {
    bits.iter().map(u32::from)
}

pub fn byte_values(bytes: &[u8]) -> impl Iterator<Item = u32> {
    bytes.iter().copied().map(u32::from)
}
