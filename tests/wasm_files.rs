//! On wasm, with its 32-bit `usize` and its own inner loops, files are the same as anywhere else.
#![cfg(target_arch = "wasm32")]

#[path = "files/agreement.rs"]
mod agreement;
#[cfg(feature = "wasm-full")]
#[path = "files/bindings.rs"]
mod bindings;
#[path = "coders/agreement.rs"]
mod coders;
#[path = "files/golden.rs"]
mod golden;
#[path = "files/samples.rs"]
mod samples;

use agreement::{agree, agree_on_damage};
use hufflab::{
    choice::Choice,
    file::{self, Format, Options},
    symbol::SymbolKind,
};
use samples::{Random, edge_cases, mixed};
use wasm_bindgen_test::wasm_bindgen_test as test;

wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);

#[test]
fn huffman_coders_agree_on_seeded_blocks_whole_and_damaged() {
    for seed in 0..100 {
        let length = 1 + Random(seed).below(70_000);
        for &symbols in SymbolKind::ALL {
            agree(symbols, &mixed(seed, length));
            agree_on_damage(symbols, seed, length);
        }
    }
}

#[test]
fn edge_cases_come_back_from_every_method() {
    for original in edge_cases() {
        for options in Options::all() {
            let packed = file::compress(&original, options);
            assert!(file::decompress(&packed).unwrap() == original, "{options:?}");
        }
    }
}

#[test]
fn checksums_are_those_of_any_other_processor() {
    for length in [8191, 8192, 8199, 18_784, 65_535, 200_003] {
        let original = mixed(3, length);
        let packed = file::compress(&original, Format::Gz.into());
        assert_eq!(packed[packed.len() - 8..][..4], crc32fast::hash(&original).to_le_bytes());
    }
}
