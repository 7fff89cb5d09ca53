//! Each coder against its fastest peer: `cargo bench --bench speed [-- NAME...]`.
#![allow(clippy::print_stdout, clippy::print_stderr, reason = "a benchmark may panic")]

mod adaptive;
mod arithmetic;
mod growth;
mod harness;
mod huff0;
mod huffman;
mod lzw;
mod programs;
mod rle;

use std::{env, process::ExitCode};

use harness::Sample;

type Benchmark = fn(&[Sample]);

const BENCHMARKS: &[(&str, Benchmark)] = &[
    ("huffman", huffman::blocks),
    ("hlab", huffman::files),
    ("lzw", lzw::run),
    ("z", programs::z),
    ("deflate", programs::deflate),
    ("bzip2", programs::bzip2),
    ("adaptive", adaptive::run),
    ("arithmetic", arithmetic::run),
    ("rle", rle::run),
    ("growth", growth::run),
];

fn main() -> ExitCode {
    run().map_or_else(
        |cause| {
            eprintln!("speed: {cause}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

fn run() -> Result<(), String> {
    // `cargo test --all-targets` starts this program too, without `--bench`.
    if !env::args().any(|argument| argument == "--bench") {
        return Ok(());
    }
    let wanted: Vec<String> = env::args().skip(1).filter(|name| !name.starts_with('-')).collect();
    let names: Vec<&str> = BENCHMARKS.iter().map(|&(name, _)| name).collect();
    if let Some(unknown) = wanted.iter().find(|name| !names.contains(&name.as_str())) {
        return Err(format!("no benchmark is called {unknown}; there are {}", names.join(", ")));
    }
    let samples = harness::speed_set()?;
    for (name, benchmark) in BENCHMARKS {
        if wanted.is_empty() || wanted.iter().any(|wanted| wanted == name) {
            benchmark(&samples);
        }
    }
    Ok(())
}
