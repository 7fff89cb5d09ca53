//! What can go wrong with a static code.

use serde::Serialize;

use crate::bits::BitString;

/// A fault in bits, a typed tree, a header or a length limit. Positions count from 1.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's sentence documents it and its fields")]
pub enum HuffmanError {
    #[error("there is no code to decode with: give a text, weights, a tree or a table")]
    NoCode,
    #[error("the bits stop at bit {end}, in the middle of the code that starts at bit {start}")]
    CutMidCode { start: usize, end: usize },
    #[error("no code word matches the bits from bit {start} to bit {end}")]
    NoSuchWord { start: usize, end: usize },
    #[error("symbol {position}, “{symbol}”, has no code")]
    SymbolWithoutCode { symbol: String, position: usize },
    #[error("“{short}” is the start of “{long}”, so this is not a prefix code and has no tree")]
    NotPrefixFree { short: BitString, long: BitString },
    #[error("{symbols} symbols do not fit in codes of {limit} bits: allow at least {needed}")]
    LimitTooSmall { symbols: usize, limit: usize, needed: u32 },
    #[error("expected # or * at character {position} of the tree, not “{found}”")]
    PreorderStray { found: String, position: usize },
    #[error("the tree stops after character {position}, with {missing} of its subtrees missing")]
    PreorderCutShort { position: usize, missing: usize },
    #[error("the tree is complete before character {position}, yet more follows")]
    PreorderTooLong { position: usize },
    #[error("“{symbol}” has a second leaf at character {position} of the tree")]
    PreorderRepeat { symbol: String, position: usize },
    #[error("a code of {length} bits is too long for this header, which allows {limit}")]
    HeaderCodeTooLong { length: usize, limit: usize },
    #[error("the header is cut short or damaged at bit {position}")]
    HeaderDamaged { position: usize },
}
