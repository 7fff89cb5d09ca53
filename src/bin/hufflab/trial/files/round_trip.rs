//! Compresses a file, restores it, and compares.

use std::{
    ffi::OsStr,
    fs::{self, File},
    io::{self, BufRead, BufReader},
    path::Path,
    time::Duration,
};

use hufflab::message::Message;

use super::script::Script;
use crate::{
    failure::Failure,
    trial::runner::{Limits, Runner},
};

pub struct Coder {
    pub compress: Script,
    pub decompress: Script,
}

/// What is known of a round trip, as far as it went.
#[derive(Default)]
pub struct Trip {
    pub compressed: Option<u64>,
    pub compress_time: Option<Duration>,
    pub decompress_time: Option<Duration>,
    pub fault: Option<Fault>,
}

pub struct Fault {
    /// Its name in JSON.
    pub name: &'static str,
    pub message: Message,
    /// The end of the program's standard error.
    pub complaint: Vec<String>,
}

impl Coder {
    /// The program gets a copy of `original`, under a name with this `extension`.
    pub fn round_trip(
        &self,
        runner: &Runner,
        original: &Path,
        extension: Option<&OsStr>,
        limits: Limits,
    ) -> Result<Trip, Failure> {
        let named =
            |stem| runner.fresh(Path::new(stem).with_extension(extension.unwrap_or_default()));
        let (input, packed, restored) = (named("input"), runner.fresh("packed"), named("restored"));
        let mut trip = Trip::default();
        let stage = |script: &Script, name: &'static str, input: &Path, output: &Path| {
            let run = script.run(runner, input, output, limits)?;
            let (kind, cause) = match run.mishap {
                Some(mishap) => (mishap.name(), mishap.message()),
                None if !output.is_file() => ("no-output", Message::new("trial-no-output")),
                None => return Ok(Ok(run.time)),
            };
            let message = Message::new("trial-stage").with("stage", name).with("cause", cause);
            Ok::<_, Failure>(Err(Fault { name: kind, message, complaint: run.complaint }))
        };

        fs::copy(original, &input)?;
        let compressing = stage(&self.compress, "compress", &input, &packed)?;
        // Otherwise a decompressor could seem to work by finding the input again.
        let _ = fs::remove_file(&input);
        match compressing {
            Ok(time) => trip.compress_time = Some(time),
            Err(fault) => return Ok(Trip { fault: Some(fault), ..trip }),
        }
        trip.compressed = Some(fs::metadata(&packed)?.len());
        match stage(&self.decompress, "decompress", &packed, &restored)? {
            Ok(time) => trip.decompress_time = Some(time),
            Err(fault) => return Ok(Trip { fault: Some(fault), ..trip }),
        }
        let differs = |message| Fault { name: "wrong", message, complaint: Vec::new() };
        Ok(Trip { fault: difference(original, &restored)?.map(differs), ..trip })
    }
}

/// Where the restored file first leaves the original, if it does.
fn difference(original: &Path, restored: &Path) -> io::Result<Option<Message>> {
    let (expected, found) = (File::open(original)?, File::open(restored)?);
    let (length, found_length) = (expected.metadata()?.len(), found.metadata()?.len());
    let (mut expected, mut found, mut agreed) =
        (BufReader::new(expected), BufReader::new(found), 0);
    let hex = |byte: &u8| format!("{byte:02X}");
    loop {
        let (due, given) = (expected.fill_buf()?, found.fill_buf()?);
        let same = due.iter().zip(given).take_while(|(due, given)| due == given).count();
        let message = match (due.first(), given.first()) {
            _ if same > 0 => {
                agreed += same as u64;
                expected.consume(same);
                found.consume(same);
                continue;
            }
            (None, None) => return Ok(None),
            (Some(due), Some(given)) => Message::new("trial-restored-differs")
                .with("position", agreed + 1)
                .with("expected", hex(due))
                .with("found", hex(given)),
            (Some(_), None) => Message::new("trial-restored-short"),
            (None, Some(_)) => Message::new("trial-restored-long"),
        };
        return Ok(Some(message.with("length", length).with("count", found_length)));
    }
}
