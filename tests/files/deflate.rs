//! What our DEFLATE writer chooses. That gzip reads it is in `other_tools`.

use hufflab::file::{self, Encoder, Options};

use crate::{
    samples::{LONG, noise},
    support::filter,
};

pub fn at_level(level: u32) -> Options {
    Options::chosen(None, Some("deflate")).unwrap().with_level(level).unwrap()
}

#[test]
fn each_block_takes_its_shortest_form() {
    let block_type = |original: &[u8]| file::compress(original, at_level(6))[10] >> 1 & 3;
    assert_eq!([&noise(1, 500)[..], b"abracadabra", LONG].map(block_type), [0, 1, 2]);
}

#[test]
fn noise_grows_by_no_more_than_its_stored_blocks() {
    let original = noise(2, 600_000);
    let packed = file::compress(&original, at_level(6));
    assert!(packed.len() <= original.len() + original.len() / 2000, "{}", packed.len());
}

#[test]
fn a_match_reaches_across_the_window_and_across_pieces() {
    let original = noise(3, 32_767).repeat(40);
    let packed = file::compress(&original, at_level(6));
    assert!(packed.len() < 50_000, "{}", packed.len());
    assert!(filter("gzip", &["-d"], &packed) == original);
}

#[test]
fn a_block_ends_where_the_statistics_change() {
    let letters = |seed, first: u8| noise(seed, 40_000).into_iter().map(move |it| first + it % 64);
    let original: Vec<u8> = letters(4, 0).chain(letters(5, 128)).collect();
    let sizes = Encoder::new(at_level(6)).finish_with(&original, &mut Vec::new());
    assert!((2..=3).contains(&sizes.blocks), "{sizes:?}");
    // One code for both halves would take seven bits a byte.
    assert!(8 * sizes.compressed() < 13 * original.len() as u64 / 2, "{sizes:?}");
}

#[test]
fn a_higher_level_writes_less() {
    let sizes = [1, 3, 9].map(|level| file::compress(LONG, at_level(level)).len());
    assert!(sizes.is_sorted_by(|more, less| more > less), "{sizes:?}");
}

/// `#/inspect?text=…&step=N` names a step of this very file.
#[test]
fn the_usual_level_keeps_its_bytes() {
    assert!(file::compress(LONG, at_level(6)) == include_bytes!("golden/long.deflate.gz"));
}
