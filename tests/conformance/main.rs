//! What every topic must do. These tests go through the registry, so a new topic is held to them
//! as soon as it is listed there.
#![cfg(all(not(target_arch = "wasm32"), feature = "wording"))]

mod files;
mod layout;
mod practice;
mod steps;
mod well_formed;

use hufflab::trace::{Scenario, View};

/// Every example of the gallery, with its name.
fn examples() -> impl Iterator<Item = (&'static str, Scenario)> {
    let names = View::all().flat_map(|view| view.examples).map(|example| example.name);
    names.map(|name| (name, Scenario::example(name).unwrap()))
}
