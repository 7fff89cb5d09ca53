//! The `file` module.

pub mod z;
