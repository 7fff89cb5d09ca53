//! Bindings for `files`.
