//! bzip2's blocks: run lengths, Burrows–Wheeler, move-to-front, run lengths again, then Huffman.
//!
//! | Bits | Hold |
//! | --- | --- |
//! | 32 | `BZh`, and the level as a digit: a block has up to that many times 100,000 bytes |
//! | | *for each block:* |
//! | 48, 32 | [`BLOCK_MARK`], and the checksum of the block's original |
//! | 1, 24 | whether it is [scrambled](scramble), and the Burrows–Wheeler row |
//! | 16 + 16n | which byte values occur, sixteen at a time |
//! | 3, 15, … | the number of codes, and which of them each group of 50 symbols uses |
//! | … | each code's lengths, then the symbols |
//! | | *at the end:* |
//! | 48, 32 | [`END_MARK`], and a checksum of the blocks' checksums |
//!
//! Bits fill each byte from the top, and nothing but the end is aligned.

mod block_reader;
mod decoder;
mod encoder;
mod groups;
mod input;
mod ranks;
mod runs;
mod scramble;
mod table;

pub use decoder::Decoder;
pub use encoder::Encoder;
pub use input::Fault;

/// The method's name in flags and JSON.
pub const METHOD: &str = "bwt";
pub const USUAL_LEVEL: u32 = 9;
pub const MAGIC: &[u8] = b"BZh";

/// The digits of π, and of its square root.
const BLOCK_MARK: u64 = 0x3141_5926_5359;
const END_MARK: u64 = 0x1772_4538_5090;

const BYTES_PER_LEVEL: usize = 100_000;
/// This many symbols in a row use the same code.
const GROUP: usize = 50;
const MOST_CODES: usize = 6;

/// bzip2's CRC is gzip's, with the bits of each byte, and of the result, in the other order.
fn extend_checksum(checksum: u32, bytes: &[u8]) -> u32 {
    let mut hasher = crc32fast::Hasher::new_with_initial(checksum.reverse_bits());
    let mut buffer = [0; 4096];
    for chunk in bytes.chunks(buffer.len()) {
        buffer.iter_mut().zip(chunk).for_each(|(turned, byte)| *turned = byte.reverse_bits());
        hasher.update(&buffer[..chunk.len()]);
    }
    hasher.finalize().reverse_bits()
}

/// The checksum of a stream, once it has one more block.
fn combine_checksums(stream: u32, block: u32) -> u32 {
    stream.rotate_left(1) ^ block
}
