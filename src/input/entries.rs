//! The symbols and values of a table, still as words, however they were laid out.

use std::collections::BTreeMap;

use super::{
    MAX_ENTRIES, MAX_LABEL,
    error::{InputError, excerpt},
    names::{byte_of, character_named, character_numbered, meant_by},
    token::{Token, joined},
};
use crate::message::Message;

/// A symbol and its value.
pub(super) struct Pair {
    pub label: Token,
    pub value: Token,
}

impl Pair {
    /// Whether it was written as `"total":5`, which asks for that very label.
    pub fn is_quoted(&self) -> bool {
        self.label.literal && self.value.is_assigned()
    }
}

/// The entries of a table, in order, and what was skipped or assumed to find them.
#[derive(Default)]
pub(super) struct Entries {
    pub pairs: Vec<Pair>,
    pub notes: Vec<Message>,
}

impl Entries {
    /// Adds `values` with the labels A, B, … Z, AA, AB…
    pub fn name(&mut self, values: &[Token]) -> Result<(), InputError> {
        self.notes.push(Message::new("input-named").with("count", values.len()));
        values.iter().enumerate().try_for_each(|(index, value)| {
            self.push(&Token { text: letters(index), ..value.clone() }, value)
        })
    }

    pub fn push(&mut self, label: &Token, value: &Token) -> Result<(), InputError> {
        let (mut label, line) = (label.clone(), label.line);
        match label.text.as_str() {
            "" => return Err(InputError::MissingSymbol { value: excerpt(&value.text), line }),
            text if text.chars().nth(MAX_LABEL).is_some() => {
                let label = excerpt(text);
                return Err(InputError::LabelTooLong { label, line, limit: MAX_LABEL });
            }
            _ if label.literal => {}
            // The stand-ins that tables show for invisible symbols.
            text if !label.is_long() => label.text = text.chars().map(meant_by).collect(),
            _ => {}
        }
        self.pairs.push(Pair { label, value: value.clone() });
        Ok(())
    }

    pub fn skip(&mut self, heading: &[Token]) {
        let note = Message::new("input-heading").with("heading", excerpt(&joined(heading)));
        // Every band repeats its headings.
        if !heading.is_empty() && !self.notes.iter().rev().take(2).any(|last| *last == note) {
            self.notes.push(note);
        }
    }

    /// The entries once their labels are settled. `pick` is the reading that the user chose.
    pub fn checked(mut self, pick: &str) -> Result<Self, InputError> {
        if self.pairs.len() > MAX_ENTRIES {
            return Err(InputError::TooManyEntries { count: self.pairs.len(), limit: MAX_ENTRIES });
        }
        self.read_numbers(pick);
        self.read_names();
        let mut seen = BTreeMap::new();
        for (pair, second) in self.pairs.iter().zip(1_usize..) {
            if let Some(first) = seen.insert(pair.label.text.as_str(), second) {
                let label = excerpt(&pair.label.text);
                return Err(InputError::DuplicateSymbol { label, first, second });
            }
        }
        Ok(self)
    }

    /// Go and C print a character as its number, which may also be a symbol in its own right.
    fn read_numbers(&mut self, pick: &str) {
        let character = |pair: &Pair| character_numbered(&pair.label.text);
        let Some(characters) = self.pairs.iter().map(character).collect::<Option<String>>() else {
            return;
        };
        if pick == "characters" {
            let labels = self.pairs.iter_mut().map(|pair| &mut pair.label);
            labels.zip(characters.chars()).for_each(|(label, c)| label.text = c.into());
        } else if characters.contains(|c: char| c.is_ascii_alphabetic())
            && !characters.contains('\u{1}')
        {
            self.notes.push(Message::new("input-numbered").with("reading", "characters"));
        }
    }

    /// Among single characters, `Espace` is the space. Among words, it is a word.
    fn read_names(&mut self) {
        let named = |pair: &Pair| character_named(&pair.label.text).filter(|_| !pair.is_quoted());
        let is_word = |pair: &Pair| {
            let Pair { label, .. } = pair;
            label.is_long()
                && label.text != "EOF"
                && byte_of(&label.text).is_none()
                && named(pair).is_none()
        };
        if self.pairs.iter().any(is_word) {
            return;
        }
        for at in 0..self.pairs.len() {
            let Some(character) = named(&self.pairs[at]).map(String::from) else { continue };
            let name = excerpt(&self.pairs[at].label.text);
            if self.pairs.iter().all(|pair| pair.label.text != character) {
                let symbol = excerpt(&character);
                if name != symbol {
                    self.notes
                        .push(Message::new("input-name").with("name", name).with("symbol", symbol));
                }
                self.pairs[at].label.text = character;
            }
        }
    }
}

/// A, B, … Z, AA, AB…, as a spreadsheet names its columns.
fn letters(index: usize) -> String {
    let mut name = if index < 26 { String::new() } else { letters(index / 26 - 1) };
    name.push(char::from(b'A' + (index % 26) as u8));
    name
}
