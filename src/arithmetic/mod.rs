//! Arithmetic coding: each symbol narrows an interval by its probability, and one number inside
//! the last interval stands for the whole text.
//!
//! A symbol is its index in the [`Model`]. [`exact`] works on fractions, [`registers`] on whole
//! numbers of a fixed size, and [`fast`] on the bytes of files.
//!
//! ```
//! use hufflab::arithmetic::{Model, exact::{self, Ending, Fraction}};
//!
//! let (model, text) = (Model::fixed(&[3, 5, 2]), [1, 0, 2, 1]);
//! let interval = exact::encode(&model.clone().shares(&text)?);
//! assert_eq!(interval.low().to_string(), "429/1000");
//! let bits = interval.bits(Ending::Midpoint);
//! assert_eq!(bits.to_string(), "01101111");
//! assert!(exact::decode(Fraction::of_bits(&bits), model).take(4).eq(text));
//! # Ok::<(), hufflab::arithmetic::Error>(())
//! ```

pub mod exact;
pub mod fast;
mod model;
pub mod registers;

pub use model::{Model, Share};
use serde::Serialize;

/// What cannot be coded. A `position` counts symbols from 1.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's sentence documents it and its fields")]
pub enum Error {
    #[error("the symbol at position {position} has weight 0, so it has no part of the interval")]
    ArithmeticNoShare { position: usize },
    #[error("precision must be from 2 to 64 bits, not {found}")]
    ArithmeticPrecision { found: u32 },
    #[error(
        "the symbol at position {position} gets no part of the range: raise precision to {enough} bits"
    )]
    ArithmeticRangeEmpty { position: usize, enough: u32 },
    #[error("the arithmetic code is damaged at byte {position} of the output")]
    ArithmeticBlockDamaged { position: usize },
    #[error("the arithmetic code does not end with the {expected} bytes expected")]
    ArithmeticBlockEnd { expected: usize },
}
