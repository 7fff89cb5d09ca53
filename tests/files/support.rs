//! What the tests share.

use std::{
    io::Write,
    process::{Command, Output, Stdio},
    thread,
};

use hufflab::file::{Breakdown, Container, Decoder, Error, Options};
use proptest::test_runner::{Config, RngSeed};

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..Config::default() }
}

pub fn hlab_options() -> impl Iterator<Item = Options> {
    Options::all().into_iter().filter(|options| options.container() == Container::Hlab)
}

/// Decodes `file`, handed over `piece` bytes at a time.
pub fn decode_in_pieces(file: &[u8], piece: usize) -> Result<(Vec<u8>, Breakdown), Error> {
    let (mut decoder, mut out) = (Decoder::new(), Vec::new());
    for mut piece in file.chunks(piece) {
        while !piece.is_empty() {
            piece = &piece[decoder.push(piece, &mut out)?..];
        }
    }
    decoder.finish(&mut out).map(|breakdown| (out, breakdown))
}

pub const HUFFLAB: &str = env!("CARGO_BIN_EXE_hufflab");

/// Runs `command` with `input` on its standard input.
pub fn run(command: &mut Command, input: &[u8]) -> Output {
    let piped = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = piped.spawn().unwrap_or_else(|error| panic!("{piped:?}: {error}"));
    let mut stdin = child.stdin.take().unwrap();
    thread::scope(|scope| {
        // A command may well stop before it has read everything.
        scope.spawn(move || drop(stdin.write_all(input)));
        child.wait_with_output().unwrap()
    })
}

/// What `program` makes of `input`.
pub fn filter(program: &str, arguments: &[&str], input: &[u8]) -> Vec<u8> {
    let output = run(Command::new(program).args(arguments), input);
    let complaint = String::from_utf8_lossy(&output.stderr);
    assert!(
        output.status.success() && complaint.is_empty(),
        "{program} {arguments:?}: {complaint}"
    );
    output.stdout
}

/// What a reader can tell of how a file was written. A `.gz` file does not say.
pub fn as_read(options: Options) -> Options {
    if options.container() == Container::Gz { Container::Gz.into() } else { options }
}
