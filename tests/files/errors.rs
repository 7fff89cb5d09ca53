//! A tiny input for each error, and the sentence that it gets.

use hufflab::{
    file::{self, Container, Error, Format, Method, Options},
    symbol::SymbolKind,
};

const FRENCH: &str = include_str!("../../locales/fr/files.ftl");

/// Checks the kind and part of the sentence, and that the French one uses only facts that exist.
fn check(error: &Error, kind: &str, sentence: &str) {
    let facts = serde_json::to_value(error).unwrap();
    assert_eq!(facts["kind"], kind);
    assert!(error.to_string().contains(sentence), "{error}");
    let (_, entry) = FRENCH.split_once(&format!("error-{kind} =")).expect(kind);
    for blank in entry.split("\nerror-").next().unwrap().split('$').skip(1) {
        assert!(facts.get(blank.split(' ').next().unwrap()).is_some(), "{kind}: {blank}");
    }
}

#[test]
fn bad_files() {
    let gz = |rest: &[u8]| [b"\x1F\x8B\x08\0\0\0\0\0\0\xFF", rest].concat();
    let hlab = |rest: &[u8]| [b"HLAB\x01\x01\0", rest].concat();
    let bz2_with = |at: usize, byte: u8| {
        let mut file = file::compress(b"abc", Container::Bz2.into());
        file[at] = byte;
        file
    };
    let cases = [
        (vec![], "file-empty", "is empty"),
        (b"Hello".to_vec(), "file-not-compressed", "not a .hlab"),
        (vec![b'a'; 1000], "file-not-compressed", "not a .hlab"),
        (b"HL".to_vec(), "file-truncated", "stops at byte 2"),
        (b"HLAB\x02\x01\0".to_vec(), "hlab-version", "version 2"),
        (b"HLAB\x01\x09\0".to_vec(), "hlab-method", "(9, with setting 0)"),
        (b"HLAB\x01\x04\x11".to_vec(), "hlab-method", "(4, with setting 17)"),
        // A block of 1 MiB and one byte; a body larger than its block; a padded number.
        (hlab(b"\x81\x80\x40"), "hlab-bad-length", "at byte 8"),
        (hlab(b"\x01\x02"), "hlab-bad-length", "at byte 9"),
        (hlab(b"\x81\0"), "hlab-bad-length", "at byte 8"),
        (hlab(b"\0\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF"), "hlab-bad-length", "at byte 9"),
        (hlab(b"\x02\x01\0crc!"), "hlab-bad-block", "block 1, at byte 8, is damaged: the table"),
        (hlab(b"\x01\x01acrc!"), "hlab-checksum", "block 1, at byte 8"),
        (hlab(b"\0\x05"), "file-length-mismatch", "5 bytes, but it holds 0"),
        (hlab(b"\0\0!"), "file-trailing-garbage", "from byte 10"),
        (b"\x1F\x8B\x07".to_vec(), "gz-bad-header", "at byte 3"),
        (b"\x1F\x8B\x08\x80".to_vec(), "gz-bad-header", "at byte 4"),
        (b"\x1F\x8B\x08\x02\0\0\0\0\0\0!!".to_vec(), "gz-bad-header", "at byte 12"),
        (gz(b"\x07"), "gz-bad-data", "byte 11"),
        (gz(b"\x03\0crc!\0\0\0\0"), "gz-checksum", "at byte 13"),
        (gz(b"\x03\0\0\0\0\0\x09\0\0\0"), "file-length-mismatch", "9 bytes"),
        (b"BZh0".to_vec(), "bz2-bad-header", "byte 4"),
        (b"BZh9 no mark".to_vec(), "bz2-bad-header", "byte 10"),
        (b"BZh9\x17\x72\x45\x38\x50\x90crc!".to_vec(), "bz2-checksum", "byte 14"),
        // The row of a block of three bytes becomes 128 or more.
        (bz2_with(16, 0x40), "bz2-bad-data", "at or before byte"),
        (bz2_with(10, 0), "bz2-checksum", "fails its checksum"),
    ];
    for (bytes, kind, sentence) in cases {
        check(&file::decompress(&bytes).unwrap_err(), kind, sentence);
    }
    let packed = file::compress(b"abc", Options::default());
    check(&file::decompress_within(&packed, 2).unwrap_err(), "output-limit", "limit of 2 bytes");
}

#[test]
fn errors_of_z_files_keep_their_own_kind() {
    let error = file::decompress(b"\x1F\x9D\x91").unwrap_err();
    assert_eq!(serde_json::to_value(error).unwrap()["kind"], "z-read-width");
}

#[test]
fn other_formats_are_named() {
    let tar = [&[b'a'; 257][..], b"ustar\0", &[0; 249]].concat();
    let cases = [
        (&b"PK\x03\x04\x14\0"[..], "zip"),
        (b"\xFD7zXZ\0\0", "xz"),
        (b"\x28\xB5\x2F\xFD\x04", "zstd"),
        (b"7z\xBC\xAF\x27\x1C\0", "7z"),
        (&tar, "tar"),
    ];
    for (start, name) in cases {
        let error = file::decompress(start).unwrap_err();
        check(&error, "file-other-format", &format!("in {name} format"));
    }
}

#[test]
fn bad_options() {
    let [gz, lzw] = [Options::from(Format::Gz), Method::Lzw.into()];
    let cases = [
        (gz.with_method(Method::Rle), "method-not-in-format", "for rle, use the .hlab format"),
        (gz.with_symbols(SymbolKind::Chars), "chars-need-huffman", "only static Huffman"),
        (lzw.with_symbols(SymbolKind::Chars), "chars-need-huffman", "only static Huffman"),
        (gz.with_max_width(12), "max-width-needs-lzw", "only LZW"),
        (lzw.with_max_width(9), "max-width-out-of-range", "10 to 16 bits, not 9"),
        (lzw.with_level(6), "method-has-no-levels", "lzw has no levels"),
        (Options::from(Container::Bz2).with_level(0), "level-out-of-range", "1 to 9, not 0"),
        (lzw.with_method_named("deflate"), "method-needs-format", "only a .gz file"),
        (gz.with_method_named("bwt"), "method-needs-format", "only a .bz2 file"),
        (Options::from(Container::Bz2).with_method(Method::Lzw), "method-needs-format", ".hlab"),
    ];
    for (outcome, kind, sentence) in cases {
        check(&outcome.unwrap_err(), kind, sentence);
    }
}
