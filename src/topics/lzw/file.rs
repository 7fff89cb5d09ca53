//! LZW in files.

use crate::{kit::*, lzw::fast};

pub const CODECS: &[Codec] = &[Codec {
    name: "lzw",
    number: 4,
    setting: Setting::MaxWidth,
    learns: true,
    encode: |width, block, out| {
        fast::encode(block, width.into(), out);
        0
    },
    decode: |width, coded, block| Codec::headerless(fast::decode(coded, width.into(), block)),
}];
