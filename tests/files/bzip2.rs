//! `.bz2` files that bzip2 would not write today, and the corners of its blocks.

use hufflab::file::{self, Container, Error, Options};

use crate::{
    samples::{SHORT, mixed, noise},
    support::{decode_in_pieces, filter},
};

fn at_level(level: u32) -> Options {
    Options::from(Container::Bz2).with_level(level).unwrap()
}

#[test]
fn a_scrambled_block_is_read_as_bzip2_reads_it() {
    // It is long enough to go all round the table of gaps.
    let file = include_bytes!("golden/scrambled.bz2");
    let original = file::decompress(file).unwrap();
    assert!(original == filter("bzip2", &["-d"], file));
    assert_ne!(original, b"ac".repeat(150_000));
}

#[test]
fn streams_follow_each_other_however_they_are_cut() {
    let parts = [vec![0; 400_000], vec![], mixed(10, 150_000), SHORT.to_vec()];
    let joined = parts.each_ref().map(|part| filter("bzip2", &["-1"], part)).concat();
    for piece in [1, 2, 7, 100, joined.len()] {
        assert!(decode_in_pieces(&joined, piece).unwrap().0 == parts.concat());
    }
}

#[test]
fn zeros_after_the_last_stream_are_padding() {
    let file = [file::compress(SHORT, at_level(9)), vec![0; 500]].concat();
    let (original, sizes) = decode_in_pieces(&file, 64).unwrap();
    assert_eq!((&original[..], sizes.compressed()), (SHORT, file.len() as u64));
}

#[test]
fn a_run_may_lie_across_the_end_of_a_block() {
    let start: Vec<u8> = noise(3, 100_000).chunk_by(|a, b| a == b).map(|run| run[0]).collect();
    let start = start.repeat(2);
    let originals = (99_974..99_984).map(|length| [&start[..length], &[7; 600], b"end"].concat());
    let (files, originals): (Vec<_>, Vec<_>) =
        originals.map(|original| (file::compress(&original, at_level(1)), original)).unzip();
    assert!(filter("bzip2", &["-d"], &files.concat()) == originals.concat());
}

#[test]
fn runs_of_every_length_go_both_ways() {
    let runs = (1..800).flat_map(|length| vec![(length % 5) as u8; length]);
    let original: Vec<u8> = runs.collect();
    assert!(filter("bzip2", &["-d"], &file::compress(&original, at_level(9))) == original);
    assert!(file::decompress(&filter("bzip2", &[], &original)).unwrap() == original);
}

#[test]
fn a_block_that_repeats_one_word_goes_both_ways() {
    for (length, times) in [(2, 30_000), (7, 9_001), (2_048, 3), (5_000, 16), (40_001, 2)] {
        let original = noise(5, length).repeat(times);
        assert!(filter("bzip2", &["-d"], &file::compress(&original, at_level(9))) == original);
        assert!(file::decompress(&filter("bzip2", &[], &original)).unwrap() == original);
    }
}

#[test]
fn a_block_that_is_longer_than_its_level_allows_is_refused() {
    let mut file = file::compress(&noise(4, 100_100), at_level(2));
    file[3] = b'1';
    assert!(matches!(file::decompress(&file), Err(Error::Bz2BadData { .. })));
}
