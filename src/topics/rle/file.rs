//! PackBits in files.

use crate::{kit::*, rle::packbits};

pub const CODECS: &[Codec] = &[Codec {
    name: "rle",
    number: 5,
    setting: Setting::Nothing,
    learns: false,
    encode: |_, block, out| {
        packbits::encode(block, out);
        0
    },
    decode: |_, coded, block| Codec::headerless(packbits::decode(coded, block)),
}];
