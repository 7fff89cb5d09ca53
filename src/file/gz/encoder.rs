//! Writes gzip files whose blocks hold only literals.

use super::{DEFLATE, MAGIC};
use crate::{
    file::{Breakdown, checksum},
    huffman::fast::{
        codebook::Codebook,
        histogram,
        packed::{Waiting, Writer},
    },
};

/// The most that a stored block can hold.
pub const BLOCK_LENGTH: usize = 0xFFFF;

const END_OF_BLOCK: usize = 256;
const STORED: u32 = 0;
const DYNAMIC: u32 = 2;

/// Bits and how many they are.
type Field = (u32, u32);

#[derive(Default)]
pub struct Encoder {
    /// Blocks do not end on byte boundaries.
    waiting: Waiting,
    crc: u32,
    header_bits: u64,
    payload_bits: u64,
    written: u64,
    pub breakdown: Breakdown,
}

impl Encoder {
    /// Appends a block, with the header before the first and the trailer after the last.
    pub fn write(&mut self, block: &[u8], last: bool, out: &mut Vec<u8>) {
        let start = out.len();
        if self.written == 0 {
            out.extend(MAGIC);
            // No flags, no date, and 255 for "unknown system": equal files give equal bytes.
            out.extend([DEFLATE, 0, 0, 0, 0, 0, 0, 255]);
        }
        self.write_block(block, last, out);
        self.crc = checksum::extend(self.crc, block);
        self.breakdown.original += block.len() as u64;
        self.breakdown.blocks += 1;
        if last {
            Writer::resume(out, self.waiting).finish();
            out.extend(self.crc.to_le_bytes());
            out.extend((self.breakdown.original as u32).to_le_bytes());
        }
        self.written += (out.len() - start) as u64;
        if last {
            let sizes = &mut self.breakdown;
            (sizes.code_header, sizes.payload) = (self.header_bits / 8, self.payload_bits / 8);
            sizes.container = self.written - sizes.code_header - sizes.payload;
        }
    }

    fn write_block(&mut self, block: &[u8], last: bool, out: &mut Vec<u8>) {
        let mut counts = [1; END_OF_BLOCK + 1];
        counts.iter_mut().zip(histogram(block)).for_each(|(count, found)| *count = found as u32);
        let codes = optimal_codes(&counts, 15);
        let header = describe(&codes);
        let header_bits: u32 = header.iter().map(|&(_, width)| width).sum();
        let payload_bits: u32 = counts.iter().zip(codes).map(|(count, code)| count * code.1).sum();

        let mut writer = Writer::resume(out, self.waiting);
        writer.write(last.into(), 1);
        let length = block.len() as u32;
        if header_bits + payload_bits < 32 + 8 * length {
            writer.write(DYNAMIC, 2);
            let literals = block.iter().map(|&byte| codes[usize::from(byte)]);
            let fields = header.into_iter().chain(literals).chain([codes[END_OF_BLOCK]]);
            fields.for_each(|(bits, width)| writer.write(bits, width));
            self.waiting = writer.pause();
            self.header_bits += u64::from(header_bits);
            self.payload_bits += u64::from(payload_bits);
        } else {
            writer.write(STORED, 2);
            writer.finish();
            self.waiting = Waiting::default();
            out.extend((length | !length << 16).to_le_bytes());
            out.extend_from_slice(block);
            self.payload_bits += 8 * u64::from(length);
            self.breakdown.stored_blocks += 1;
        }
    }
}

/// Each symbol's code; an absent symbol's has no bits.
fn optimal_codes<const N: usize>(counts: &[u32; N], longest: u32) -> [Field; N] {
    let mut codes = [(0, 0); N];
    for word in Codebook::optimal((0..).zip(counts.iter().copied()), longest).words {
        codes[word.symbol as usize] = (word.bits, word.length);
    }
    codes
}

/// The header of a dynamic block: the code's lengths, run-length encoded, then Huffman coded.
fn describe(codes: &[Field]) -> Vec<Field> {
    /// The order in which the second code's own lengths are sent, the likeliest first.
    const ORDER: [usize; 19] = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

    // Two distance codes follow the literals'. None is used, but some readers insist on them.
    let lengths: Vec<u32> = codes.iter().map(|&(_, length)| length).chain([1, 1]).collect();
    let items = run_lengths(&lengths);
    let mut counts = [0; ORDER.len()];
    items.iter().for_each(|&(symbol, _)| counts[symbol as usize] += 1);
    let second = optimal_codes(&counts, 7);
    let sent = ORDER.iter().rposition(|&symbol| counts[symbol] > 0).map_or(4, |last| last + 1);

    // 257 literal codes and 2 distance codes, each number less the least it could be.
    let mut fields = vec![(0, 5), (1, 5), (sent as u32 - 4, 4)];
    fields.extend(ORDER[..sent].iter().map(|&symbol| (second[symbol].1, 3)));
    fields.extend(items.into_iter().flat_map(|(symbol, extra)| [second[symbol as usize], extra]));
    fields
}

/// Symbols, each with its extra bits: 0 to 15 are lengths, 16 repeats the last length 3 to 6 times,
/// 17 stands for 3 to 10 zeros, and 18 for 11 to 138.
fn run_lengths(lengths: &[u32]) -> Vec<(u32, Field)> {
    let mut items = Vec::new();
    for run in lengths.chunk_by(|a, b| a == b) {
        let (length, all) = (run[0], run.len() as u32);
        let mut left = all;
        while left > 0 {
            let (symbol, least, most, width) = match (length, left) {
                (0, 11..) => (18, 11, 138, 7),
                (0, 3..) => (17, 3, 10, 3),
                (_, 3..) if left < all => (16, 3, 6, 2),
                _ => (length, 1, 1, 0),
            };
            let covered = left.min(most);
            items.push((symbol, (covered - least, width)));
            left -= covered;
        }
    }
    items
}
