//! Run-length encoding: a symbol that repeats is written once, with its count.
//!
//! Runs are pairs, never digits pasted into the text, so `22333` is not ambiguous. Files use
//! [`packbits`], which also has a cheap way to carry bytes that do not repeat.
//!
//! ```
//! use hufflab::{rle, symbol::SymbolKind};
//!
//! let text = SymbolKind::Chars.split("aaaabccbbb");
//! let runs = rle::runs(&text);
//! assert_eq!(runs.iter().map(|run| run.count).collect::<Vec<_>>(), [4, 1, 2, 3]);
//! assert_eq!(rle::expand(&runs, 100)?, text);
//! # Ok::<(), rle::Error>(())
//! ```

mod error;
pub mod lengths;
pub mod packbits;

pub use error::Error;

use crate::symbol::Symbol;

/// A symbol, so many times in a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Run {
    /// The symbol.
    pub symbol: Symbol,
    /// How many times it stands there.
    pub count: usize,
}

/// Cuts `text` into runs, each as long as it can be.
pub fn runs(text: &[Symbol]) -> Vec<Run> {
    text.chunk_by(|a, b| a == b).map(|run| Run { symbol: run[0], count: run.len() }).collect()
}

/// The text that `runs` stand for, if it has at most `limit` symbols.
pub fn expand(runs: &[Run], limit: usize) -> Result<Vec<Symbol>, Error> {
    let mut room = limit;
    for (run, position) in runs.iter().zip(1..) {
        if run.count == 0 {
            return Err(Error::RleEmptyRun { position });
        }
        room = room.checked_sub(run.count).ok_or(Error::RleTooLong { position, limit })?;
    }
    Ok(runs.iter().flat_map(|run| std::iter::repeat_n(run.symbol, run.count)).collect())
}
