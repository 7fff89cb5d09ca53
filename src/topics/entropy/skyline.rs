//! The picture: a tower for each symbol, as wide as its probability and as high as its information.
//! The area of them all is the entropy.

use serde::Serialize;
use serde_json::value::RawValue;

use super::{EntropySteps, Share};
use crate::kit::*;

/// The rarest symbols of a larger alphabet share one tower, of the same area.
const MAX_TOWERS: usize = 32;

/// What has been worked out so far.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct EntropyExtra {
    /// The likeliest first.
    towers: Vec<Tower>,
    /// How many towers have been measured, and the last of those if the step is about it.
    measured: usize,
    current: Option<usize>,
    /// Whether the entropy has been added up, and whether Huffman's code has been built.
    has_entropy: bool,
    has_lengths: bool,
    /// How many block sizes and how many contexts are known, the first size and no context included.
    sizes: usize,
    contexts: usize,
    #[serde(skip)]
    measures: Vec<(&'static str, f64)>,
}

/// One symbol, or with no glyph the mean of the rarest.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
struct Tower {
    glyph: Option<Glyph>,
    probability: f64,
    information: f64,
    /// Of its word in Huffman's code.
    length: f64,
}

impl Diagram for EntropyExtra {
    fn json(&self) -> Box<RawValue> {
        to_json(self)
    }

    fn tables(&self) -> Vec<Table> {
        let row =
            |&(name, value): &(_, f64)| vec![Cell::Phrase(Message::new(name)), Cell::Real(value)];
        let columns = ["entropy-column-measure", "entropy-column-value"];
        vec![Table::whole("entropy-measures", &columns, self.measures.iter().map(row))]
    }
}

impl EntropySteps {
    pub(super) fn skyline(&self, at: At) -> EntropyExtra {
        let tower = |shares: &[Share]| {
            let probability: f64 = shares.iter().map(|share| share.probability).sum();
            let mean = |value: fn(&Share) -> f64| {
                shares.iter().map(|share| share.probability * value(share)).sum::<f64>()
                    / probability
            };
            let glyph = (shares.len() == 1).then(|| self.glyph(&shares[0]).clone());
            let length = mean(|share| share.length as f64);
            Tower { glyph, probability, information: mean(Share::information), length }
        };
        let (common, rare) = self.shares.split_at(self.shares.len().min(MAX_TOWERS - 1));
        let towers =
            common.chunks(1).chain([rare]).filter(|it| !it.is_empty()).map(tower).collect();
        let (measured, has_lengths) = (self.done("information", at), self.done("lengths", at) > 0);
        let so_far = self.shares[..measured].iter().map(|it| it.probability * it.information());
        let name = if measured == self.shares.len() { "column-entropy" } else { "entropy-so-far" };
        let of_the_code = [
            ("entropy-mean", self.mean_length()),
            ("entropy-efficiency", self.efficiency()),
            ("entropy-redundancy", self.redundancy()),
            ("entropy-variance", self.variance()),
        ];
        EntropyExtra {
            towers,
            measured: measured.min(MAX_TOWERS),
            current: (at.phase == "information").then(|| at.index.min(MAX_TOWERS - 1)),
            has_entropy: self.done("entropy", at) > 0,
            has_lengths,
            sizes: usize::from(has_lengths) + self.done("blocks", at),
            contexts: self.done("entropy", at) + self.done("context", at),
            measures: [(name, so_far.fold(0.0, |sum, part| sum + part))]
                .into_iter()
                .chain(of_the_code.into_iter().filter(|_| has_lengths))
                .collect(),
        }
    }
}
