//! The `huffman/fast` module.
