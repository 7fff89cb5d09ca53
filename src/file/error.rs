//! What can be wrong with a file, or with the options for writing one.

use std::io;

use serde::Serialize;

use super::{Container, Format, Method, z};

/// Why a file cannot be read or written. A `position` counts the compressed file's bytes from 1.
#[derive(Debug, Clone, PartialEq, Serialize, thiserror::Error)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's sentence says what it and its facts are")]
pub enum Error {
    #[error("a .{format} file is compressed with {only}; for {method}, use the .hlab format")]
    MethodNotInFormat { format: Format, method: Method, only: Method },
    #[error("only a .{format} file can be compressed with {method}")]
    MethodNeedsFormat { method: &'static str, format: Container },
    #[error("there is no method called “{found}”; the methods are {known}")]
    UnknownMethod { found: String, known: String },
    #[error("only static Huffman in a .hlab file can code characters; the others code bytes")]
    CharsNeedHuffman,
    #[error("only LZW has a widest code to set")]
    MaxWidthNeedsLzw,
    #[error("the widest code must have {least} to {most} bits, not {width}")]
    MaxWidthOutOfRange { width: u32, least: u32, most: u32 },
    #[error("only arithmetic coding has a context to set")]
    ContextNeedsArithmetic,
    #[error("the context must have 0 to {most} bytes, not {bytes}")]
    ContextOutOfRange { bytes: u32, most: u32 },
    #[error("the method {method} has no levels")]
    MethodHasNoLevels { method: &'static str },
    #[error("the level must be from {least} to {most}, not {level}")]
    LevelOutOfRange { level: u32, least: u32, most: u32 },

    #[error("the file is empty, so there is nothing to decompress")]
    FileEmpty,
    #[error("this is not a .hlab, .Z, .gz or .bz2 file: it does not start as they do")]
    FileNotCompressed,
    #[error("this file is in {format} format; Hufflab decompresses only .hlab, .Z, .gz and .bz2")]
    FileOtherFormat { format: &'static str },
    #[error("the file is truncated: it stops at byte {length}, before its end")]
    FileTruncated { length: u64 },
    #[error("trailing garbage from byte {position} on; the compressed data before it is intact")]
    FileTrailingGarbage { position: u64 },
    #[error(
        "the file is damaged: its end states a length of {stated} bytes, but it holds {actual}"
    )]
    FileLengthMismatch { stated: u64, actual: u64 },
    #[error(
        "the original is larger than the output limit of {limit} bytes; raise the limit if you trust the file"
    )]
    OutputLimit { limit: u64 },
    #[error("there is not enough memory for {length} bytes of output; decompress it as a stream")]
    OutOfMemory { length: u64 },

    #[error(
        "this .hlab file is of version {version}, and only version 1 is known: it is damaged, or needs a newer Hufflab"
    )]
    HlabVersion { version: u8 },
    #[error(
        "this .hlab file names an unknown method ({method}, with setting {setting}): it is damaged, or needs a newer Hufflab"
    )]
    HlabMethod { method: u8, setting: u8 },
    #[error("the file is damaged: the length at byte {position} is impossible")]
    HlabBadLength { position: u64 },
    #[error("block {block}, at byte {position}, is damaged: {cause}")]
    HlabBadBlock { block: u64, position: u64, cause: String },
    #[error("block {block}, at byte {position}, fails its checksum: it is damaged or out of place")]
    HlabChecksum { block: u64, position: u64 },

    #[error("the gzip header is damaged at byte {position}")]
    GzBadHeader { position: u64 },
    #[error("the gzip data is damaged at or before byte {position}")]
    GzBadData { position: u64 },
    #[error("the gzip data is damaged: it fails the checksum at byte {position}")]
    GzChecksum { position: u64 },

    #[error("a bzip2 header is damaged at or before byte {position}")]
    Bz2BadHeader { position: u64 },
    #[error("the bzip2 data is damaged at or before byte {position}")]
    Bz2BadData { position: u64 },
    #[error("the bzip2 data is damaged: what ends at byte {position} fails its checksum")]
    Bz2Checksum { position: u64 },

    #[error(transparent)]
    #[serde(untagged)]
    Z(#[from] z::Error),
}

/// An error of kind `InvalidData`, from which `downcast` gets this one back.
impl From<Error> for io::Error {
    fn from(error: Error) -> Self {
        Self::new(io::ErrorKind::InvalidData, error)
    }
}
