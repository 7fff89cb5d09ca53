//! Each method's number in the header, and its coder.

use super::LONGEST_BLOCK;
use crate::{
    adaptive::{self, Variant},
    file::{Method, Options},
    huffman, lzw,
    rle::packbits,
    symbol::SymbolKind,
};

/// The header's method and setting.
pub fn to_header(options: Options) -> [u8; 2] {
    match options.method() {
        Method::Huffman => [1, u8::from(options.symbols() == SymbolKind::Chars)],
        Method::Fgk => [2, 0],
        Method::Vitter => [3, 0],
        Method::Lzw => [4, options.lzw_width() as u8],
        Method::Rle => [5, 0],
    }
}

pub fn from_header(method: u8, setting: u8) -> Option<Options> {
    match (method, setting) {
        (1, 0) => Some(Method::Huffman.into()),
        (1, 1) => Options::from(Method::Huffman).with_symbols(SymbolKind::Chars).ok(),
        (2, 0) => Some(Method::Fgk.into()),
        (3, 0) => Some(Method::Vitter.into()),
        (4, width) => Options::from(Method::Lzw).with_max_width(width.into()).ok(),
        (5, 0) => Some(Method::Rle.into()),
        _ => None,
    }
}

/// How long the writer makes its blocks. Short ones follow a changing file and stay in the cache;
/// long ones suit a method that learns as it goes, or whose header lists thousands of characters.
pub fn block_length(options: Options) -> usize {
    match (options.method(), options.symbols()) {
        (Method::Huffman | Method::Rle, SymbolKind::Bytes) => 128 * 1024,
        _ => LONGEST_BLOCK,
    }
}

/// Appends the coded block, and gives the size of its code header.
pub fn encode(options: Options, block: &[u8], out: &mut Vec<u8>) -> usize {
    match options.method() {
        Method::Huffman => return huffman::fast::encode(options.symbols(), block, out),
        Method::Fgk => adaptive::fast::encode(Variant::Fgk, block, out),
        Method::Vitter => adaptive::fast::encode(Variant::Vitter, block, out),
        Method::Lzw => lzw::fast::encode(block, options.lzw_width(), out),
        Method::Rle => packbits::encode(block, out),
    }
    0
}

/// Fills `block`, and gives the size of the code header, or the cause of the failure.
pub fn decode(options: Options, coded: &[u8], block: &mut [u8]) -> Result<usize, String> {
    fn headerless(outcome: Result<(), impl ToString>) -> Result<usize, String> {
        outcome.map(|()| 0).map_err(|cause| cause.to_string())
    }
    match options.method() {
        Method::Huffman => huffman::fast::decode(options.symbols(), coded, block)
            .map_err(|cause| cause.to_string()),
        Method::Fgk => headerless(adaptive::fast::decode(Variant::Fgk, coded, block)),
        Method::Vitter => headerless(adaptive::fast::decode(Variant::Vitter, coded, block)),
        Method::Lzw => headerless(lzw::fast::decode(coded, options.lzw_width(), block)),
        Method::Rle => headerless(packbits::decode(coded, block)),
    }
}
