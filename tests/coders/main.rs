//! The algorithms beyond Huffman's, `.Z`, and the fast coders.
#![cfg(not(target_arch = "wasm32"))]

mod adaptive;
mod agreement;
mod arithmetic;
mod dictionaries;
mod lzw;
mod lzw_fast;
mod rle;
mod support;
mod transforms;
mod z;
