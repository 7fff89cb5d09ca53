//! A scenario's text beside its coded form, step for step: what answers are compared with.

mod sequence;
mod tokens;

use std::collections::BTreeMap;

pub use sequence::{
    Sequence, Token, Unit, bit_values, byte_values, symbol_of, symbol_values, value_of,
};
pub use tokens::{NO_SYMBOL, SymbolReader, optional_symbol, optional_value, written_symbol};

use crate::{bits::BitString, symbol::Symbol};

pub struct Transcript {
    /// Whether the student is given the coded form, and owes the text.
    pub decoding: bool,
    pub text: Sequence,
    pub coded: Sequence,
    /// The coded form as bits, if it is in another unit and may be given either way.
    pub packed: Option<Sequence>,
    /// Whether symbols are words, so that spaces between them mean nothing.
    pub has_words: bool,
    /// The unit of the coded form under other options, which a student may have used.
    pub other_unit: Option<Unit>,
    /// What a letter stands for when it is written in the coded form: its code, or its literal.
    pub letters: BTreeMap<char, Vec<u32>>,
}

impl Transcript {
    /// What the student owes.
    pub fn answer(&self) -> &Sequence {
        if self.decoding { &self.text } else { &self.coded }
    }

    /// What the student is given.
    pub fn given(&self) -> &Sequence {
        if self.decoding { &self.coded } else { &self.text }
    }

    /// What the student owes, if it can be written in `unit`.
    pub fn answer_in(&self, unit: Unit) -> Option<&Sequence> {
        [self.answer()].into_iter().chain(&self.packed).find(|sequence| sequence.unit == unit)
    }

    pub fn new(decoding: bool, unit: Unit) -> Self {
        let (text, coded) = (Sequence::new(Unit::Symbol), Sequence::new(unit));
        Self {
            decoding,
            text,
            coded,
            packed: None,
            has_words: false,
            other_unit: None,
            letters: BTreeMap::new(),
        }
    }

    /// A text to be decoded, whose pieces have no code of their own.
    pub fn of_text<'a>(pieces: impl Iterator<Item = &'a [Symbol]>) -> Self {
        let mut transcript = Self::new(true, Unit::Bit);
        pieces.for_each(|piece| transcript.push(piece, []));
        Self { has_words: transcript.text.values.len() > transcript.text.pieces(), ..transcript }
    }

    /// Adds a step.
    pub fn push(&mut self, text: &[Symbol], coded: impl IntoIterator<Item = u32>) {
        self.text.push(symbol_values(text));
        self.coded.push(coded);
    }

    /// A text in which the symbol `i` is spelt `spellings[i]`, and sent as `words[i]`.
    pub fn word_by_word(
        decoding: bool,
        spellings: &[Vec<Symbol>],
        words: &[BitString],
        text: &[u32],
    ) -> Self {
        let mut transcript = Self::new(decoding, Unit::Bit);
        for &symbol in text {
            transcript.push(&spellings[symbol as usize], bit_values(&words[symbol as usize]));
        }
        Self { has_words: spellings.iter().any(|spelling| spelling.len() > 1), ..transcript }
    }
}
