//! Any text as a table of weights. One that is read must read the same once written out.
#![no_main]

use hufflab::input::{WeightTable, format_pairs, parse_weights};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Ok(table) = parse_weights(text) else { return };
    let rows: Vec<_> =
        (table.entries.iter()).map(|entry| (entry.label.clone(), entry.typed.clone())).collect();
    let written = format_pairs(&rows);
    let again = parse_weights(&written).unwrap_or_else(|error| panic!("{written:?}: {error}"));
    let meaning = |table: WeightTable| (table.entries, table.denominator);
    assert_eq!(meaning(again), meaning(table), "{written:?}");
});
