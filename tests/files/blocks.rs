//! Huffman blocks: their limits, their cost and their errors.

use std::{cmp::Reverse, collections::BinaryHeap};

use hufflab::{
    huffman::fast::{self, BlockError},
    symbol::SymbolKind::{Bytes, Chars},
};
use proptest::prelude::*;

use crate::{
    agreement::{agree, agree_on_damage},
    samples::mixed,
    support::seeded,
};

#[test]
fn a_lone_symbol_costs_one_bit() {
    let (coded, header) = agree(Bytes, &[b'a'; 800]);
    assert_eq!(coded[header..], [0; 100]);
    let (coded, header) = agree(Chars, "é".repeat(800).as_bytes());
    assert_eq!(coded[header..], [0; 100]);
}

#[test]
fn every_character_of_unicode_fits_in_one_code() {
    agree(Chars, ('\0'..=char::MAX).collect::<String>().as_bytes());
}

#[test]
fn fibonacci_counts_meet_the_length_limits() {
    let (mut block, mut counts) = (Vec::new(), (1, 1));
    for byte in 0..25 {
        block.extend(vec![byte; counts.0]);
        counts = (counts.1, counts.0 + counts.1);
    }
    agree(Bytes, &block);
    agree(Chars, &block);
}

/// The cost of a Huffman code is the sum of the weights of its inner nodes.
fn huffman_cost(counts: &[usize]) -> usize {
    let mut trees: BinaryHeap<_> = counts.iter().copied().map(Reverse).collect();
    let mut cost = 0;
    while let (Some(Reverse(a)), Some(Reverse(b))) = (trees.pop(), trees.pop()) {
        cost += a + b;
        trees.push(Reverse(a + b));
    }
    cost
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn coders_agree(seed: u64, length in 1..70_000_usize) {
        let block = mixed(seed, length);
        agree(Bytes, &block);
        agree(Chars, &block);
    }

    #[test]
    fn decoders_agree_on_damaged_blocks(seed: u64, length in 1..20_000_usize, by_chars: bool) {
        agree_on_damage(if by_chars { Chars } else { Bytes }, seed, length);
    }

    #[test]
    fn characters_cost_what_huffman_s_algorithm_says(
        counts in prop::collection::vec(1..300_usize, 2..400),
    ) {
        // Eight of everything makes the payload's bytes count the bits of one.
        let text: String = ('ぁ'..).zip(&counts).map(|(c, n)| c.to_string().repeat(8 * n)).collect();
        let mut coded = Vec::new();
        let header = fast::encode(Chars, text.as_bytes(), &mut coded);
        prop_assert_eq!(coded.len() - header, huffman_cost(&counts));
    }
}

#[test]
fn each_fault_has_its_error() {
    let decode = |coded: &[u8], length| fast::decode(Bytes, coded, &mut vec![0; length]);
    // One symbol, 0, of length 1; then its code.
    assert_eq!(decode(&[0b0_1011, 0], 1), Ok(1));
    assert_eq!(decode(&[], 1), Err(BlockError::HuffmanTableUnreadable));
    // The same with a length of 2.
    assert_eq!(decode(&[0b001_0011, 0], 1), Err(BlockError::HuffmanTableIncomplete));
    for (coded, length) in [(&[0b0_1011, 1][..], 1), (&[0b0_1011, 0], 9), (&[0b0_1011, 0, 0], 8)] {
        assert_eq!(decode(coded, length), Err(BlockError::HuffmanStreamMismatch));
    }
}
