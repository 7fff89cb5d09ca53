//! The ways to cut a bit string into words, counted without listing them.
//!
//! The empty string has one reading. Each word found at position `i` hands all the readings of the
//! first `i` bits on to the position where it ends. With `0 1 00 01 10 11`, every position gets
//! the sum of the two before it, so `n` bits have a Fibonacci number of readings.

use num_bigint::BigUint;

use super::{Code, MAX_READ_BITS, PrefixError, fast};
use crate::bits::BitString;

/// How a bit string reads. Empty words are left out: they fit anywhere, any number of times.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Readings {
    /// The exact number of readings.
    pub count: BigUint,
    /// The number of readings of the first `i` bits, for every `i`; `u64::MAX` if it is more.
    pub counts_so_far: Vec<u64>,
    /// The first few readings, as lists of symbols, with shorter words tried first.
    pub first: Vec<Vec<usize>>,
    /// Where reading stops, if there is no reading.
    pub stuck: Option<Stuck>,
}

/// The furthest that whole words reach into a string with no reading.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stuck {
    /// How many bits can be read.
    pub read: usize,
    /// One reading of those bits.
    pub reading: Vec<usize>,
    /// How many more bits follow edges of the trie. If that is all the rest, the string ends inside
    /// a word; otherwise no word goes on with the bit after them.
    pub matched: usize,
}

impl Code {
    /// Counts the readings of `bits` and lists the first `wanted`.
    pub fn readings(&self, bits: &BitString, wanted: usize) -> Result<Readings, PrefixError> {
        let length = bits.len();
        if length > MAX_READ_BITS {
            return Err(PrefixError::TooManyBitsToRead { count: length, limit: MAX_READ_BITS });
        }
        let mut counts_so_far = vec![0_u64; length + 1];
        counts_so_far[0] = 1;
        for start in 0..length {
            for (end, symbols) in self.trie().words_at(bits, start) {
                let handed_on = counts_so_far[start].saturating_mul(symbols.len() as u64);
                counts_so_far[end] = counts_so_far[end].saturating_add(handed_on);
            }
        }
        let count = match counts_so_far[length] {
            u64::MAX => fast::count(self.trie(), bits),
            exact => exact.into(),
        };
        let read = counts_so_far.iter().rposition(|&count| count > 0).unwrap_or(0);
        let stuck = (read < length).then(|| Stuck {
            read,
            reading: self.list_readings(&bits.slice(0..read), 1).concat(),
            matched: self.trie().path(bits, read).count(),
        });
        Ok(Readings { count, counts_so_far, first: self.list_readings(bits, wanted), stuck })
    }

    /// A depth-first search that never enters a dead end, so each reading takes linear time.
    fn list_readings(&self, bits: &BitString, wanted: usize) -> Vec<Vec<usize>> {
        let mut can_finish = vec![true; bits.len() + 1];
        for start in (0..bits.len()).rev() {
            can_finish[start] = self.trie().words_at(bits, start).any(|(end, _)| can_finish[end]);
        }
        let choice = |start: usize, rank: usize| {
            (self.trie().words_at(bits, start).filter(|&(end, _)| can_finish[end]))
                .flat_map(|(end, symbols)| symbols.iter().map(move |&symbol| (end, symbol)))
                .nth(rank)
        };
        let mut readings = Vec::new();
        // For each word of the reading in progress: its start, its rank there, and its symbol.
        let mut taken: Vec<(usize, usize, usize)> = Vec::new();
        let (mut start, mut rank) = (0, 0);
        while readings.len() < wanted {
            if start == bits.len() {
                readings.push(taken.iter().map(|&(_, _, symbol)| symbol).collect());
            }
            (start, rank) = if let Some((end, symbol)) = choice(start, rank) {
                taken.push((start, rank, symbol));
                (end, 0)
            } else if let Some((start, rank, _)) = taken.pop() {
                (start, rank + 1)
            } else {
                break;
            };
        }
        readings
    }
}
