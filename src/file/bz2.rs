//! `.bz2` files. The format is described in `src/bzip2`; this counts their bytes and names faults.

use super::{Breakdown, Error};
use crate::bzip2::{self, Fault};

pub struct Encoder {
    blocks: bzip2::Encoder,
    read: u64,
    written: u64,
}

impl Encoder {
    pub fn new(level: u32) -> Self {
        Self { blocks: bzip2::Encoder::new(level), read: 0, written: 0 }
    }

    pub fn write(&mut self, input: &[u8], is_last: bool, out: &mut Vec<u8>) {
        let start = out.len();
        self.blocks.write(input, is_last, out);
        self.read += input.len() as u64;
        self.written += (out.len() - start) as u64;
    }

    pub fn breakdown(&self) -> Breakdown {
        Breakdown::of_bits(self.read, self.written, self.blocks.spending)
    }
}

pub fn push(decoder: &mut bzip2::Decoder, input: &[u8], out: &mut Vec<u8>) -> Result<usize, Error> {
    decoder.push(input, out).map_err(|fault| error(fault, decoder.position()))
}

/// `length` is the file's.
pub fn finish(decoder: &bzip2::Decoder, length: u64) -> Result<(), Error> {
    let is_whole = decoder.is_whole().map_err(|fault| error(fault, length))?;
    if is_whole { Ok(()) } else { Err(Error::FileTruncated { length }) }
}

fn error(fault: Fault, position: u64) -> Error {
    match fault {
        Fault::Garbage(whole) => Error::FileTrailingGarbage { position: whole + 1 },
        Fault::Header => Error::Bz2BadHeader { position },
        Fault::Data => Error::Bz2BadData { position },
        Fault::Checksum => Error::Bz2Checksum { position },
    }
}
