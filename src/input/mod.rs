//! Weights, codes, numbers and runs as people type or paste them.
//!
//! Input is read by its structure. `value` reads what programs print, `sheet` what has cells, and
//! `lexer` what is typed freely. `table` finds a table's entries with one of the three, and
//! `weights` or `code` reads their values. What is skipped or assumed comes back as a note, and
//! what could mean two things is an error that names both.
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
mod amount;
mod asides;
mod bands;
mod bits;
mod code;
mod codes;
mod columns;
mod comments;
mod drawing;
mod encoding;
mod entries;
mod error;
mod grid;
mod headings;
mod labels;
mod layout;
mod lexer;
mod lists;
mod marks;
mod names;
mod nodes;
mod number;
mod output;
mod quoting;
mod records;
mod rows;
mod runs;
mod sections;
mod sheet;
mod subject;
mod table;
mod tidy;
mod token;
mod tree;
mod tuples;
mod unlabelled;
mod value;
mod walk;
mod weights;
mod writing;

pub(crate) use alphabet::read_alphabet;
pub use alphabet::{format_alphabet, parse_alphabet};
pub(crate) use amount::{Amount, is_lone_number, quantity};
pub(crate) use asides::{trimmings, without_and};
pub(crate) use bits::{TypedBits, packed_bytes, read_bits};
pub(crate) use code::read_code;
pub use code::{CodeEntry, CodeTable, parse_code};
pub(crate) use codes::{Listed, read_codes};
#[cfg(feature = "cli")]
pub use encoding::decode_text;
pub use encoding::{Encoding, detect_encoding, packed_literal};
pub use error::InputError;
pub(crate) use error::{ReadError, excerpt};
pub use labels::split_labels;
pub use lists::{parse_hex, parse_numbers};
pub(crate) use marks::{is_bits, without_label};
pub(crate) use names::{character_named, character_numbered, spelt_bytes};
pub(crate) use output::{plain_lines, without_colours, without_dialogue};
pub(crate) use quoting::unquoted;
pub use runs::parse_runs;
pub(crate) use runs::read_runs;
pub(crate) use sections::sections;
pub(crate) use subject::{Section, Subject};
pub(crate) use tree::{TypedTree, read_table_or_tree, read_trees};
pub(crate) use tuples::{Tuple, TupleField, read_tuples};
pub(crate) use weights::read_weights;
pub use weights::{WeightEntry, WeightTable, parse_weights};
pub(crate) use writing::format_label;
pub use writing::format_pairs;

/// The most entries that a table may have.
pub const MAX_ENTRIES: usize = 20_000;

/// The most digits that a weight may have.
pub const MAX_DIGITS: usize = 100;

/// The most characters that a symbol's label may have.
pub const MAX_LABEL: usize = 100;

/// The most words and bytes in a table's text, and items in a list. They are checked before
/// anything is kept, so that refusing a huge input costs little.
const MAX_WORDS: usize = 10 * MAX_ENTRIES;
const MAX_TABLE_BYTES: usize = 10_000_000;
const MAX_ITEMS: usize = 1_000_000;
