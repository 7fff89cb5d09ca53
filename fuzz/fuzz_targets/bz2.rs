//! Any bytes as a `.bz2` file, and as an original for the two formats that we write from our parts.
#![no_main]

mod decoding;

use hufflab::file::{self, Options};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let piece = 1 + bytes.len() % 23;
    if bytes.starts_with(b"BZh") {
        decoding::both_ways(bytes, piece);
        return;
    }
    for method in ["bwt", "deflate"] {
        let options = Options::chosen(None, Some(method)).unwrap();
        let packed = file::compress(bytes, options.with_level(1 + piece as u32 % 9).unwrap());
        assert!(decoding::both_ways(&packed, piece).as_deref() == Some(bytes));
    }
});
