//! Static Huffman coding: count the symbols, then keep joining the two lightest trees.
//!
//! ```
//! use hufflab::huffman::{Codebook, Conventions, LeftBit, Ties};
//! use hufflab::symbol::SymbolKind;
//!
//! let text = SymbolKind::Chars.split("CHERCHECHA");
//! let conventions = Conventions { ties: Ties::Newest, left: LeftBit::One, ..Default::default() };
//! let codebook = Codebook::for_text(&text, conventions);
//! let bits = codebook.encode(&text)?;
//! assert_eq!(bits.to_string(), "0100101100100100100111");
//! assert_eq!(codebook.decode(&bits)?, text);
//! # Ok::<(), hufflab::huffman::HuffmanError>(())
//! ```

mod build;
mod canonical;
mod codebook;
mod conventions;
mod error;
pub mod fast;
pub mod header;
mod limit;
mod tree;

pub use build::{Construction, Weight, count};
pub use canonical::canonical_codes;
pub use codebook::Codebook;
pub use conventions::{Conventions, First, LeftBit, Order, Ties};
pub use error::HuffmanError;
pub use limit::limited_lengths;
pub use tree::{CodeTree, Node, NodeId};
