//! From the header's method and setting to a topic's codec.

use super::LONGEST_BLOCK;
use crate::{
    file::{Container, Options},
    kit::Setting,
    symbol::SymbolKind,
    topics,
};

/// The header's method and setting.
pub fn to_header(options: Options) -> [u8; 2] {
    [options.codec().number, setting(options)]
}

fn setting(options: Options) -> u8 {
    let number = options.max_width().or(options.context());
    number.map_or(u8::from(options.symbols() == SymbolKind::Chars), |number| number as u8)
}

pub fn from_header(method: u8, setting: u8) -> Option<Options> {
    let codec = topics::codecs().find(|codec| codec.number == method)?;
    let options = Options::new(Container::Hlab, codec.name);
    match (codec.setting, setting) {
        (Setting::MaxWidth, width) => options.with_max_width(width.into()).ok(),
        (Setting::Context, bytes) => options.with_context(bytes.into()).ok(),
        (Setting::Symbols, 1) => options.with_symbols(SymbolKind::Chars).ok(),
        (_, 0) => Some(options),
        _ => None,
    }
}

/// How long the writer makes its blocks. Short ones follow a changing file and stay in the cache;
/// long ones suit a method that learns as it goes, or whose header lists thousands of characters.
pub fn block_length(options: Options) -> usize {
    if options.codec().learns || options.symbols() == SymbolKind::Chars {
        LONGEST_BLOCK
    } else {
        128 * 1024
    }
}

/// Appends the coded block, and gives the size of its code header.
pub fn encode(options: Options, block: &[u8], out: &mut Vec<u8>) -> usize {
    (options.codec().encode)(setting(options), block, out)
}

/// Fills `block`, and gives the size of the code header, or the cause of the failure.
pub fn decode(options: Options, coded: &[u8], block: &mut [u8]) -> Result<usize, String> {
    (options.codec().decode)(setting(options), coded, block)
}
