//! LZW blocks, tied to the readable coder.

use hufflab::lzw::fast::{self, Error};
use hufflab::{lzw, symbol};
use proptest::{collection::vec, prelude::*};

use crate::agreement::{block_options, check_lzw, low_bit_first, shifting_bytes};
use crate::support::{runny_bytes, seeded};

fn encode(plain: &[u8], max_width: u32) -> Vec<u8> {
    let mut packed = vec![7];
    fast::encode(plain, max_width, &mut packed);
    assert_eq!(packed.remove(0), 7);
    packed
}

fn decode(packed: &[u8], max_width: u32, length: usize) -> Result<Vec<u8>, Error> {
    let mut plain = vec![0xEE; length];
    fast::decode(packed, max_width, &mut plain).map(|()| plain)
}

#[test]
fn the_documented_block() {
    assert_eq!(encode(b"aaaa", 12), [0x61, 0x02, 0x86, 0x01]);
}

#[test]
fn every_width_round_trips_through_full_and_cleared_dictionaries() {
    let inputs = [vec![], vec![0], vec![0; 300_000], b"ab".repeat(9999), shifting_bytes(1_500_000)];
    for (plain, width) in inputs.iter().flat_map(|p| fast::MAX_WIDTHS.map(move |w| (p, w))) {
        let back = decode(&encode(plain, width), width, plain.len());
        assert!(back.as_ref() == Ok(plain), "{} bytes at {width} bits", plain.len());
    }
}

#[test]
fn every_length_round_trips_around_the_first_widenings() {
    let noise = &shifting_bytes(8000)[1000..2000];
    for length in 0..noise.len() {
        assert_eq!(decode(&encode(&noise[..length], 10), 10, length).unwrap(), noise[..length]);
    }
}

#[test]
fn damage_is_named() {
    let packed = encode(b"aaaa", 12);
    assert_eq!(decode(&packed, 17, 4), Err(Error::LzwBlockWidth { width: 17 }));
    assert_eq!(decode(&packed, 12, 5), Err(Error::LzwBlockTooShort { expected: 5, found: 4 }));
    assert_eq!(decode(&packed, 12, 3), Err(Error::LzwBlockTooLong { expected: 3 }));
    let impossible = Error::LzwBlockCode { code: 258, position: 2, highest: 257 };
    assert_eq!(decode(&[0x61, 0x04, 0x02], 12, 4), Err(impossible));

    let stray_bit = [0x61, 0x02];
    let then_clear = [0x61, 0x00, 0x02, 0, 0, 0, 0, 0, 0];
    for packed in [&stray_bit[..], &then_clear[..3], &then_clear] {
        assert_eq!(decode(packed, 12, 1), Err(Error::LzwBlockTooLong { expected: 1 }));
    }
    let stray_byte = [encode(b"abcdefgh", 12), vec![0]].concat();
    assert_eq!(decode(&stray_byte, 12, 8), Err(Error::LzwBlockTooLong { expected: 8 }));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_codes_are_the_readable_coders(plain in runny_bytes(4000), width in fast::MAX_WIDTHS) {
        check_lzw(&plain, width);
    }

    /// Valid codes that no greedy encoder would send, most of them among the newest entries.
    #[test]
    fn both_decoders_read_any_valid_codes_alike(
        ages in vec(prop_oneof![0..3u32, 0..2000u32], 0..1200),
    ) {
        let codes: Vec<u32> = (ages.iter().zip(256..))
            .map(|(age, highest): (_, u32)| highest.min(1023).saturating_sub(*age))
            .map(|code| if code == 256 { 0 } else { code })
            .collect();
        let coding = lzw::decode(&codes, &block_options(10), usize::MAX).unwrap();
        let plain = symbol::join(coding.text());
        prop_assert_eq!(decode(&low_bit_first(&coding), 10, plain.len()), Ok(plain));
    }

    #[test]
    fn a_cut_block_is_refused_and_a_changed_one_never_panics(
        plain in runny_bytes(1500), place: prop::sample::Index, byte: u8,
    ) {
        prop_assume!(!plain.is_empty());
        let mut packed = encode(&plain, 10);
        let at = place.index(packed.len());
        prop_assert!(decode(&packed[..at], 10, plain.len()).is_err());
        packed[at] = byte;
        let _ = decode(&packed, 10, plain.len());
    }
}
