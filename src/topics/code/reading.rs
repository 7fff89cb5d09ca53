//! Typed bits and the ways to read them.

use super::narrow;
use crate::{
    bits::BitString,
    prefix::{Code, MAX_WORD_BITS, PrefixError, Readings},
};

/// How many readings are listed.
const LISTED: usize = 8;

pub struct Reading {
    pub bits: BitString,
    pub readings: Readings,
    /// The places, after the start, where some reading can end a word.
    pub cuts: Vec<usize>,
    /// The first reading or, if there is none, one that gets furthest.
    pub symbols: Vec<u32>,
    /// Where each of its words ends.
    pub ends: Vec<usize>,
}

impl Reading {
    pub fn new(code: &Code, bits: BitString) -> Result<Self, PrefixError> {
        let readings = code.readings(&bits, LISTED)?;
        let cuts = (1..=bits.len()).filter(|&end| readings.counts_so_far[end] > 0).collect();
        let symbols =
            readings.stuck.as_ref().map_or_else(|| &readings.first[0], |stuck| &stuck.reading);
        let mut end = 0;
        let ends = symbols.iter().map(|&symbol| {
            end += code.words()[symbol].len();
            end
        });
        Ok(Self { ends: ends.collect(), symbols: narrow(symbols), bits, readings, cuts })
    }

    /// The words by which a reading reaches `end`, shortest first: each one's start and symbol.
    pub fn last_words(&self, code: &Code, end: usize) -> Vec<(usize, usize)> {
        let mut words = Vec::new();
        for start in (end.saturating_sub(MAX_WORD_BITS)..end).rev() {
            if self.readings.counts_so_far[start] > 0 {
                let found =
                    code.trie().words_at(&self.bits, start).find(|&(other, _)| other == end);
                words.extend(
                    found
                        .into_iter()
                        .flat_map(|(_, symbols)| symbols)
                        .map(|&symbol| (start, symbol)),
                );
            }
        }
        words
    }

    /// The number of readings of the first `end` bits, if it is known exactly.
    pub fn count_at(&self, end: usize) -> Option<u64> {
        Some(self.readings.counts_so_far[end]).filter(|&count| count < u64::MAX)
    }
}
