//! Codes whose words are the first bits of a sum of probabilities. No weight may be 0.

use num_bigint::BigUint;

use crate::bits::BitString;

/// Shannon's code, for falling weights: ⌈log₂ 1/p⌉ bits of the sum before each, and at least one.
///
/// ```
/// let words = hufflab::prefix::shannon(&[15_u32, 7, 6, 6, 5].map(Into::into));
/// assert_eq!(format!("{words:?}"), r#"["00", "011", "100", "101", "110"]"#);
/// ```
pub fn shannon(sorted: &[BigUint]) -> Vec<BitString> {
    each(sorted, |before, weight, total| {
        bits_of(before.clone(), total, length(weight, total).max(1))
    })
}

/// The Shannon–Fano–Elias code, for weights in any order: ⌈log₂ 1/p⌉ + 1 bits of each midpoint.
///
/// ```
/// let words = hufflab::prefix::elias(&[2_u32, 4, 1, 1].map(Into::into));
/// assert_eq!(format!("{words:?}"), r#"["001", "10", "1101", "1111"]"#);
/// ```
pub fn elias(weights: &[BigUint]) -> Vec<BitString> {
    each(weights, |before, weight, total| {
        bits_of(before + before + weight, &(total + total), length(weight, total) + 1)
    })
}

fn each(
    weights: &[BigUint],
    word: impl Fn(&BigUint, &BigUint, &BigUint) -> BitString,
) -> Vec<BitString> {
    let (total, mut before) = (weights.iter().sum(), BigUint::ZERO);
    let next = |weight| {
        let word = word(&before, weight, &total);
        before += weight;
        word
    };
    weights.iter().map(next).collect()
}

/// ⌈log₂ total/weight⌉.
fn length(weight: &BigUint, total: &BigUint) -> u64 {
    let nearly = total.bits() - weight.bits();
    nearly + u64::from(weight << nearly < *total)
}

/// The first bits after the point of `above`/`below`.
fn bits_of(above: BigUint, below: &BigUint, count: u64) -> BitString {
    let digits = (above << count) / below;
    let mut bits = BitString::new();
    bits.extend((0..count).rev().map(|place| digits.bit(place)));
    bits
}
