//! Static Huffman coding in files, with a code for each block.

use crate::{huffman::fast, kit::*, symbol::SymbolKind};

pub const CODECS: &[Codec] = &[Codec {
    name: "huffman",
    number: 1,
    setting: Setting::Symbols,
    learns: false,
    encode: |setting, block, out| fast::encode(symbols(setting), block, out),
    decode: |setting, coded, block| {
        fast::decode(symbols(setting), coded, block).map_err(|cause| cause.to_string())
    },
}];

fn symbols(setting: u8) -> SymbolKind {
    if setting == 0 { SymbolKind::Bytes } else { SymbolKind::Chars }
}
