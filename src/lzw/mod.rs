//! LZW: a dictionary of phrases that the encoder and the decoder both build as they go.
//!
//! The dictionary starts with one entry per letter of the alphabet. The encoder takes the longest
//! phrase it knows, sends its code, and adds that phrase plus the next symbol. The decoder adds the
//! same entries one step behind, so no dictionary is sent.
//!
//! ```
//! use hufflab::lzw::{self, Alphabet, Options};
//! use hufflab::symbol::SymbolKind;
//!
//! let text = SymbolKind::Chars.split("barbapapabap");
//! let sent = lzw::encode(&text, &Options::default())?;
//! assert_eq!(sent.codes(), [1, 0, 3, 4, 2, 0, 8, 7]);
//!
//! let alphabet = Alphabet::List(sent.alphabet().to_vec());
//! let received = lzw::decode(&sent.codes(), &Options { alphabet, ..Options::default() }, 100)?;
//! assert_eq!(received.text(), text);
//! # Ok::<(), lzw::Error>(())
//! ```

mod coding;
mod decode;
mod dictionary;
mod encode;
mod error;
pub mod fast;
mod options;
mod signals;

pub use coding::{Change, Coding, Entry, Step};
pub(crate) use decode::Decoded;
pub use decode::{decode, decode_bits};
pub use encode::encode;
pub use error::Error;
pub use options::{Alphabet, MAX_FIRST_CODE, Options, WhenFull, Width};
pub(crate) use signals::Reserved;
