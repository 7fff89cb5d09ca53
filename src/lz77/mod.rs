//! LZ77 and LZSS: what comes again is sent as a pointer back to where it last stood.
//!
//! ```
//! use hufflab::{lz77::{self, Options}, symbol::SymbolKind};
//!
//! let text = SymbolKind::Chars.split("aacaacabcabaaac");
//! let mut options = Options::default();
//! (options.window, options.max_match) = (6, 4);
//! let tokens = lz77::encode(&[], &text, &options);
//! let pointers: Vec<_> = tokens.iter().map(|token| (token.distance, token.length)).collect();
//! assert_eq!(pointers, [(0, 0), (1, 1), (3, 4), (3, 3), (1, 2)]);
//! assert_eq!(lz77::decode(&[], &tokens, 100)?, text);
//! # Ok::<(), lz77::Error>(())
//! ```

pub(crate) mod chains;
mod decode;
mod encode;
pub mod fast;
mod options;

pub use decode::{Error, decode};
pub use encode::encode;
pub(crate) use encode::{Match, Search};
pub use options::{Options, Overlap, Prefer, Tokens};

use crate::symbol::Symbol;

/// "Copy `length` symbols from `distance` back, then write `symbol`."
///
/// A triple has all three. LZSS sends either the symbol, or the two numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token {
    /// 1 is the previous symbol. It is 0 when there is nothing to copy.
    pub distance: usize,
    /// How many symbols to copy.
    pub length: usize,
    /// The symbol that follows them.
    pub symbol: Option<Symbol>,
}

impl Token {
    /// How many symbols it stands for.
    pub fn size(self) -> usize {
        self.length.saturating_add(usize::from(self.symbol.is_some()))
    }
}
