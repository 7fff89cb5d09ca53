//! A damaged file shows what comes before its fault, and then names it.

use std::io::Read;

use flate2::read::MultiGzDecoder;
use hufflab::{
    inspect::{self, Error, Inspection},
    message::Language,
};

use crate::{invariants, jpeg::jpeg, png::png, support::*};

#[test]
fn each_fault_of_deflate_has_a_tiny_input() {
    // A dynamic block with 257 + 1 lengths, in a code with words for 16, 17, 18 and 0.
    let dynamic = |rest: &str| format!("1 01 00000 00000 0000 {rest}");
    let cases = [
        ("1 11".to_owned(), "block-type", 0),
        ("1 00 00000 10000000 00000000 10000000 00000000".to_owned(), "stored-length", 8),
        ("1 10 10010001 0000001 00001".to_owned(), "distance", 11),
        ("1 10 11000110".to_owned(), "no-such-symbol", 3),
        ("1 10 10010001 0000001 11110".to_owned(), "no-such-symbol", 11),
        ("1 01 01111 00000 0000".to_owned(), "too-many-symbols", 3),
        (dynamic("100 100 100 000"), "overfull-code", 29),
        (dynamic("100 000 000 000"), "incomplete-code", 29),
        (dynamic("100 100 000 000  0 00"), "nothing-to-repeat", 29),
        (dynamic("000 000 100 100  1 1111111  1 1111111"), "too-many-lengths", 37),
        (dynamic("000 000 100 100  1 1111111  1 1011011"), "no-end-code", 45),
        ("1 10 10010001".to_owned(), "cut-short", 16),
    ];
    for (bits, kind, bit) in cases {
        assert_eq!(
            fault(&[b"\x78\x01", &low_first(&bits)[..]].concat()),
            (kind, 16 + bit),
            "{bits}"
        );
    }
    assert_eq!(fault(b"\x78\xBB\0\0\0\x01"), ("preset-dictionary", 0));
}

#[test]
fn a_flipped_bit_is_a_fault_just_when_flate2_refuses_it() {
    let file = inspect::example("gzip", Language::English).unwrap();
    for bit in 16..8 * file.len() {
        let (mut damaged, mut original) = (file.clone(), Vec::new());
        damaged[bit / 8] ^= 1 << (bit % 8);
        let account = invariants::check(&damaged, 1).unwrap();
        let theirs = MultiGzDecoder::new(&damaged[..]).read_to_end(&mut original);
        assert_eq!(account.fault.is_none(), theirs.is_ok(), "bit {bit}");
    }
}

#[test]
fn a_file_that_is_cut_anywhere_says_so_and_keeps_what_came_before() {
    let zip = made_by("zip -q - a | cat", &[("a", &prose(30))]);
    let rows = [&[0][..], &noise(9)].concat().repeat(4);
    let files = [
        inspect::gzip("to be, or not to be"),
        zlib(&prose(30), 0),
        zip,
        png((9, 4), [8, 0, 0], &rows, 5),
        inspect::example("gif", Language::English).unwrap(),
        jpeg("-optimize -restart 1B -sample 1x1", (16, 8), &noise(3 * 16 * 8)),
    ];
    for file in files {
        let mut steps = 0;
        for length in 4..file.len() {
            let account = invariants::check(&file[..length], 1).unwrap();
            let fault = account.fault.unwrap();
            assert_eq!((fault.kind, fault.bit), ("cut-short", 8 * length), "{:?}", account.format);
            assert!(account.step_count >= steps);
            steps = account.step_count;
        }
    }
}

#[test]
fn a_wrong_checksum_is_named_with_both_values() {
    let mut file = inspect::gzip("123456789");
    let at = file.len() - 8;
    file[at] = 0;
    assert_eq!(
        english(&open(&file).outline().fault.unwrap()),
        format!(
            "The file is damaged at bit {} (byte {at}): the checksum says CBF43900, but the data gives CBF43926.",
            8 * at
        )
    );
}

#[test]
fn other_files_are_refused_by_name() {
    let refusal = |file: &[u8]| Inspection::new(file.to_vec()).err().unwrap();
    assert_eq!(refusal(b""), Error::InspectEmpty);
    assert_eq!(refusal(b"80 days around the world"), Error::InspectUnknownFormat);
    assert_eq!(refusal(b"%PDF-1.7"), Error::InspectOtherFormat { format: "PDF".into() });
    assert!(Error::check_file_size(200_000_000).is_ok());
    assert_eq!(
        Error::check_file_size(200_000_001),
        Err(Error::InspectFileLimit { megabytes: 200 })
    );
}

#[test]
fn a_small_file_that_holds_too_much_is_refused() {
    // A fixed block, a literal, and matches of 258 bytes. The first, like any eight, ends on a byte.
    let (start, copy) = ("0 10 00110000", "11000101 00000");
    let matches = low_first(&copy.repeat(8)).repeat(250_000);
    let file =
        [&inspect::gzip("")[..10], &low_first(&format!("{start} {copy}")), &matches].concat();
    assert_eq!(Inspection::new(file).err(), Some(Error::InspectOutputLimit { megabytes: 500 }));
}
