//! A damaged file gives an error or the right bytes: never wrong ones, and never a panic.

use std::io::Read;

use hufflab::file::{self, Error, Format, Method, Reader};

use crate::{
    samples::{Golden, golden, mixed},
    support::decode_in_pieces,
};

/// All but the `.Z`, which has no length or checksum.
fn checked_files() -> impl Iterator<Item = Golden> {
    golden().into_iter().filter(|golden| golden.options.format() != Format::Z)
}

pub fn flips(file: &[u8]) -> impl Iterator<Item = Vec<u8>> {
    (0..8 * file.len()).map(|bit| {
        let mut damaged = file.to_vec();
        damaged[bit / 8] ^= 1 << (bit % 8);
        damaged
    })
}

#[test]
fn every_truncation_is_named() {
    for Golden { name, file, .. } in checked_files() {
        for length in 1..file.len() {
            let truncated = Error::FileTruncated { length: length as u64 };
            assert_eq!(file::decompress(&file[..length]), Err(truncated), "{name}");
        }
    }
}

#[test]
fn no_flipped_bit_gives_wrong_bytes() {
    for Golden { name, file, original, .. } in checked_files() {
        for (bit, damaged) in flips(file).enumerate() {
            let outcome = file::decompress(&damaged);
            assert!(outcome.is_err() || outcome.unwrap() == original, "{name}, bit {bit}");
        }
    }
}

#[test]
fn a_hlab_stream_gives_no_wrong_byte_even_before_its_error() {
    for golden in checked_files().filter(|golden| golden.name.ends_with(".hlab")) {
        for damaged in flips(golden.file).take(2000) {
            let mut out = Vec::new();
            let _ = Reader::new(&damaged[..]).read_to_end(&mut out);
            assert!(golden.original.starts_with(&out), "{}", golden.name);
        }
    }
}

#[test]
fn the_verdict_does_not_depend_on_how_the_file_is_cut() {
    for golden in golden().into_iter().filter(|golden| golden.name.starts_with("short")) {
        for damaged in flips(golden.file).step_by(5) {
            let in_pieces = decode_in_pieces(&damaged, 1).map(|(original, _)| original);
            match (in_pieces, file::decompress(&damaged)) {
                // How far the library had read is all that is known of the place.
                (Err(Error::GzBadData { .. }), Err(Error::GzBadData { .. })) => {}
                (in_pieces, at_once) => assert_eq!(in_pieces, at_once, "{}", golden.name),
            }
        }
    }
}

#[test]
fn trailing_garbage_is_reported() {
    for Golden { name, file, .. } in checked_files() {
        for garbage in [&b"\0!"[..], b"\n", b"H", b"HLA", b"\x1F", b"\x1F\x9D", b"some longer text"]
        {
            let error = Error::FileTrailingGarbage { position: file.len() as u64 + 1 };
            assert_eq!(file::decompress(&[file, garbage].concat()), Err(error), "{name}");
        }
    }
}

#[test]
fn lost_repeated_and_swapped_blocks_are_caught() {
    const BLOCK: usize = 128 * 1024;
    let original = mixed(7, 3 * BLOCK);
    // A file's start does not depend on what follows; the end marker of these is four bytes.
    let up_to = |blocks: usize| file::compress(&original[..blocks * BLOCK], Method::Huffman.into());
    let file = up_to(3);
    let cuts = [0, 7, up_to(1).len() - 4, up_to(2).len() - 4, file.len() - 4, file.len()];
    let join = |parts: &[usize]| {
        let parts: Vec<_> = parts.iter().map(|&part| &file[cuts[part]..cuts[part + 1]]).collect();
        file::decompress(&parts.concat())
    };
    assert!(join(&[0, 1, 2, 3, 4]).unwrap() == original);
    let second = Err(Error::HlabChecksum { block: 2, position: cuts[2] as u64 + 1 });
    for parts in [&[0, 1, 3, 4][..], &[0, 1, 1, 2, 3, 4], &[0, 1, 3, 2, 4]] {
        assert_eq!(join(parts), second);
    }
    let (stated, actual) = (3 * BLOCK as u64, 2 * BLOCK as u64);
    assert_eq!(join(&[0, 1, 2, 4]), Err(Error::FileLengthMismatch { stated, actual }));
}
