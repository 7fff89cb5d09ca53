//! docs/file-format.md says what the library does: a decoder written from it agrees with ours.

use hufflab::file::{self, Container, Method, Options};
use proptest::prelude::*;

use crate::{
    damage::flips,
    samples::{Golden, edge_cases, golden, mixed},
    second_decoder::decode,
    support::{hlab_options, seeded},
};

fn golden_hlab() -> impl Iterator<Item = Golden> {
    golden().into_iter().filter(|golden| golden.options.container() == Container::Hlab)
}

#[test]
fn its_example_is_what_is_written() {
    let specification = include_str!("../../docs/file-format.md");
    let lines = specification.lines().skip_while(|line| *line != "```text").skip(1);
    let lines = lines.take_while(|line| *line != "```");
    let digits = lines.flat_map(|line| line.split("   ").next().unwrap().split_whitespace());
    let bytes: Vec<u8> = digits.map(|byte| u8::from_str_radix(byte, 16).unwrap()).collect();
    assert_eq!(file::compress(b"abracadabra", Options::default()), bytes);
}

#[test]
fn the_second_decoder_reads_the_golden_files_joined() {
    let (files, originals): (Vec<_>, Vec<_>) = golden_hlab().map(|g| (g.file, g.original)).unzip();
    assert!(decode(&files.concat()) == Some(originals.concat()));
}

#[test]
fn the_second_decoder_reads_the_edge_cases() {
    let narrow = Options::from(Method::Lzw).with_max_width(10).unwrap();
    for original in edge_cases() {
        for options in hlab_options().chain([narrow]) {
            let packed = file::compress(&original, options);
            assert!(decode(&packed).as_ref() == Some(&original), "{options:?}");
        }
    }
}

#[test]
fn both_decoders_refuse_the_same_damaged_files() {
    for Golden { name, file, .. } in golden_hlab() {
        for (bit, damaged) in flips(file).enumerate().take(2500) {
            assert!(decode(&damaged) == file::decompress(&damaged).ok(), "{name}, bit {bit}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn the_second_decoder_reads_anything_that_is_written(
        seed: u64,
        length in 0..20_000_usize,
        options in prop::sample::select(hlab_options().collect::<Vec<_>>()),
    ) {
        let original = mixed(seed, length);
        prop_assert!(decode(&file::compress(&original, options)) == Some(original));
    }
}
