//! Adaptive Huffman coding: encoder and decoder grow the same tree as the symbols go by.
//!
//! ```
//! use hufflab::adaptive::{self, Options, Variant};
//! use hufflab::symbol::SymbolKind;
//!
//! let text = SymbolKind::Chars.split("abb");
//! let options = Options { variant: Variant::Vitter, ..Options::default() };
//! let bits = adaptive::encode(&text, options)?;
//! assert_eq!(bits, "01100001 0 01100010 11".parse()?);
//! assert_eq!(adaptive::decode(&bits, options)?, text);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod coder;
pub mod fast;
mod fgk;
mod level;
mod renumber;
mod tree;
mod update;
mod vitter;

pub use crate::literal::Literal;
pub use coder::{AdaptiveError, Options, Transmission, decode, encode};
pub use tree::{Content, Node, NodeId, Tree};
pub use update::{Operation, Variant};
