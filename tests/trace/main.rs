//! Scenarios, links and steps, through the library and through the command.
#![cfg(not(target_arch = "wasm32"))]

mod command;
mod gallery;
mod limits;
mod links;
mod pictures;
mod steps;
mod surface;
mod windows;
mod wording;

use hufflab::trace::{Error, Link, Scenario, Snapshot, Trace, View, Windows};
use proptest::test_runner::{Config, RngSeed};

fn run(view: &str, parameters: &[(&str, &str)]) -> Result<Trace, Error> {
    Scenario::new(view, parameters.iter().copied())?.run()
}

fn open(link: &str) -> Result<Trace, Error> {
    Link::parse(link)?.scenario.run()
}

fn snapshot(trace: &Trace, step: usize) -> Snapshot {
    trace.snapshot(step, &Windows::default()).unwrap()
}

fn example_names() -> impl Iterator<Item = &'static str> {
    View::all().flat_map(|view| view.examples).map(|example| example.name)
}

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1973), failure_persistence: None, ..Config::default() }
}
