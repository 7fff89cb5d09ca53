//! How to compress: the format, the method, and the method's settings.

use serde::Serialize;

use super::{Error, Format, Method};
use crate::{
    arithmetic::fast::MAX_CONTEXT,
    choice::Choice,
    kit::{Codec, Setting},
    lzw::fast::MAX_WIDTHS,
    symbol::SymbolKind,
    topics,
};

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
    #[cfg_attr(feature = "wasm", tsify(type = "Method"))]
    method: &'static str,
    symbols: SymbolKind,
    /// The widest code of LZW, in bits.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) max_width: Option<u32>,
    /// How many bytes arithmetic coding predicts the next from.
    #[serde(skip_serializing_if = "Option::is_none")]
    context: Option<u32>,
}

impl Options {
    /// Every kind of file that can be written: each method in `.hlab`, then `.Z` and `.gz`.
    pub fn all() -> Vec<Self> {
        let settings = |codec: &'static Codec| {
            let usual = Self::new(Format::Hlab, codec.name);
            let contexts = (1..).map_while(move |bytes| usual.with_context(bytes).ok());
            [usual].into_iter().chain(usual.with_symbols(SymbolKind::Chars)).chain(contexts)
        };
        topics::codecs().flat_map(settings).chain([Format::Z, Format::Gz].map(Self::from)).collect()
    }

    /// The name of every method, the default first. [`Method`] has only the first five.
    pub fn methods() -> Vec<&'static str> {
        topics::codecs().map(|codec| codec.name).collect()
    }

    pub(super) fn new(format: Format, method: &'static str) -> Self {
        let options =
            Self { format, method, symbols: SymbolKind::Bytes, max_width: None, context: None };
        let max_width = (options.codec().setting == Setting::MaxWidth).then_some(WIDEST);
        let context = (options.codec().setting == Setting::Context).then_some(0);
        Self { max_width, context, ..options }
    }

    /// Changes the method, and so resets its settings. Only `.hlab` has a choice.
    pub fn with_method(self, method: Method) -> Result<Self, Error> {
        self.with_method_named(method.name())
    }

    /// The same, for any of the [`methods`](Self::methods).
    pub fn with_method_named(self, name: &str) -> Result<Self, Error> {
        let Some(codec) = topics::codecs().find(|codec| codec.name == name) else {
            return Err(Error::UnknownMethod {
                found: name.to_owned(),
                known: Self::methods().join(", "),
            });
        };
        match (self.format, Method::from_name(name)) {
            _ if name == self.method => Ok(self),
            (Format::Hlab, _) => Ok(Self::new(Format::Hlab, codec.name)),
            (format, Some(method)) => {
                Err(Error::MethodNotInFormat { format, method, only: self.method() })
            }
            (_, None) => Err(Error::MethodNeedsHlab { method: codec.name }),
        }
    }

    /// Codes bytes (the default) or characters. Only static Huffman in `.hlab` has a choice.
    pub fn with_symbols(self, symbols: SymbolKind) -> Result<Self, Error> {
        match (symbols, self.format, self.codec().setting) {
            (SymbolKind::Bytes, ..) | (_, Format::Hlab, Setting::Symbols) => {
                Ok(Self { symbols, ..self })
            }
            _ => Err(Error::CharsNeedHuffman),
        }
    }

    /// Sets the widest LZW code: 10 to 16 bits. The default is 16.
    pub fn with_max_width(self, width: u32) -> Result<Self, Error> {
        if self.codec().setting != Setting::MaxWidth {
            Err(Error::MaxWidthNeedsLzw)
        } else if MAX_WIDTHS.contains(&width) {
            Ok(Self { max_width: Some(width), ..self })
        } else {
            Err(Error::MaxWidthOutOfRange { width, least: *MAX_WIDTHS.start(), most: WIDEST })
        }
    }

    /// Sets how many bytes arithmetic coding predicts the next from: 0 (the default), 1 or 2.
    pub fn with_context(self, bytes: u32) -> Result<Self, Error> {
        match self.context {
            None => Err(Error::ContextNeedsArithmetic),
            Some(_) if bytes <= MAX_CONTEXT.into() => Ok(Self { context: Some(bytes), ..self }),
            Some(_) => Err(Error::ContextOutOfRange { bytes, most: MAX_CONTEXT.into() }),
        }
    }

    /// The kind of file.
    pub fn format(self) -> Format {
        self.format
    }

    /// The way it is compressed, if that is one of the first five, and otherwise the default.
    /// [`method_name`](Self::method_name) tells them all apart.
    pub fn method(self) -> Method {
        Method::from_name(self.method).unwrap_or_default()
    }

    /// The name of the way it is compressed.
    pub fn method_name(self) -> &'static str {
        self.method
    }

    pub(super) fn codec(self) -> &'static Codec {
        topics::codecs().find(|codec| codec.name == self.method).expect("the method was checked")
    }

    /// What the method sees as one symbol.
    pub fn symbols(self) -> SymbolKind {
        self.symbols
    }

    /// The widest LZW code, in bits. Other methods have none.
    pub fn max_width(self) -> Option<u32> {
        self.max_width
    }

    /// The bytes of context of arithmetic coding. Other methods have none.
    pub fn context(self) -> Option<u32> {
        self.context
    }

    pub(super) fn lzw_width(self) -> u32 {
        self.max_width.unwrap_or(WIDEST)
    }
}

/// Static Huffman over bytes, in `.hlab`.
impl Default for Options {
    fn default() -> Self {
        Method::default().into()
    }
}

/// This method, in `.hlab`.
impl From<Method> for Options {
    fn from(method: Method) -> Self {
        Self::new(Format::Hlab, method.name())
    }
}

/// This format, with its usual method.
impl From<Format> for Options {
    fn from(format: Format) -> Self {
        Self::new(format, if format == Format::Z { Method::Lzw } else { Method::Huffman }.name())
    }
}
