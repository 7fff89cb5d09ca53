//! Shannon–Fano coding: the top-down method that Huffman's improves on.

use std::cmp::Reverse;

use crate::bits::BitString;

/// One word per weight. Sorts by falling weight, cuts where the two parts weigh most nearly the
/// same (the earlier cut on a tie), gives them 0 and 1, and goes on within each part.
///
/// ```
/// let words = hufflab::prefix::shannon_fano(&[15, 7, 6, 6, 5]);
/// assert_eq!(format!("{words:?}"), r#"["00", "01", "10", "110", "111"]"#);
/// ```
pub fn shannon_fano(weights: &[u64]) -> Vec<BitString> {
    if let [_] = weights {
        return vec![BitString::from_number(0, 1)];
    }
    let mut order: Vec<usize> = (0..weights.len()).collect();
    order.sort_by_key(|&symbol| Reverse(weights[symbol]));
    let mut words = vec![BitString::new(); weights.len()];
    let mut parts = vec![order.as_slice()];
    while let Some(part) = parts.pop() {
        let weight = |&symbol: &usize| u128::from(weights[symbol]);
        let total: u128 = part.iter().map(weight).sum();
        let mut before = 0;
        let imbalance = |&cut: &usize| {
            before += weight(&part[cut - 1]);
            total.abs_diff(2 * before)
        };
        let Some(cut) = (1..part.len()).min_by_key(imbalance) else { continue };
        for (place, &symbol) in part.iter().enumerate() {
            words[symbol].push(place >= cut);
        }
        parts.extend([&part[..cut], &part[cut..]]);
    }
    words
}
