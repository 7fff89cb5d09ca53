//! Any bytes as a gzip, zlib, zip or PNG file, and as bare DEFLATE data against flate2.
#![no_main]

#[path = "../../tests/inspect/invariants.rs"]
mod invariants;

use std::io::Read;

use flate2::{Crc, bufread::DeflateDecoder};

const GZIP_HEADER: &[u8] = b"\x1F\x8B\x08\0\0\0\0\0\0\x03";

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    match bytes.strip_prefix(b"\x1F") {
        Some(rest) if rest.first() != Some(&0x8B) => check_against_flate2(rest),
        _ => _ = invariants::check(&with_png_crcs(bytes), 2),
    }
});

/// Chance never finds a checksum, so the data is given the one that flate2 computes.
fn check_against_flate2(data: &[u8]) {
    let (mut decoder, mut original, mut crc) = (DeflateDecoder::new(data), Vec::new(), Crc::new());
    let is_sound = decoder.read_to_end(&mut original).is_ok();
    crc.update(&original);
    let used = if is_sound { &data[..decoder.total_in() as usize] } else { data };
    let file = [GZIP_HEADER, used, &crc.sum().to_le_bytes(), &crc.amount().to_le_bytes()].concat();
    let account = invariants::check(&file, 2).expect("so little data is within the limits");
    // Unlike zlib, flate2's streams let a match copy zeros from before the start of the output.
    if is_sound && account.fault.as_ref().is_some_and(|fault| fault.kind == "distance") {
        assert_eq!(original[account.decoded_length.unwrap()], 0);
    } else if is_sound {
        assert_eq!(account.fault, None);
        assert_eq!(account.decoded_crc32, Some(crc.sum()));
    } else {
        // Data that is only cut short may end well by reading on into the checksum.
        let blocks: usize = account.blocks.iter().flatten().map(|block| block.bits).sum();
        assert!(account.fault.is_some() || blocks > 8 * data.len());
    }
}

/// For the same reason, a PNG's chunks are given their CRCs, unless its length is odd.
fn with_png_crcs(bytes: &[u8]) -> Vec<u8> {
    let (mut file, mut at) = (bytes.to_vec(), 8);
    while let Some(&length) = file.get(at..).and_then(|rest| rest.first_chunk()) {
        let end = at + 8 + u32::from_be_bytes(length) as usize;
        if !file.starts_with(b"\x89PNG") || file.len() % 2 == 1 || end + 4 > file.len() {
            break;
        }
        let mut crc = Crc::new();
        crc.update(&file[at + 4..end]);
        file[end..end + 4].copy_from_slice(&crc.sum().to_be_bytes());
        at = end + 4;
    }
    file
}
