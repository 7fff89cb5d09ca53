//! How to compress: the format, the method, and the method's settings.

use serde::Serialize;

use super::Error;
use crate::{
    choice::{Choice, choice},
    lzw::fast::MAX_WIDTHS,
    symbol::SymbolKind,
};

choice! {
    /// A kind of compressed file. Its name is also its extension.
    Format {
        /// Hufflab's own, which holds any method.
        Hlab = "hlab",
        /// That of Unix `compress`: LZW.
        Z = "Z",
        /// That of gzip. Hufflab reads any, and writes Huffman codes alone.
        Gz = "gz",
    }
}

choice! {
    /// A way to compress a file.
    Method {
        /// Static Huffman coding, with a code for each block.
        Huffman = "huffman",
        /// Adaptive Huffman coding by Faller, Gallager and Knuth.
        Fgk = "fgk",
        /// Adaptive Huffman coding by Vitter.
        Vitter = "vitter",
        /// Lempel–Ziv–Welch.
        Lzw = "lzw",
        /// Run-length encoding, as PackBits.
        Rle = "rle",
    }
}

const WIDEST: u32 = *MAX_WIDTHS.end();

/// A format and a method that go together.
///
/// ```
/// use hufflab::{file::{Format, Method, Options}, symbol::SymbolKind};
///
/// let by_characters = Options::from(Method::Huffman).with_symbols(SymbolKind::Chars)?;
/// assert_eq!(by_characters.format(), Format::Hlab);
/// assert_eq!(Options::from(Format::Z).method(), Method::Lzw);
/// assert!(Options::from(Format::Gz).with_method(Method::Rle).is_err());
/// # Ok::<(), hufflab::file::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(rename = "FileOptions"))]
#[serde(rename_all = "camelCase")]
pub struct Options {
    format: Format,
    method: Method,
    symbols: SymbolKind,
    /// The widest code of LZW, in bits.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) max_width: Option<u32>,
}

impl Options {
    /// Every kind of file that can be written: each method in `.hlab`, then `.Z` and `.gz`.
    pub fn all() -> Vec<Self> {
        let mut all: Vec<Self> = Method::ALL.iter().map(|&method| method.into()).collect();
        all.insert(1, Self { symbols: SymbolKind::Chars, ..Self::default() });
        all.extend([Self::from(Format::Z), Self::from(Format::Gz)]);
        all
    }

    fn new(format: Format, method: Method) -> Self {
        let max_width = (method == Method::Lzw).then_some(WIDEST);
        Self { format, method, symbols: SymbolKind::Bytes, max_width }
    }

    /// Changes the method, and so resets its settings. Only `.hlab` has a choice.
    pub fn with_method(self, method: Method) -> Result<Self, Error> {
        match self.format {
            _ if method == self.method => Ok(self),
            Format::Hlab => Ok(method.into()),
            format => Err(Error::MethodNotInFormat { format, method, only: self.method }),
        }
    }

    /// Codes bytes (the default) or characters. Only static Huffman in `.hlab` has a choice.
    pub fn with_symbols(self, symbols: SymbolKind) -> Result<Self, Error> {
        match (symbols, self.format, self.method) {
            (SymbolKind::Bytes, ..) | (_, Format::Hlab, Method::Huffman) => {
                Ok(Self { symbols, ..self })
            }
            _ => Err(Error::CharsNeedHuffman),
        }
    }

    /// Sets the widest LZW code: 10 to 16 bits. The default is 16.
    pub fn with_max_width(self, width: u32) -> Result<Self, Error> {
        if self.method != Method::Lzw {
            Err(Error::MaxWidthNeedsLzw)
        } else if MAX_WIDTHS.contains(&width) {
            Ok(Self { max_width: Some(width), ..self })
        } else {
            Err(Error::MaxWidthOutOfRange { width, least: *MAX_WIDTHS.start(), most: WIDEST })
        }
    }

    /// The kind of file.
    pub fn format(self) -> Format {
        self.format
    }

    /// The way it is compressed.
    pub fn method(self) -> Method {
        self.method
    }

    /// What the method sees as one symbol.
    pub fn symbols(self) -> SymbolKind {
        self.symbols
    }

    /// The widest LZW code, in bits. Other methods have none.
    pub fn max_width(self) -> Option<u32> {
        self.max_width
    }

    pub(super) fn lzw_width(self) -> u32 {
        self.max_width.unwrap_or(WIDEST)
    }
}

/// Static Huffman over bytes, in `.hlab`.
impl Default for Options {
    fn default() -> Self {
        Method::Huffman.into()
    }
}

/// This method, in `.hlab`.
impl From<Method> for Options {
    fn from(method: Method) -> Self {
        Self::new(Format::Hlab, method)
    }
}

/// This format, with its usual method.
impl From<Format> for Options {
    fn from(format: Format) -> Self {
        Self::new(format, if format == Format::Z { Method::Lzw } else { Method::Huffman })
    }
}
