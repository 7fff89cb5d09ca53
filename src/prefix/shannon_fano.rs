//! Shannon–Fano coding: the top-down method that Huffman's improves on.

use std::cmp::Reverse;

use num_bigint::BigUint;

use crate::{bits::BitString, order};

/// One word per weight. Sorts by falling weight, cuts where the two parts weigh most nearly the
/// same (the earlier cut on a tie), gives them 0 and 1, and goes on within each part.
///
/// ```
/// let words = hufflab::prefix::shannon_fano(&[15_u32, 7, 6, 6, 5]);
/// assert_eq!(format!("{words:?}"), r#"["00", "01", "10", "110", "111"]"#);
/// ```
pub fn shannon_fano<W: Clone + Into<BigUint>>(weights: &[W]) -> Vec<BitString> {
    let weights: Vec<BigUint> = weights.iter().cloned().map(W::into).collect();
    if weights.len() == 1 {
        return vec![BitString::from_number(0, 1)];
    }
    let order = order::by_key(weights.len(), |symbol| Reverse(&weights[symbol]));
    let mut words = vec![BitString::new(); weights.len()];
    let mut parts = vec![order.as_slice()];
    while let Some(part) = parts.pop() {
        let [first, middle @ .., _] = part else { continue };
        let total: BigUint = part.iter().map(|&symbol| &weights[symbol]).sum();
        let (mut cut, mut before) = (1, weights[*first].clone());
        // Moving a symbol across the cut helps while the first part stays lighter than the rest.
        for weight in middle.iter().map(|&symbol| &weights[symbol]) {
            if &before + &before + weight >= total {
                break;
            }
            (cut, before) = (cut + 1, before + weight);
        }
        for (place, &symbol) in part.iter().enumerate() {
            words[symbol].push(place >= cut);
        }
        parts.extend([&part[..cut], &part[cut..]]);
    }
    words
}
