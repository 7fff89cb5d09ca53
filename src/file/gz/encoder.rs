//! Writes gzip files: a header, our own DEFLATE blocks, and a trailer.

use super::{DEFLATE, MAGIC};
use crate::{
    deflate,
    file::{Breakdown, checksum},
};

pub struct Encoder {
    pub blocks: deflate::Encoder,
    crc: u32,
    read: u64,
    written: u64,
}

impl Encoder {
    /// With no level, the blocks hold only literals.
    pub fn new(level: Option<u32>) -> Self {
        Self { blocks: deflate::Encoder::new(level), crc: 0, read: 0, written: 0 }
    }

    /// Appends a piece, with the header before the first and the trailer after the last.
    pub fn write(&mut self, piece: &[u8], is_last: bool, out: &mut Vec<u8>) {
        let start = out.len();
        if self.written == 0 {
            out.extend(MAGIC);
            // No flags, no date, and 255 for "unknown system": equal files give equal bytes.
            out.extend([DEFLATE, 0, 0, 0, 0, 0, 0, 255]);
        }
        self.blocks.write(piece, is_last, out);
        self.crc = checksum::extend(self.crc, piece);
        self.read += piece.len() as u64;
        if is_last {
            out.extend(self.crc.to_le_bytes());
            out.extend((self.read as u32).to_le_bytes());
        }
        self.written += (out.len() - start) as u64;
    }

    pub fn breakdown(&self) -> Breakdown {
        Breakdown::of_bits(self.read, self.written, self.blocks.spending)
    }
}
