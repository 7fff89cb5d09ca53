//! Bindings for `trace`.
