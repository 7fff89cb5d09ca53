//! What can be wrong with a model, a text or a number to decode.

use serde::Serialize;

/// Exact fractions gain digits with every symbol, so their cost grows with the square of the length.
pub const MAX_EXACT: usize = 2_000;

/// More digits than the longest exact text can need.
pub const MAX_DIGITS: usize = 64 * MAX_EXACT;

#[derive(Debug, Serialize, thiserror::Error)]
#[serde(tag = "kind")]
pub enum GivenError {
    #[serde(rename = "arithmetic-too-long")]
    #[error(
        "exact fractions stop at {limit} symbols: for a longer text, set precision, for example to 32"
    )]
    TooLong { limit: usize },
    #[serde(rename = "arithmetic-zero")]
    #[error("“{symbol}” at position {position} has weight 0, so it has no part of the interval")]
    ZeroWeight { symbol: String, position: usize },
    #[serde(rename = "arithmetic-fine-weights")]
    #[error("the weights have too many digits: round them to 18 or fewer")]
    FineWeights,
    #[serde(rename = "arithmetic-no-weights")]
    #[error("to decode, give the weights that the text was encoded with, not all of them 0")]
    NoWeights,
    #[serde(rename = "arithmetic-no-stop")]
    #[error("a number does not say where its text stops: give the length, or the end symbol")]
    NoStop,
    #[serde(rename = "arithmetic-unknown-end")]
    #[error("the end symbol “{symbol}” must be one of the model's symbols")]
    UnknownEnd { symbol: String },
    #[serde(rename = "arithmetic-early-end")]
    #[error("the end symbol “{symbol}” stands at position {position}, before the text is over")]
    EarlyEnd { symbol: String, position: usize },
    #[serde(rename = "arithmetic-no-end")]
    #[error("the end symbol has not come after {count} symbols: check the number and the weights")]
    NoEnd { count: usize },
    #[serde(rename = "arithmetic-not-a-number")]
    #[error("“{found}” is neither bits nor a number from 0 to below 1, such as 0.43 or 3/7")]
    NotANumber { found: String },
    #[serde(rename = "arithmetic-needs-bits")]
    #[error("registers read bits: give bits, or leave precision out to decode a number")]
    NeedsBits,
}
