//! Any bytes after the signature of a JPEG file.
#![no_main]

#[path = "../../tests/inspect/invariants.rs"]
mod invariants;

const SIGNATURE: &[u8] = b"\xFF\xD8";

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    invariants::check(&[SIGNATURE, bytes.get(SIGNATURE.len()..).unwrap_or_default()].concat(), 2);
});
