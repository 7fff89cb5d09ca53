//! Unix `compress` files (`.Z`): three bytes of header, then [LZW codes](crate::lzw::fast).
//!
//! The format has no end code, length or checksum. A file that was cut short decodes without an
//! error to the start of its content, and other damage often decodes to wrong bytes.
//!
//! ```
//! use hufflab::file::z::{Decoder, Encoder};
//!
//! let mut file = Vec::new();
//! let mut encoder = Encoder::new(16)?;
//! encoder.push(b"barbapapa", &mut file);
//! encoder.finish(&mut file);
//!
//! let (mut rest, mut plain) = (&file[..], Vec::new());
//! let mut decoder = Decoder::new();
//! while !rest.is_empty() {
//!     rest = &rest[decoder.push(rest, &mut plain)?..];
//! }
//! decoder.finish(&mut plain)?;
//! assert_eq!(plain, b"barbapapa");
//! # Ok::<(), hufflab::file::z::Error>(())
//! ```

mod decoder;
mod error;

pub use decoder::Decoder;
pub use error::Error;

use crate::lzw::fast;

/// The bytes that a `.Z` file starts with.
pub const MAGIC: [u8; 2] = [0x1F, 0x9D];

const HEADER_LENGTH: usize = 3;
/// In the header's last byte: the widest code, and whether code 256 clears the dictionary.
const WIDTH_BITS: u8 = 0x1F;
const BLOCK_MODE: u8 = 0x80;

/// Writes a `.Z` file from bytes given in pieces of any size.
pub struct Encoder {
    header: Option<[u8; HEADER_LENGTH]>,
    codes: fast::Encoder,
}

impl Encoder {
    /// An encoder whose widest code has `max_width` bits, from 10 to 16. `compress` uses 16.
    ///
    /// Nine is refused, since the usual tools disagree on what it means.
    pub fn new(max_width: u32) -> Result<Self, Error> {
        if !fast::MAX_WIDTHS.contains(&max_width) {
            return Err(Error::ZWriteWidth { width: max_width });
        }
        Ok(Self::with_width(max_width))
    }

    fn with_width(max_width: u32) -> Self {
        let header = Some([MAGIC[0], MAGIC[1], BLOCK_MODE | max_width as u8]);
        Self { header, codes: fast::Encoder::new(max_width, usize::MAX) }
    }

    /// Takes all of `plain`, and appends to `file` what is ready.
    pub fn push(&mut self, plain: &[u8], file: &mut Vec<u8>) {
        file.extend(self.header.take().into_iter().flatten());
        self.codes.push(plain, file);
    }

    /// Appends the end of the file.
    pub fn finish(mut self, file: &mut Vec<u8>) {
        self.push(&[], file);
        self.codes.finish(file);
    }
}

/// Codes of up to 16 bits, as `compress` writes by default.
impl Default for Encoder {
    fn default() -> Self {
        Self::with_width(*fast::MAX_WIDTHS.end())
    }
}
