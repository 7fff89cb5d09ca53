//! What a block's symbols are, and how it is cut into streams.

use std::ops::Range;

use super::{
    BlockError,
    codebook::Alphabet,
    packed::{read_varint, write_varint},
};

pub const BYTES: Alphabet = Alphabet { has: |symbol| symbol < 256, longest_code: 11 };

/// 21 bits are enough to give every character of Unicode a code.
pub const CHARS: Alphabet = Alphabet {
    has: |symbol| {
        char::from_u32(symbol).is_some() || (STRAY + 0x80..STRAY + 0x100).contains(&symbol)
    },
    longest_code: 21,
};

/// A byte that is no part of a UTF-8 character is the symbol `STRAY + byte`. Those numbers are
/// surrogates, which no character has.
const STRAY: u32 = 0xDC00;

/// Calls `visit` with each character or stray byte of `block`.
#[inline]
pub fn for_each_char(block: &[u8], mut visit: impl FnMut(u32)) {
    for chunk in block.utf8_chunks() {
        chunk.valid().chars().for_each(|character| visit(character.into()));
        chunk.invalid().iter().for_each(|&byte| visit(STRAY + u32::from(byte)));
    }
}

/// The bytes that a symbol of [`CHARS`] stands for.
pub fn spell(symbol: u32, buffer: &mut [u8; 4]) -> &[u8] {
    match char::from_u32(symbol) {
        Some(character) => character.encode_utf8(buffer).as_bytes(),
        None => {
            buffer[0] = (symbol - STRAY) as u8;
            &buffer[..1]
        }
    }
}

pub const STREAMS: usize = 8;

/// Below this length, the sizes of eight streams would cost more than their speed is worth.
const SHORTEST_SPLIT: usize = 8192;

/// How many bytes of a block of `length` bytes each stream codes. The last may code fewer.
pub fn part_length(length: usize) -> usize {
    if length < SHORTEST_SPLIT { length } else { length.div_ceil(STREAMS) }
}

/// Appends the size of each stream but the last, which takes what is left.
pub fn write_sizes(sizes: &[usize], out: &mut Vec<u8>) {
    for &size in &sizes[..sizes.len() - 1] {
        write_varint(size as u64, out);
    }
}

/// Takes the sizes off the front of `coded`, and tells where each stream lies in what is left.
pub fn read_sizes(coded: &mut &[u8], streams: usize) -> Result<Vec<Range<usize>>, BlockError> {
    let mut ranges = Vec::with_capacity(streams);
    let mut start = 0_usize;
    for _ in 1..streams {
        let size = read_varint(coded).ok().and_then(|size| usize::try_from(size).ok());
        let end = start.saturating_add(size.ok_or(BlockError::HuffmanStreamMismatch)?);
        ranges.push(start..end);
        start = end;
    }
    if start > coded.len() {
        return Err(BlockError::HuffmanStreamMismatch);
    }
    ranges.push(start..coded.len());
    Ok(ranges)
}
