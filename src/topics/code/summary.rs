//! The results of the code view.

use std::collections::BTreeMap;

use serde::Serialize;

use super::{CodeSteps, Comparison};
use crate::kit::*;

/// The results of the code view.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct CodeSummary {
    /// Each symbol's word.
    pub codes: BTreeMap<String, String>,
    /// The same in the order typed, with `ε` for the empty word.
    pub entries: Vec<(String, String)>,
    /// Kraft's sum in lowest terms, such as `7/8`.
    pub kraft_sum: String,
    /// Whether no word begins or equals another.
    pub prefix_free: bool,
    /// If not, the symbols of two such words, the shorter first.
    pub clash: Option<[String; 2]>,
    /// Whether no bit string has two readings.
    pub uniquely_decodable: bool,
    /// If not, a shortest one that has.
    pub witness: Option<String>,
    /// Two of its readings.
    pub witness_readings: Option<[String; 2]>,
    /// How many bits the text takes, or with no text how many were given to read.
    pub bit_count: Option<usize>,
    /// Those bits.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bits: Option<String>,
    /// The exact number of readings of the bits given, in decimal.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reading_count: Option<String>,
    /// The first few. Spaces separate symbols if some are longer than a character.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub readings: Option<Vec<String>>,
    /// If there is none, the bit at which whole words stop, from 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stuck_at: Option<usize>,
    /// What the text or weights cost in this code and in others.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub costs: Option<Vec<CodeCost>>,
    /// Their entropy, in bits per symbol.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub entropy: Option<f64>,
    /// The cost that the entropy allows.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub entropy_cost: Option<f64>,
    /// The text's size against baselines.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sizes: Option<Sizes>,
}

/// What a text or some weights cost in one code.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct CodeCost {
    /// `given`, `fixed`, `shannon-fano` or `huffman`.
    pub method: &'static str,
    /// The sum of weight × length, written exactly.
    pub cost: String,
    /// The same in bits per symbol.
    pub average: f64,
}

impl CodeSteps {
    pub(super) fn summarise(&self, detail: Detail) -> CodeSummary {
        let full = detail == Detail::Full;
        let has_long = self.labels.iter().any(|label| label.chars().nth(1).is_some());
        let text = |symbols: &Vec<usize>| {
            let labels: Vec<&str> =
                symbols.iter().map(|&symbol| self.labels[symbol].as_str()).collect();
            labels.join(if has_long { " " } else { "" })
        };
        let witness = self.test.witness.as_ref();
        let readings = self.reading.as_ref().map(|reading| &reading.readings);
        let bits =
            self.passage.as_ref().map(|it| &it.bits).or(self.reading.as_ref().map(|it| &it.bits));
        let mut codes = BTreeMap::new();
        for (label, word) in self.labels.iter().zip(self.code.words()) {
            codes.insert(label.clone(), word.to_string());
        }
        CodeSummary {
            codes,
            entries: (self.labels.iter().cloned().enumerate())
                .map(|(symbol, label)| (label, self.word(symbol)))
                .collect(),
            kraft_sum: self.code.kraft_sum().to_string(),
            prefix_free: self.clash.is_none(),
            clash: self
                .clash
                .map(|it| [it.prefix, it.longer].map(|symbol| self.labels[symbol].clone())),
            uniquely_decodable: witness.is_none(),
            witness: witness.map(|witness| witness.bits.to_string()),
            witness_readings: witness.map(|witness| witness.readings.each_ref().map(text)),
            bit_count: bits.map(|bits| bits.len()),
            bits: bits.filter(|_| full).map(|bits| bits.to_string()),
            reading_count: readings.map(|readings| readings.count.to_string()),
            readings: readings
                .filter(|_| full)
                .map(|readings| readings.first.iter().map(text).collect()),
            stuck_at: readings.and_then(|readings| Some(readings.stuck.as_ref()?.read + 1)),
            costs: self.comparison.as_ref().map(|comparison| {
                let costs = comparison.costs.iter().map(|(name, cost)| CodeCost {
                    method: &name["code-method-".len()..],
                    cost: comparison.scale.amount(cost),
                    average: comparison.average(cost),
                });
                costs.collect()
            }),
            entropy: self.comparison.as_ref().map(|comparison| comparison.entropy),
            entropy_cost: self.comparison.as_ref().map(Comparison::bound),
            sizes: self.sizes(),
        }
    }

    pub(super) fn sizes(&self) -> Option<Sizes> {
        let passage = self.passage.as_ref()?;
        let labels: Vec<Vec<u8>> =
            self.labels.iter().map(|label| label.as_bytes().to_vec()).collect();
        let counts = passage.counts(labels.len(), passage.len());
        Some(Sizes::of_labels(&labels, &counts, passage.bits.len() as u64, None))
    }
}
