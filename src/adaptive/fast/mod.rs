//! The `adaptive/fast` module.
