//! Real files.

use std::{env, fs, path::PathBuf};

use hufflab::{
    file::{self, Encoder, Options},
    huffman::fast,
    symbol::SymbolKind,
};

use crate::{other_tools, round_trip, support::filter};

fn folder() -> PathBuf {
    env::var_os("HUFFLAB_CORPUS").expect("HUFFLAB_CORPUS names the corpus").into()
}

fn read(name: &str) -> Vec<u8> {
    fs::read(folder().join(name)).unwrap()
}

fn files() -> Vec<Vec<u8>> {
    let entries = fs::read_dir(folder().join("files")).unwrap();
    let files: Vec<_> = entries.map(|entry| fs::read(entry.unwrap().path()).unwrap()).collect();
    assert!(files.len() >= 15);
    files
}

#[test]
#[ignore = "needs HUFFLAB_CORPUS"]
fn every_file_comes_back_from_every_method() {
    for original in files() {
        for options in Options::all() {
            round_trip::check(&original, options, 65_521);
        }
    }
}

#[test]
#[ignore = "needs HUFFLAB_CORPUS"]
fn every_file_goes_to_and_from_gzip_bzip2_and_compress() {
    files().iter().for_each(|original| other_tools::exchange(original));
}

#[test]
#[ignore = "needs HUFFLAB_CORPUS"]
fn files_are_as_small_as_gzip_s_and_bzip2_s() {
    for original in files() {
        for (method, program, flags) in [("deflate", "gzip", "-n6"), ("bwt", "bzip2", "-9")] {
            let ours = file::compress(&original, Options::chosen(None, Some(method)).unwrap());
            let theirs = filter(program, &[flags], &original).len();
            assert!(ours.len() <= theirs + theirs / 100 + 8, "{} for {theirs}", ours.len());
        }
    }
}

#[test]
#[ignore = "needs HUFFLAB_CORPUS"]
fn odd_z_files_are_read() {
    for (packed, original) in [
        ("formats/alice29.b9.Z", "files/alice29.txt"),
        ("formats/alice29.noblock.Z", "files/alice29.txt"),
        ("formats/test_expand.Z", "formats/test_expand.expected"),
    ] {
        assert!(file::decompress(&read(packed)).unwrap() == read(original), "{packed}");
    }
}

#[test]
#[ignore = "needs HUFFLAB_CORPUS"]
fn payloads_are_near_the_optimum() {
    for (name, over_bytes, over_chars) in [
        ("files/alice29.txt", 701_502, 701_502_usize),
        ("files/rostand-cyrano.txt", 1_165_725, 1_117_477),
        ("files/hongloumeng.txt", 15_194_520, 7_774_433),
    ] {
        let (original, mut coded) = (read(name), Vec::new());
        let header = fast::encode(SymbolKind::Chars, &original, &mut coded);
        assert_eq!(coded.len() - header, over_chars.div_ceil(8), "{name}");
        // The price of the 11-bit limit.
        let sizes = Encoder::new(Options::default()).finish_with(&original, &mut Vec::new());
        assert!(8 * sizes.payload < over_bytes + over_bytes / 100, "{name}");
    }
}
