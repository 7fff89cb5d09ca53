//! Headers: three ways to send the code itself, without which a decoder can do nothing.
//!
//! A symbol costs its UTF-8, so 8 bits for ASCII or a byte. Every header shows where it ends.
//!
//! ```
//! use hufflab::huffman::{Codebook, Conventions, header::HeaderForm};
//! use hufflab::symbol::SymbolKind;
//!
//! let codebook = Codebook::for_text(&SymbolKind::Chars.split("abracadabra"), Conventions::default());
//! // Nine nodes and five symbols.
//! assert_eq!(HeaderForm::Preorder.write(&codebook)?.len(), 9 + 5 * 8);
//! # Ok::<(), hufflab::huffman::HuffmanError>(())
//! ```

mod preorder;

pub use preorder::{parse_preorder, preorder_text};

use super::{CodeTree, Codebook, HuffmanError, LeftBit, Node, canonical_codes};
use crate::{
    bits::{BitReader, BitString},
    choice::choice,
    literal::Literal,
    symbol::{Symbol, SymbolKind},
};
use preorder::TreeBuilder;

choice! {
    /// A way to send the code.
    HeaderForm {
        /// The tree in preorder: `0` for an inner node, `1` then the symbol for a leaf.
        Preorder = "preorder",
        /// Each symbol's length, the symbol and its code; then a length of 0.
        Dictionary = "dictionary",
        /// As the dictionary, without the codes: both sides use the canonical ones.
        Canonical = "canonical",
    }
}

/// The bits of a length field. A text needs over five million symbols to get a 32-bit code.
pub const LENGTH_WIDTH: u32 = 5;

impl HeaderForm {
    /// The header for `codebook`; no bits when it is empty.
    pub fn write(self, codebook: &Codebook) -> Result<BitString, HuffmanError> {
        let mut bits = BitString::new();
        let literal = |symbol: Symbol| BitString::from_bytes(&symbol.utf8());
        if self == Self::Preorder {
            for (node, _) in codebook.tree.preorder() {
                let node = codebook.tree.nodes()[node];
                bits.push(matches!(node, Node::Leaf(_)));
                if let Node::Leaf(index) = node {
                    bits.append(&literal(codebook.symbols[index]));
                }
            }
        } else if !codebook.symbols.is_empty() {
            for (symbol, code) in codebook.entries() {
                let (length, limit) = (code.len(), (1 << LENGTH_WIDTH) - 1);
                if length > limit {
                    return Err(HuffmanError::HeaderCodeTooLong { length, limit });
                }
                bits.push_number(length as u64, LENGTH_WIDTH);
                bits.append(&literal(symbol));
                if self == Self::Dictionary {
                    bits.append(&code);
                }
            }
            bits.push_number(0, LENGTH_WIDTH);
        }
        Ok(bits)
    }

    /// Reads a header back, leaving `reader` on the first bit after it.
    pub fn read(
        self,
        reader: &mut BitReader,
        kind: SymbolKind,
        left: LeftBit,
    ) -> Result<Codebook, HuffmanError> {
        let codebook = match self {
            _ if reader.remaining() == 0 => Some(TreeBuilder::default().finish(left)),
            Self::Preorder => read_tree(reader, kind, left),
            Self::Dictionary | Self::Canonical => self.read_list(reader, kind, left),
        };
        codebook.ok_or(HuffmanError::HeaderDamaged { position: reader.bits_read() })
    }

    fn read_list(
        self,
        reader: &mut BitReader,
        kind: SymbolKind,
        left: LeftBit,
    ) -> Option<Codebook> {
        let (mut symbols, mut lengths, mut words) = (Vec::new(), Vec::new(), Vec::new());
        while let length @ 1.. = reader.read_number(LENGTH_WIDTH)? {
            symbols.push(Literal::Utf8.read(reader, kind).ok()?);
            lengths.push(length as usize);
            if self == Self::Dictionary {
                words.push(BitString::from_number(reader.read_number(length)?.into(), length));
            }
        }
        if self == Self::Canonical {
            words = canonical_codes(&lengths)?;
        }
        Some(Codebook { symbols, tree: CodeTree::from_words(&words, left).ok()? })
    }
}

fn read_tree(reader: &mut BitReader, kind: SymbolKind, left: LeftBit) -> Option<Codebook> {
    let mut builder = TreeBuilder::default();
    while builder.missing() > 0 {
        if reader.next()? {
            builder.add_leaf(Literal::Utf8.read(reader, kind).ok()?);
        } else {
            builder.add_inner();
        }
    }
    Some(builder.finish(left))
}
