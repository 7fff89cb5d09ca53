//! The inspector, against flate2 and against files made by gzip, zip, cjpeg and gifsicle.
#![cfg(all(not(target_arch = "wasm32"), feature = "cli"))]

mod command;
mod damage;
mod deflate;
mod gif;
mod invariants;
mod jpeg;
mod png;
mod support;
mod wording;
mod zip;
