//! Writes `.hlab` files.

use super::{MAGIC, VERSION, method};
use crate::{
    file::{Breakdown, Options, checksum},
    huffman::fast::packed::write_varint,
};

pub struct Encoder {
    options: Options,
    crc: u32,
    coded: Vec<u8>,
    pub breakdown: Breakdown,
}

impl Encoder {
    pub fn new(options: Options) -> Self {
        Self { options, crc: 0, coded: Vec::new(), breakdown: Breakdown::default() }
    }

    /// Appends a block, with the header before the first and the end marker after the last.
    pub fn write(&mut self, block: &[u8], last: bool, out: &mut Vec<u8>) {
        let compressed = self.breakdown.compressed();
        let start = out.len();
        if compressed == 0 {
            out.extend(MAGIC);
            out.push(VERSION);
            out.extend(method::to_header(self.options));
        }
        if !block.is_empty() {
            self.write_block(block, out);
        }
        if last {
            write_varint(0, out);
            write_varint(self.breakdown.original, out);
        }
        let bodies = self.breakdown.compressed() - compressed;
        self.breakdown.container += (out.len() - start) as u64 - bodies;
    }

    fn write_block(&mut self, block: &[u8], out: &mut Vec<u8>) {
        self.coded.clear();
        let code_header = method::encode(self.options, block, &mut self.coded);
        let stored = self.coded.len() >= block.len();
        let (body, code_header) = if stored { (block, 0) } else { (&self.coded[..], code_header) };
        self.crc = checksum::extend(self.crc, block);

        write_varint(block.len() as u64, out);
        write_varint(body.len() as u64, out);
        out.extend_from_slice(body);
        out.extend(self.crc.to_le_bytes());
        self.breakdown.add_block(block.len(), code_header, body.len() - code_header, stored);
    }
}
