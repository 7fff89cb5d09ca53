//! A block's two codes, and the header that describes them.

use super::symbols::{Counts, DISTANCES, END_OF_BLOCK, Field, LITERALS};
use crate::huffman::fast::codebook::Codebook;

/// Each symbol's word. An absent symbol's has no bits.
pub struct Codes {
    pub literals: [Field; LITERALS],
    pub distances: [Field; DISTANCES],
}

impl Codes {
    /// Those that every decoder knows, and that need no header.
    pub fn fixed() -> Self {
        let literals = (0..288).map(|symbol| match symbol {
            144..256 => 9,
            256..280 => 7,
            _ => 8,
        });
        let [literals, distances] = [literals.collect(), vec![5; 32]].map(Codebook::with_lengths);
        Self { literals: by_symbol(literals), distances: by_symbol(distances) }
    }

    pub fn optimal(counts: &Counts) -> Self {
        Self { literals: optimal(counts.literals, 15), distances: optimal(counts.distances, 15) }
    }

    /// The bits that a block with these counts takes, header apart.
    pub fn cost(&self, counts: &Counts) -> u32 {
        let literals = counts.literals.iter().zip(&self.literals);
        let symbols = literals.chain(counts.distances.iter().zip(&self.distances));
        counts.extra_bits + symbols.map(|(count, (_, length))| count * length).sum::<u32>()
    }

    /// The header of a dynamic block: the codes' lengths, run-length encoded, then Huffman coded.
    pub fn header(&self) -> Vec<Field> {
        /// The order in which the third code's own lengths are sent, the likeliest first.
        const ORDER: [usize; 19] =
            [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

        let (literals, distances) = (trimmed(&self.literals), trimmed(&self.distances));
        let lengths: Vec<u32> = literals.iter().chain(distances).map(|word| word.1).collect();
        let items = run_lengths(&lengths);
        let mut counts = [0; ORDER.len()];
        items.iter().for_each(|&(symbol, _)| counts[symbol as usize] += 1);
        let third = optimal(counts, 7);
        let in_order = ORDER.map(|symbol| third[symbol]);
        let sent = trimmed(&in_order);

        // Each number goes less the least that it could be.
        let numbers =
            [(literals.len() - END_OF_BLOCK - 1, 5), (distances.len() - 1, 5), (sent.len() - 4, 4)];
        let mut fields = numbers.map(|(number, width)| (number as u32, width)).to_vec();
        fields.extend(sent.iter().map(|&(_, length)| (length, 3)));
        fields.extend(items.iter().flat_map(|&(symbol, extra)| [third[symbol as usize], extra]));
        fields
    }
}

/// Without the absent symbols at the end.
fn trimmed(words: &[Field]) -> &[Field] {
    &words[..words.iter().rposition(|&(_, length)| length > 0).map_or(0, |last| last + 1)]
}

fn optimal<const N: usize>(mut counts: [u32; N], longest: u32) -> [Field; N] {
    // Some readers insist on two words in every code, used or not.
    let lacking = 2_usize.saturating_sub(counts.iter().filter(|&&count| count > 0).count());
    counts.iter_mut().filter(|count| **count == 0).take(lacking).for_each(|count| *count = 1);
    by_symbol(Codebook::optimal((0..).zip(counts), longest))
}

fn by_symbol<const N: usize>(codebook: Codebook) -> [Field; N] {
    let mut words = [(0, 0); N];
    for word in codebook.words.iter().filter(|word| (word.symbol as usize) < N) {
        words[word.symbol as usize] = (word.bits, word.length);
    }
    words
}

/// Symbols, each with its extra bits: 0 to 15 are lengths, 16 repeats the last length 3 to 6 times,
/// 17 stands for 3 to 10 zeros, and 18 for 11 to 138.
fn run_lengths(lengths: &[u32]) -> Vec<(u32, Field)> {
    let mut items = Vec::new();
    for run in lengths.chunk_by(|a, b| a == b) {
        let (length, all) = (run[0], run.len() as u32);
        let mut left = all;
        while left > 0 {
            let (symbol, least, most, width) = match (length, left) {
                (0, 11..) => (18, 11, 138, 7),
                (0, 3..) => (17, 3, 10, 3),
                (_, 3..) if left < all => (16, 3, 6, 2),
                _ => (length, 1, 1, 0),
            };
            let covered = left.min(most);
            items.push((symbol, (covered - least, width)));
            left -= covered;
        }
    }
    items
}
