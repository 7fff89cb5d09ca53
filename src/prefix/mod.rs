//! The `prefix` module.
