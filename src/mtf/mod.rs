//! Move-to-front: a symbol is sent as its rank in a list, and then goes to the front of it.
//!
//! ```
//! use hufflab::{mtf, symbol::SymbolKind};
//!
//! let [text, alphabet] = ["CAAABCCCACCF", "ABCDEF"].map(|it| SymbolKind::Chars.split(it));
//! let ranks = mtf::encode(&text, &alphabet)?;
//! assert_eq!(ranks, [2, 1, 0, 0, 2, 2, 0, 0, 2, 1, 0, 5]);
//! assert_eq!(mtf::decode(&ranks, &alphabet)?, text);
//! # Ok::<(), mtf::Error>(())
//! ```

pub(crate) mod bytes;
pub mod fast;

use serde::Serialize;

use crate::symbol::{Symbol, visible};

/// What the list does not hold. A `position` counts from 1, and a rank from 0.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's sentence documents it and its fields")]
pub enum Error {
    #[error("“{symbol}” at position {position} is not in the alphabet: add it")]
    MtfUnknownSymbol { symbol: String, position: usize },
    #[error(
        "the rank {rank} at position {position} is past the end of the list: ranks count from 0, and it has {count} symbols"
    )]
    MtfNoSuchRank { rank: u32, position: usize, count: usize },
}

impl Error {
    fn unknown(symbol: Symbol, position: usize) -> Self {
        Self::MtfUnknownSymbol { symbol: visible(&symbol.to_string()), position }
    }
}

/// The rank of each symbol, in a list that starts as `alphabet`.
pub fn encode(text: &[Symbol], alphabet: &[Symbol]) -> Result<Vec<u32>, Error> {
    let (mut list, mut ranks) = (alphabet.to_vec(), Vec::new());
    for (&symbol, position) in text.iter().zip(1..) {
        let rank = list.iter().position(|&other| other == symbol);
        let rank = rank.ok_or_else(|| Error::unknown(symbol, position))?;
        ranks.push(rank as u32);
        list[..=rank].rotate_right(1);
    }
    Ok(ranks)
}

/// The symbol at each rank. The decoder makes the same moves, and so keeps the same list.
pub fn decode(ranks: &[u32], alphabet: &[Symbol]) -> Result<Vec<Symbol>, Error> {
    let (mut list, mut text) = (alphabet.to_vec(), Vec::new());
    for (&rank, position) in ranks.iter().zip(1..) {
        let past_the_end = Error::MtfNoSuchRank { rank, position, count: list.len() };
        text.push(*list.get(rank as usize).ok_or(past_the_end)?);
        list[..=rank as usize].rotate_right(1);
    }
    Ok(text)
}
