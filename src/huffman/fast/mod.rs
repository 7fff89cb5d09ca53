//! Static Huffman coding of whole blocks, as `.hlab` files hold them.
//!
//! A coded block is the code's lengths, then the coded symbols. [`plain`] reads and writes it one
//! bit at a time, and is the place to start. The rest gives the same bytes, fast:
//!
//! - A long block of bytes is cut into eight streams. Decoding one is a chain of steps that each
//!   wait for the last, but a processor can follow eight chains at once.
//! - No byte's code is longer than 11 bits, so one 64-bit word holds at least five codes, and one
//!   small table decodes every code, often several at a time.
//!
//! ```
//! use hufflab::{huffman::fast, symbol::SymbolKind};
//!
//! let mut coded = Vec::new();
//! let header = fast::encode(SymbolKind::Bytes, b"abracadabra", &mut coded);
//! assert_eq!(coded.len() - header, 3); // 23 bits
//!
//! let mut block = [0; 11];
//! fast::decode(SymbolKind::Bytes, &coded, &mut block)?;
//! assert_eq!(&block, b"abracadabra");
//! # Ok::<(), fast::BlockError>(())
//! ```

mod bytes;
mod chars;
pub(crate) mod codebook;
mod cpu;
mod layout;
mod lengths;
mod pack;
pub(crate) mod packed;
pub mod plain;
mod table;
mod unpack;

use serde::Serialize;

pub use self::{bytes::histogram, cpu::Cpu};
use crate::symbol::SymbolKind;

/// Why bytes are not a coded block.
#[derive(Debug, Clone, PartialEq, Serialize, thiserror::Error)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
pub enum BlockError {
    /// The header is cut short, or lists a symbol or a length that cannot be.
    #[error("the table of code lengths cannot be read")]
    HuffmanTableUnreadable,
    /// The lengths' Kraft sum is not 1.
    #[error("the code lengths are not those of a Huffman code")]
    HuffmanTableIncomplete,
    /// A stream has too few bits or too many.
    #[error("the coded bits do not end where the block does")]
    HuffmanStreamMismatch,
}

/// Appends the coded form of `block`, which is under 4 GiB, to `out`. Gives the header's size in
/// bytes.
pub fn encode(symbols: SymbolKind, block: &[u8], out: &mut Vec<u8>) -> usize {
    Cpu::best().encode(symbols, block, out)
}

/// Fills `block` from `coded`, which must hold just that much. Gives the header's size in bytes.
pub fn decode(symbols: SymbolKind, coded: &[u8], block: &mut [u8]) -> Result<usize, BlockError> {
    Cpu::best().decode(symbols, coded, block)
}

impl Cpu {
    /// [`encode`], with this set of instructions.
    pub fn encode(self, symbols: SymbolKind, block: &[u8], out: &mut Vec<u8>) -> usize {
        match symbols {
            _ if block.is_empty() => 0,
            SymbolKind::Bytes => bytes::encode(self, block, out),
            SymbolKind::Chars => chars::encode(block, out),
        }
    }

    /// [`decode`], with this set of instructions.
    pub fn decode(
        self,
        symbols: SymbolKind,
        coded: &[u8],
        block: &mut [u8],
    ) -> Result<usize, BlockError> {
        match symbols {
            _ if block.is_empty() => packed::Reader::new(coded).expect_end().map(|()| 0),
            SymbolKind::Bytes => bytes::decode(self, coded, block),
            SymbolKind::Chars => chars::decode(coded, block),
        }
    }
}
