//! The canonical Huffman codes of DEFLATE and JPEG, which their lengths alone decide.

use super::{error::Outcome, reader::Reader};

pub const LONGEST: usize = 16;

#[derive(Clone, Default)]
pub struct Canonical {
    /// How many words have each length.
    counts: [usize; LONGEST + 1],
    /// In the order of their words: shortest first.
    symbols: Vec<u16>,
}

/// One word of a code.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Word {
    pub symbol: usize,
    pub length: usize,
    pub value: usize,
}

impl Word {
    pub fn bits(&self) -> String {
        format!("{:01$b}", self.value, self.length)
    }
}

impl Canonical {
    /// As DEFLATE gives it: a length for each symbol, or 0 for one that is not used.
    pub fn from_lengths(lengths: &[u8]) -> Self {
        let used = |&symbol: &u16| lengths[usize::from(symbol)] > 0;
        let mut symbols: Vec<u16> = (0..lengths.len() as u16).filter(used).collect();
        symbols.sort_by_key(|&symbol| lengths[usize::from(symbol)]);
        let mut counts = [0; LONGEST + 1];
        symbols.iter().for_each(|&symbol| counts[usize::from(lengths[usize::from(symbol)])] += 1);
        Self { counts, symbols }
    }

    /// As JPEG gives it: how many words have each length from 1 to 16, then their symbols.
    pub fn from_counts(by_length: &[u8], symbols: &[u8]) -> Self {
        let counts = std::array::from_fn(|length| match length {
            0 => 0,
            _ => by_length[length - 1].into(),
        });
        Self { counts, symbols: symbols.iter().map(|&symbol| symbol.into()).collect() }
    }

    pub fn len(&self) -> usize {
        self.symbols.len()
    }

    /// How many words of 16 bits are left free. Below 0, the lengths break Kraft's inequality.
    pub fn room(&self) -> isize {
        self.counts[1..].iter().fold(1, |free, &taken| 2 * free - taken as isize)
    }

    /// Reads one symbol, and gives it with the length of its word.
    ///
    /// The words of one length are consecutive numbers, so no tree is needed: after each bit, it
    /// is enough to ask whether the word so far is among them.
    pub fn read<Item>(&self, input: &mut Reader<Item>) -> Outcome<(usize, usize)> {
        let ahead = input.peek();
        let (mut first_word, mut first_symbol) = (0, 0);
        for length in 1..=LONGEST {
            let (word, count) = ((ahead >> (32 - length)) as usize, self.counts[length]);
            if word < first_word + count {
                input.skip(length)?;
                return Ok((self.symbols[first_symbol + word - first_word].into(), length));
            }
            first_symbol += count;
            first_word = 2 * (first_word + count);
        }
        Err(input.fault("no-such-word"))
    }

    pub fn word_of(&self, symbol: usize) -> Option<Word> {
        self.words().into_iter().find(|word| word.symbol == symbol)
    }

    /// The word that comes next. A JPEG's table may give a symbol two, so its symbol cannot tell.
    pub fn word_ahead<Item>(&self, input: &Reader<Item>) -> Option<Word> {
        let ahead = input.peek() as usize;
        self.words().into_iter().find(|word| word.value == ahead >> (32 - word.length))
    }

    /// From the leftmost leaf of the tree to the rightmost.
    pub fn words(&self) -> Vec<Word> {
        let (mut words, mut value) = (Vec::new(), 0);
        for length in 1..=LONGEST {
            for _ in 0..self.counts[length] {
                words.push(Word { symbol: self.symbols[words.len()].into(), length, value });
                value += 1;
            }
            value *= 2;
        }
        words
    }
}
