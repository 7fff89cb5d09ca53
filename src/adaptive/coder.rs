//! Sending and receiving symbols with the current tree.

use serde::Serialize;

use super::{Content, Literal, Tree, Variant};
use crate::{
    bits::{BitReader, BitString},
    literal::LiteralFault,
    symbol::{Symbol, SymbolKind, visible},
};

/// What encoder and decoder must agree on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Options {
    /// How the tree is updated.
    pub variant: Variant,
    /// How a new symbol is spelt.
    pub literal: Literal,
    /// What a literal is read back as.
    pub symbols: SymbolKind,
}

/// What is sent for one symbol.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Transmission {
    /// The path to the symbol's leaf, or to the escape if the symbol is new.
    pub code: BitString,
    /// The new symbol's literal.
    pub literal: Option<BitString>,
}

/// A symbol that cannot be sent, or bits that cannot be read. Positions count from 1.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's sentence documents it and its fields")]
pub enum AdaptiveError {
    #[error(
        "the {literal} literal cannot send “{symbol}”, symbol {position}; utf8 sends any symbol"
    )]
    LiteralCannotSend { literal: Literal, symbol: String, position: usize },
    #[error("the bits stop at bit {end}, in the middle of the code that starts at bit {start}")]
    CutMidCode { start: usize, end: usize },
    #[error("the bits stop at bit {end}, before the end of the literal due from bit {start}")]
    CutMidLiteral { start: usize, end: usize },
    #[error("bits {start} to {end} spell no symbol as a {literal} literal")]
    LiteralUnassigned { literal: Literal, start: usize, end: usize },
    #[error("bits {start} to {end} bring “{symbol}” as a new symbol, but it already has a leaf")]
    LiteralRepeated { symbol: String, start: usize, end: usize },
}

impl Transmission {
    /// The code, then the literal.
    pub fn bits(&self) -> impl Iterator<Item = bool> + '_ {
        self.code.iter().chain(self.literal.iter().flat_map(BitString::iter))
    }
}

impl Tree {
    /// What to send for `symbol`, the text's `position`-th, with the tree as it stands.
    pub fn send(
        &self,
        symbol: Symbol,
        position: usize,
        literal: Literal,
    ) -> Result<Transmission, AdaptiveError> {
        if let Some(leaf) = self.leaf(symbol) {
            return Ok(Transmission { code: self.code(leaf), literal: None });
        }
        let spelling = spell(symbol, position, literal)?;
        Ok(Transmission { code: self.code(Self::ESCAPE), literal: Some(spelling) })
    }

    /// Walks down to a leaf; if it is the escape, reads the literal that follows.
    pub fn receive(
        &self,
        reader: &mut BitReader,
        options: Options,
    ) -> Result<Symbol, AdaptiveError> {
        let start = reader.bits_read() + 1;
        let mut node = self.root();
        loop {
            node = match self.node(node).content {
                Content::Leaf(symbol) => return Ok(symbol),
                Content::Escape => {
                    return receive_literal(reader, options, |symbol| self.leaf(symbol).is_none());
                }
                Content::Inner { left, right } => match reader.next() {
                    Some(false) => left,
                    Some(true) => right,
                    None => {
                        return Err(AdaptiveError::CutMidCode { start, end: reader.bits_read() });
                    }
                },
            };
        }
    }
}

pub(super) fn spell(
    symbol: Symbol,
    position: usize,
    literal: Literal,
) -> Result<BitString, AdaptiveError> {
    literal.spell(symbol).ok_or_else(|| AdaptiveError::LiteralCannotSend {
        literal,
        symbol: visible(&symbol.to_string()),
        position,
    })
}

pub(super) fn receive_literal(
    reader: &mut BitReader,
    Options { literal, symbols, .. }: Options,
    is_new: impl Fn(Symbol) -> bool,
) -> Result<Symbol, AdaptiveError> {
    let start = reader.bits_read() + 1;
    let outcome = literal.read(reader, symbols);
    let end = reader.bits_read();
    match outcome {
        Ok(symbol) if is_new(symbol) => Ok(symbol),
        Ok(symbol) => {
            let symbol = visible(&symbol.to_string());
            Err(AdaptiveError::LiteralRepeated { symbol, start, end })
        }
        Err(LiteralFault::CutShort) => Err(AdaptiveError::CutMidLiteral { start, end }),
        Err(LiteralFault::Unassigned) => {
            Err(AdaptiveError::LiteralUnassigned { literal, start, end })
        }
    }
}

/// Sends each symbol, then updates the tree.
pub fn encode(text: &[Symbol], options: Options) -> Result<BitString, AdaptiveError> {
    let mut tree = Tree::default();
    let mut bits = BitString::new();
    for (&symbol, position) in text.iter().zip(1..) {
        bits.extend(tree.send(symbol, position, options.literal)?.bits());
        tree.update(symbol, options.variant);
    }
    Ok(bits)
}

/// Receives each symbol, then makes the update that the encoder made.
pub fn decode(bits: &BitString, options: Options) -> Result<Vec<Symbol>, AdaptiveError> {
    let mut tree = Tree::default();
    let mut reader = bits.reader();
    let mut text = Vec::new();
    while reader.remaining() > 0 {
        let symbol = tree.receive(&mut reader, options)?;
        tree.update(symbol, options.variant);
        text.push(symbol);
    }
    Ok(text)
}
