//! On wasm, with its 32-bit `usize` and its own inner loops, files are the same as anywhere else.
#![cfg(target_arch = "wasm32")]

#[path = "files/agreement.rs"]
mod agreement;
#[path = "coders/agreement.rs"]
mod coders;
#[path = "files/golden.rs"]
mod golden;
#[path = "files/samples.rs"]
mod samples;

use agreement::{agree, agree_on_damage};
use hufflab::{
    choice::Choice,
    file::{self, Options},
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
