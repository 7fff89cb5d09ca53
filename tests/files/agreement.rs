//! The fast Huffman block coder against the plain one, on every set of instructions and on wasm.

use hufflab::{
    huffman::fast::{self, Cpu, plain},
    symbol::SymbolKind::{self, Bytes, Chars},
};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

use crate::samples::{Random, edge_cases, mixed};

/// Checks that all coders agree on `block`, and gives the coded block and its header's size.
pub fn agree(symbols: SymbolKind, block: &[u8]) -> (Vec<u8>, usize) {
    let mut expected = Vec::new();
    let header = plain::encode(symbols, block, &mut expected);
    let mut decoded = vec![0xAA; block.len()];
    assert_eq!(plain::decode(symbols, &expected, &mut decoded), Ok(header));
    assert!(decoded == block);
    for cpu in Cpu::available() {
        let mut coded = vec![0xFF];
        assert_eq!(cpu.encode(symbols, block, &mut coded), header);
        assert!(coded[0] == 0xFF && coded[1..] == expected, "{cpu:?} {symbols}");
        decoded.fill(0xAA);
        assert_eq!(cpu.decode(symbols, &expected, &mut decoded), Ok(header));
        assert!(decoded == block, "{cpu:?} {symbols}");
    }
    (expected, header)
}

/// Checks that all decoders give one verdict on a block with a flipped bit, whole or cut short.
pub fn agree_on_damage(symbols: SymbolKind, seed: u64, length: usize) {
    let mut coded = Vec::new();
    fast::encode(symbols, &mixed(seed, length), &mut coded);
    let mut random = Random(seed);
    for reach in [40, 200, coded.len(), coded.len()] {
        let mut damaged = coded.clone();
        damaged[random.below(reach.min(coded.len()))] ^= 1 << random.below(8);
        damaged.truncate(coded.len() - random.below(2) * random.below(coded.len()));
        let (mut expected, mut found) = (vec![0; length], vec![0; length]);
        let verdict = plain::decode(symbols, &damaged, &mut expected);
        for cpu in Cpu::available() {
            assert_eq!(cpu.decode(symbols, &damaged, &mut found), verdict, "{cpu:?}");
            assert!(verdict.is_err() || found == expected, "{cpu:?}");
        }
    }
}

#[test]
fn coders_agree_on_edge_cases_and_where_the_coder_changes_its_ways() {
    // Eight streams start at 8 KiB, and the table of pairs at 32 KiB.
    let lengths = (0..80).chain(8185..8202).chain(32_766..32_771);
    for block in edge_cases().into_iter().chain(lengths.map(|n| mixed(n as u64, n))) {
        agree(Bytes, &block);
        agree(Chars, &block);
    }
}
