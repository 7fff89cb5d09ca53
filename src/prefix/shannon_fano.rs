//! Shannon–Fano coding: the top-down method that Huffman's improves on.

use std::{cmp::Reverse, ops::Range};

use num_bigint::BigUint;

use crate::{bits::BitString, choice::choice, order};

choice! {
    /// Which of two cuts is made when they are as even as each other.
    #[non_exhaustive]
    TiedCut {
        /// The one that leaves fewer symbols in the first part.
        Earlier = "earlier",
        /// The one that leaves more.
        Later = "later",
    }
}

/// Some neighbours in the sorted list, cut in two.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cut {
    /// Their places in the list.
    pub part: Range<usize>,
    /// Where the second part starts.
    pub at: usize,
}

/// One word per weight. Sorts by falling weight, cuts where the two parts weigh most nearly the
/// same (the earlier cut on a tie), gives them 0 and 1, and goes on within each part.
///
/// ```
/// let words = hufflab::prefix::shannon_fano(&[15_u32, 7, 6, 6, 5]);
/// assert_eq!(format!("{words:?}"), r#"["00", "01", "10", "110", "111"]"#);
/// ```
pub fn shannon_fano<W: Clone + Into<BigUint>>(weights: &[W]) -> Vec<BitString> {
    let weights: Vec<BigUint> = weights.iter().cloned().map(W::into).collect();
    shannon_fano_with(&weights, TiedCut::Earlier)
}

/// As [`shannon_fano`], with another rule for ties.
pub fn shannon_fano_with(weights: &[BigUint], tied: TiedCut) -> Vec<BitString> {
    if weights.len() == 1 {
        return vec![BitString::from_number(0, 1)];
    }
    let order = order::by_key(weights.len(), |symbol| Reverse(&weights[symbol]));
    let sorted: Vec<BigUint> = order.iter().map(|&symbol| weights[symbol].clone()).collect();
    let mut words = vec![BitString::new(); weights.len()];
    for Cut { part, at } in cuts(&sorted, tied) {
        part.for_each(|place| words[order[place]].push(place >= at));
    }
    words
}

/// The cuts in a list of falling weights. Each is followed by those within its first part.
pub fn cuts(sorted: &[BigUint], tied: TiedCut) -> Vec<Cut> {
    let (mut cuts, mut parts) = (Vec::new(), Vec::from_iter([0..sorted.len(); 1]));
    while let Some(part) = parts.pop() {
        let [first, middle @ .., _] = &sorted[part.clone()] else { continue };
        let total: BigUint = sorted[part.clone()].iter().sum();
        let (mut at, mut before) = (part.start + 1, first.clone());
        // Moving a symbol across the cut helps while the first part stays lighter than the rest.
        for weight in middle {
            let moved = &before + &before + weight;
            if moved > total || moved == total && tied == TiedCut::Earlier {
                break;
            }
            (at, before) = (at + 1, before + weight);
        }
        parts.extend([at..part.end, part.start..at]);
        cuts.push(Cut { part, at });
    }
    cuts
}
