//! One word of a table, a list or a printed value.

use super::{
    marks::{Gap, is_among, starts_with_digit},
    number::spelt_out,
};

#[derive(Clone, Debug)]
pub(super) struct Token {
    pub text: String,
    /// In quotes or alone in a cell, so that it stands for exactly itself.
    pub literal: bool,
    pub gap: Gap,
    pub line: usize,
}

impl Token {
    pub fn new(text: &str, literal: bool, line: usize) -> Self {
        Self { text: text.into(), literal, gap: Gap::Break, line }
    }

    /// Whether this is meant as a weight or a code word, well formed or not.
    pub fn is_value(&self) -> bool {
        let digits = self.text.trim_start_matches(['-', '−', '+', '.', ',']);
        starts_with_digit(digits) || spelt_out(digits).is_some() || self.is_empty_word()
    }

    pub fn is_empty_word(&self) -> bool {
        if self.literal { self.text.is_empty() } else { self.text == "ε" }
    }

    pub fn is_code_word(&self) -> bool {
        self.is_empty_word()
            || !self.is_blank() && self.text.bytes().all(|byte| b"01 ".contains(&byte))
    }

    /// The bit that an item of a printed list stands for.
    pub fn bit(&self) -> Option<bool> {
        let is = |digit, names| self.text == digit || !self.literal && is_among(&self.text, names);
        if is("0", "false zero left gauche") {
            Some(false)
        } else {
            is("1", "true one un right droite").then_some(true)
        }
    }

    pub fn is_assigned(&self) -> bool {
        self.gap == Gap::Assignment
    }

    /// Whether this marks the place of a value that was left out, as in `a:`.
    pub fn is_blank(&self) -> bool {
        self.text.is_empty() && !self.literal
    }

    pub fn is_long(&self) -> bool {
        self.text.chars().nth(1).is_some()
    }

    /// `a20` as `a` and `20`.
    pub fn split_compact(&self) -> Option<(Self, Self)> {
        let symbol = self.text.chars().next().filter(|_| !self.literal && !self.is_value())?;
        let part = |text: &str| Self { text: text.into(), gap: Gap::Space, ..*self };
        let (label, value) = self.text.split_at(symbol.len_utf8());
        (starts_with_digit(value) && !self.is_assigned()).then(|| (part(label), part(value)))
    }
}

/// Whether these are values with no symbols among them.
pub(super) fn are_bare(words: &[Token]) -> bool {
    words.iter().all(Token::is_value) && !words.iter().skip(1).any(Token::is_assigned)
}

/// The words with spaces between them.
pub(super) fn joined(words: &[Token]) -> String {
    let mut text = String::new();
    for word in words {
        text.push_str(&word.text);
        text.push(' ');
    }
    text.trim().into()
}
