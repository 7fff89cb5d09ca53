//! The real `gzip`, `bzip2` and `compress` read our files, and we read theirs.

use std::io::Write;

use hufflab::file::{self, Container, Format, Options};

use crate::{
    deflate,
    samples::{SHORT, edge_cases, mixed, noise},
    support::{decode_in_pieces, filter},
};

pub fn exchange(original: &[u8]) {
    let gz = file::compress(original, Format::Gz.into());
    assert!(filter("gzip", &["-dc"], &gz) == original);
    for level in ["-1", "-9"] {
        assert!(file::decompress(&filter("gzip", &["-c", level], original)).unwrap() == original);
    }
    for level in [1, 6, 9] {
        let gz = file::compress(original, deflate::at_level(level));
        assert!(filter("gzip", &["-dc"], &gz) == original);
    }
    for level in [1, 9] {
        let bz2 =
            file::compress(original, Options::from(Container::Bz2).with_level(level).unwrap());
        assert!(filter("bzip2", &["-dc"], &bz2) == original);
        let theirs = filter("bzip2", &[&format!("-{level}")], original);
        assert!(file::decompress(&theirs).unwrap() == original);
    }
    for width in [10, 12, 16] {
        let z = file::compress(original, Options::from(Format::Z).with_max_width(width).unwrap());
        assert!(filter("compress", &["-dc"], &z) == original);
        assert!(filter("gzip", &["-dc"], &z) == original);
        let theirs = filter("compress", &["-cf", "-b", &width.to_string()], original);
        assert!(file::decompress(&theirs).unwrap() == original);
    }
}

#[test]
fn edge_cases_go_both_ways() {
    edge_cases().iter().for_each(|original| exchange(original));
}

#[test]
fn stored_and_coded_deflate_blocks_follow_each_other() {
    exchange(&[vec![b'a'; 70_001], noise(8, 140_000), mixed(9, 100_000)].concat());
}

#[test]
fn gzip_and_bzip2_read_the_header_of_any_code() {
    let originals: Vec<_> = (0..300).map(|seed| mixed(seed, 50 * seed as usize)).collect();
    let levels = (1..=9).map(deflate::at_level).chain([Format::Gz.into(), Container::Bz2.into()]);
    for options in levels {
        let program = if options.container() == Container::Gz { "gzip" } else { "bzip2" };
        let members = originals.iter().flat_map(|original| file::compress(original, options));
        assert!(filter(program, &["-dc"], &members.collect::<Vec<_>>()) == originals.concat());
    }
}

#[test]
fn gzip_s_members_are_read_however_they_are_cut() {
    let parts = [vec![0; 400_000], vec![], mixed(10, 50_000), SHORT.to_vec()];
    let joined = parts.each_ref().map(|part| filter("gzip", &["-c"], part)).concat();
    for piece in [1, 2, 7, 100, joined.len()] {
        assert!(decode_in_pieces(&joined, piece).unwrap().0 == parts.concat());
    }
}

#[test]
fn every_optional_field_of_a_gzip_header_is_passed_over() {
    let builder = flate2::GzBuilder::new().extra(*b"ab\x01\0\0").filename("é.txt").comment("note");
    let mut gzip = builder.write(Vec::new(), flate2::Compression::default());
    gzip.write_all(SHORT).unwrap();
    let mut file = gzip.finish().unwrap();
    let header = 10 + 7 + 7 + 5;
    file[3] |= 2;
    let crc = crc32fast::hash(&file[..header]) as u16;
    file.splice(header..header, crc.to_le_bytes());

    assert_eq!(filter("gzip", &["-dc"], &file), SHORT);
    let (original, sizes) = decode_in_pieces(&file, 1).unwrap();
    assert_eq!((&original[..], sizes.container), (SHORT, header as u64 + 2 + 8));
}
