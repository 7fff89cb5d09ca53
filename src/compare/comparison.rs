//! Runs every method side by side on one stream, so that memory does not grow with the input.

use std::io::Write;

use flate2::write::GzEncoder;

use super::{
    Clock, MethodResult, Report, Speed,
    contender::{Entrant, IN_MEMORY, gzip_encoder},
    profile::Profile,
    round_trip::RoundTrip,
    timing::{compress_times, decompress_times},
};
use crate::file::Encoder;

/// Sizes and round trips cover the whole input; speeds and charts, no more than this many bytes.
pub const SAMPLE_LENGTH: usize = 256 * 1024;

/// Compares every method on `input`. Without a clock, no speed is measured.
pub fn compare(name: &str, input: &[u8], clock: Option<Clock>) -> Report {
    let mut comparison = Comparison::new();
    input.chunks(SAMPLE_LENGTH).for_each(|piece| comparison.push(piece));
    comparison.finish(name, clock)
}

/// A comparison whose input is handed over piece by piece.
pub struct Comparison {
    profile: Profile,
    sample: Vec<u8>,
    trials: Vec<Trial>,
}

struct Trial {
    method: Entrant,
    compressor: Compressor,
    round_trip: RoundTrip,
}

enum Compressor {
    Hufflab(Box<Encoder>),
    Flate2(Box<GzEncoder<Vec<u8>>>),
    /// The caller compresses.
    Outside,
}

impl Default for Comparison {
    fn default() -> Self {
        Self::new()
    }
}

impl Comparison {
    /// A comparison whose real gzip is the flate2 library's.
    pub fn new() -> Self {
        Self::with_gzip(|| Compressor::Flate2(Box::new(gzip_encoder())))
    }

    /// A comparison whose real gzip is the caller's, such as a browser's: its output goes to
    /// [`push_gzip`](Self::push_gzip) to be checked like the others, and the caller times it.
    pub fn with_outside_gzip() -> Self {
        Self::with_gzip(|| Compressor::Outside)
    }

    fn with_gzip(gzip: fn() -> Compressor) -> Self {
        let ours = |options| Compressor::Hufflab(Box::new(Encoder::new(options)));
        let trial = |method: Entrant| Trial {
            method,
            compressor: method.0.map_or_else(gzip, ours),
            round_trip: RoundTrip::default(),
        };
        let trials = Entrant::all().map(trial).collect();
        Self { profile: Profile::new(), sample: Vec::new(), trials }
    }

    /// Takes the next piece of the input.
    pub fn push(&mut self, piece: &[u8]) {
        self.profile.push(piece);
        self.sample.extend(piece.iter().take(SAMPLE_LENGTH - self.sample.len()));
        let mut out = Vec::new();
        for Trial { compressor, round_trip, .. } in &mut self.trials {
            match compressor {
                Compressor::Hufflab(encoder) => encoder.push(piece, &mut out),
                Compressor::Flate2(encoder) => {
                    encoder.write_all(piece).expect(IN_MEMORY);
                    out.append(encoder.get_mut());
                }
                Compressor::Outside => {}
            }
            round_trip.expect(piece);
            round_trip.receive(&out);
            out.clear();
        }
    }

    /// Takes the next piece of the outside gzip's output, after the input that it stands for.
    pub fn push_gzip(&mut self, piece: &[u8]) {
        for trial in &mut self.trials {
            if matches!(trial.compressor, Compressor::Outside) {
                trial.round_trip.receive(piece);
            }
        }
    }

    /// As [`finish_all`](Self::finish_all), for the methods that are a [`Contender`](super::Contender).
    pub fn finish(self, name: &str, clock: Option<Clock>) -> Report {
        self.finish_all(name, clock).of_contenders()
    }

    /// Ends the input, and times each method if there is a clock. Methods go by their
    /// [names](crate::file::Options::name), and real gzip by `gzip`.
    pub fn finish_all(self, name: &str, clock: Option<Clock>) -> Report<String> {
        let clock = clock.filter(|_| !self.sample.is_empty());
        let timed_bytes = clock.map_or(0, |_| self.sample.len());
        let mut report = Report::new(name, &self.profile, timed_bytes);
        let speeds = clock.map(|clock| self.speeds(clock)).unwrap_or_default();
        for Trial { method, compressor, mut round_trip } in self.trials {
            let mut out = Vec::new();
            let mut written = None;
            match compressor {
                Compressor::Hufflab(encoder) => written = Some(encoder.finish(&mut out)),
                Compressor::Flate2(encoder) => out = encoder.finish().expect(IN_MEMORY),
                Compressor::Outside => {}
            }
            round_trip.receive(&out);
            let size = report.size_of(8.0 * round_trip.compressed_length as f64);
            let read = round_trip.finish();
            report.methods.push(MethodResult {
                method: method.name(),
                size,
                payload: written.or(read).map_or(size.bytes, |parts| parts.payload),
                verified: read.is_some(),
                speed: speeds.iter().find(|&&(timed, _)| timed == method).map(|&(_, speed)| speed),
            });
        }
        report
    }

    fn speeds(&self, clock: Clock) -> Vec<(Entrant, Speed)> {
        let timed: Vec<_> = (self.trials.iter())
            .filter(|trial| !matches!(trial.compressor, Compressor::Outside))
            .map(|trial| (trial.method, &self.sample[..]))
            .collect();
        let times = compress_times(clock, &timed).into_iter().zip(decompress_times(clock, &timed));
        let length = self.sample.len() as f64;
        (timed.iter().zip(times))
            .filter_map(|(&(method, _), (there, back))| {
                Some((method, Speed { compress: length / there?, decompress: length / back? }))
            })
            .collect()
    }
}
