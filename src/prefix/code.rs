//! A code, its Kraft sum and whether it is a prefix code.

use std::{cmp::Ordering, fmt};

use super::{MAX_WORD_BITS, MAX_WORDS, PrefixError, Trie};
use crate::bits::BitString;

/// One word per symbol.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Code {
    words: Vec<BitString>,
    trie: Trie,
}

/// Two symbols that keep a code from being a prefix code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Clash {
    /// The symbol whose word begins the other's, or equals it.
    pub prefix: usize,
    /// The other symbol.
    pub longer: usize,
}

/// The sum of 2<sup>−length</sup> over a code's words, in lowest terms. It is at most 1 for every
/// code that decodes in one way, and exactly 1 when such a code wastes nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct KraftSum {
    /// The numerator.
    pub numerator: u128,
    /// The denominator, a power of two.
    pub denominator: u128,
}

impl Code {
    /// The code that gives symbol `i` the word `words[i]`.
    pub fn new(words: Vec<BitString>) -> Result<Self, PrefixError> {
        Self::check_size(words.len())?;
        if let Some(index) = words.iter().position(|word| word.len() > MAX_WORD_BITS) {
            let (position, length) = (index + 1, words[index].len());
            return Err(PrefixError::WordTooLong { position, length, limit: MAX_WORD_BITS });
        }
        Ok(Self { trie: Trie::new(&words), words })
    }

    /// Fails if a code cannot have `count` words.
    pub(crate) fn check_size(count: usize) -> Result<(), PrefixError> {
        match count {
            ..=MAX_WORDS => Ok(()),
            _ => Err(PrefixError::TooManyWords { count, limit: MAX_WORDS }),
        }
    }

    /// The words, by symbol.
    pub fn words(&self) -> &[BitString] {
        &self.words
    }

    /// The words as paths in a tree.
    pub fn trie(&self) -> &Trie {
        &self.trie
    }

    /// The words of `symbols`, end to end.
    ///
    /// # Panics
    /// If a symbol is not the index of a word.
    pub fn encode(&self, symbols: &[usize]) -> BitString {
        symbols.iter().flat_map(|&symbol| self.words[symbol].iter()).collect()
    }

    /// The exact Kraft sum.
    pub fn kraft_sum(&self) -> KraftSum {
        KraftSum::of(&self.words)
    }

    /// The first word that begins another, with that other. `None` means a prefix code.
    ///
    /// The empty word counts as a clash even alone, with itself, since it cannot be decoded.
    pub fn clash(&self) -> Option<Clash> {
        self.words.iter().enumerate().find_map(|(prefix, word)| {
            let node = &self.trie.nodes()[self.trie.path(word, 0).last().unwrap_or(0)];
            let twin = node.symbols.iter().copied().find(|&other| other != prefix);
            let longer = twin.or_else(|| self.trie.extensions(word).into_iter().min());
            Some(Clash { prefix, longer: longer.or(word.is_empty().then_some(prefix))? })
        })
    }
}

impl KraftSum {
    /// The sum for words of at most [`MAX_WORD_BITS`] bits.
    pub(crate) fn of(words: &[BitString]) -> Self {
        let one = 1_u128 << MAX_WORD_BITS;
        let sum: u128 = words.iter().map(|word| one >> word.len()).sum();
        let common = (sum | one).trailing_zeros();
        Self { numerator: sum >> common, denominator: one >> common }
    }

    /// How the sum compares with 1.
    pub fn against_one(self) -> Ordering {
        self.numerator.cmp(&self.denominator)
    }

    /// The nearest floating-point number.
    pub fn value(self) -> f64 {
        self.numerator as f64 / self.denominator as f64
    }
}

/// `7/8`, or a whole number.
impl fmt::Display for KraftSum {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.denominator {
            1 => write!(f, "{}", self.numerator),
            denominator => write!(f, "{}/{denominator}", self.numerator),
        }
    }
}
