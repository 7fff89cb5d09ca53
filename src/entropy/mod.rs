//! Shannon's entropy, the least that any code can spend, and two ways to do better than Huffman's:
//! coding blocks of symbols, and looking at the symbols before.
//!
//! ```
//! use hufflab::entropy;
//!
//! let source = [0.1, 0.9];
//! assert_eq!(format!("{:.3}", entropy::of_probabilities(source)), "0.469");
//! assert_eq!(format!("{:.3}", entropy::bits_per_symbol(&source, 1)), "1.000");
//! assert_eq!(format!("{:.3}", entropy::bits_per_symbol(&source, 2)), "0.645");
//! ```

pub mod fast;

use std::{cmp::Reverse, collections::BinaryHeap};

/// The bits that an event of this probability tells: log₂ 1/p.
pub fn information(probability: f64) -> f64 {
    (1.0 / probability).log2()
}

/// The mean information of a symbol, in bits.
pub fn of_probabilities(probabilities: impl IntoIterator<Item = f64>) -> f64 {
    probabilities.into_iter().filter(|&p| p > 0.0).fold(0.0, |sum, p| sum + p * information(p))
}

/// The entropy of a text's frequencies, for symbols that are numbered from 0 with few gaps.
pub(crate) fn of_text(text: &[u32]) -> f64 {
    let mut counts = vec![0_u32; text.iter().max().map_or(0, |&last| last as usize + 1)];
    text.iter().for_each(|&symbol| counts[symbol as usize] += 1);
    of_probabilities(counts.into_iter().map(|count| f64::from(count) / text.len() as f64))
}

/// The entropy of a text's symbol, for someone who knows the `order` symbols before it. The first
/// `order` symbols have no such context, and are left out.
pub fn given_context(text: &[u32], order: usize) -> f64 {
    let mut stretches: Vec<&[u32]> = text.windows(order + 1).collect();
    stretches.sort_unstable();
    let mut entropy = 0.0;
    for context in stretches.chunk_by(|one, next| one[..order] == next[..order]) {
        let followers = context.chunk_by(|one, next| one == next);
        let within = of_probabilities(followers.map(|it| it.len() as f64 / context.len() as f64));
        entropy += within * context.len() as f64 / stretches.len() as f64;
    }
    entropy
}

/// What Huffman's code spends on a symbol when it codes blocks of `size` independent ones.
///
/// It lists every block. [`fast::bits_per_symbol`] does not.
pub fn bits_per_symbol(probabilities: &[f64], size: usize) -> f64 {
    let mut blocks = vec![1.0];
    for _ in 0..size {
        let longer = |block: &f64| probabilities.iter().map(|p| block * p).collect::<Vec<_>>();
        blocks = blocks.iter().flat_map(longer).filter(|&p| p > 0.0).collect();
    }
    // Ties change the words but not their mean length, so floats will do. They sort as their bits.
    let mut queue: BinaryHeap<_> = blocks.iter().map(|p| Reverse(p.to_bits())).collect();
    let mut mean_length = 0.0;
    while let (Some(Reverse(one)), Some(Reverse(other))) = (queue.pop(), queue.pop()) {
        // A join adds one bit to every word under it.
        let joined = f64::from_bits(one) + f64::from_bits(other);
        mean_length += joined;
        queue.push(Reverse(joined.to_bits()));
    }
    // A lone block still takes one bit.
    mean_length.max(1.0) / size as f64
}
