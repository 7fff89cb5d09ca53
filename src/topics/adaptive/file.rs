//! Adaptive Huffman coding in files.

use crate::{
    adaptive::{Variant, fast},
    kit::*,
};

pub const CODECS: &[Codec] = &[
    Codec {
        name: "fgk",
        number: 2,
        setting: Setting::Nothing,
        learns: true,
        encode: |_, block, out| {
            fast::encode(Variant::Fgk, block, out);
            0
        },
        decode: |_, coded, block| Codec::headerless(fast::decode(Variant::Fgk, coded, block)),
    },
    Codec {
        name: "vitter",
        number: 3,
        setting: Setting::Nothing,
        learns: true,
        encode: |_, block, out| {
            fast::encode(Variant::Vitter, block, out);
            0
        },
        decode: |_, coded, block| Codec::headerless(fast::decode(Variant::Vitter, coded, block)),
    },
    Codec {
        name: "level",
        number: 6,
        setting: Setting::Nothing,
        learns: true,
        encode: |_, block, out| {
            fast::encode(Variant::Level, block, out);
            0
        },
        decode: |_, coded, block| Codec::headerless(fast::decode(Variant::Level, coded, block)),
    },
];
