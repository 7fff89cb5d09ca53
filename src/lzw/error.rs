//! What can be wrong with LZW options, texts and codes.

use serde::Serialize;

use crate::symbol::{Symbol, visible};

/// Why a text cannot be encoded or codes cannot be decoded. Positions count from 1.
#[derive(Debug, Clone, PartialEq, Serialize, thiserror::Error)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
pub enum Error {
    /// The given alphabet has no symbol.
    #[error("the alphabet is empty: list at least one symbol")]
    LzwEmptyAlphabet,
    /// The given alphabet lists a symbol twice.
    #[error(
        "the alphabet lists “{}” twice, at positions {first} and {second}: remove one",
        visible(&.symbol.to_string())
    )]
    LzwRepeatedSymbol {
        /// The symbol.
        symbol: Symbol,
        /// Its first place in the list.
        first: usize,
        /// Its second place.
        second: usize,
    },
    /// Decoding was asked for with the text's own alphabet, which only the encoder knows.
    #[error("decoding needs the alphabet that the encoder started with: list it, or choose bytes")]
    LzwNoAlphabet,
    /// `first-code` is too high.
    #[error("the first code is {found}, but can be at most {limit}")]
    LzwFirstCode {
        /// The option's value.
        found: u32,
        /// The highest value allowed.
        limit: u32,
    },
    /// `max-phrase` is zero.
    #[error("the longest phrase must have at least 1 symbol")]
    LzwMaxPhrase,
    /// `max-entries` leaves no room for the alphabet, or gives codes of over 32 bits.
    #[error(
        "the dictionary cannot be limited to {found} entries: it holds the alphabet too, \
         so choose from {least} to {most}"
    )]
    LzwMaxEntries {
        /// The option's value.
        found: u32,
        /// The lowest value allowed.
        least: u32,
        /// The highest value allowed.
        most: u32,
    },
    /// The text holds a symbol that the alphabet lacks.
    #[error(
        "“{}” at position {position} is not in the alphabet: add it there",
        visible(&.symbol.to_string())
    )]
    LzwUnknownSymbol {
        /// The symbol.
        symbol: Symbol,
        /// Its place in the text.
        position: usize,
    },
    /// A code is neither in the dictionary nor about to be.
    #[error(
        "code {code} at position {position} is impossible: \
         only {lowest} to {highest} are valid there"
    )]
    LzwImpossibleCode {
        /// The code.
        code: u32,
        /// Its place among the codes.
        position: usize,
        /// The lowest code valid there.
        lowest: u32,
        /// The highest code valid there.
        highest: u32,
    },
    /// The bits stop inside a code.
    #[error("the bits end inside the code at position {position}: it has {found} of {width} bits")]
    LzwCutCode {
        /// The code's place among the codes.
        position: usize,
        /// The bits it should have.
        width: u32,
        /// The bits it has.
        found: usize,
    },
    /// Bits of a fixed width cannot be cut into codes, since nothing says what the width is.
    #[error(
        "reading codes of a fixed width needs that width: \
         limit the number of entries, such as to 4096 for 12 bits"
    )]
    LzwUnknownWidth,
    /// The text is longer than allowed.
    #[error("the text passes the limit of {limit} symbols at position {position}")]
    LzwTooLong {
        /// The place of the code, or when encoding of the symbol, that passes the limit.
        position: usize,
        /// The most symbols allowed.
        limit: usize,
    },
}
