//! Weights, codes, numbers and runs as people type or paste them.
//!
//! A table is read in three stages: `tokens` cuts the text into words, `layout` finds which are
//! symbols and which are their values, and `weights` or `code` reads the values. What is skipped
//! or assumed comes back as a note, and what could mean two things is an error.
//!
//! ```
//! use hufflab::input::parse_weights;
//!
//! let table = parse_weights("Lettre;Fréquence\r\na;0,3\r\nb;70 %")?;
//! assert_eq!(table.entries[0].label, "a");
//! assert_eq!(table.entries[0].weight, 30_u32.into());
//! assert_eq!(table.denominator, 100_u32.into());
//! # Ok::<(), hufflab::input::InputError>(())
//! ```

mod alphabet;
mod bands;
mod code;
mod encoding;
mod error;
mod headings;
mod labels;
mod layout;
mod lists;
mod number;
mod quoting;
mod runs;
mod tidy;
mod tokens;
mod weights;

pub use alphabet::{format_alphabet, parse_alphabet};
pub use code::{CodeEntry, CodeTable, parse_code};
#[cfg(feature = "cli")]
pub use encoding::decode_text;
pub use encoding::{Encoding, detect_encoding};
pub use error::InputError;
pub use labels::split_labels;
pub use lists::{parse_hex, parse_numbers};
pub(crate) use quoting::format_label;
pub use quoting::format_pairs;
pub use runs::parse_runs;
pub use weights::{WeightEntry, WeightTable, parse_weights};

/// The most entries that a table may have.
pub const MAX_ENTRIES: usize = 20_000;

/// The most digits that a weight may have.
pub const MAX_DIGITS: usize = 100;

/// The most characters that a symbol's label may have.
pub const MAX_LABEL: usize = 100;
