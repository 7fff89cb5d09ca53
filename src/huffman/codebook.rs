//! Encoding and decoding with a code tree.

use std::collections::HashMap;

use super::{CodeTree, Construction, Conventions, HuffmanError, count};
use crate::{
    bits::BitString,
    order,
    symbol::{Symbol, visible},
};

/// A code tree and the symbols on its leaves: all that a decoder needs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Codebook {
    /// The symbols, indexed as the tree's leaves are.
    pub symbols: Vec<Symbol>,
    /// The code.
    pub tree: CodeTree,
}

impl Codebook {
    /// The Huffman code for the counts of `text`.
    pub fn for_text(text: &[Symbol], conventions: Conventions) -> Self {
        let counts = count(text);
        Self {
            symbols: counts.iter().map(|&(symbol, _)| symbol).collect(),
            tree: Construction::new(&counts, conventions).tree,
        }
    }

    /// Each symbol with its code, sorted by symbol.
    pub fn entries(&self) -> Vec<(Symbol, BitString)> {
        let codes = self.tree.codes();
        let sorted = order::by_key(self.symbols.len(), |leaf| self.symbols[leaf]);
        sorted.into_iter().map(|leaf| (self.symbols[leaf], codes[leaf].clone())).collect()
    }

    /// The codes of the symbols of `text`, end to end.
    pub fn encode(&self, text: &[Symbol]) -> Result<BitString, HuffmanError> {
        let codes: HashMap<Symbol, BitString> = self.entries().into_iter().collect();
        let mut bits = BitString::new();
        for (symbol, position) in text.iter().zip(1..) {
            bits.append(codes.get(symbol).ok_or_else(|| HuffmanError::SymbolWithoutCode {
                symbol: visible(&symbol.to_string()),
                position,
            })?);
        }
        Ok(bits)
    }

    /// Walks down the tree, and starts again from the root at each leaf.
    pub fn decode(&self, bits: &BitString) -> Result<Vec<Symbol>, HuffmanError> {
        let mut reader = bits.reader();
        let mut text = Vec::new();
        while reader.remaining() > 0 {
            text.push(self.symbols[self.tree.read_symbol(&mut reader)?]);
        }
        Ok(text)
    }
}
