//! Writes DEFLATE (RFC 1951): LZ77's matches and literals, in blocks that each have a Huffman code.

mod block;
mod code;
mod split;
mod symbols;

use self::block::Block;
use crate::{
    bits::Spending,
    huffman::fast::packed::{Waiting, Writer},
    lz77::chains::{Effort, Matcher, Sequence},
};

/// The method's name in flags and JSON.
pub const METHOD: &str = "deflate";
pub const USUAL_LEVEL: u32 = 6;

/// For each level, the fields of [`Effort`]: tries, enough and patience.
const EFFORTS: [(u32, usize, usize); 9] = [
    (2, 16, 0),
    (4, 24, 0),
    (8, 32, 0),
    (12, 32, 8),
    (16, 48, 16),
    (32, 96, 32),
    (96, 160, 64),
    (256, 258, 128),
    (1024, 258, 258),
];

pub struct Encoder {
    /// Without one, every byte is a literal.
    matcher: Option<Matcher>,
    /// Blocks do not end on byte boundaries.
    waiting: Waiting,
    pub spending: Spending,
}

impl Encoder {
    /// With no level, it writes Huffman codes alone: one dynamic or stored block for each piece.
    pub fn new(level: Option<u32>) -> Self {
        let matcher = level.map(|level| {
            let (tries, enough, patience) = EFFORTS[level as usize - 1];
            Matcher::new(Effort { tries, enough, patience })
        });
        Self { matcher, waiting: Waiting::default(), spending: Spending::default() }
    }

    /// How long pieces should be. No match and no block runs from one into the next.
    pub fn piece_length(&self) -> usize {
        block::LONGEST_STORED * if self.matcher.is_some() { 8 } else { 1 }
    }

    /// Appends the blocks for a piece of the stream.
    pub fn write(&mut self, piece: &[u8], is_last: bool, out: &mut Vec<u8>) {
        let literals = || vec![Sequence { literals: piece.len() as u32, length: 0, distance: 0 }];
        let sequences = self.matcher.as_mut().map_or_else(literals, |it| it.parse(piece));
        let blocks = match self.matcher {
            Some(_) => split::blocks(piece, &sequences),
            None => vec![Block::new(piece, &sequences)],
        };
        let mut writer = Writer::resume(out, self.waiting);
        for (block, number) in blocks.iter().zip(1..) {
            let is_last = is_last && number == blocks.len();
            block.write(is_last, self.matcher.is_some(), &mut writer, &mut self.spending);
        }
        if is_last {
            writer.align();
        }
        self.waiting = writer.pause();
    }
}
