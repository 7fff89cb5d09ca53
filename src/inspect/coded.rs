//! Coded data, and where each of its bytes lies in the file.
//!
//! PNG cuts its data into chunks, GIF into sub-blocks, and JPEG stuffs zeros into it. Decoders see
//! it in one piece.

use std::ops::Range;

use super::error::{CUT_SHORT, Stop};

pub struct Coded {
    /// The pieces, end to end. Data in one piece is not copied.
    joined: Option<Vec<u8>>,
    /// Where each piece starts: in the data, and in the file.
    pieces: Vec<(u32, u32)>,
    /// From the first piece to the end of the last.
    pub extent: Range<usize>,
    /// Whether its container says that it ends there, rather than the file running out.
    pub is_closed: bool,
}

impl Coded {
    pub fn whole(extent: Range<usize>) -> Self {
        Self { joined: None, pieces: vec![(0, extent.start as u32)], extent, is_closed: false }
    }

    /// With no piece yet.
    pub fn starting_at(start: usize) -> Self {
        Self { joined: Some(Vec::new()), ..Self::whole(start..start) }
    }

    pub fn append(&mut self, file: &[u8], piece: Range<usize>) {
        let joined = self.joined.get_or_insert_default();
        if piece.is_empty() {
            return;
        }
        if piece.start != self.extent.end {
            self.pieces.push((joined.len() as u32, piece.start as u32));
        }
        self.extent.end = piece.end;
        joined.extend(&file[piece]);
    }

    pub fn len(&self) -> usize {
        self.joined.as_ref().map_or(self.extent.len(), Vec::len)
    }

    pub fn bytes<'a>(&'a self, file: &'a [u8]) -> &'a [u8] {
        self.joined.as_deref().unwrap_or_else(|| &file[self.extent.clone()])
    }

    /// Where a bit of the data is in the file.
    pub fn file_bit(&self, bit: usize) -> usize {
        let piece = self.pieces.partition_point(|&(start, _)| start as usize <= bit / 8) - 1;
        let (in_data, in_file) = self.pieces[piece];
        bit + 8 * (in_file - in_data) as usize
    }

    /// How many bytes of the data come before this byte of the file.
    pub fn before(&self, offset: usize) -> usize {
        let next = self.pieces.partition_point(|&(_, start)| start as usize <= offset);
        let Some(&(in_data, in_file)) = self.pieces[..next].last() else { return 0 };
        let end = self.pieces.get(next).map_or(self.len(), |&(start, _)| start as usize);
        end.min(in_data as usize + (offset - in_file as usize))
    }

    /// Moves a decoder's fault to its place in the file.
    pub fn locate(&self, mut stop: Stop, file: &[u8]) -> Stop {
        if let Stop::Damaged(fault) = &mut stop {
            (fault.kind, fault.bit) = match fault.kind {
                CUT_SHORT if self.is_closed || fault.bit < 8 * self.len() => {
                    ("data-ends", self.file_bit(fault.bit))
                }
                CUT_SHORT => (CUT_SHORT, 8 * file.len()),
                kind => (kind, self.file_bit(fault.bit)),
            };
        }
        stop
    }
}
