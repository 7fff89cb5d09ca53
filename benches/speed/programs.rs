//! The command against other programs, whole process.

use std::fs::{self, File};
use std::{path::Path, process::Command};

use crate::harness::{Row, Sample, race, report};

const HUFFLAB: &str = env!("CARGO_BIN_EXE_hufflab");

pub fn z(samples: &[Sample]) {
    let bytes = samples.iter().flat_map(|sample| &sample.bytes).cycle().take(50_000_000);
    let long = Sample { name: "the speed set, repeated to 50 MB", bytes: bytes.copied().collect() };
    against(&["--format", "Z"], "compress", &["-c"], &[long]);
}

pub fn deflate(samples: &[Sample]) {
    against(&["-a", "deflate"], "gzip", &["-6", "-c"], samples);
    against(&["-a", "deflate"], "libdeflate-gzip", &["-6", "-c"], samples);
}

pub fn bzip2(samples: &[Sample]) {
    against(&["-a", "bwt"], "bzip2", &["-9", "-c"], samples);
}

fn against(our_flags: &[&str], peer: &str, peer_flags: &[&str], samples: &[Sample]) {
    let folder = tempfile::tempdir().unwrap();
    let [plain, ours, theirs, our_plain, their_plain] =
        ["plain", "ours", "theirs", "our-plain", "their-plain"].map(|it| folder.path().join(it));
    let row = |Sample { name, bytes }: &Sample| {
        fs::write(&plain, bytes).unwrap();
        let encode = race(
            || filter(HUFFLAB, &[&["compress", "-c"], our_flags].concat(), &plain, &ours),
            || filter(peer, peer_flags, &plain, &theirs),
        );
        // Each reads the other's file, which checks all four directions.
        let decode = race(
            || filter(HUFFLAB, &["decompress", "-c"], &theirs, &our_plain),
            || filter(peer, &["-d", "-c"], &ours, &their_plain),
        );
        for path in [&our_plain, &their_plain] {
            assert!(fs::read(path).unwrap() == *bytes, "{} is not the original", path.display());
        }
        let [our_size, peer_size] = [&ours, &theirs].map(|path| fs::read(path).unwrap().len());
        Row { name, length: bytes.len(), encode, decode, our_size, peer_size }
    };
    let title = format!("compress {}, whole process", our_flags.join(" "));
    report(
        &title,
        &[&[peer], peer_flags].concat().join(" "),
        &Vec::from_iter(samples.iter().map(row)),
    );
}

fn filter(program: &str, arguments: &[&str], from: &Path, to: &Path) {
    // Truncating a file makes some file systems wait for the disk, which is neither side's work.
    fs::remove_file(to).ok();
    let (from, to) = (File::open(from).unwrap(), File::create(to).unwrap());
    let status = Command::new(program).args(arguments).stdin(from).stdout(to).status();
    assert!(status.unwrap_or_else(|error| panic!("{program}: {error}")).success());
}
