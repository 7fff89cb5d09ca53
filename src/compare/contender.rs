//! The methods that are compared.

use std::io::Write;

use flate2::{Compression, write::GzEncoder};

use crate::{
    choice::choice,
    file::{self, Format, Method, Options},
    symbol::SymbolKind,
};

choice! {
    /// A way to compress a file: each of Hufflab's, then real gzip as a yardstick.
    Contender {
        /// Static Huffman over bytes, in `.hlab`.
        Huffman = "huffman",
        /// Static Huffman over characters, in `.hlab`.
        HuffmanChars = "huffman-chars",
        /// Adaptive Huffman by Faller, Gallager and Knuth, in `.hlab`.
        Fgk = "fgk",
        /// Adaptive Huffman by Vitter, in `.hlab`.
        Vitter = "vitter",
        /// LZW, in `.hlab`.
        Lzw = "lzw",
        /// PackBits, in `.hlab`.
        Rle = "rle",
        /// LZW, in `.Z`.
        Z = "Z",
        /// Static Huffman alone, in `.gz`.
        Gz = "gz",
        /// Somebody else's gzip, at its usual level: LZ77, then Huffman.
        Gzip = "gzip",
    }
}

impl Contender {
    /// How Hufflab writes such a file. It does not write real gzip.
    pub fn options(self) -> Option<Options> {
        match self {
            Self::Huffman => Some(Method::Huffman.into()),
            Self::HuffmanChars => Options::default().with_symbols(SymbolKind::Chars).ok(),
            Self::Fgk => Some(Method::Fgk.into()),
            Self::Vitter => Some(Method::Vitter.into()),
            Self::Lzw => Some(Method::Lzw.into()),
            Self::Rle => Some(Method::Rle.into()),
            Self::Z => Some(Format::Z.into()),
            Self::Gz => Some(Format::Gz.into()),
            Self::Gzip => None,
        }
    }

    pub(super) fn compress(self, original: &[u8]) -> Vec<u8> {
        match self.options() {
            Some(options) => file::compress(original, options),
            None => {
                let mut encoder = gzip_encoder();
                encoder.write_all(original).and_then(|()| encoder.finish()).expect(IN_MEMORY)
            }
        }
    }
}

pub(super) const IN_MEMORY: &str = "writing to a vector cannot fail";

pub(super) fn gzip_encoder() -> GzEncoder<Vec<u8>> {
    GzEncoder::new(Vec::new(), Compression::default())
}
