//! Adaptive Huffman coding.

pub mod fast;
