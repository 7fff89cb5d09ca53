//! Several Huffman codes for one block, since its stretches differ: each group of symbols takes the
//! code that suits it best, and each code is made for the groups that took it. Doing the two in turn
//! improves both.

use super::{GROUP, MOST_CODES};
use crate::huffman::fast::codebook::Codebook;

const ROUNDS: usize = 4;
/// The format allows 20, but bzip2 has long written no more than this.
const LONGEST_CODE: u32 = 17;
const MOST_SYMBOLS: usize = 258;

pub struct Choice {
    pub codes: Vec<Codebook>,
    /// For each group, the index of its code.
    pub selectors: Vec<u8>,
}

/// `symbols` are below `alphabet`, and every code has a word for each of those.
pub fn choose(symbols: &[u16], alphabet: usize) -> Choice {
    // A code's header costs too much for a short block to have many. Two is the least allowed.
    let count = 2 + [200, 600, 1200, 2400].iter().filter(|&&least| symbols.len() >= least).count();
    let mut selectors = first_guess(symbols, count);
    let mut codes = fit(symbols, &selectors, count, alphabet);
    for _ in 1..ROUNDS {
        selectors = select(symbols, &codes);
        codes = fit(symbols, &selectors, count, alphabet);
    }
    Choice { codes, selectors }
}

/// Deals the groups out by the size of their ranks: the calmest to the first code.
fn first_guess(symbols: &[u16], count: usize) -> Vec<u8> {
    let agitation = |group: &[u16]| group.iter().map(|&it| it.min(24)).sum::<u16>();
    let mut order: Vec<(u16, u32)> = symbols.chunks(GROUP).map(agitation).zip(0..).collect();
    order.sort_unstable();
    let mut selectors = vec![0; order.len()];
    for (rank, &(_, group)) in order.iter().enumerate() {
        selectors[group as usize] = (rank * count / order.len()) as u8;
    }
    selectors
}

fn fit(symbols: &[u16], selectors: &[u8], count: usize, alphabet: usize) -> Vec<Codebook> {
    let mut counts = vec![[0; MOST_SYMBOLS]; count];
    for (group, &selector) in symbols.chunks(GROUP).zip(selectors) {
        let counts = &mut counts[usize::from(selector)];
        group.iter().for_each(|&symbol| counts[usize::from(symbol)] += 1);
    }
    let code = |counts: &[u32; MOST_SYMBOLS]| {
        Codebook::optimal((0..).zip(counts[..alphabet].iter().map(|&it| it.max(1))), LONGEST_CODE)
    };
    counts.iter().map(code).collect()
}

fn select(symbols: &[u16], codes: &[Codebook]) -> Vec<u8> {
    // A symbol's lengths in all the codes lie side by side, so one addition prices it in each.
    const WIDTH: usize = 64 / MOST_CODES;
    const _: () = assert!((GROUP as u32 * LONGEST_CODE) < 1 << WIDTH);
    let mut lengths = [0_u64; MOST_SYMBOLS];
    for (index, code) in codes.iter().enumerate() {
        for word in &code.words {
            lengths[word.symbol as usize] |= u64::from(word.length) << (WIDTH * index);
        }
    }
    let mut previous = 0;
    let cheapest = |group: &[u16]| {
        let costs: u64 = group.iter().map(|&symbol| lengths[usize::from(symbol)]).sum();
        // Keeping the same code makes a shorter selector.
        let cost =
            |&it: &usize| (costs >> (WIDTH * it)) % (1 << WIDTH) + 2 * u64::from(it != previous);
        previous = (0..codes.len()).min_by_key(cost).unwrap_or(0);
        previous as u8
    };
    symbols.chunks(GROUP).map(cheapest).collect()
}
