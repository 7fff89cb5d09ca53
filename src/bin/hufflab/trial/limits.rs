//! `--timeout` and `--max-output`.

use std::time::Duration;

use clap::{Arg, ArgMatches};

use super::runner::Limits;
use crate::files::arguments::parse_size;

/// A program may write this much, and [`OUTPUT_PER_BYTE`] for each byte of the original. That is
/// room for bits written as digits, with separators and some debugging.
const LEAST_OUTPUT: u64 = 1 << 20;
const OUTPUT_PER_BYTE: u64 = 64;

pub fn flags(default_seconds: &'static str) -> [Arg; 2] {
    let timeout = Arg::new("timeout").long("timeout").help("How long one run may take");
    let output = Arg::new("max-output").long("max-output").value_name("SIZE");
    [
        timeout.value_name("SECONDS").default_value(default_seconds).value_parser(parse_seconds),
        output.value_parser(parse_size).help(
            "How much one run may write [default: 1M, and 64 bytes for each of the original]",
        ),
    ]
}

/// The limits for an original of `length` bytes.
pub fn read(matches: &ArgMatches, length: u64) -> Limits {
    let usual = length.saturating_mul(OUTPUT_PER_BYTE).saturating_add(LEAST_OUTPUT);
    Limits {
        time: *matches.get_one("timeout").expect("the flag has a default"),
        output: matches.get_one("max-output").copied().unwrap_or(usual),
    }
}

fn parse_seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.replace(',', ".").parse().ok().filter(|&seconds| seconds > 0.0);
    let duration = seconds.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.ok_or("write a number of seconds above 0, such as 5 or 0.5")
}
