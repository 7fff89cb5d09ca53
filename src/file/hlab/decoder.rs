//! Reads `.hlab` files, one after another if several are joined.

use std::mem;

use super::{
    MAGIC,
    frame::{self, Frame, Stop},
    method,
};
use crate::file::{Breakdown, Error, Options, checksum};

#[derive(Default)]
pub struct Decoder {
    /// The start of a frame whose rest has not come yet, and the least that it lacks.
    partial: Vec<u8>,
    missing: usize,
    /// None between an end marker and the next header.
    member: Option<Member>,
    /// Those of the first header.
    pub options: Option<Options>,
    pub breakdown: Breakdown,
}

/// One of the files that are joined.
#[derive(Clone, Copy)]
struct Member {
    options: Options,
    length: u64,
    crc: u32,
}

impl Decoder {
    /// Reads at most one frame, and tells how much of `input` it took.
    pub fn push(&mut self, input: &[u8], out: &mut Vec<u8>) -> Result<usize, Error> {
        if self.partial.is_empty() {
            // A frame that is all there is read in place.
            return Ok(self.read_frame(input, out)?.unwrap_or_else(|| {
                self.partial.extend_from_slice(input);
                input.len()
            }));
        }
        let taken = self.missing.min(input.len());
        let mut partial = mem::take(&mut self.partial);
        partial.extend_from_slice(&input[..taken]);
        if self.read_frame(&partial, out)?.is_some() {
            partial.clear();
        }
        self.partial = partial;
        Ok(taken)
    }

    pub fn finish(&self) -> Result<(), Error> {
        match self.member {
            None if self.partial.is_empty() => Ok(()),
            None if self.partial.len() < MAGIC.len() => {
                Err(Error::FileTrailingGarbage { position: self.position() })
            }
            _ => Err(Error::FileTruncated {
                length: self.breakdown.compressed() + self.partial.len() as u64,
            }),
        }
    }

    /// Where the current frame starts.
    fn position(&self) -> u64 {
        self.breakdown.compressed() + 1
    }

    /// Gives the frame's size, or none if `bytes` hold only its start.
    fn read_frame(&mut self, bytes: &[u8], out: &mut Vec<u8>) -> Result<Option<usize>, Error> {
        let find = if self.member.is_some() { frame::block_or_end } else { frame::header };
        let (frame, size) = match find(bytes, self.position()) {
            Ok(found) => found,
            Err(Stop::Bad(error)) => return Err(error),
            Err(Stop::Missing(missing)) => {
                self.missing = missing;
                return Ok(None);
            }
        };
        let mut container = size;
        self.member = match (frame, self.member) {
            (Frame::Header(options), _) => {
                self.options.get_or_insert(options);
                Some(Member { options, length: 0, crc: 0 })
            }
            (Frame::Block { length, body, crc }, Some(member)) => {
                let start = out.len();
                out.resize(start + length, 0);
                (self.read_block(member, body, crc, &mut out[start..]))
                    .inspect_err(|_| out.truncate(start))?;
                container -= body.len();
                Some(Member { length: member.length + length as u64, crc, ..member })
            }
            (Frame::End { total }, Some(Member { length, .. })) if total != length => {
                return Err(Error::FileLengthMismatch { stated: total, actual: length });
            }
            _ => None,
        };
        self.breakdown.container += container as u64;
        Ok(Some(size))
    }

    fn read_block(
        &mut self,
        member: Member,
        body: &[u8],
        crc: u32,
        original: &mut [u8],
    ) -> Result<(), Error> {
        let (block, position) = (self.breakdown.blocks + 1, self.position());
        let stored = body.len() == original.len();
        let code_header =
            if stored {
                original.copy_from_slice(body);
                0
            } else {
                method::decode(member.options, body, original)
                    .map_err(|cause| Error::HlabBadBlock { block, position, cause })?
            };
        if checksum::extend(member.crc, original) != crc {
            return Err(Error::HlabChecksum { block, position });
        }
        self.breakdown.add_block(original.len(), code_header, body.len() - code_header, stored);
        Ok(())
    }
}
