//! Each fast coder against its readable twin. `tests/wasm_files.rs` runs this module too.

use hufflab::adaptive::{self, Variant};
use hufflab::file::z;
use hufflab::lzw::{self, Alphabet, Coding, Options};
use hufflab::rle::packbits::{self, PacketKind};
use hufflab::symbol::{Symbol, SymbolKind};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

/// The same `length` bytes every time: stretches of noise, small alphabets, words and runs, so that
/// dictionaries fill up and go stale, and trees keep changing shape.
pub fn shifting_bytes(length: usize) -> Vec<u8> {
    let mut state = 1984_u64;
    let mut below = move |bound: usize| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 33) as usize % bound
    };
    let mut bytes = Vec::new();
    for stretch in 0..8 {
        let (end, base) = (length * (stretch + 1) / 8, below(200));
        while bytes.len() < end {
            match stretch % 4 {
                0 => bytes.push((base + below(5) * below(8)) as u8),
                1 => bytes.push(below(256) as u8),
                2 => bytes.extend((base * below(50)).to_string().bytes()),
                _ => bytes.extend(vec![below(3) as u8; below(200)]),
            }
        }
    }
    bytes.truncate(length);
    bytes
}

fn symbols(plain: &[u8]) -> Vec<Symbol> {
    plain.iter().copied().map(Symbol::Byte).collect()
}

pub fn adaptive_options(variant: Variant) -> adaptive::Options {
    adaptive::Options { variant, symbols: SymbolKind::Bytes, ..Default::default() }
}

pub fn check_adaptive(variant: Variant, name: &str, plain: &[u8]) {
    let bits = adaptive::encode(&symbols(plain), adaptive_options(variant)).unwrap();
    let (mut packed, mut back) = (vec![7], vec![0xEE; plain.len()]);
    adaptive::fast::encode(variant, plain, &mut packed);
    assert!(packed[0] == 7 && packed[1..] == *bits.as_bytes(), "{variant} encodes {name}");
    adaptive::fast::decode(variant, &packed[1..], &mut back).unwrap();
    assert!(back == plain, "{variant} decodes {name}");
}

/// The readable coder's view of a block with no clear code: a symbol never used holds code 256.
pub fn block_options(max_width: u32) -> Options {
    let symbols = (0..=u8::MAX).map(Symbol::Byte).chain([Symbol::Char('#')]).collect();
    let max_entries = Some(1 << max_width);
    Options { alphabet: Alphabet::List(symbols), max_entries, ..Options::default() }
}

pub fn low_bit_first(coding: &Coding) -> Vec<u8> {
    let bits: Vec<u8> = (coding.steps().iter())
        .flat_map(|step| (0..step.width).map(|shift| (step.code >> shift & 1) as u8))
        .collect();
    bits.chunks(8).map(|byte| byte.iter().rev().fold(0, |sum, bit| sum << 1 | bit)).collect()
}

/// Checks the start of `plain`, which has no clear code: the first check of the ratio never clears,
/// and the second comes after 20,000 bytes.
pub fn check_lzw(plain: &[u8], width: u32) {
    let plain = &plain[..plain.len().min(19_999)];
    let (mut packed, mut back) = (Vec::new(), vec![0xEE; plain.len()]);
    lzw::fast::encode(plain, width, &mut packed);
    let coding = lzw::encode(&symbols(plain), &block_options(width)).unwrap();
    assert_eq!(packed, low_bit_first(&coding));
    lzw::fast::decode(&packed, width, &mut back).unwrap();
    assert_eq!(back, plain);
}

/// Packs with both coders, unpacks with both, and returns the packets' kinds and lengths.
pub fn check_packbits(plain: &[u8]) -> Vec<(PacketKind, usize)> {
    let packing = packbits::pack(plain);
    assert_eq!(packbits::unpack(&packing.packed, plain.len()).as_ref(), Ok(&packing));
    let mut packed = vec![7];
    packbits::encode(plain, &mut packed);
    assert_eq!(packed[1..], packing.packed);
    let mut back = vec![0; plain.len()];
    packbits::decode(&packing.packed, &mut back).unwrap();
    assert_eq!(back, plain);
    packing.packets.iter().map(|packet| (packet.kind, packet.plain.len())).collect()
}

#[test]
fn the_fast_coders_match_the_readable_ones_at_many_lengths() {
    for length in (0..60).map(|index| index * index * 5 + index) {
        let plain = shifting_bytes(length);
        check_packbits(&plain);
        check_lzw(&plain, 10 + length as u32 % 7);
        check_adaptive(Variant::Fgk, "shifting bytes", &plain);
        check_adaptive(Variant::Vitter, "shifting bytes", &plain);
    }
}

#[test]
fn a_z_file_is_a_header_and_a_block() {
    let plain = shifting_bytes(1_000_000);
    let (mut encoder, mut file) = (z::Encoder::default(), Vec::new());
    plain.chunks(70_001).for_each(|piece| encoder.push(piece, &mut file));
    encoder.finish(&mut file);
    let mut expected = vec![0x1F, 0x9D, 0x90];
    lzw::fast::encode(&plain, 16, &mut expected);
    assert!(file == expected);

    let (mut decoder, mut rest, mut back) = (z::Decoder::new(), &file[..], Vec::new());
    while !rest.is_empty() {
        rest = &rest[decoder.push(rest, &mut back).unwrap()..];
    }
    decoder.finish(&mut back).unwrap();
    assert!(back == plain);
}
