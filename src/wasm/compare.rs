//! Bindings for `compare`.
