//! `.Z` files, against the real `compress` and `gzip`.

use std::io::{Seek, Write};
use std::{fs, process::Command};

use hufflab::file::z::{Decoder, Encoder, Error};
use proptest::{collection::vec, prelude::*};

use crate::agreement::shifting_bytes;
use crate::support::{corpus, corpus_files, runny_bytes, seeded};

fn encode(plain: &[u8], max_width: u32, piece: usize) -> Vec<u8> {
    let (mut encoder, mut file) = (Encoder::new(max_width).unwrap(), Vec::new());
    plain.chunks(piece).for_each(|piece| encoder.push(piece, &mut file));
    encoder.finish(&mut file);
    file
}

fn decode(file: &[u8], piece: usize) -> Result<Vec<u8>, Error> {
    let (mut decoder, mut plain) = (Decoder::new(), Vec::new());
    for mut rest in file.chunks(piece) {
        while !rest.is_empty() {
            let before = plain.len();
            let taken = decoder.push(rest, &mut plain)?;
            assert!(taken > 0 && plain.len() - before <= 640 << 10);
            rest = &rest[taken..];
        }
    }
    decoder.finish(&mut plain).map(|()| plain)
}

fn tool(program: &str, arguments: &[&str], input: &[u8]) -> Vec<u8> {
    let mut file = tempfile::tempfile().unwrap();
    file.write_all(input).and_then(|()| file.rewind()).unwrap();
    let output = Command::new(program).args(arguments).stdin(file).output();
    let output = output.unwrap_or_else(|error| panic!("install gzip and ncompress: {error}"));
    assert!(output.status.success(), "{program}: {}", String::from_utf8_lossy(&output.stderr));
    output.stdout
}

fn check_against_the_tools(name: &str, plain: &[u8], width: u32) {
    let ours = encode(plain, width, 100_000);
    let theirs = tool("compress", &["-cf", "-b", &width.to_string()], plain);
    assert!(tool("gzip", &["-dc"], &ours) == plain, "gzip reads {name} at {width} bits");
    assert!(tool("compress", &["-dc"], &ours) == plain, "compress reads {name} at {width} bits");
    assert!(decode(&theirs, 100_000).unwrap() == plain, "we read {name} at {width} bits");
    assert!(ours == theirs, "{name} at {width} bits: {} and {} bytes", ours.len(), theirs.len());
}

#[test]
fn the_tools_agree_at_every_width() {
    let shifting = shifting_bytes(1_500_000);
    for width in 10..=16 {
        check_against_the_tools("nothing", b"", width);
        check_against_the_tools("one byte", b"a", width);
        check_against_the_tools("shifting bytes", &shifting, width);
    }
}

#[test]
fn the_tools_agree_once_the_ratio_is_rounded_the_other_way() {
    check_against_the_tools("10 MB", &shifting_bytes(500_000).repeat(20), 12);
}

#[test]
#[ignore = "needs HUFFLAB_CORPUS"]
fn the_tools_agree_on_the_corpus() {
    for (name, plain) in corpus_files() {
        (10..=16).for_each(|width| check_against_the_tools(&name, &plain, width));
    }
}

#[test]
#[ignore = "needs HUFFLAB_CORPUS"]
fn nine_bit_files_and_files_with_no_clear_code_are_read() {
    for (file, plain) in [
        ("formats/alice29.b9.Z", "files/alice29.txt"),
        ("formats/alice29.noblock.Z", "files/alice29.txt"),
        ("formats/test_expand.Z", "formats/test_expand.expected"),
    ] {
        for piece in [1, 1000] {
            let found = decode(&fs::read(corpus(file)).unwrap(), piece).unwrap();
            assert!(found == fs::read(corpus(plain)).unwrap(), "{file}");
        }
    }
}

/// A file made of these runs of codes, each run at its width and filled to a whole group.
fn handmade(flags: u8, runs: &[(u32, Vec<u32>)]) -> Vec<u8> {
    let mut bits = Vec::new();
    for (width, codes) in runs {
        let filled = codes.iter().chain([&0; 7]).take(codes.len().next_multiple_of(8));
        bits.extend(
            filled.flat_map(|code| (0..*width).map(move |shift| (code >> shift & 1) as u8)),
        );
    }
    let bytes = bits.chunks(8).map(|byte| byte.iter().rev().fold(0, |sum, bit| sum << 1 | bit));
    [0x1F, 0x9D, flags].into_iter().chain(bytes).collect()
}

#[test]
fn old_dialects_are_read_as_gzip_reads_them() {
    let letters = |count: u32| (0..count).map(|index| index % 251).collect::<Vec<_>>();
    let entries = vec![257, 511, 300, 97, 510, 258, 0, 511];
    for file in [
        handmade(0x89, &[(9, letters(256)), (10, entries.clone())]),
        handmade(0x09, &[(9, letters(257)), (10, entries.clone())]),
        handmade(0x0A, &[(9, letters(257)), (10, [letters(520), [256, 1023].repeat(4)].concat())]),
        handmade(0x90, &[(9, vec![97, 257, 256]), (9, vec![256]), (9, letters(8))]),
    ] {
        assert_eq!(decode(&file, 5).unwrap(), tool("gzip", &["-dc"], &file));
    }
}

#[test]
fn a_tiny_file_of_long_phrases_comes_out_in_bounded_pieces() {
    let zeros = vec![0; 20_000_000];
    assert!(decode(&encode(&zeros, 16, usize::MAX), usize::MAX).unwrap() == zeros);
}

#[test]
fn a_cut_file_gives_the_start_of_its_content() {
    let plain = shifting_bytes(2000);
    let file = encode(&plain, 16, 2000);
    for length in (3..file.len()).step_by(7) {
        assert!(plain.starts_with(&decode(&file[..length], 64).unwrap()));
    }
}

#[test]
fn each_fault_is_named() {
    assert_eq!(decode(b"\x1F\x8B", 9), Err(Error::ZMagic));
    assert_eq!(decode(b"\x1F\x9D", 9), Err(Error::ZCutHeader));
    assert_eq!(decode(b"\x1F\x9D\xB0", 9), Err(Error::ZReservedFlag));
    assert_eq!(decode(b"\x1F\x9D\x91", 9), Err(Error::ZReadWidth { width: 17 }));
    assert_eq!(decode(b"\x1F\x9D\x88", 9), Err(Error::ZReadWidth { width: 8 }));
    assert_eq!(Encoder::new(9).err(), Some(Error::ZWriteWidth { width: 9 }));
    let impossible = Error::ZImpossibleCode { code: 258, position: 5, highest: 257 };
    assert_eq!(decode(b"\x1F\x9D\x90\x61\x04\x02", 9), Err(impossible));
}

#[test]
fn an_error_stays() {
    let (mut decoder, mut plain) = (Decoder::new(), Vec::new());
    assert_eq!(decoder.push(b"\x1F\x9D\x91", &mut plain), Err(Error::ZReadWidth { width: 17 }));
    assert_eq!(decoder.push(b"\x1F\x9D\x90", &mut plain), Err(Error::ZReadWidth { width: 17 }));
    assert_eq!(decoder.finish(&mut plain), Err(Error::ZReadWidth { width: 17 }));
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn the_size_of_the_pieces_changes_nothing(plain in runny_bytes(12_000), piece in 1..40usize) {
        let file = encode(&plain, 10, piece);
        prop_assert_eq!(&file, &encode(&plain, 10, usize::MAX));
        prop_assert_eq!(decode(&file, piece), Ok(plain));
    }

    #[test]
    fn any_codes_give_one_result_however_they_are_cut(
        width in 9..=16u8,
        block_mode: bool,
        codes in vec(prop_oneof![300 => 0..256u32, 30 => 257..262u32, 1 => Just(256)], 0..600),
    ) {
        let file = handmade(width | u8::from(block_mode) << 7, &[(9, codes)]);
        prop_assert_eq!(decode(&file, 1), decode(&file, usize::MAX));
    }
}
