//! Finds the parts of a `.hlab` file, without decoding them.

use super::{HEADER_SIZE, LONGEST_BLOCK, MAGIC, VERSION, method};
use crate::{
    file::{Error, Options},
    huffman::fast::packed::{VarintError, read_varint},
};

pub const CHECKSUM_SIZE: usize = 4;

pub enum Frame<'a> {
    Header(Options),
    Block { length: usize, body: &'a [u8], crc: u32 },
    End { total: u64 },
}

/// The numbers that open a block, or that are the end marker.
pub enum Lengths {
    Block { length: usize, body: usize },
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
    let (length, body, start) = match lengths(bytes, position)? {
        (Lengths::End { total }, size) => return Ok((Frame::End { total }, size)),
        (Lengths::Block { length, body }, size) => (length, body, size),
    };
    let end = start + body + CHECKSUM_SIZE;
    match bytes.get(start..end).and_then(<[u8]>::split_last_chunk) {
        Some((body, &crc)) => {
            Ok((Frame::Block { length, body, crc: u32::from_le_bytes(crc) }, end))
        }
        None => Err(Stop::Missing(end - bytes.len())),
    }
}

/// As [`block_or_end`], but reads no further than the numbers, and gives their size.
pub fn lengths(bytes: &[u8], position: u64) -> Result<(Lengths, usize), Stop> {
    let mut rest = bytes;
    let mut number = |most: u64| {
        let position = position + (bytes.len() - rest.len()) as u64;
        match read_varint(&mut rest) {
            Ok(number) if number <= most => Ok(number),
            Err(VarintError::Unfinished) => Err(Stop::Missing(1)),
            _ => Err(Stop::Bad(Error::HlabBadLength { position })),
        }
    };
    let lengths = match number(LONGEST_BLOCK as u64)? {
        0 => Lengths::End { total: number(u64::MAX)? },
        length => Lengths::Block { length: length as usize, body: number(length)? as usize },
    };
    Ok((lengths, bytes.len() - rest.len()))
}
