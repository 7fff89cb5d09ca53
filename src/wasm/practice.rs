//! Bindings for `practice`.
