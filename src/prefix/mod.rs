//! Binary codes of any kind, and the questions a course asks of them: is it a prefix code, can it
//! be decoded in one way only, and in how many ways does this string read?
//!
//! A symbol is the index of its word. Words may be empty or repeated: such codes get an answer too.
//!
//! ```
//! use hufflab::prefix::{Code, SardinasPatterson};
//!
//! let code = Code::new(vec!["0".parse()?, "01".parse()?, "011".parse()?])?;
//! assert_eq!(code.kraft_sum().to_string(), "7/8");
//! assert!(code.clash().is_some());
//! assert!(SardinasPatterson::of(&code).witness.is_none());
//! assert_eq!(code.readings(&"01001".parse()?, 5)?.first, [[1, 0, 1]]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod code;
mod cumulative;
mod fast;
mod readings;
mod sardinas_patterson;
mod shannon_fano;
mod trie;
mod witness;

pub use code::{Clash, Code, KraftSum};
pub use cumulative::{elias, shannon};
pub use readings::{Readings, Stuck};
pub use sardinas_patterson::{Dangling, Origin, SardinasPatterson};
pub use shannon_fano::{Cut, TiedCut, cuts, shannon_fano, shannon_fano_with};
pub use trie::{Trie, TrieNode};
pub use witness::Witness;

/// The most words in a code.
pub const MAX_WORDS: usize = 5_000;

/// The most bits in a word.
pub const MAX_WORD_BITS: usize = 64;

/// The most bits in a string whose readings are counted. The count can have as many digits as the
/// string has bits, so the work grows with the square of the length.
pub const MAX_READ_BITS: usize = 50_000;

/// A code or a bit string past its limit.
#[derive(Debug, Clone, PartialEq, serde::Serialize, thiserror::Error)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[allow(missing_docs, reason = "each variant's sentence explains it and its facts")]
pub enum PrefixError {
    #[error("the code has {count} words, and the limit is {limit}")]
    TooManyWords { count: usize, limit: usize },
    #[error("word {position} of the code has {length} bits, and the limit is {limit}")]
    WordTooLong { position: usize, length: usize, limit: usize },
    #[error("there are {count} bits to read, and the limit is {limit}: read them in parts")]
    TooManyBitsToRead { count: usize, limit: usize },
}
