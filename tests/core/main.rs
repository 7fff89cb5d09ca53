//! The readable Huffman coders, against worked examples and properties.
#![cfg(not(target_arch = "wasm32"))]

mod adaptive;
mod headers;
mod huffman;

use hufflab::symbol::{Symbol, SymbolKind};
use proptest::test_runner::{Config, RngSeed};

fn chars(text: &str) -> Vec<Symbol> {
    SymbolKind::Chars.split(text)
}

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1952), failure_persistence: None, ..Config::default() }
}

fn corpus_text(name: &str) -> String {
    let folder = std::env::var("HUFFLAB_CORPUS").expect("HUFFLAB_CORPUS names the corpus");
    std::fs::read_to_string(format!("{folder}/files/{name}")).unwrap()
}
