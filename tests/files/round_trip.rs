//! Every way in gives the same file, and every way out gives back the original.

use std::io::{self, Read, Write};

use hufflab::file::{
    self, Container, Decoder, Encoder, Error, Format, Method, Options, Reader, Writer,
};
use proptest::prelude::*;

use crate::{
    samples::{SHORT, edge_cases, mixed, noise},
    support::{as_read, decode_in_pieces, hlab_options, seeded},
};

/// Compresses and decompresses at once and in pieces, and gives the file.
pub fn check(original: &[u8], options: Options, piece: usize) -> Vec<u8> {
    let packed = file::compress(original, options);
    assert!(file::decompress(&packed).unwrap() == original, "{options:?}");

    let (mut encoder, mut pushed) = (Encoder::new(options), Vec::new());
    original.chunks(piece).for_each(|piece| encoder.push(piece, &mut pushed));
    let written = encoder.finish(&mut pushed);
    assert!(pushed == packed, "{options:?} in pieces of {piece}");
    let (unpacked, read) = decode_in_pieces(&packed, piece).unwrap();
    assert!(unpacked == original, "{options:?} in pieces of {piece}");

    for sizes in [written, read] {
        assert_eq!(
            [sizes.original, sizes.compressed()],
            [original.len() as u64, packed.len() as u64]
        );
    }
    if options.format() != Format::Gz {
        assert_eq!(read, written);
    }
    // The other two have no stored blocks.
    if matches!(options.container(), Container::Hlab | Container::Gz) {
        assert!(packed.len() <= original.len() + 32 + original.len() / 1000, "{options:?}");
    }
    packed
}

#[test]
fn edge_cases_come_back() {
    for original in edge_cases() {
        for options in Options::all() {
            check(&original, options, 1000);
        }
    }
}

#[test]
fn lengths_around_a_block_s_come_back() {
    let original = mixed(5, (1 << 20) + 1);
    for options in Options::all() {
        let block = match (options.format(), options.method()) {
            (Format::Gz, _) => 0xFFFF,
            _ if options == Method::Huffman.into() || options == Method::Rle.into() => 1 << 17,
            _ => 1 << 20,
        };
        for length in [block - 1, block, block + 1] {
            check(&original[..length], options, 1 << 16);
        }
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn anything_comes_back_however_it_is_cut(
        seed: u64,
        length in prop_oneof![0..300_usize, 0..150_000_usize],
        piece in prop_oneof![1..9_usize, 1..100_000_usize],
        options in prop::sample::select(Options::all()),
    ) {
        check(&mixed(seed, length), options, piece);
    }
}

#[test]
fn blocks_that_would_grow_are_stored() {
    for options in hlab_options() {
        let sizes = Encoder::new(options).finish_with(&noise(3, 300_000), &mut Vec::new());
        assert_eq!((sizes.payload, sizes.code_header), (300_000, 0));
        assert_eq!(sizes.stored_blocks, sizes.blocks);
    }
}

#[test]
fn the_breakdown_counts_the_payload_that_a_course_counts() {
    let text = b"abracadabra".repeat(8);
    let sizes = Encoder::new(Options::default()).finish_with(&text, &mut Vec::new());
    assert_eq!((sizes.container, sizes.code_header, sizes.payload), (15, 5, 23));
}

#[test]
fn joined_files_give_the_joined_originals() {
    let hlab =
        [file::compress(SHORT, Method::Lzw.into()), file::compress(b"!", Method::Rle.into())];
    let gz = [SHORT, b"", b"!"].map(|part| file::compress(part, Format::Gz.into()));
    for joined in [hlab.concat(), gz.concat()] {
        for piece in [1, 3, 10_000] {
            assert_eq!(decode_in_pieces(&joined, piece).unwrap().0, [SHORT, b"!"].concat());
        }
    }
}

/// Moves one byte at a time, and refuses every other call.
struct Reluctant<T>(T, bool);

impl<T> Reluctant<T> {
    fn turn(&mut self) -> io::Result<&mut T> {
        self.1 = !self.1;
        if self.1 { Err(io::ErrorKind::Interrupted.into()) } else { Ok(&mut self.0) }
    }
}

impl<T: Read> Read for Reluctant<T> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.turn()?.read(&mut buffer[..1])
    }
}

impl<T: Write> Write for Reluctant<T> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.turn()?.write(&bytes[..1])
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[test]
fn streams_bear_with_short_and_interrupted_calls() {
    let original = mixed(6, 3000);
    for options in Options::all() {
        let mut writer = Writer::new(Reluctant(Vec::new(), false), options);
        for half in original.chunks(1500) {
            writer.write_all(half).and_then(|()| writer.flush()).unwrap();
        }
        let packed = writer.finish().unwrap().0.0;
        assert_eq!(packed, file::compress(&original, options));

        let (mut reader, mut unpacked) = (Reader::new(Reluctant(&packed[..], false)), Vec::new());
        reader.read_to_end(&mut unpacked).unwrap();
        assert_eq!((unpacked, reader.options()), (original.clone(), Some(as_read(options))));
        assert_eq!(reader.breakdown().unwrap().compressed(), packed.len() as u64);
    }
}

#[test]
fn a_reader_gives_the_good_bytes_then_the_error_for_ever() {
    let packed = [&file::compress(SHORT, Options::default())[..], b"junk"].concat();
    let (mut reader, mut unpacked) = (Reader::new(&packed[..]), Vec::new());
    for _ in 0..2 {
        let error = reader.read_to_end(&mut unpacked).unwrap_err().downcast::<Error>().unwrap();
        assert_eq!(error, Error::FileTrailingGarbage { position: packed.len() as u64 - 3 });
        assert_eq!(unpacked, SHORT);
    }
}

#[test]
fn the_limit_is_exact() {
    for options in Options::all() {
        let (packed, limit) = (file::compress(SHORT, options), SHORT.len() as u64 - 1);
        assert_eq!(file::decompress_within(&packed, limit + 1).unwrap(), SHORT);
        assert_eq!(file::decompress_within(&packed, limit), Err(Error::OutputLimit { limit }));
        let mut out = Vec::new();
        assert!(Reader::with_limit(&packed[..], limit).read_to_end(&mut out).is_err());
        assert!(out.len() as u64 <= limit);
    }
}

#[test]
fn a_bomb_comes_out_in_small_steps_and_is_refused_early() {
    let zeros = vec![0; 24 << 20];
    let mut gzip = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::default());
    gzip.write_all(&zeros).unwrap();
    let ours =
        [Method::Lzw.into(), Format::Z.into()].map(|options| file::compress(&zeros, options));
    // One block of bzip2 holds all those zeros.
    let blocks = file::compress(&zeros, Container::Bz2.into()).repeat(2);
    for bomb in ours.into_iter().chain([gzip.finish().unwrap(), blocks]) {
        let (mut decoder, mut rest) = (Decoder::with_limit(4 << 20), &bomb[..]);
        let error = loop {
            let mut out = Vec::new();
            match decoder.push(rest, &mut out) {
                Ok(taken) => rest = &rest[taken..],
                Err(error) => break error,
            }
            assert!(out.len() <= 1 << 20 && rest.len() > bomb.len() / 3);
        };
        assert_eq!(error, Error::OutputLimit { limit: 4 << 20 });
    }
}
