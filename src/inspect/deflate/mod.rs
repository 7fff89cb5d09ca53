//! DEFLATE, which gzip, zlib, zip and PNG all hold. Start with `decode.rs`.

mod decode;
mod first_pass;
mod narration;
mod recording;
mod scene;
mod symbols;
mod text;
mod waste;

pub use first_pass::{Decoded, Wrapper, inflate};
