//! Tables of code words.

use super::{
    InputError,
    error::excerpt,
    layout::{Layout, Pair},
    tokens::{self, Comma, Token},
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
    let rows = tokens::rows(text, Comma::Separator)?;
    let is_bare_word = |token: &Token| !token.is_assigned() && word_of(token).is_some();
    let Layout { pairs, notes } = if !rows.is_empty() && rows.iter().flatten().all(is_bare_word) {
        Layout::of_bare(&rows.concat())?
    } else {
        Layout::of(&rows)?
    };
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
        text => text.parse().ok().filter(|word: &BitString| !word.is_empty()),
    }
}
