//! The `lzw` module.
