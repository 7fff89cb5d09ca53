//! CRC-32, as in gzip, zip and PNG.

/// The checksum of some bytes whose checksum is `crc`, followed by `bytes`. That of nothing is 0.
pub fn extend(crc: u32, bytes: &[u8]) -> u32 {
    // Elsewhere, the library has an instruction to do the work.
    if cfg!(target_arch = "wasm32") { by_folding(crc, bytes) } else { by_library(crc, bytes) }
}

fn by_library(crc: u32, bytes: &[u8]) -> u32 {
    let mut hasher = crc32fast::Hasher::new_with_initial(crc);
    hasher.update(bytes);
    hasher.finalize()
}

/// The CRC's polynomial divides x³⁰⁰ + x¹⁵⁵ + x¹¹⁷ + x⁸⁹ + 1, also with x⁶⁴, a word, for x.
const DEGREE: usize = 300;
const LOWER_TERMS: [usize; 4] = [155, 117, 89, 0];

/// A CRC is a remainder, so it does not change if a word is cleared and added to four later ones,
/// as that multiple spaces them. This clears all but the last 300 words with nothing but XOR.
fn by_folding(crc: u32, bytes: &[u8]) -> u32 {
    const STRETCH: usize = 2048;
    let (words, odd_bytes) = bytes.as_chunks::<8>();
    let Some((early, last)) = words.split_last_chunk::<DEGREE>().filter(|_| bytes.len() >= 8192)
    else {
        return by_library(crc, bytes);
    };
    // The last 300 words that were cleared, then room for more.
    let mut cleared = [0; DEGREE + STRETCH];
    cleared[0] = u64::from(!crc);
    let received = |cleared: &[u64; DEGREE + STRETCH], index: usize, word: [u8; 8]| {
        LOWER_TERMS.iter().fold(u64::from_le_bytes(word), |sum, term| sum ^ cleared[index + term])
    };
    for stretch in early.chunks(STRETCH) {
        for (index, &word) in (0..STRETCH).zip(stretch) {
            cleared[DEGREE + index] = received(&cleared, index, word);
        }
        cleared.copy_within(stretch.len()..stretch.len() + DEGREE, 0);
    }
    cleared[DEGREE..2 * DEGREE].fill(0);
    let left: [_; DEGREE] =
        std::array::from_fn(|index| received(&cleared, index, last[index]).to_le_bytes());
    by_library(by_library(!0, left.as_flattened()), odd_bytes)
}

#[test]
fn folding_gives_the_library_s_checksum() {
    let bytes: Vec<u8> = (0..60_000_u64).map(|index| (index * index % 251) as u8).collect();
    for length in (8185..8205).chain(18_775..18_795).chain([0, 2400, 60_000]) {
        for crc in [0, 0xCBF4_3926] {
            assert_eq!(by_folding(crc, &bytes[..length]), by_library(crc, &bytes[..length]));
        }
    }
}
