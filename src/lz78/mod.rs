//! LZ78: each phrase is an earlier phrase plus one symbol, and is sent as that pair.
//!
//! ```
//! use hufflab::{lz78::{self, LastPhrase}, symbol::SymbolKind};
//!
//! let [text, alphabet] = ["1011010100010", "01"].map(|it| SymbolKind::Chars.split(it));
//! let pairs = lz78::encode(&text, LastPhrase::Index);
//! assert_eq!(pairs.iter().map(|pair| pair.index).collect::<Vec<_>>(), [0, 0, 1, 2, 4, 2, 1]);
//! assert_eq!(lz78::to_bits(&pairs, &alphabet)?.to_string(), "100011101100001000010");
//! assert_eq!(lz78::decode(&pairs, 100)?, text);
//! # Ok::<(), lz78::Error>(())
//! ```

mod bits;

use std::{collections::HashMap, ops::Range};

pub use bits::{from_bits, index_width, to_bits};
use serde::Serialize;

use crate::{choice::choice, symbol::Symbol};

choice! {
    /// How to send a last phrase that is already in the dictionary: the `last` option.
    #[non_exhaustive]
    LastPhrase {
        /// As its index, with no symbol.
        Index = "index",
        /// As the pair that first made it.
        Pair = "pair",
    }
}

/// A phrase. The n-th pair makes phrase n, and phrase 0 is empty.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pair {
    /// The phrase that it starts with.
    pub index: usize,
    /// The symbol that follows. Only the last pair may have none.
    pub symbol: Option<Symbol>,
}

/// What cannot be coded. A `position` counts pairs from 1.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's sentence documents it and its fields")]
pub enum Error {
    #[error(
        "pair {position} uses phrase {index}, which is not defined yet: the highest there is {highest}"
    )]
    Lz78Undefined { position: usize, index: usize, highest: usize },
    #[error("pair {position} has no symbol, and only the last pair may lack one")]
    Lz78NoSymbol { position: usize },
    #[error("pair {position} takes the text past the limit of {limit} symbols")]
    Lz78TooLong { position: usize, limit: usize },
    #[error("“{symbol}”, in pair {position}, is not in the alphabet: add it")]
    Lz78UnknownSymbol { position: usize, symbol: String },
    #[error("the bits end in the middle of pair {position}")]
    Lz78CutPair { position: usize },
    #[error("pair {position} has the symbol numbered {number}, but the alphabet has only {count}")]
    Lz78NoSuchSymbol { position: usize, number: usize, count: usize },
}

/// Takes the longest known phrase, and sends its index with the symbol that follows.
pub fn encode(text: &[Symbol], last: LastPhrase) -> Vec<Pair> {
    // The trie's edges: a phrase's index and a symbol give the index of the longer phrase.
    let mut longer: HashMap<(usize, Symbol), usize> = HashMap::new();
    let mut pairs: Vec<Pair> = Vec::new();
    let mut index = 0;
    for &symbol in text {
        if let Some(&known) = longer.get(&(index, symbol)) {
            index = known;
        } else {
            pairs.push(Pair { index, symbol: Some(symbol) });
            longer.insert((index, symbol), pairs.len());
            index = 0;
        }
    }
    if index > 0 {
        pairs.push(match last {
            LastPhrase::Index => Pair { index, symbol: None },
            LastPhrase::Pair => pairs[index - 1],
        });
    }
    pairs
}

/// The text, unless it has more than `limit` symbols.
pub fn decode(pairs: &[Pair], limit: usize) -> Result<Vec<Symbol>, Error> {
    let mut text = Vec::new();
    // Each phrase is kept as the place in the text where it was written.
    let mut phrases: Vec<Range<usize>> = Vec::from([Range::default()]);
    for (&Pair { index, symbol }, position) in pairs.iter().zip(1..) {
        let undefined = Error::Lz78Undefined { position, index, highest: position - 1 };
        let (start, known) = (text.len(), phrases.get(index).ok_or(undefined)?);
        if symbol.is_none() && position < pairs.len() {
            return Err(Error::Lz78NoSymbol { position });
        }
        text.extend_from_within(known.clone());
        text.extend(symbol);
        if text.len() > limit {
            return Err(Error::Lz78TooLong { position, limit });
        }
        phrases.push(start..text.len());
    }
    Ok(text)
}
