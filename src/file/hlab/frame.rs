//! Finds the parts of a `.hlab` file, without decoding them.

use super::{HEADER_SIZE, LONGEST_BLOCK, MAGIC, VERSION, method};
use crate::{
    file::{Error, Options},
    huffman::fast::packed::{VarintError, read_varint},
};

pub enum Frame<'a> {
    Header(Options),
    Block { length: usize, body: &'a [u8], crc: u32 },
    End { total: u64 },
}

/// Why there is no frame.
pub enum Stop {
    /// At least this many more bytes are needed.
    Missing(usize),
    Bad(Error),
}

/// Reads the header at the front of `bytes`, which start at `position`. Gives its size too.
pub fn header(bytes: &[u8], position: u64) -> Result<(Frame<'_>, usize), Stop> {
    // The first header's magic has been checked, so this is what follows a whole file.
    if !bytes.iter().zip(MAGIC).all(|(found, expected)| found == expected) {
        return Err(Stop::Bad(Error::FileTrailingGarbage { position }));
    }
    match bytes.first_chunk::<HEADER_SIZE>() {
        None => Err(Stop::Missing(HEADER_SIZE - bytes.len())),
        Some(&[.., VERSION, method, setting]) => match method::from_header(method, setting) {
            Some(options) => Ok((Frame::Header(options), HEADER_SIZE)),
            None => Err(Stop::Bad(Error::HlabMethod { method, setting })),
        },
        Some(&[.., version, _, _]) => Err(Stop::Bad(Error::HlabVersion { version })),
    }
}

/// As [`header`], for a block or the end marker.
pub fn block_or_end(bytes: &[u8], position: u64) -> Result<(Frame<'_>, usize), Stop> {
    let mut rest = bytes;
    let mut number = |most: u64| {
        let position = position + (bytes.len() - rest.len()) as u64;
        match read_varint(&mut rest) {
            Ok(number) if number <= most => Ok(number),
            Err(VarintError::Unfinished) => Err(Stop::Missing(1)),
            _ => Err(Stop::Bad(Error::HlabBadLength { position })),
        }
    };
    let length = number(LONGEST_BLOCK as u64)?;
    if length == 0 {
        let total = number(u64::MAX)?;
        return Ok((Frame::End { total }, bytes.len() - rest.len()));
    }
    let size = number(length)? as usize;
    match rest.get(..size + 4).and_then(<[u8]>::split_last_chunk) {
        Some((body, &crc)) => {
            let block =
                Frame::Block { length: length as usize, body, crc: u32::from_le_bytes(crc) };
            Ok((block, bytes.len() - rest.len() + size + 4))
        }
        None => Err(Stop::Missing(size + 4 - rest.len())),
    }
}
