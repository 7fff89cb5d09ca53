//! The `.hlab` container, version 1, which docs/file-format.md specifies.
//!
//! ```text
//! header  "HLAB"  version  method  setting
//! block   length  size  body  checksum        any number of these
//! end     0  total length
//! ```
//!
//! A block's checksum covers the original from the file's start, so a block that is lost, repeated
//! or moved fails as a damaged one does.

mod decoder;
mod encoder;
mod frame;
mod method;
mod scan;

pub use decoder::Decoder;
pub use encoder::Encoder;
pub use method::block_length;
pub use scan::LengthScan;

pub const MAGIC: &[u8] = b"HLAB";
const VERSION: u8 = 1;
const HEADER_SIZE: usize = MAGIC.len() + 3;

/// No block stands for more bytes than this.
pub const LONGEST_BLOCK: usize = 1 << 20;
