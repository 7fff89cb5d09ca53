//! How to compress: the format, the method, and the method's settings.

use std::ops::RangeInclusive;

use serde::Serialize;

use super::{Container, Error, Format, Method};
use crate::{
    arithmetic::fast::MAX_CONTEXT,
    bzip2,
    choice::Choice,
    deflate,
    kit::{Codec, Setting},
    lzw::fast::MAX_WIDTHS,
    symbol::SymbolKind,
    topics,
};

const WIDEST: u32 = *MAX_WIDTHS.end();
const LEVELS: RangeInclusive<u32> = 1..=9;

/// The methods that are another program's format, each with that format and its usual level.
const WHOLE_FORMATS: [(&str, Container, u32); 2] = [
    (deflate::METHOD, Container::Gz, deflate::USUAL_LEVEL),
    (bzip2::METHOD, Container::Bz2, bzip2::USUAL_LEVEL),
];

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
    #[cfg_attr(feature = "wasm", tsify(type = "Format"))]
    format: Container,
    #[cfg_attr(feature = "wasm", tsify(type = "Method"))]
    method: &'static str,
    symbols: SymbolKind,
    /// The widest code of LZW, in bits.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) max_width: Option<u32>,
    /// How many bytes arithmetic coding predicts the next from.
    #[serde(skip_serializing_if = "Option::is_none")]
    context: Option<u32>,
    /// How hard DEFLATE looks for matches, or the size of bzip2's blocks.
    #[serde(skip_serializing_if = "Option::is_none")]
    level: Option<u32>,
}

impl Options {
    /// Every kind of file that can be written: each method in `.hlab`, then the other formats.
    pub fn all() -> Vec<Self> {
        let settings = |codec: &'static Codec| {
            let usual = Self::new(Container::Hlab, codec.name);
            let contexts = (1..).map_while(move |bytes| usual.with_context(bytes).ok());
            [usual].into_iter().chain(usual.with_symbols(SymbolKind::Chars)).chain(contexts)
        };
        let whole = WHOLE_FORMATS.map(|(method, format, _)| Self::new(format, method));
        let others = [Format::Z, Format::Gz].map(Self::from).into_iter().chain(whole);
        topics::codecs().flat_map(settings).chain(others).collect()
    }

    /// The name of every method, the default first. [`Method`] has only the first five.
    pub fn methods() -> Vec<&'static str> {
        topics::codecs().map(|codec| codec.name).chain(WHOLE_FORMATS.map(|it| it.0)).collect()
    }

    /// A format and one of the [`methods`](Self::methods). If one is missing, it is the other's usual.
    ///
    /// ```
    /// use hufflab::file::{self, Options};
    ///
    /// let best_gzip = Options::chosen(None, Some("deflate"))?.with_level(9)?;
    /// assert!(file::compress(b"abracadabra", best_gzip).starts_with(b"\x1F\x8B"));
    /// # Ok::<(), file::Error>(())
    /// ```
    pub fn chosen(format: Option<Container>, method: Option<&str>) -> Result<Self, Error> {
        match (format, method) {
            (format, None) => Ok(format.unwrap_or_default().into()),
            (Some(format), Some(name)) => Self::from(format).with_method_named(name),
            (None, Some(name)) => {
                Self::all().into_iter().find(|it| it.method == name).ok_or_else(|| {
                    Error::UnknownMethod {
                        found: name.to_owned(),
                        known: Self::methods().join(", "),
                    }
                })
            }
        }
    }

    pub(super) fn new(format: Container, method: &'static str) -> Self {
        let setting = setting_of(method);
        Self {
            format,
            method,
            symbols: SymbolKind::Bytes,
            max_width: (setting == Setting::MaxWidth).then_some(WIDEST),
            context: (setting == Setting::Context).then_some(0),
            level: WHOLE_FORMATS.iter().find(|it| it.0 == method).map(|it| it.2),
        }
    }

    /// Changes the method, and so resets its settings. The format must be able to hold it.
    pub fn with_method(self, method: Method) -> Result<Self, Error> {
        self.with_method_named(method.name())
    }

    /// The same, for any of the [`methods`](Self::methods).
    pub fn with_method_named(self, name: &str) -> Result<Self, Error> {
        let Self { method, format: usual, .. } = Self::chosen(None, Some(name))?;
        let other = Self::new(self.format, method);
        match (self.format.format(), Method::from_name(name)) {
            _ if method == self.method => Ok(self),
            _ if Self::all().contains(&other) => Ok(other),
            (Some(format), Some(method)) => {
                Err(Error::MethodNotInFormat { format, method, only: Self::from(format).method() })
            }
            _ => Err(Error::MethodNeedsFormat { method, format: usual }),
        }
    }

    /// Codes bytes (the default) or characters. Only static Huffman in `.hlab` has a choice.
    pub fn with_symbols(self, symbols: SymbolKind) -> Result<Self, Error> {
        match (symbols, self.format, setting_of(self.method)) {
            (SymbolKind::Bytes, ..) | (_, Container::Hlab, Setting::Symbols) => {
                Ok(Self { symbols, ..self })
            }
            _ => Err(Error::CharsNeedHuffman),
        }
    }

    /// Sets the widest LZW code: 10 to 16 bits. The default is 16.
    pub fn with_max_width(self, width: u32) -> Result<Self, Error> {
        if self.max_width.is_none() {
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

    /// Sets the level, from 1 to 9, of a method that has them. It means what it does for gzip,
    /// whose default is 6, or for bzip2, whose default is 9.
    pub fn with_level(self, level: u32) -> Result<Self, Error> {
        match self.level {
            None => Err(Error::MethodHasNoLevels { method: self.method }),
            Some(_) if LEVELS.contains(&level) => Ok(Self { level: Some(level), ..self }),
            Some(_) => {
                Err(Error::LevelOutOfRange { level, least: *LEVELS.start(), most: *LEVELS.end() })
            }
        }
    }

    /// The kind of file, if that is one of the first three, and otherwise the default.
    /// [`container`](Self::container) tells them all apart.
    pub fn format(self) -> Format {
        self.format.format().unwrap_or_default()
    }

    /// The kind of file.
    pub fn container(self) -> Container {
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
        topics::codecs().find(|codec| codec.name == self.method).expect("a .hlab file has a codec")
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

    /// The level, from 1 to 9, of a method that has them.
    pub fn level(self) -> Option<u32> {
        self.level
    }

    pub(super) fn lzw_width(self) -> u32 {
        self.max_width.unwrap_or(WIDEST)
    }
}

fn setting_of(method: &str) -> Setting {
    topics::codecs().find(|codec| codec.name == method).map_or(Setting::Nothing, |it| it.setting)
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
        Self::new(Container::Hlab, method.name())
    }
}

/// This format, with its usual method.
impl From<Format> for Options {
    fn from(format: Format) -> Self {
        Container::from(format).into()
    }
}

/// This format, with its usual method.
impl From<Container> for Options {
    fn from(format: Container) -> Self {
        let method = match format {
            Container::Hlab | Container::Gz => Method::Huffman.name(),
            Container::Z => Method::Lzw.name(),
            Container::Bz2 => bzip2::METHOD,
        };
        Self::new(format, method)
    }
}
