//! Inputs and settings that the tests share.

use std::{env, fs, path::PathBuf};

use hufflab::symbol::{Symbol, SymbolKind};
use proptest::{collection::vec, prelude::*, test_runner::RngSeed};

pub fn seeded(cases: u32) -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(1984);
    ProptestConfig { cases, rng_seed, failure_persistence: None, ..ProptestConfig::default() }
}

pub fn chars(text: &str) -> Vec<Symbol> {
    SymbolKind::Chars.split(text)
}

/// Up to `most` runs, mostly of one byte and now and then long, over an alphabet of any size.
pub fn runny_bytes(most: usize) -> impl Strategy<Value = Vec<u8>> {
    let length = prop_oneof![40 => Just(1usize), 8 => 2..5usize, 1 => 5..300usize];
    (0..8u32, vec((any::<u8>(), length), 0..most)).prop_map(|(shift, runs)| {
        runs.into_iter().flat_map(|(byte, length)| vec![byte >> shift; length]).collect()
    })
}

/// Texts of few letters, many of them one word again and again.
pub fn repetitive() -> impl Strategy<Value = String> {
    let repeated = ("[ab]{1,5}", 1..60_usize, "[ac]?");
    let repeated = repeated.prop_map(|(word, times, end)| word.repeat(times) + &end);
    prop_oneof!["[ab]{0,300}", "[a-dé]{0,40}", repeated]
}

pub fn corpus(path: &str) -> PathBuf {
    PathBuf::from(env::var_os("HUFFLAB_CORPUS").expect("HUFFLAB_CORPUS is set")).join(path)
}

/// The name and the bytes of every file in the corpus.
pub fn corpus_files() -> Vec<(String, Vec<u8>)> {
    let paths = fs::read_dir(corpus("files")).unwrap().map(|entry| entry.unwrap().path());
    let files: Vec<_> =
        paths.map(|path| (path.display().to_string(), fs::read(path).unwrap())).collect();
    assert!(!files.is_empty());
    files
}
