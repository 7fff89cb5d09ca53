//! `.Z` on a 50 MB file, whole process, against `compress`.

use std::fs::{self, File};
use std::{path::Path, process::Command};

use crate::harness::{Row, Sample, race, report};

const LENGTH: usize = 50_000_000;
const HUFFLAB: &str = env!("CARGO_BIN_EXE_hufflab");

pub fn run(samples: &[Sample]) {
    let bytes: Vec<u8> =
        samples.iter().flat_map(|sample| &sample.bytes).cycle().take(LENGTH).copied().collect();
    let folder = tempfile::tempdir().unwrap();
    let [plain, ours, theirs, our_plain, their_plain] =
        ["plain", "ours.Z", "theirs.Z", "ours", "theirs"].map(|name| folder.path().join(name));
    fs::write(&plain, &bytes).unwrap();

    let encode = race(
        || filter(HUFFLAB, &["compress", "--format", "Z", "-c"], &plain, &ours),
        || filter("compress", &["-c"], &plain, &theirs),
    );
    // Each reads the other's file, which checks all four directions.
    let decode = race(
        || filter(HUFFLAB, &["decompress", "-c"], &theirs, &our_plain),
        || filter("compress", &["-dc"], &ours, &their_plain),
    );
    for path in [our_plain, their_plain] {
        assert!(fs::read(&path).unwrap() == bytes, "{} is not the original", path.display());
    }
    let [our_size, peer_size] = [ours, theirs].map(|path| fs::read(path).unwrap().len());
    let name = "the speed set, repeated to 50 MB";
    let row = Row { name, length: LENGTH, encode, decode, our_size, peer_size };
    report(".Z, whole process", "compress", &[row]);
}

fn filter(program: &str, arguments: &[&str], from: &Path, to: &Path) {
    // Truncating a file makes some file systems wait for the disk, which is neither side's work.
    fs::remove_file(to).ok();
    let (from, to) = (File::open(from).unwrap(), File::create(to).unwrap());
    let status = Command::new(program).args(arguments).stdin(from).stdout(to).status();
    assert!(status.unwrap_or_else(|error| panic!("{program}: {error}")).success());
}
