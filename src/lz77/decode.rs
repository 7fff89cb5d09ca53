//! The decoder: copy what each token points to. It searches for nothing.

use serde::Serialize;

use super::Token;
use crate::symbol::Symbol;

/// A token that cannot be decoded. Its `position` counts tokens from 1.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's sentence documents it and its fields")]
pub enum Error {
    #[error(
        "token {position} points {distance} back, before the start: the text so far has length {written}"
    )]
    Lz77BeforeStart { position: usize, distance: usize, written: usize },
    #[error("token {position} copies from distance 0, but the previous symbol is at distance 1")]
    Lz77NoDistance { position: usize },
    #[error("token {position} takes the text past the limit of {limit} symbols")]
    Lz77TooLong { position: usize, limit: usize },
}

impl Error {
    /// The place of the token at fault, from 1.
    pub fn position(&self) -> usize {
        let (Self::Lz77BeforeStart { position, .. }
        | Self::Lz77NoDistance { position }
        | Self::Lz77TooLong { position, .. }) = self;
        *position
    }
}

/// The text that follows `preload`, unless the two together have more than `limit` symbols.
pub fn decode(preload: &[Symbol], tokens: &[Token], limit: usize) -> Result<Vec<Symbol>, Error> {
    let mut text = preload.to_vec();
    for (&token, position) in tokens.iter().zip(1..) {
        let (Token { distance, length, symbol }, written) = (token, text.len());
        if length > 0 && distance == 0 {
            return Err(Error::Lz77NoDistance { position });
        } else if length > 0 && distance > written {
            return Err(Error::Lz77BeforeStart { position, distance, written });
        } else if token.size() > limit.saturating_sub(written) {
            return Err(Error::Lz77TooLong { position, limit });
        }
        // One symbol at a time, so that a match can copy what it has itself just written.
        for _ in 0..length {
            text.push(text[text.len() - distance]);
        }
        text.extend(symbol);
    }
    Ok(text.split_off(preload.len()))
}
