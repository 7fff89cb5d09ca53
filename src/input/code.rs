//! Tables of code words.

use super::{
    entries::{Entries, Pair},
    error::{InputError, ReadError, excerpt},
    headings::Content,
    marks::Comma,
    table::Request,
    token::Token,
};
use crate::{bits::BitString, message::Message};

/// Symbols with their code words. It need not be a good code: words may be empty or repeated.
#[derive(Clone, Debug, PartialEq)]
pub struct CodeTable {
    /// The entries, in the order they were typed.
    pub entries: Vec<CodeEntry>,
    /// What was skipped or assumed.
    pub notes: Vec<Message>,
}

/// One row of a [`CodeTable`].
#[derive(Clone, Debug, PartialEq)]
pub struct CodeEntry {
    /// The symbol, which may be several characters long.
    pub label: String,
    /// Its code word.
    pub word: BitString,
}

/// Reads symbols and their code words. Words alone get the labels A, B, C…, and the empty word
/// is `""` or `ε`.
///
/// ```
/// let table = hufflab::input::parse_code("0 01 011")?;
/// assert_eq!(table.entries[2].label, "C");
/// assert_eq!(table.entries[2].word.to_string(), "011");
/// # Ok::<(), hufflab::input::InputError>(())
/// ```
pub fn parse_code(text: &str) -> Result<CodeTable, InputError> {
    read_code(text, "").map_err(ReadError::narrowed)
}

/// As [`parse_code`], with the reading that the user picked, if any.
pub(crate) fn read_code(text: &str, pick: &str) -> Result<CodeTable, ReadError> {
    let request = Request { wanted: Content::Words, comma: Comma::Separator, pick };
    let Entries { pairs, notes } = request.read(text)?;
    let entries = pairs.into_iter().map(|Pair { label, value }| match word_of(&value) {
        Some(word) => Ok(CodeEntry { label: label.text, word }),
        None => Err(InputError::NotACodeWord {
            label: excerpt(&label.text),
            found: excerpt(&value.text),
            line: value.line,
        }),
    });
    Ok(CodeTable { entries: entries.collect::<Result<_, _>>()?, notes })
}

fn word_of(token: &Token) -> Option<BitString> {
    match token.text.as_str() {
        "ε" | "" => Some(BitString::new()),
        text => text
            .strip_prefix("0b")
            .unwrap_or(text)
            .parse()
            .ok()
            .filter(|word: &BitString| !word.is_empty()),
    }
}
