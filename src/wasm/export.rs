//! Bindings for `export`.
