//! Any text as a table of code words. One that is read must read the same once written out.
#![no_main]

use hufflab::input::{format_pairs, parse_code};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Ok(table) = parse_code(text) else { return };
    let rows: Vec<_> =
        (table.entries.iter()).map(|entry| (entry.label.clone(), entry.word.to_string())).collect();
    let written = format_pairs(&rows);
    let again = parse_code(&written).map(|again| again.entries);
    assert_eq!(again, Ok(table.entries), "{written:?}");
});
