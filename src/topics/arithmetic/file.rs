//! Adaptive arithmetic coding in files.

use crate::{arithmetic::fast, kit::*};

pub const CODECS: &[Codec] = &[Codec {
    name: "arithmetic",
    number: 7,
    setting: Setting::Context,
    learns: true,
    encode: |context, block, out| {
        fast::encode(block, context, out);
        0
    },
    decode: |context, coded, block| Codec::headerless(fast::decode(coded, context, block)),
}];
