//! Where to end a block: where the statistics have changed enough to pay for a new header.

use super::{block::Block, symbols::Counts};
use crate::lz77::chains::Sequence;

/// A block grows by this many symbols at a time.
const STRIDE: u32 = 2048;

/// Costs are in 256ths of a bit.
const BIT: u64 = 256;

pub fn blocks<'a>(text: &'a [u8], sequences: &'a [Sequence]) -> Vec<Block<'a>> {
    let mut blocks: Vec<Block> = Vec::new();
    // How many bytes and sequences are in blocks, and the cost of the last block.
    let (mut end, mut taken, mut open_cost) = (0, 0, 0);
    while taken < sequences.len() {
        let stride = first_stride(&sequences[taken..]);
        let size: usize = stride.iter().map(|sequence| sequence.size()).sum();
        let next = Block::new(&text[end..end + size], stride);
        (end, taken) = (end + size, taken + stride.len());
        let own_cost = cost(&next.counts);
        if let Some(open) = blocks.last_mut() {
            let counts = open.counts.joined(&next.counts);
            let joined_cost = cost(&counts);
            if joined_cost <= open_cost + own_cost {
                let text = &text[end - size - open.text.len()..end];
                let sequences = &sequences[taken - stride.len() - open.sequences.len()..taken];
                (*open, open_cost) = (Block { text, sequences, counts }, joined_cost);
                continue;
            }
        }
        blocks.push(next);
        open_cost = own_cost;
    }
    blocks
}

fn first_stride(sequences: &[Sequence]) -> &[Sequence] {
    let mut symbols = 0;
    let last = sequences.iter().position(|sequence| {
        symbols += sequence.literals + 1;
        symbols >= STRIDE
    });
    last.map_or(sequences, |last| &sequences[..=last])
}

/// The entropy of both alphabets, and a guess at the header.
fn cost(counts: &Counts) -> u64 {
    let of_alphabet = |counts: &[u32]| {
        let total = weighted_log(counts.iter().sum());
        let header = 4 * BIT * counts.iter().filter(|&&count| count > 0).count() as u64;
        (total + header).saturating_sub(counts.iter().map(|&count| weighted_log(count)).sum())
    };
    80 * BIT + of_alphabet(&counts.literals) + of_alphabet(&counts.distances)
}

/// n log₂ n, in whole numbers so that every machine cuts at the same places. Between two powers of
/// two, a parabola stands for the logarithm.
fn weighted_log(n: u32) -> u64 {
    const ONE: u64 = 1 << 16;
    let power = u64::from(n.max(1).ilog2());
    let part = (u64::from(n) << 16 >> power) % ONE;
    let log = power * ONE + part + part * (ONE - part) / ONE * 22_700 / ONE;
    u64::from(n) * log * BIT / ONE
}
