//! Package-merge: the best prefix code whose words have a longest length.

use super::{HuffmanError, Weight};
use crate::{bits::width_for, order};

/// The code lengths of least cost among those of at most `limit` bits.
///
/// Think of each symbol as one coin per level, worth its weight. Going up from the deepest level,
/// items are paired into packages, which compete with that level's own coins. The 2n − 2 cheapest
/// items of the top level are bought, and a symbol's length is how many of its coins they hold.
///
/// ```
/// use hufflab::huffman::limited_lengths;
///
/// assert_eq!(limited_lengths(&[1, 2, 4, 8, 16], 4)?, [4, 4, 3, 2, 1]);
/// assert_eq!(limited_lengths(&[1, 2, 4, 8, 16], 3)?, [3, 3, 3, 3, 1]);
/// # Ok::<(), hufflab::huffman::HuffmanError>(())
/// ```
pub fn limited_lengths<W: Weight>(weights: &[W], limit: usize) -> Result<Vec<usize>, HuffmanError> {
    let symbols = weights.len();
    let needed = width_for(symbols);
    if limit < needed as usize {
        return Err(HuffmanError::LimitTooSmall { symbols, limit, needed });
    }
    if symbols < 2 {
        return Ok(vec![1; symbols]);
    }

    let lightest_first = order::by_key(symbols, |symbol| &weights[symbol]);

    // For each level, deepest first: which of its items, cheapest first, are packages.
    let mut levels: Vec<Vec<bool>> = Vec::new();
    let mut items: Vec<(W, bool)> = Vec::new();
    for _ in 0..limit.min(symbols - 1) {
        let coins = lightest_first.iter().map(|&symbol| (weights[symbol].clone(), false));
        let packages = items.chunks_exact(2).map(|two| (two[0].0.clone() + two[1].0.clone(), true));
        let both: Vec<_> = coins.chain(packages).collect();
        let cheapest_first = order::by_key(both.len(), |item| &both[item]);
        items = cheapest_first.into_iter().map(|item| both[item].clone()).collect();
        levels.push(items.iter().map(|&(_, is_package)| is_package).collect());
    }

    let mut lengths = vec![0; symbols];
    let mut bought = 2 * symbols - 2;
    for level in levels.iter().rev() {
        let packages = level[..bought].iter().filter(|&&is_package| is_package).count();
        for &symbol in &lightest_first[..bought - packages] {
            lengths[symbol] += 1;
        }
        bought = 2 * packages;
    }
    Ok(lengths)
}
