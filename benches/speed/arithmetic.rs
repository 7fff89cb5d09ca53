//! The range coder of files, against constriction's. Both are driven by the library's own model.

#[path = "../../src/arithmetic/fast/model.rs"]
mod model;

use std::{borrow::Borrow, num::NonZeroU32};

use constriction::stream::{
    Decode, Encode,
    model::{DecoderModel, EncoderModel, EntropyModel},
    queue::{DefaultRangeDecoder, DefaultRangeEncoder},
};
use hufflab::arithmetic::fast;
use model::{Counts, Model};

use crate::harness::{Row, Sample, race, report};

/// constriction's probabilities are multiples of 2^-PRECISION, so the counts are scaled up to that.
const PRECISION: usize = 24;

struct Scaled<'a>(&'a Counts, u32);

impl<'a> Scaled<'a> {
    fn new(counts: &'a Counts) -> Self {
        Self(counts, (1 << PRECISION) / u32::from(counts.total()))
    }

    fn share(&self, value: usize) -> (u32, NonZeroU32) {
        let (before, count) = self.0.share(value);
        (u32::from(before) * self.1, NonZeroU32::new(u32::from(count) * self.1).unwrap())
    }
}

impl EntropyModel<PRECISION> for Scaled<'_> {
    type Symbol = usize;
    type Probability = u32;
}

impl EncoderModel<PRECISION> for Scaled<'_> {
    fn left_cumulative_and_probability(
        &self,
        value: impl Borrow<usize>,
    ) -> Option<(u32, NonZeroU32)> {
        Some(self.share(*value.borrow()))
    }
}

impl DecoderModel<PRECISION> for Scaled<'_> {
    fn quantile_function(&self, quantile: u32) -> (usize, u32, NonZeroU32) {
        let value = self.0.value_at((quantile / self.1) as u16);
        let (before, count) = self.share(value);
        (value, before, count)
    }
}

pub fn run(samples: &[Sample]) {
    for context in 0..=fast::MAX_CONTEXT {
        let rows: Vec<Row> = samples.iter().map(|sample| measure(sample, context)).collect();
        report(&format!("Arithmetic coding, context {context}"), "constriction", &rows);
        let excess = samples.iter().zip(&rows).map(|(sample, row)| {
            let mut ideal = 0.0;
            each_half(&sample.bytes, context, |counts, value| {
                ideal +=
                    (f64::from(counts.total()) / f64::from(counts.share(value).1)).log2() / 8.0;
            });
            100.0 * (row.our_size as f64 / ideal - 1.0)
        });
        println!("\nAt worst {:.4}% above the model's ideal size.", excess.fold(0.0, f64::max));
    }
}

fn each_half(bytes: &[u8], context: u8, mut code: impl FnMut(&Counts, usize)) {
    let mut model = Model::new(context);
    for &byte in bytes {
        let (counts, high) = (model.context(), usize::from(byte >> 4));
        for (table, value) in [(0, high), (1 + high, usize::from(byte & 15))] {
            code(&counts[table], value);
            counts[table].count(value);
        }
        model.remember(byte);
    }
}

fn measure(Sample { name, bytes }: &Sample, context: u8) -> Row {
    let (mut ours, mut theirs) = (Vec::new(), Vec::new());
    let encode = race(
        || {
            ours.clear();
            fast::encode(bytes, context, &mut ours);
        },
        || {
            let mut encoder = DefaultRangeEncoder::new();
            each_half(bytes, context, |counts, value| {
                encoder.encode_symbol(value, Scaled::new(counts)).unwrap();
            });
            theirs = encoder.into_compressed().unwrap();
        },
    );
    let (mut our_plain, mut their_plain) = (vec![0; bytes.len()], vec![0; bytes.len()]);
    let decode = race(
        || fast::decode(&ours, context, &mut our_plain).unwrap(),
        || {
            let mut decoder = DefaultRangeDecoder::from_compressed(theirs.clone()).unwrap();
            let mut receive = |counts: &mut Counts| {
                let value = decoder.decode_symbol(Scaled::new(counts)).unwrap();
                counts.count(value);
                value % 16
            };
            let mut model = Model::new(context);
            for byte in &mut their_plain {
                let counts = model.context();
                let high = receive(&mut counts[0]);
                *byte = (high << 4 | receive(&mut counts[1 + high])) as u8;
                model.remember(*byte);
            }
        },
    );
    assert!(our_plain == *bytes && their_plain == *bytes, "{name} did not come back");
    let (our_size, peer_size) = (ours.len(), 4 * theirs.len());
    Row { name, length: bytes.len(), encode, decode, our_size, peer_size }
}
