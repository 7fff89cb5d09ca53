//! Reading a `.Z` file in pieces, in bounded memory.

use super::{BLOCK_MODE, Error, HEADER_LENGTH, MAGIC, WIDTH_BITS};
use crate::lzw::fast::{self, Fault, MAX_GROUP_OUTPUT};

/// A call stops at the first group of codes that takes its output to this many bytes.
const ENOUGH: usize = 128 << 10;

/// Reads a `.Z` file given in pieces of any size. After an error, it gives that error again.
#[derive(Default)]
pub struct Decoder {
    /// The start of the header or of a group of codes, until the rest comes.
    partial: Vec<u8>,
    /// `None` until the header is read.
    codes: Option<fast::Decoder>,
    scratch: Vec<u8>,
    failure: Option<Error>,
}

impl Decoder {
    /// A decoder at the start of a file.
    pub fn new() -> Self {
        Self::default()
    }

    /// Takes some of `file`, appends at most 640 KiB to `plain`, and returns how many bytes it
    /// took: at least one, unless `file` is empty. Call it again with the rest.
    pub fn push(&mut self, file: &[u8], plain: &mut Vec<u8>) -> Result<usize, Error> {
        self.failure.clone().map_or(Ok(()), Err)?;
        self.advance(file, plain).inspect_err(|error| self.failure = Some(error.clone()))
    }

    /// Appends the last bytes, at most 512 KiB, once the whole file has been pushed.
    pub fn finish(mut self, plain: &mut Vec<u8>) -> Result<(), Error> {
        self.failure.map_or(Ok(()), Err)?;
        let mut codes = self.codes.ok_or(Error::ZCutHeader)?;
        let written = codes.last_group(&self.partial, &mut self.scratch).map_err(explain)?;
        plain.extend_from_slice(&self.scratch[..written]);
        Ok(())
    }

    fn advance(&mut self, file: &[u8], plain: &mut Vec<u8>) -> Result<usize, Error> {
        let unit = self.codes.as_ref().map_or(HEADER_LENGTH, fast::Decoder::group_length);
        if self.codes.is_some() && self.partial.is_empty() && file.len() >= unit {
            return self.decode(file, plain);
        }
        let taken = file.len().min(unit - self.partial.len());
        self.partial.extend_from_slice(&file[..taken]);
        if self.codes.is_none() && self.partial.iter().zip(MAGIC).any(|(&a, b)| a != b) {
            return Err(Error::ZMagic);
        }
        if self.partial.len() == unit {
            let whole = std::mem::take(&mut self.partial);
            self.decode(&whole, plain)?;
        }
        Ok(taken)
    }

    /// Reads the header, or else whole groups, and returns how many bytes it read.
    fn decode(&mut self, file: &[u8], plain: &mut Vec<u8>) -> Result<usize, Error> {
        let Some(codes) = &mut self.codes else {
            self.codes = Some(read_flags(file[MAGIC.len()])?);
            self.scratch = vec![0; ENOUGH + MAX_GROUP_OUTPUT];
            return Ok(HEADER_LENGTH);
        };
        let (read, written) =
            codes.whole_groups(file, &mut self.scratch, ENOUGH).map_err(explain)?;
        plain.extend_from_slice(&self.scratch[..written]);
        Ok(read)
    }
}

fn read_flags(flags: u8) -> Result<fast::Decoder, Error> {
    match u32::from(flags & WIDTH_BITS) {
        _ if flags & !(WIDTH_BITS | BLOCK_MODE) != 0 => Err(Error::ZReservedFlag),
        width @ 9..=16 => Ok(fast::Decoder::new(width, flags & BLOCK_MODE != 0, usize::MAX)),
        width => Err(Error::ZReadWidth { width }),
    }
}

fn explain(fault: Fault) -> Error {
    match fault {
        Fault::Impossible { code, offset, highest } => {
            Error::ZImpossibleCode { code, position: offset + HEADER_LENGTH as u64 + 1, highest }
        }
        Fault::NoRoom => unreachable!("the scratch buffer has room for any group"),
    }
}
