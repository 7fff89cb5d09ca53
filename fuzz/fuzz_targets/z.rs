//! Any bytes after the magic of a `.Z` file.
#![no_main]

mod decoding;

use hufflab::file::z::MAGIC;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let rest = bytes.strip_prefix(&MAGIC).unwrap_or(bytes);
    decoding::both_ways(&[&MAGIC, rest].concat(), 1 + bytes.len() % 23);
});
