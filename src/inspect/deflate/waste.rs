//! What a block's codes cost, against the best ones for the same symbols.

use super::{decode::Codes, recording::Counts};
use crate::{huffman::limited_lengths, inspect::canonical::Canonical};

/// DEFLATE allows no longer word.
const LONGEST_WORD: usize = 15;

/// Bits of words alone. Extra bits are the same under any code.
pub struct Costs {
    pub spent: usize,
    pub best: usize,
    pub entropy: f64,
}

impl Costs {
    pub fn of(codes: &Codes, counts: &Counts) -> Self {
        let one = Self::of_code(&codes.literals, &counts.literals);
        let other = Self::of_code(&codes.distances, &counts.distances);
        let entropy = one.entropy + other.entropy;
        Self { spent: one.spent + other.spent, best: one.best + other.best, entropy }
    }

    fn of_code(code: &Canonical, counts: &[u32]) -> Self {
        let spent = code.words().iter().map(|it| it.length * counts[it.symbol] as usize).sum();
        let used: Vec<u64> = counts.iter().filter(|&&it| it > 0).map(|&it| it.into()).collect();
        let lengths = limited_lengths(&used, LONGEST_WORD).expect("15 bits tell 288 symbols apart");
        let best = used.iter().zip(lengths).map(|(&count, length)| count as usize * length).sum();
        let total = used.iter().sum::<u64>() as f64;
        let entropy = used.iter().map(|&count| count as f64 * (total / count as f64).log2()).sum();
        Self { spent, best, entropy }
    }

    pub fn wasted(&self) -> usize {
        self.spent - self.best
    }
}
