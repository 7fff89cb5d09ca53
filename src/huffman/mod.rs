//! Static Huffman coding.

pub mod fast;
