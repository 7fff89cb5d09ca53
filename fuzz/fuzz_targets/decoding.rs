//! What the two decoders' targets share.

use hufflab::file::{self, Decoder, Error};

/// Keeps each run short, and gives the limit its own exercise.
const LIMIT: u64 = 1 << 18;

/// Decodes `file` at once and in pieces of `piece` bytes, which must give the same original.
pub fn both_ways(file: &[u8], piece: usize) -> Option<Vec<u8>> {
    let at_once = file::decompress_within(file, LIMIT).ok();
    assert!(at_once == in_pieces(file, piece).ok());
    at_once.inspect(|original| assert!(original.len() as u64 <= LIMIT))
}

fn in_pieces(file: &[u8], piece: usize) -> Result<Vec<u8>, Error> {
    let (mut decoder, mut out) = (Decoder::with_limit(LIMIT), Vec::new());
    for mut rest in file.chunks(piece) {
        while !rest.is_empty() {
            rest = &rest[decoder.push(rest, &mut out)?..];
        }
    }
    decoder.finish(&mut out).map(|_| out)
}
