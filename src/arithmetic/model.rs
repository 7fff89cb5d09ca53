//! What the coder believes of the next symbol. The coder itself knows nothing of texts.

use super::Error;
use crate::tally::Tally;

/// A symbol's part of an interval: from `before / total` to `(before + count) / total`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Share {
    /// The sum of the counts of the symbols before it.
    pub before: u64,
    /// Its own count.
    pub count: u64,
    /// The sum of all counts.
    pub total: u64,
}

/// A count for each symbol. The counts must add up to less than 2⁶².
#[derive(Clone, Debug)]
pub struct Model {
    counts: Vec<u64>,
    sums: Tally,
    total: u64,
    learns: bool,
}

impl Model {
    /// Counts that never change.
    pub fn fixed(counts: &[u64]) -> Self {
        let (sums, total) = (Tally::new(counts.iter().copied()), counts.iter().sum());
        Self { counts: counts.to_vec(), sums, total, learns: false }
    }

    /// Counts that start at 1, and go up by 1 each time that their symbol is coded.
    pub fn adaptive(symbols: usize) -> Self {
        Self { learns: true, ..Self::fixed(&vec![1; symbols]) }
    }

    /// The share that each symbol of a text has when its turn comes.
    pub fn shares(mut self, text: &[u32]) -> Result<Vec<Share>, Error> {
        let share = |(&symbol, position): (&u32, usize)| match self.counts.get(symbol as usize) {
            Some(1..) => Ok(self.take(symbol)),
            _ => Err(Error::ArithmeticNoShare { position }),
        };
        text.iter().zip(1..).map(share).collect()
    }

    pub(super) fn total(&self) -> u64 {
        self.total
    }

    /// The symbol whose share holds `target / total`, unless there are no shares.
    pub(super) fn symbol_at(&self, target: u64) -> Option<u32> {
        (target < self.total).then(|| self.sums.find(target) as u32)
    }

    /// Gives a symbol's share, and then counts the symbol.
    pub(super) fn take(&mut self, symbol: u32) -> Share {
        let symbol = symbol as usize;
        let (before, count) = (self.sums.before(symbol), self.counts[symbol]);
        let share = Share { before, count, total: self.total };
        if self.learns {
            self.counts[symbol] += 1;
            self.sums.add(symbol, 1);
            self.total += 1;
        }
        share
    }
}
