//! Any bytes as a `.hlab` file, against the decoder that was written from the specification.
#![no_main]

mod decoding;
#[path = "../../tests/files/second_decoder/mod.rs"]
mod second_decoder;

use hufflab::file::{self, Error};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let file = [b"HLAB", bytes.get(4..).unwrap_or_default()].concat();
    if let Some(original) = decoding::both_ways(&file, 1 + file.len() % 23) {
        assert!(second_decoder::decode(&file) == Some(original));
    }
    check_first_block(&file);
});

/// Chance never finds a checksum, so this gives the first block the one that it should have.
fn check_first_block(file: &[u8]) -> Option<()> {
    let (&[.., method, setting], mut rest) = file.split_first_chunk::<7>()?;
    let length =
        second_decoder::varint(&mut rest).filter(|length| (1..1 << 15).contains(length))?;
    let size = second_decoder::varint(&mut rest)?;
    let (body, after) = rest.split_at_checked(size)?;
    let start = &file[..file.len() - after.len()];

    let decode = |crc: u32| {
        let mut out = Vec::new();
        let file = [start, &crc.to_le_bytes()].concat();
        let (mut decoder, mut rest) = (file::Decoder::new(), &file[..]);
        while !rest.is_empty() {
            rest = &rest[decoder.push(rest, &mut out)?..];
        }
        Ok(out)
    };
    match decode(0) {
        Err(Error::HlabBadBlock { .. }) => {
            assert!(second_decoder::block(method, setting, body, length).is_none());
        }
        Err(Error::HlabChecksum { .. }) => {
            let expected = second_decoder::block(method, setting, body, length).unwrap();
            assert!(decode(second_decoder::crc32(&expected)) == Ok(expected));
        }
        _ => {}
    }
    Some(())
}
