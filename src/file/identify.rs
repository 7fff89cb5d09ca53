//! Tells a file's format from its first bytes.

use super::{Container, Error, Format, gz, hlab, z};
use crate::bzip2;

/// [`identify`] looks at no more bytes than this.
pub const IDENTIFY_LENGTH: usize = 262;

const OURS: [(&[u8], Container); 4] = [
    (hlab::MAGIC, Container::Hlab),
    (&z::MAGIC, Container::Z),
    (gz::MAGIC, Container::Gz),
    (bzip2::MAGIC, Container::Bz2),
];

/// What people mistake for ours: an offset, the bytes found there, and the format's name.
const OTHERS: &[(usize, &[u8], &str)] = &[
    (0, b"PK\x03\x04", "zip"),
    (0, b"PK\x05\x06", "zip"),
    (0, b"PK\x07\x08", "zip"),
    (0, b"\xFD7zXZ\0", "xz"),
    (0, b"\x28\xB5\x2F\xFD", "zstd"),
    (0, b"7z\xBC\xAF\x27\x1C", "7z"),
    (0, b"Rar!\x1A\x07", "RAR"),
    (0, b"\x04\x22\x4D\x18", "LZ4"),
    (0, b"LZIP", "lzip"),
    (0, b"\x89LZO\0", "lzop"),
    (0, b"\x5D\0\0", "LZMA"),
    (0, b"\xFF\x06\0\0sNaPpY", "Snappy"),
    (0, b"MSCF\0\0\0\0", "CAB"),
    (0, b"\x1F\x1E", "Unix pack"),
    (0, b"\x78\x01", "zlib"),
    (0, b"\x78\x9C", "zlib"),
    (0, b"\x78\xDA", "zlib"),
    (0, b"\x89PNG\r\n", "PNG"),
    (0, b"\xFF\xD8\xFF", "JPEG"),
    (0, b"GIF87a", "GIF"),
    (0, b"GIF89a", "GIF"),
    (8, b"WEBPVP8", "WebP"),
    (0, b"%PDF-", "PDF"),
    (257, b"ustar", "tar"),
];

impl Container {
    /// The kind of the file that starts with `start`, or an error that says what else it is.
    ///
    /// ```
    /// use hufflab::file::{Container, Error};
    ///
    /// assert_eq!(Container::of(b"\x1F\x8B\x08\0"), Ok(Container::Gz));
    /// assert_eq!(Container::of(b"PK\x03\x04"), Err(Error::FileOtherFormat { format: "zip" }));
    /// ```
    pub fn of(start: &[u8]) -> Result<Self, Error> {
        if let Some(container) = ours(start) {
            return Ok(container);
        }
        let found =
            |offset: usize, magic| start.get(offset..).is_some_and(|at| at.starts_with(magic));
        Err(match OTHERS.iter().find(|&&(offset, magic, _)| found(offset, magic)) {
            Some(&(.., format)) => Error::FileOtherFormat { format },
            None if start.is_empty() => Error::FileEmpty,
            None if OURS.iter().any(|(magic, _)| magic.starts_with(start)) => {
                Error::FileTruncated { length: start.len() as u64 }
            }
            None => Error::FileNotCompressed,
        })
    }
}

/// As [`Container::of`]. A [`Format`] cannot name bzip2, which thus counts as another format.
pub fn identify(start: &[u8]) -> Result<Format, Error> {
    Container::of(start)?.format().ok_or(Error::FileOtherFormat { format: "bzip2" })
}

pub(super) fn ours(start: &[u8]) -> Option<Container> {
    OURS.iter().find(|(magic, _)| start.starts_with(magic)).map(|&(_, container)| container)
}
