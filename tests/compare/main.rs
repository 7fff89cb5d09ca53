//! Comparisons, their charts, generated sources, and `hufflab compare`.
#![cfg(not(target_arch = "wasm32"))]

mod charts;
#[cfg(feature = "cli")]
mod command;
mod reports;
mod sources;

use std::cell::Cell;

use hufflab::compare::{Recipe, Source};

fn generated(source: Source, length: u32) -> Vec<u8> {
    Recipe { source, length, ..Recipe::default() }.generate().unwrap()
}

/// A clock that moves on by `step` seconds each time it is read.
fn stepping(step: f64) -> impl Fn() -> f64 {
    let now = Cell::new(0.0);
    move || now.replace(now.get() + step)
}
