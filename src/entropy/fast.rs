//! The same figures for long texts and long blocks.
//!
//! Blocks that hold the same symbols in another order are equally likely. Huffman's algorithm can
//! join all the trees of one weight at once, as Moffat and Turpin showed.

use std::collections::VecDeque;

use super::information;

/// The most kinds of block that are gone through.
const MAX_KINDS: usize = 250_000;

/// `count` blocks or trees of one weight.
#[derive(Clone, Copy)]
struct Alike {
    weight: f64,
    count: u64,
}

/// Blocks that differ only in the order of their symbols, and in symbols that are equally likely.
#[derive(Clone, Copy)]
struct Kind {
    blocks: Alike,
    /// With its symbols sorted: the group of the last one, and how many are of that group.
    last: usize,
    repeats: u64,
}

/// [`entropy::bits_per_symbol`](super::bits_per_symbol) for sizes 1, 2, 3… It ends when the blocks
/// are of more than 250,000 kinds, or too many to count in 64 bits.
pub fn bits_per_symbol(probabilities: &[f64]) -> impl Iterator<Item = f64> + use<> {
    let mut weights: Vec<f64> = probabilities.iter().copied().filter(|&p| p > 0.0).collect();
    weights.sort_unstable_by(f64::total_cmp);
    let groups = weights.chunk_by(|one, next| one == next);
    let groups: Vec<_> = groups.map(|it| Alike { weight: it[0], count: it.len() as u64 }).collect();
    let mut kinds = vec![Kind { blocks: Alike { weight: 1.0, count: 1 }, last: 0, repeats: 0 }];
    (1..u64::BITS).map_while(move |size| {
        let next: usize = kinds.iter().map(|kind| groups.len() - kind.last).sum();
        (weights.len() as u64).checked_pow(size).filter(|_| (1..=MAX_KINDS).contains(&next))?;
        kinds = kinds.iter().flat_map(|&kind| longer(kind, &groups, size)).collect();
        Some(mean_length(kinds.iter().map(|kind| kind.blocks).collect()).max(1.0) / f64::from(size))
    })
}

/// The kinds of `size` symbols that start as `kind` does. Their counts are multinomial coefficients.
fn longer(kind: Kind, groups: &[Alike], size: u32) -> impl Iterator<Item = Kind> {
    groups.iter().enumerate().skip(kind.last).map(move |(last, group)| {
        let repeats = if last == kind.last { kind.repeats + 1 } else { 1 };
        let count = u128::from(kind.blocks.count * group.count) * u128::from(size);
        let count = (count / u128::from(repeats)) as u64;
        Kind { blocks: Alike { weight: kind.blocks.weight * group.weight, count }, last, repeats }
    })
}

fn mean_length(mut leaves: Vec<Alike>) -> f64 {
    leaves.sort_unstable_by(|one, other| one.weight.total_cmp(&other.weight));
    // Joined trees are made in order of weight, so two queues stand in for a heap.
    let mut queues = [VecDeque::from(leaves), VecDeque::new()];
    let (mut sum, mut left_over) = (0.0, None);
    loop {
        let front = |queue: usize| queues[queue].front().map_or(f64::INFINITY, |it| it.weight);
        let lighter = usize::from(front(1) < front(0));
        let Some(Alike { weight, mut count }) = queues[lighter].pop_front() else { return sum };
        let mut join = |weight: f64, count: u64| {
            sum += weight * count as f64;
            match queues[1].back_mut() {
                Some(last) if last.weight == weight => last.count += count,
                _ if count > 0 => queues[1].push_back(Alike { weight, count }),
                _ => {}
            }
        };
        if let Some(lone) = left_over.take() {
            join(lone + weight, 1);
            count -= 1;
        }
        join(2.0 * weight, count / 2);
        left_over = (count % 2 == 1).then_some(weight);
    }
}

/// [`entropy::given_context`](super::given_context) for orders 1, 2 and 3, from one sort.
pub fn given_contexts(text: &[u16]) -> [f64; 3] {
    // Four symbols make one number. Past the end stands a value that no symbol has.
    const BITS: usize = 17;
    const NOTHING: u128 = (1 << BITS) - 1;
    let symbol = |at: usize| text.get(at).map_or(NOTHING, |&symbol| symbol.into());
    let four = |at: usize| (at..at + 4).fold(0, |key, at| key << BITS | symbol(at));
    let mut keys: Vec<u128> = (0..text.len()).map(four).collect();
    keys.sort_unstable();
    [1, 2, 3].map(|order| {
        let stretch = |key: &u128| key >> (BITS * (3 - order));
        let mut bits = 0.0;
        for context in keys.chunk_by(|one, next| stretch(one) >> BITS == stretch(next) >> BITS) {
            let whole = &context[..context.partition_point(|it| stretch(it) & NOTHING != NOTHING)];
            for same in whole.chunk_by(|one, next| stretch(one) == stretch(next)) {
                bits += same.len() as f64 * information(same.len() as f64 / whole.len() as f64);
            }
        }
        bits / text.len().saturating_sub(order).max(1) as f64
    })
}
