//! The JavaScript bindings. Results are plain values. Bad input throws an `Error` that carries a
//! `kind` and its facts, and an argument of the wrong type throws a `TypeError`.

mod argument;
#[cfg(feature = "wasm-files")]
mod compare;
#[cfg(feature = "wasm-full")]
mod export;
#[cfg(feature = "wasm-files")]
pub mod files;
mod from_rust;
#[cfg(feature = "wasm-files")]
mod inspect;
mod links;
#[cfg(feature = "wasm-full")]
mod practice;
mod scenario;
#[cfg(feature = "wasm-files")]
mod stopwatch;
mod trace;
#[cfg(feature = "wasm-files")]
mod typed;
mod value;

pub use from_rust::{format_link, parse_link};
pub use trace::Trace;
