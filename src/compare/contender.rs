//! The methods that are compared.

use std::io::Write;

use flate2::{Compression, write::GzEncoder};

use crate::{
    choice::Choice,
    file::{self, Container, Options},
    released::Contender,
    symbol::SymbolKind,
};

/// A kind of file that Hufflab writes or, without options, real gzip.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Entrant(pub Option<Options>);

impl Entrant {
    pub fn all() -> impl Iterator<Item = Self> {
        Options::all().into_iter().map(Some).chain([None]).map(Self)
    }

    pub fn name(self) -> String {
        self.0.map_or("gzip".into(), Options::name)
    }

    pub fn codes_characters(self) -> bool {
        self.0.is_some_and(|options| options.symbols() == SymbolKind::Chars)
    }

    pub fn compress(self, original: &[u8]) -> Vec<u8> {
        match self.0 {
            Some(options) => file::compress(original, options),
            None => {
                let mut encoder = gzip_encoder();
                encoder.write_all(original).and_then(|()| encoder.finish()).expect(IN_MEMORY)
            }
        }
    }
}

impl Options {
    /// What a comparison calls such a file, such as `lzw`, `huffman-chars`, `arithmetic-2` or `gz`.
    pub fn name(self) -> String {
        match (self.container(), self.symbols()) {
            _ if let Some(bytes @ 1..) = self.context() => {
                format!("{}-{bytes}", self.method_name())
            }
            _ if self.level().is_some() => self.method_name().into(),
            (Container::Hlab, SymbolKind::Bytes) => self.method_name().into(),
            (Container::Hlab, symbols) => format!("{}-{symbols}", self.method_name()),
            (format, _) => format.to_string(),
        }
    }
}

impl Contender {
    /// How Hufflab writes such a file. It does not write real gzip.
    pub fn options(self) -> Option<Options> {
        Options::all().into_iter().find(|options| options.name() == self.name())
    }
}

pub(super) const IN_MEMORY: &str = "writing to a vector cannot fail";

pub(super) fn gzip_encoder() -> GzEncoder<Vec<u8>> {
    GzEncoder::new(Vec::new(), Compression::default())
}
