//! Finds the prefix code that turns a known text into given bits.

use crate::bits::BitString;

/// The search is exponential at worst. These bounds are far beyond any exercise done by hand.
const MAX_SYMBOLS: usize = 40;
const MAX_WORK: usize = 3_000_000;

/// A prefix code under which `text`, over so many symbols, is written `bits`.
pub fn code_behind(bits: &BitString, text: &[u32], symbols: usize) -> Option<Vec<BitString>> {
    if symbols > MAX_SYMBOLS {
        return None;
    }
    let mut counts = vec![0; symbols];
    text.iter().for_each(|&symbol| counts[symbol as usize] += 1);
    let bits: Vec<bool> = bits.iter().collect();
    let mut search = Search { counts, words: vec![&[]; symbols], work: 0 };
    let spare = bits.len().checked_sub(text.len())?;
    let found =
        search.extend(&bits, text, spare) && search.words.iter().all(|word| !word.is_empty());
    found.then(|| search.words.iter().map(|word| word.iter().copied().collect()).collect())
}

struct Search<'a> {
    counts: Vec<usize>,
    /// Empty until a symbol is met.
    words: Vec<&'a [bool]>,
    work: usize,
}

impl<'a> Search<'a> {
    /// Reads on until a symbol with no word, then tries each length for it. `spare` is how many
    /// bits are left once every symbol of the whole text has its word, or one bit if it has none.
    fn extend(&mut self, mut bits: &'a [bool], mut text: &[u32], spare: usize) -> bool {
        while let [symbol, rest @ ..] = text {
            let word = self.words[*symbol as usize];
            self.work += 1;
            if word.is_empty() {
                return self.try_lengths(*symbol as usize, bits, rest, spare);
            }
            let Some(after) = bits.strip_prefix(word) else { return false };
            (bits, text) = (after, rest);
        }
        bits.is_empty()
    }

    fn try_lengths(&mut self, symbol: usize, bits: &'a [bool], text: &[u32], spare: usize) -> bool {
        // No word of a code without waste is as long as the alphabet.
        let longest = bits.len().min(self.words.len()).min(1 + spare / self.counts[symbol]);
        for length in 1..=longest {
            let (word, after) = bits.split_at(length);
            let clashes = |other: &&[bool]| {
                !other.is_empty() && (other.starts_with(word) || word.starts_with(other))
            };
            self.work += 1;
            if self.work < MAX_WORK && !self.words.iter().any(clashes) {
                self.words[symbol] = word;
                if self.extend(after, text, spare - (length - 1) * self.counts[symbol]) {
                    return true;
                }
                self.words[symbol] = &[];
            }
        }
        false
    }
}
