//! Programs written against the release still compile. There is nothing to run.
//!
//! `make lint` compiles this for wasm32 too, which covers the module `wasm`.
#![cfg(feature = "wording")]

#[rustfmt::skip]
#[allow(warnings, clippy::all, reason = "generated, and never called")]
mod api;
