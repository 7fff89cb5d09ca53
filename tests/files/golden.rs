//! The format does not change.

use std::io::Read;

use hufflab::file::{self, Reader};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

use crate::samples::{Golden, golden};

#[test]
fn golden_files_are_read() {
    for Golden { name, file, original, options } in golden() {
        let (mut reader, mut unpacked) = (Reader::new(file), Vec::new());
        reader.read_to_end(&mut unpacked).unwrap();
        assert!(unpacked == original, "{name}");
        assert_eq!(reader.options(), Some(options), "{name}");
        // A stored block would say nothing of its method.
        assert_eq!(reader.breakdown().unwrap().stored_blocks, u64::from(name == "stored.hlab"));
    }
}

#[test]
fn golden_files_are_what_is_written() {
    for Golden { name, file, original, options } in golden() {
        assert!(file::compress(original, options) == file, "{name}");
    }
}
