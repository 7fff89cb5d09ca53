//! Inputs made to order, each of which shows one thing about the methods.

use serde::{Deserialize, Serialize};

use crate::choice::choice;

choice! {
    /// A way to draw symbols.
    Source {
        /// The k-th symbol has a probability in proportion to 1/k².
        Skewed = "skewed",
        /// Every symbol is as likely as any other.
        Uniform = "uniform",
        /// The counts follow Fibonacci's numbers, which makes the deepest Huffman tree.
        Fibonacci = "fibonacci",
        /// Runs of 1 to 32 equal symbols.
        Runs = "runs",
        /// As `skewed`, but each symbol in turn is the favourite.
        Drifting = "drifting",
    }
}

/// A generated input. The same recipe gives the same bytes on every machine.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
pub struct Recipe {
    /// How symbols are drawn.
    pub source: Source,
    /// How many, each of them a byte.
    pub length: u32,
    /// How many different ones there may be: letters, then digits, then the other bytes.
    pub alphabet: u32,
    /// Another seed gives another draw.
    pub seed: u32,
}

/// A recipe that cannot be followed.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's sentence documents it and its fields")]
pub enum RecipeError {
    #[error("a generated source has a length of at most {most}, not {length}")]
    SourceTooLong { length: u32, most: u32 },
    #[error("a generated source has an alphabet of 1 to 256 symbols, not {alphabet}")]
    SourceAlphabet { alphabet: u32 },
}

const MOST_LENGTH: u32 = 10_000_000;
const LONGEST_RUN: usize = 32;

impl Default for Recipe {
    fn default() -> Self {
        Self { source: Source::default(), length: 20_000, alphabet: 16, seed: 1 }
    }
}

impl Recipe {
    /// The input.
    pub fn generate(self) -> Result<Vec<u8>, RecipeError> {
        if self.length > MOST_LENGTH {
            return Err(RecipeError::SourceTooLong { length: self.length, most: MOST_LENGTH });
        }
        if !(1..=256).contains(&self.alphabet) {
            return Err(RecipeError::SourceAlphabet { alphabet: self.alphabet });
        }
        let symbols = &symbols()[..self.alphabet as usize];
        let (length, dice) = (self.length as usize, &mut Dice(self.seed.into()));
        Ok(match self.source {
            Source::Uniform => (0..length).map(|_| symbols[dice.below(symbols.len())]).collect(),
            Source::Skewed => skewed(symbols, length, dice, |_| 0),
            Source::Drifting => skewed(symbols, length, dice, |position| {
                (position as u64 * symbols.len() as u64 / length as u64) as usize
            }),
            Source::Fibonacci => fibonacci(symbols, length, dice),
            Source::Runs => runs(symbols, length, dice),
        })
    }
}

/// Every byte, the most readable first.
fn symbols() -> Vec<u8> {
    let mut bytes: Vec<u8> = (0..=255).collect();
    bytes.sort_by_key(|byte| match byte {
        b'a'..=b'z' => 0,
        b'A'..=b'Z' => 1,
        b'0'..=b'9' => 2,
        b' '..=b'~' => 3,
        _ => 4,
    });
    bytes
}

/// `favourite` gives, for each position, the index of the likeliest symbol.
fn skewed(
    symbols: &[u8],
    length: usize,
    dice: &mut Dice,
    favourite: impl Fn(usize) -> usize,
) -> Vec<u8> {
    let mut total = 0;
    let mut bounds = Vec::new();
    for rank in 1..=symbols.len() {
        total += (1 << 30) / (rank * rank);
        bounds.push(total);
    }
    let draw = |position| {
        let throw = dice.below(total);
        let rank = bounds.partition_point(|&bound| bound <= throw);
        symbols[(favourite(position) + rank) % symbols.len()]
    };
    (0..length).map(draw).collect()
}

/// Exact counts, shuffled: chance would blur the rare ones. A short text has room for few symbols.
fn fibonacci(symbols: &[u8], length: usize, dice: &mut Dice) -> Vec<u8> {
    let (mut counts, mut total) = (Vec::new(), 0);
    let (mut count, mut next) = (1, 1);
    while counts.len() < symbols.len() && total + count <= length {
        counts.push(count);
        total += count;
        (count, next) = (next, count + next);
    }
    let mut text = Vec::with_capacity(length);
    for (count, &symbol) in counts.into_iter().rev().zip(symbols) {
        text.resize(text.len() + count * (length / total), symbol);
    }
    // What is left over goes to the commonest symbol, which keeps the tree a comb.
    text.resize(length, symbols[0]);
    for last in (1..length).rev() {
        text.swap(last, dice.below(last + 1));
    }
    text
}

fn runs(symbols: &[u8], length: usize, dice: &mut Dice) -> Vec<u8> {
    let (mut text, mut index) = (Vec::with_capacity(length), 0);
    while text.len() < length {
        text.resize(length.min(text.len() + 1 + dice.below(LONGEST_RUN)), symbols[index]);
        index = (index + 1 + dice.below(symbols.len() - 1)) % symbols.len();
    }
    text
}

/// SplitMix64. A library's generator may change with its version, and links must not.
struct Dice(u64);

impl Dice {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        ((u128::from(mixed ^ (mixed >> 31)) * bound as u128) >> 64) as usize
    }
}
