//! LZW, RLE, `.Z` and the fast adaptive coders.

mod agreement;

#[cfg(not(target_arch = "wasm32"))]
mod adaptive;
#[cfg(not(target_arch = "wasm32"))]
mod lzw;
#[cfg(not(target_arch = "wasm32"))]
mod lzw_fast;
#[cfg(not(target_arch = "wasm32"))]
mod rle;
#[cfg(not(target_arch = "wasm32"))]
mod support;
#[cfg(not(target_arch = "wasm32"))]
mod z;
