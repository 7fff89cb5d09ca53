//! Runs and PackBits.

use hufflab::rle::packbits::{self, PacketKind};
use hufflab::rle::{self, Error, Run};
use hufflab::symbol::Symbol;
use proptest::prelude::*;

use crate::agreement::check_packbits;
use crate::support::{chars, runny_bytes, seeded};

fn runs(pairs: &[(char, usize)]) -> Vec<Run> {
    pairs.iter().map(|&(symbol, count)| Run { symbol: Symbol::Char(symbol), count }).collect()
}

#[test]
fn runs_are_pairs() {
    assert_eq!(rle::runs(&chars("aaaabccbbb")), runs(&[('a', 4), ('b', 1), ('c', 2), ('b', 3)]));
    assert_eq!(rle::runs(&chars("22333")), runs(&[('2', 2), ('3', 3)]));
    assert_eq!(rle::expand(&runs(&[('2', 2), ('3', 3)]), 5), Ok(chars("22333")));
    assert_eq!(rle::runs(&[]), []);
}

#[test]
fn bad_runs_are_refused() {
    assert_eq!(rle::expand(&runs(&[('a', 0)]), 9), Err(Error::RleEmptyRun { position: 1 }));
    let endless = runs(&[('a', 2), ('b', usize::MAX)]);
    assert_eq!(rle::expand(&endless, 9), Err(Error::RleTooLong { position: 2, limit: 9 }));
}

#[test]
fn the_classic_packbits_example() {
    let pieces: [&[u8]; 5] =
        [&[0xAA; 3], &[0x80, 0, 0x2A], &[0xAA; 4], &[0x80, 0, 0x2A, 0x22], &[0xAA; 10]];
    let packed = b"\xFE\xAA\x02\x80\x00\x2A\xFD\xAA\x03\x80\x00\x2A\x22\xF7\xAA";
    assert_eq!(packbits::pack(&pieces.concat()).packed, packed);
    check_packbits(&pieces.concat());
}

#[test]
fn packets_stop_at_128_bytes() {
    use PacketKind::{Literal, Repeat};
    let run = |length| check_packbits(&vec![9; length]);
    assert_eq!(run(127), [(Repeat, 127)]);
    assert_eq!(run(128), [(Repeat, 128)]);
    assert_eq!(run(129), [(Repeat, 128), (Literal, 1)]);
    assert_eq!(run(130), [(Repeat, 128), (Literal, 2)]);
    assert_eq!(run(131), [(Repeat, 128), (Repeat, 3)]);
    let stretch = |length| check_packbits(&(0..length).collect::<Vec<u8>>());
    assert_eq!(stretch(127), [(Literal, 127)]);
    assert_eq!(stretch(128), [(Literal, 128)]);
    for length in 129..=131 {
        assert_eq!(stretch(length), [(Literal, 128), (Literal, usize::from(length) - 128)]);
    }
    for (literals, repeats) in (127..=131).flat_map(|a| (127..=131).map(move |b| (a, b))) {
        check_packbits(&[(0..literals).collect(), vec![255; repeats]].concat().repeat(3));
    }
}

#[test]
fn header_80_is_skipped() {
    let packing = packbits::unpack(&[0x80, 0xFF, 5], 2).unwrap();
    assert_eq!((packing.plain, packing.packets[0].kind), (vec![5, 5], PacketKind::Skip));
}

#[test]
fn bad_packets_are_refused() {
    let cut = Error::PackbitsCutPacket { position: 3, expected: 3, found: 1 };
    assert_eq!(packbits::unpack(&[0xFF, 1, 2, 1], 9), Err(cut));
    let too_long = Error::PackbitsTooLong { position: 1, limit: 2 };
    assert_eq!(packbits::unpack(&[0xFE, 1], 2), Err(too_long));
    let too_short = Error::PackbitsTooShort { expected: 4, found: 3 };
    assert_eq!(packbits::decode(&[0xFE, 1], &mut [0; 4]), Err(too_short));
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn both_coders_give_the_same_packets(plain in runny_bytes(600)) {
        check_packbits(&plain);
        prop_assert!(packbits::pack(&plain).packed.len() <= plain.len() + plain.len().div_ceil(128));
    }

    #[test]
    fn both_decoders_read_any_bytes_alike(packed in runny_bytes(300), limit in 0..20_000usize) {
        match packbits::unpack(&packed, limit) {
            Ok(packing) => {
                let mut plain = vec![0; packing.plain.len()];
                prop_assert_eq!(packbits::decode(&packed, &mut plain), Ok(()));
                prop_assert_eq!(plain, packing.plain);
            }
            Err(error) => prop_assert_eq!(packbits::decode(&packed, &mut vec![0; limit]), Err(error)),
        }
    }
}
