//! Lossless compression, step by step.
#![deny(missing_docs)]

pub mod bits;
pub mod choice;
pub mod literal;
pub mod message;
pub mod symbol;

pub mod adaptive;
pub mod huffman;
pub mod lzw;
pub mod prefix;
pub mod rle;

pub mod input;
pub mod trace;

pub mod export;
pub mod practice;

pub mod compare;
pub mod file;

#[cfg(feature = "wasm")]
pub mod wasm;
