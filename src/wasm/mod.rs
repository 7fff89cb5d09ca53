//! The JavaScript bindings. Values cross as plain JSON, and errors as an `Error` that carries a
//! `kind` and its facts.

#[cfg(feature = "wasm-full")]
mod compare;
#[cfg(feature = "wasm-full")]
mod export;
#[cfg(feature = "wasm-full")]
pub mod files;
#[cfg(feature = "wasm-full")]
mod practice;
mod trace;
mod value;

pub use trace::{Trace, format_link, parse_link};
