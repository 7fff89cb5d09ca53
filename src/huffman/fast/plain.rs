//! The block format, a symbol and a bit at a time. The fast coder must agree with this one.
//!
//! ```
//! use hufflab::{huffman::fast::plain, symbol::SymbolKind};
//!
//! let mut coded = Vec::new();
//! let header = plain::encode(SymbolKind::Chars, "été".as_bytes(), &mut coded);
//! // t is 0 and é is 1; the first bit is the byte's lowest.
//! assert_eq!(coded[header..], [0b101]);
//! ```

use std::collections::BTreeMap;

use super::{
    BlockError,
    codebook::{Alphabet, Codebook, Walker, Word},
    layout::{self, BYTES, CHARS},
    packed::{Reader, Writer},
};
use crate::{
    huffman::{canonical_codes, limited_lengths},
    symbol::SymbolKind,
};

/// Does what [`encode`](super::encode) does.
pub fn encode(symbols: SymbolKind, block: &[u8], out: &mut Vec<u8>) -> usize {
    if block.is_empty() {
        return 0;
    }
    let (alphabet, part_length) = shape(symbols, block.len());
    let parts: Vec<Vec<u32>> = block.chunks(part_length).map(|part| split(symbols, part)).collect();

    let codebook = best_code(&parts.concat(), alphabet);
    let streams: Vec<Vec<u8>> = parts.iter().map(|part| write_stream(&codebook, part)).collect();

    let start = out.len();
    codebook.write(out);
    layout::write_sizes(&streams.iter().map(Vec::len).collect::<Vec<_>>(), out);
    let header = out.len() - start;
    out.extend(streams.concat());
    header
}

/// Does what [`decode`](super::decode) does.
pub fn decode(symbols: SymbolKind, coded: &[u8], block: &mut [u8]) -> Result<usize, BlockError> {
    if block.is_empty() {
        return Reader::new(coded).expect_end().map(|()| 0);
    }
    let (alphabet, part_length) = shape(symbols, block.len());
    let parts = block.chunks_mut(part_length);
    let mut rest = coded;
    let walker = Walker::new(Codebook::read(&mut rest, alphabet)?);
    for (stream, part) in layout::read_sizes(&mut rest, parts.len())?.into_iter().zip(parts) {
        read_stream(symbols, &walker, &rest[stream], part)?;
    }
    Ok(coded.len() - rest.len())
}

fn shape(symbols: SymbolKind, length: usize) -> (Alphabet, usize) {
    match symbols {
        SymbolKind::Bytes => (BYTES, layout::part_length(length)),
        SymbolKind::Chars => (CHARS, length),
    }
}

fn split(symbols: SymbolKind, part: &[u8]) -> Vec<u32> {
    let mut list = Vec::new();
    match symbols {
        SymbolKind::Bytes => list.extend(part.iter().copied().map(u32::from)),
        SymbolKind::Chars => layout::for_each_char(part, |symbol| list.push(symbol)),
    }
    list
}

fn best_code(text: &[u32], alphabet: Alphabet) -> Codebook {
    let mut counts = BTreeMap::new();
    for &symbol in text {
        *counts.entry(symbol).or_insert(0_u64) += 1;
    }
    let weights: Vec<u64> = counts.values().copied().collect();
    let lengths = limited_lengths(&weights, alphabet.longest_code as usize)
        .expect("the longest code leaves room for the whole alphabet");
    let codes = canonical_codes(&lengths).expect("these are the lengths of a prefix code");
    let words = counts.into_keys().zip(codes).map(|(symbol, code)| Word {
        symbol,
        bits: code.iter().rev().fold(0, |bits, bit| bits << 1 | u32::from(bit)),
        length: code.len() as u32,
    });
    Codebook { words: words.collect() }
}

fn write_stream(codebook: &Codebook, part: &[u32]) -> Vec<u8> {
    let mut stream = Vec::new();
    let mut writer = Writer::new(&mut stream);
    for &symbol in part {
        let word = codebook.words[codebook.words.partition_point(|word| word.symbol < symbol)];
        writer.write(word.bits, word.length);
    }
    writer.finish();
    stream
}

fn read_stream(
    symbols: SymbolKind,
    walker: &Walker,
    stream: &[u8],
    mut part: &mut [u8],
) -> Result<(), BlockError> {
    let mut reader = Reader::new(stream);
    let mut buffer = [0; 4];
    while !part.is_empty() {
        let word = walker.word(reader.peek())?;
        reader.skip(word.length);
        let bytes = match symbols {
            SymbolKind::Bytes => &[word.symbol as u8],
            SymbolKind::Chars => layout::spell(word.symbol, &mut buffer),
        };
        let place = part.split_off_mut(..bytes.len()).ok_or(BlockError::HuffmanStreamMismatch)?;
        place.copy_from_slice(bytes);
    }
    reader.expect_end()
}
