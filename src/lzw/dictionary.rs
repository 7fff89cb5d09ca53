//! The rules by which the dictionary grows. The encoder and the decoder share them, which is what
//! keeps the two in step.

use std::ops::Range;

use super::{Change, Coding, Entry, Options, Step, WhenFull, Width};
use crate::symbol::Symbol;

/// The most symbols in a text. Each adds at most one entry, so codes always fit in 32 bits.
pub(super) const MAX_TEXT: usize = 1 << 30;

/// The alphabet, then the entries added since the last reset.
pub(super) struct Dictionary<'a> {
    options: &'a Options,
    alphabet: Vec<Symbol>,
    /// Every entry ever added: those before `first_live` are only kept to show earlier steps.
    entries: Vec<Entry>,
    first_live: usize,
}

/// What a code stands for.
pub(super) enum Phrase {
    Letter(Symbol),
    /// The symbols at this place in the text.
    Earlier(Range<usize>),
}

impl<'a> Dictionary<'a> {
    pub fn new(alphabet: Vec<Symbol>, options: &'a Options) -> Self {
        Self { options, alphabet, entries: Vec::new(), first_live: 0 }
    }

    /// The alphabet's symbols with their codes.
    pub fn letters(&self) -> impl Iterator<Item = (Symbol, u32)> {
        self.alphabet.iter().copied().zip(self.options.first_code..)
    }

    pub fn live(&self) -> Range<usize> {
        self.first_live..self.entries.len()
    }

    fn len(&self) -> u32 {
        (self.alphabet.len() + self.live().len()) as u32
    }

    /// The code that the next entry will get.
    pub fn next_code(&self) -> u32 {
        self.options.first_code + self.len()
    }

    pub fn phrase(&self, code: u32) -> Option<Phrase> {
        let index = code.checked_sub(self.options.first_code)? as usize;
        match index.checked_sub(self.alphabet.len()) {
            None => Some(Phrase::Letter(self.alphabet[index])),
            Some(added) => {
                Some(Phrase::Earlier(self.entries[self.live()].get(added)?.span.clone()))
            }
        }
    }

    /// What follows a phrase of `length` symbols. It does not depend on the next symbol, so the
    /// decoder knows it before reading the next code.
    pub fn change_after(&self, length: usize) -> Change {
        if self.options.max_phrase.is_some_and(|most| length >= most as usize) {
            Change::TooLong
        } else if self.options.max_entries != Some(self.len()) {
            Change::Added
        } else if self.options.when_full == WhenFull::Freeze {
            Change::Frozen
        } else {
            Change::Reset
        }
    }

    /// Adds the phrase `prefix`, found at `span`, followed by `symbol`. Returns the new code.
    pub fn add(&mut self, prefix: u32, span: &Range<usize>, symbol: Symbol) -> u32 {
        let code = self.next_code();
        self.entries.push(Entry { code, prefix, symbol, span: span.start..span.end + 1 });
        code
    }

    pub fn reset(&mut self) {
        self.first_live = self.entries.len();
    }

    /// The bits in a code sent while the encoder's dictionary goes up to `highest`.
    pub fn width(&self, highest: u32) -> u32 {
        let highest = match (self.options.width, self.options.max_entries) {
            (Width::Fixed, Some(entries)) => self.options.first_code + (entries - 1),
            _ => highest,
        };
        highest.max(1).ilog2() + 1
    }

    pub fn into_coding(self, text: Vec<Symbol>, mut steps: Vec<Step>) -> Coding {
        // With no limit on the entries, a fixed width is only known at the end.
        if let (Width::Fixed, Some(&Step { width, .. })) = (self.options.width, steps.last()) {
            steps.iter_mut().for_each(|step| step.width = width);
        }
        Coding { alphabet: self.alphabet, text, steps, entries: self.entries }
    }
}
