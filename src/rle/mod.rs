//! The `rle` module.
