//! Compressed files: the Huffman block coder, the four formats, and the two commands.
#![cfg(all(not(target_arch = "wasm32"), feature = "cli"))]

mod agreement;
mod blocks;
mod bzip2;
mod command;
mod console;
mod corpus;
mod damage;
mod deflate;
mod errors;
mod folder;
mod golden;
mod other_tools;
mod round_trip;
mod samples;
mod second_decoder;
mod specification;
mod support;
