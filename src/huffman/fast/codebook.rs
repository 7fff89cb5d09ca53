//! A canonical code, and the header that carries it.
//!
//! Lengths alone fix a canonical code, so the header lists only symbols and lengths, each as its
//! difference from the one before. For `abracadabra`:
//!
//! | Symbol | Length | Gap | Change of length |
//! | --- | --- | --- | --- |
//! | a (97) | 1 | 98, from −1 | +1, from 0 |
//! | b | 3 | 1 | +2 |
//! | c | 3 | 1 | 0 |
//! | d | 3 | 1 | 0 |
//! | r | 3 | 14 | 0 |

use super::{
    BlockError, lengths,
    packed::{Reader, Writer},
};

/// No alphabet allows a longer code.
const LONGEST: usize = 21;

/// The symbols that a code may have, and how long their codes may be.
#[derive(Clone, Copy)]
pub struct Alphabet {
    pub has: fn(u32) -> bool,
    pub longest_code: u32,
}

/// One symbol's code.
#[derive(Clone, Copy)]
pub struct Word {
    pub symbol: u32,
    /// The code, with its first bit lowest: ready for [`Writer::write`].
    pub bits: u32,
    pub length: u32,
}

pub struct Codebook {
    /// By increasing symbol.
    pub words: Vec<Word>,
}

impl Codebook {
    /// The cheapest code for symbols and their counts, given by increasing symbol.
    pub fn optimal(counts: impl Iterator<Item = (u32, u32)>, longest_code: u32) -> Self {
        let mut present = (Vec::with_capacity(256), Vec::with_capacity(256));
        present.extend(counts.filter(|&(_, count)| count > 0));
        let (symbols, counts) = present;
        let words = symbols.into_iter().zip(lengths::limited(&counts, longest_code));
        let word = |(symbol, length): (u32, u8)| Word { symbol, bits: 0, length: length.into() };
        Self::canonical(words.map(word).collect())
    }

    /// The code for the symbols from 0 on, none of whose lengths is 0.
    pub fn with_lengths(lengths: Vec<u32>) -> Self {
        let word = |(symbol, length)| Word { symbol, bits: 0, length };
        Self::canonical((0..).zip(lengths).map(word).collect())
    }

    /// Hands out codes in counting order: shorter ones first, then by symbol.
    fn canonical(mut words: Vec<Word>) -> Self {
        let mut of_length = [0_u32; LONGEST + 1];
        for word in &words {
            of_length[word.length as usize] += 1;
        }
        let mut next = [0_u32; LONGEST + 1];
        for length in 1..=LONGEST {
            next[length] = (next[length - 1] + of_length[length - 1]) << 1;
        }
        for word in &mut words {
            let code = &mut next[word.length as usize];
            word.bits = code.reverse_bits() >> (32 - word.length);
            *code += 1;
        }
        Self { words }
    }

    /// The words in the order of their codes.
    pub fn shortest_first(&self) -> Vec<Word> {
        let mut starts = [0; LONGEST + 2];
        for word in &self.words {
            starts[word.length as usize + 1] += 1;
        }
        for length in 1..=LONGEST {
            starts[length] += starts[length - 1];
        }
        let mut sorted = self.words.clone();
        for word in &self.words {
            let place = &mut starts[word.length as usize];
            sorted[*place] = *word;
            *place += 1;
        }
        sorted
    }

    /// Appends the header, a whole number of bytes.
    pub fn write(&self, out: &mut Vec<u8>) {
        let mut writer = Writer::new(out);
        writer.write_gamma(self.words.len() as u32);
        let (mut unused, mut previous) = (0, 0);
        for &Word { symbol, length, .. } in &self.words {
            writer.write_gamma(symbol - unused + 1);
            // Changes of 0, +1, −1, +2, −2 … are numbered 1, 2, 3, 4, 5 …
            let size = length.abs_diff(previous);
            writer.write_gamma(2 * size + u32::from(length <= previous));
            (unused, previous) = (symbol + 1, length);
        }
        writer.finish();
    }

    /// Takes the header off the front of `coded`. Every string of bits then starts with a code,
    /// unless there is a single symbol, whose code is `0`.
    pub fn read(coded: &mut &[u8], alphabet: Alphabet) -> Result<Self, BlockError> {
        let words = read_lengths(coded, alphabet).ok_or(BlockError::HuffmanTableUnreadable)?;
        let kraft: u64 = words.iter().map(|word| 1 << (LONGEST as u32 - word.length)).sum();
        let whole = if words.len() == 1 { 1 << (LONGEST - 1) } else { 1 << LONGEST };
        if kraft != whole {
            return Err(BlockError::HuffmanTableIncomplete);
        }
        Ok(Self::canonical(words))
    }
}

fn read_lengths(coded: &mut &[u8], alphabet: Alphabet) -> Option<Vec<Word>> {
    let mut reader = Reader::new(coded);
    let count = reader.read_gamma()?;
    let mut words = Vec::with_capacity(count.min(256) as usize);
    let (mut unused, mut previous) = (0, 0_u32);
    for _ in 0..count {
        let symbol = unused + reader.read_gamma()? - 1;
        let change = reader.read_gamma()?;
        let size = change / 2;
        let length = if change % 2 == 0 { previous + size } else { previous.wrapping_sub(size) };
        if !(alphabet.has)(symbol) || !(1..=alphabet.longest_code).contains(&length) {
            return None;
        }
        words.push(Word { symbol, bits: 0, length });
        (unused, previous) = (symbol + 1, length);
    }
    *coded = reader.finish()?;
    Some(words)
}

/// Decodes a canonical code a bit at a time, with no tree: the codes of one length are
/// consecutive numbers, so a subtraction tells whether the bits so far are one of them.
pub struct Walker {
    /// By increasing code.
    words: Vec<Word>,
    of_length: [u32; LONGEST + 1],
}

impl Walker {
    pub fn new(codebook: Codebook) -> Self {
        // In place, since there may be a million.
        let mut words = codebook.words;
        words.sort_unstable_by_key(|word| (word.length, word.symbol));
        let mut of_length = [0; LONGEST + 1];
        for word in &words {
            of_length[word.length as usize] += 1;
        }
        Self { words, of_length }
    }

    /// The word that `bits` start with, the first bit being the lowest.
    pub fn word(&self, mut bits: u64) -> Result<Word, BlockError> {
        let (mut rank, mut shorter) = (0, 0);
        for &count in &self.of_length[1..] {
            rank = 2 * rank + (bits & 1) as u32;
            if rank < count {
                return Ok(self.words[(shorter + rank) as usize]);
            }
            rank -= count;
            shorter += count;
            bits >>= 1;
        }
        Err(BlockError::HuffmanStreamMismatch)
    }
}
