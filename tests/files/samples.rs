//! Inputs made from a seed, and the golden files. The wasm tests share them.

use hufflab::{
    file::{Container, Format, Method, Options},
    symbol::SymbolKind,
};

/// SplitMix64.
pub struct Random(pub u64);

impl Random {
    pub fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        mixed ^ mixed >> 31
    }

    pub fn below(&mut self, bound: usize) -> usize {
        (self.next() % bound as u64) as usize
    }
}

pub fn noise(seed: u64, length: usize) -> Vec<u8> {
    let mut random = Random(seed);
    (0..length).map(|_| random.next() as u8).collect()
}

/// `length` bytes in stretches of different kinds, so that streams advance at different speeds.
pub fn mixed(seed: u64, length: usize) -> Vec<u8> {
    let mut random = Random(seed);
    let mut bytes = Vec::new();
    while bytes.len() < length {
        let end = bytes.len() + 1 + random.below(length);
        let (kind, spread) = (random.below(6), 1 + random.below(256));
        while bytes.len() < end {
            match kind {
                0 => bytes.push(random.below(spread) as u8),
                // Each value is half as likely as the last, which calls for very long codes.
                1 => bytes.push(random.next().trailing_zeros() as u8),
                2 => bytes.extend(vec![random.below(3) as u8; random.below(2 * spread)]),
                3 => bytes.push(spread as u8),
                4 => bytes.extend(WORDS[random.below(WORDS.len())].bytes()),
                _ => {
                    let rank = 1 + random.below(16 * spread);
                    let character = char::from_u32(0x4E00 + random.below(rank) as u32).unwrap();
                    bytes.extend(character.to_string().bytes());
                }
            }
        }
    }
    bytes.truncate(length);
    bytes
}

const WORDS: [&str; 8] = ["the ", "arbre ", "nœud ", "été, ", "leaf ", "🌳", "of ", ".\r\n"];

pub fn edge_cases() -> Vec<Vec<u8>> {
    vec![
        vec![],
        vec![0],
        b"ab".to_vec(),
        b"ab".repeat(5000),
        vec![b'a'; 9000],
        (0..=255).collect(),
        (0..=255).cycle().take(20_000).collect(),
        b"\xFF\xC3 caf\xC3\xA9 \xED\xA0\x80 \xC0\x80 \xF4\x90\x80\x80 \xE2\x82".repeat(40),
        noise(1, 70_000),
        mixed(2, 300_000),
    ]
}

pub const SHORT: &[u8] = include_bytes!("golden/short.bin");
/// Long enough for eight streams.
pub const LONG: &[u8] = include_bytes!("golden/long.txt");

pub struct Golden {
    pub name: &'static str,
    pub file: &'static [u8],
    pub original: &'static [u8],
    pub options: Options,
}

/// Files that every later version must read. They are never written again.
pub fn golden() -> Vec<Golden> {
    macro_rules! golden {
        ($name:literal, $original:expr, $options:expr) => {
            Golden {
                name: $name,
                file: include_bytes!(concat!("golden/", $name)),
                original: $original,
                options: $options.into(),
            }
        };
    }
    let chars = Options::default().with_symbols(SymbolKind::Chars).unwrap();
    let narrow = Options::from(Method::Lzw).with_max_width(10).unwrap();
    let named = |name| Options::default().with_method_named(name).unwrap();
    let arithmetic = |bytes| named("arithmetic").with_context(bytes).unwrap();
    vec![
        golden!("empty.hlab", b"", Method::Huffman),
        golden!("stored.hlab", b"abc", Method::Huffman),
        golden!("short.huffman.hlab", SHORT, Method::Huffman),
        golden!("short.chars.hlab", SHORT, chars),
        golden!("short.fgk.hlab", SHORT, Method::Fgk),
        golden!("short.vitter.hlab", SHORT, Method::Vitter),
        golden!("short.lzw.hlab", SHORT, Method::Lzw),
        golden!("short.rle.hlab", SHORT, Method::Rle),
        golden!("short.level.hlab", SHORT, named("level")),
        golden!("short.arithmetic.hlab", SHORT, arithmetic(0)),
        golden!("short.arithmetic-1.hlab", SHORT, arithmetic(1)),
        golden!("short.arithmetic-2.hlab", SHORT, arithmetic(2)),
        golden!("short.Z", SHORT, Format::Z),
        golden!("short.gz", SHORT, Format::Gz),
        golden!("short.bz2", SHORT, Container::Bz2),
        golden!("long.huffman.hlab", LONG, Method::Huffman),
        golden!("long.lzw10.hlab", LONG, narrow),
    ]
}
