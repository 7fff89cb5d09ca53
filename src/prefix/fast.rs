//! The exact number of readings, when it has thousands of digits.
//!
//! The rule is that of `readings`: each count is a sum of up to 64 earlier ones. Two things make
//! it cheaper. The string is counted from both ends to its middle, which halves the numbers'
//! length. And words of neighbouring lengths with as many symbols each are added in one go.

use std::collections::VecDeque;

use num_bigint::BigUint;

use super::{MAX_WORD_BITS, MAX_WORDS, Trie};
use crate::bits::BitString;

/// A number is a list of digits of this many bits, lowest first. The rest of an `i64` is room to
/// add up all the terms of a step before carrying.
const DIGIT_BITS: u32 = 48;
const _: () = assert!(2 * (MAX_WORDS + 1) < 1 << (62 - DIGIT_BITS));

/// The number of readings of `bits`, which is not empty.
pub fn count(trie: &Trie, bits: &BitString) -> BigUint {
    let mut found = vec![[0_u16; MAX_WORD_BITS]; bits.len()];
    for (start, by_length) in found.iter_mut().enumerate() {
        for (end, symbols) in trie.words_at(bits, start) {
            by_length[end - start - 1] = symbols.len() as u16;
        }
    }
    let words = |start: usize, length: usize| found[start][length - 1];
    let (middle, end) = (bits.len() / 2, bits.len());
    let before = last_counts(middle, |step, length| words(step - length, length));
    let after = last_counts(end - middle - 1, |step, length| words(end - step, length));

    // One word of each reading covers the middle bit, with some bits on its left and on its right.
    let mut count = BigUint::ZERO;
    for (left, before) in before.iter().enumerate() {
        let endings = after.iter().take(MAX_WORD_BITS - left).enumerate();
        let ways = endings.map(|(right, after)| after * words(middle - left, left + 1 + right));
        count += before * ways.sum::<BigUint>();
    }
    count
}

/// The readings of `steps` bits, then of one bit fewer, and so on as far as a word can reach.
/// `words(step, length)` is how many words of that length end after `step` bits.
fn last_counts(steps: usize, words: impl Fn(usize, usize) -> u16) -> Vec<BigUint> {
    // These are running totals of the counts, latest first. A stretch of counts with one factor is
    // the difference of two totals, so a total takes part only where the factor changes.
    let mut totals = VecDeque::from([vec![1_i64]]);
    for step in 1..=steps {
        let mut sum = vec![0; totals[0].len() + 1];
        // The new total includes the last one.
        let mut last_factor = -1;
        for (total, length) in totals.iter().zip(1..) {
            let factor = if length > MAX_WORD_BITS { 0 } else { i64::from(words(step, length)) };
            let change = factor - last_factor;
            if change != 0 {
                sum.iter_mut().zip(total).for_each(|(sum, digit)| *sum += change * digit);
            }
            last_factor = factor;
        }
        totals.push_front(carried(sum));
        totals.truncate(MAX_WORD_BITS + 1);
    }
    let totals: Vec<_> =
        totals.iter().map(|digits| number(digits)).chain([BigUint::ZERO]).collect();
    totals.windows(2).take(MAX_WORD_BITS).map(|pair| &pair[0] - &pair[1]).collect()
}

/// The same number with every digit in range. The last digit of `sum` is spare.
fn carried(mut sum: Vec<i64>) -> Vec<i64> {
    let mut carry = 0;
    for digit in &mut sum {
        carry += *digit;
        *digit = carry & ((1 << DIGIT_BITS) - 1);
        carry >>= DIGIT_BITS;
    }
    sum.pop_if(|last| *last == 0);
    sum
}

fn number(digits: &[i64]) -> BigUint {
    let bytes = |digit: &i64| digit.to_le_bytes().into_iter().take(DIGIT_BITS as usize / 8);
    BigUint::from_bytes_le(&digits.iter().flat_map(bytes).collect::<Vec<_>>())
}
