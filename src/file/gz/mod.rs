//! gzip files (RFC 1952): a header, DEFLATE blocks (RFC 1951), a checksum and a length.
//!
//! DEFLATE is LZ77 followed by Huffman coding, but nothing makes a writer use the first half.
//! Without it, a file shows what Huffman coding alone achieves, and any archiver still opens it.

mod decoder;
mod encoder;

pub use decoder::Decoder;
pub use encoder::Encoder;

pub const MAGIC: &[u8] = b"\x1F\x8B";
/// The header's number for DEFLATE, the only method there is.
const DEFLATE: u8 = 8;
