//! Compressed files: Hufflab's own `.hlab`, Unix `.Z`, `.gz` and `.bz2`.
//!
//! There are three ways in, and they give the same bytes:
//!
//! | | Compress | Decompress |
//! | --- | --- | --- |
//! | All at once | [`compress`] | [`decompress`], [`decompress_within`] |
//! | As `std::io` streams | [`Writer`] | [`Reader`] |
//! | Fed piece by piece | [`Encoder`] | [`Decoder`] |
//!
//! Decompression tells the format from the content. Streams use a bounded number of megabytes,
//! whatever the file's size and whatever it claims.
//!
//! ```
//! use hufflab::file::{self, Method};
//!
//! let text = "to be or not to be, ".repeat(100);
//! let packed = file::compress(text.as_bytes(), Method::Lzw.into());
//! assert!(packed.len() < text.len() / 4);
//! assert_eq!(file::decompress(&packed)?, text.as_bytes());
//! # Ok::<(), file::Error>(())
//! ```

mod blocks;
mod breakdown;
mod bz2;
mod checksum;
mod decoder;
mod encoder;
mod error;
mod format;
mod gz;
mod hlab;
mod identify;
mod options;
mod stream;
pub mod z;

pub use breakdown::Breakdown;
pub use decoder::Decoder;
pub use encoder::Encoder;
pub use error::Error;
pub use format::{Container, Format};
pub use hlab::LengthScan;
pub use identify::{IDENTIFY_LENGTH, identify};
pub use options::Options;
pub use stream::{Reader, Writer};

pub use crate::released::Method;

/// The compressed form of `original`.
pub fn compress(original: &[u8], options: Options) -> Vec<u8> {
    let mut out = Vec::with_capacity(original.len() + 32);
    Encoder::new(options).finish_with(original, &mut out);
    out
}

/// The original of a `.hlab`, `.Z`, `.gz` or `.bz2` file.
///
/// A small file can hold gigabytes: give a stranger's to [`decompress_within`].
pub fn decompress(compressed: &[u8]) -> Result<Vec<u8>, Error> {
    decompress_within(compressed, u64::MAX)
}

/// As [`decompress`], but refuses an original of more than `limit` bytes.
pub fn decompress_within(mut compressed: &[u8], limit: u64) -> Result<Vec<u8>, Error> {
    let mut scan = LengthScan::default();
    scan.look(compressed);
    let stated = scan.length();
    if stated > limit {
        return Err(Error::OutputLimit { limit });
    }
    let mut out = Vec::new();
    // What a file states is only a hint, believed as far as Huffman coding could make it true.
    make_room(&mut out, stated.min(8 * compressed.len() as u64) as usize)?;
    let mut decoder = Decoder::with_limit(limit);
    while !compressed.is_empty() {
        // A vector that fails to grow by itself ends the program, so large ones are grown here.
        if out.len() > 64 * decoder::MOST_PER_STEP {
            make_room(&mut out, 2 * decoder::MOST_PER_STEP)?;
        }
        compressed = &compressed[decoder.push(compressed, &mut out)?..];
    }
    decoder.finish(&mut out)?;
    Ok(out)
}

fn make_room(out: &mut Vec<u8>, room: usize) -> Result<(), Error> {
    let granted = out.try_reserve(room).or_else(|_| out.try_reserve_exact(room));
    granted.map_err(|_| Error::OutOfMemory { length: out.len() as u64 + room as u64 })
}
