//! Long values in links: UTF-8, compressed as zlib, written in unpadded base64url.
//!
//! zlib ends with a checksum, so a link that lost its end is noticed.

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use miniz_oxide::{
    deflate::compress_to_vec_zlib,
    inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit},
};

const LEVEL: u8 = 4;

/// Why a value, packed or not, cannot be read.
pub enum Fault {
    CutShort,
    Damaged { offset: usize },
    TooLong,
}

pub fn pack(value: &str) -> String {
    URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(value.as_bytes(), LEVEL))
}

/// Stops as soon as the value is longer than `limit` bytes.
pub fn unpack(written: &str, limit: usize) -> Result<String, Fault> {
    let in_alphabet = |sign: char| sign.is_ascii_alphanumeric() || sign == '-' || sign == '_';
    if let Some(offset) = written.chars().position(|sign| !in_alphabet(sign)) {
        return Err(Fault::Damaged { offset });
    }
    // With every sign in the alphabet, only an unfinished last group can fail.
    let packed = URL_SAFE_NO_PAD.decode(written).map_err(|_| Fault::CutShort)?;
    match decompress_to_vec_zlib_with_limit(&packed, limit) {
        Ok(bytes) => String::from_utf8(bytes).map_err(|_| Fault::Damaged { offset: 0 }),
        Err(error) => Err(match error.status {
            TINFLStatus::FailedCannotMakeProgress | TINFLStatus::NeedsMoreInput => Fault::CutShort,
            TINFLStatus::HasMoreOutput => Fault::TooLong,
            _ => Fault::Damaged { offset: 0 },
        }),
    }
}
