//! LZW, RLE, `.Z` and the fast adaptive coders.
#![cfg(not(target_arch = "wasm32"))]

mod adaptive;
mod agreement;
mod lzw;
mod lzw_fast;
mod rle;
mod support;
mod z;
