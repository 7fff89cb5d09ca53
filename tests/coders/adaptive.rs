//! Adaptive Huffman blocks, tied to the readable coder.

use hufflab::adaptive::fast::{self, Error};
use hufflab::adaptive::{self, Variant};
use hufflab::bits::BitString;
use hufflab::choice::Choice;
use proptest::prelude::*;

use crate::agreement::{adaptive_options, check_adaptive, shifting_bytes};
use crate::support::{corpus_files, runny_bytes, seeded};

const FAST: [Variant; 2] = [Variant::Fgk, Variant::Vitter];

fn decode(variant: Variant, packed: &[u8], length: usize) -> Result<Vec<u8>, Error> {
    let mut plain = vec![0xEE; length];
    fast::decode(variant, packed, &mut plain).map(|()| plain)
}

/// What the readable decoder makes of a block.
fn read_slowly(variant: Variant, packed: &[u8], length: usize) -> Option<Vec<u8>> {
    let bits = BitString::from_bytes(packed);
    let (mut tree, mut reader) = (adaptive::Tree::default(), bits.reader());
    let mut plain = Vec::new();
    while plain.len() < length {
        let symbol = tree.receive(&mut reader, adaptive_options(variant)).ok()?;
        tree.update(symbol, variant);
        plain.push(symbol.value() as u8);
    }
    (reader.remaining() < 8 && reader.all(|bit| !bit)).then_some(plain)
}

#[test]
fn the_documented_blocks() {
    assert_eq!(decode(Variant::Fgk, &[0x61, 0x31, 0x20], 3).unwrap(), b"abb");
    assert_eq!(decode(Variant::Vitter, &[0x61, 0x31, 0x60], 3).unwrap(), b"abb");
}

#[test]
fn small_and_lopsided_blocks_match_the_readable_coder() {
    let every_byte: Vec<u8> = (0..=u8::MAX).collect();
    for &variant in Variant::ALL {
        check_adaptive(variant, "nothing", b"");
        check_adaptive(variant, "one symbol", &[0; 1000]);
        check_adaptive(variant, "two symbols", &b"abbab".repeat(200));
        check_adaptive(variant, "every byte in turn", &every_byte.repeat(3));
    }
}

#[test]
fn deep_trees_match_the_readable_coder() {
    let counts = std::iter::successors(Some((1, 2)), |&(a, b)| Some((b, a + b)));
    let rising: Vec<u8> = (0..24).zip(counts).flat_map(|(byte, (n, _))| vec![byte; n]).collect();
    let falling: Vec<u8> = rising.iter().rev().copied().collect();
    for variant in FAST {
        check_adaptive(variant, "Fibonacci", &[&rising[..], &[0, 1, 2, 3, 200], &falling].concat());
    }
}

#[test]
fn long_blocks_match_the_readable_coder() {
    for variant in FAST {
        check_adaptive(variant, "shifting bytes", &shifting_bytes(400_000));
    }
}

#[test]
#[ignore = "needs HUFFLAB_CORPUS"]
fn the_corpus_matches_the_readable_coder() {
    for (name, plain) in corpus_files() {
        FAST.into_iter().for_each(|variant| check_adaptive(variant, &name, &plain));
    }
}

#[test]
fn damage_is_named() {
    for &variant in Variant::ALL {
        let too_short = |expected, found| Err(Error::AdaptiveBlockTooShort { expected, found });
        assert_eq!(decode(variant, &[], 1), too_short(1, 0));
        assert_eq!(decode(variant, &[b'a', 0xFF], 1000), too_short(1000, 9));
        let too_long = Err(Error::AdaptiveBlockTooLong { expected: 2 });
        assert_eq!(decode(variant, &[b'a', 0x81], 2), too_long);
        assert_eq!(decode(variant, &[b'a', 0x80, 0], 2), too_long);
        let twice = Err(Error::AdaptiveBlockLiteral { position: 2 });
        assert_eq!(decode(variant, &[0, 0, 0], 2), twice);
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_bits_are_the_readable_coders(plain in runny_bytes(3000)) {
        FAST.into_iter().for_each(|variant| check_adaptive(variant, "the case", &plain));
    }

    #[test]
    fn damaged_blocks_are_read_as_the_readable_decoder_reads_them(
        plain in runny_bytes(1500), place: prop::sample::Index, bit in 0..8u8, cut: bool,
    ) {
        prop_assume!(!plain.is_empty());
        for variant in FAST {
            let mut packed = Vec::new();
            fast::encode(variant, &plain, &mut packed);
            let at = place.index(packed.len());
            if cut { packed.truncate(at) } else { packed[at] ^= 1 << bit }
            let found = decode(variant, &packed, plain.len()).ok();
            prop_assert_eq!(found, read_slowly(variant, &packed, plain.len()));
        }
    }
}
