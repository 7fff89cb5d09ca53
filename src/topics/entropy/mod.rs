//! The entropy view: what each symbol tells, what Huffman's code spends, and how to close the gap.

mod check;
mod exercise;
mod game;
mod narration;
mod scene;
mod skyline;

use std::cmp::Reverse;

use num_bigint::BigUint;
use serde::Serialize;
use serde_json::value::RawValue;

use crate::{
    entropy::{self, fast},
    huffman::{Construction, Conventions},
    input,
    kit::*,
    order,
    symbol::SymbolKind,
};

pub(super) const TOPIC: Topic = Topic::of::<EntropySteps>(&VIEW).check().game().exercises().build();

static VIEW: View = View {
    name: "entropy",
    about: "Measure the entropy of a text or of weights, and how near Huffman's code comes",
    parameters: &[
        Parameter::input("text", "The text to measure"),
        Parameter::input("weights", "Weights in place of a text, such as 'a:0.9 b:0.1'"),
        Parameter::number("block", "Also code blocks of up to this many symbols [default: 1]"),
        Parameter::choice::<SymbolKind>("symbols", "What the text is cut into"),
        Parameter::READING,
    ],
    examples: &[
        Example { name: "mississippi", parameters: &[("text", "mississippi"), ("block", "3")] },
        Example { name: "biased-coin", parameters: &[("weights", "a:0.1 b:0.9"), ("block", "5")] },
        Example {
            name: "three-weights",
            parameters: &[("weights", "a:0.8 b:0.02 c:0.18"), ("block", "2")],
        },
        Example { name: "powers-of-two", parameters: &[("weights", "a:1/2 b:1/4 c:1/8 d:1/8")] },
        Example { name: "abcdabcdabcd", parameters: &[("text", "abcdabcdabcdabcd")] },
    ],
    title: "entropy-title",
    group: Some("codes"),
    display_options: &[],
    tabs: &[
        Tab::new("text", "mississippi"),
        Tab { start: Some("weights"), grid: Some("weight"), ..Tab::new("weights", "a:0.1 b:0.9") },
    ],
    unfolded: &[],
    why: &["why-entropy-bits", "why-entropy-bound", "why-entropy-blocks", "why-entropy-context"],
};

/// The results of the entropy view. Lengths and entropies are in bits per symbol.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct EntropySummary {
    /// The entropy of single symbols.
    entropy: f64,
    /// The mean length of Huffman's code.
    mean_length: f64,
    /// The entropy over the mean length.
    efficiency: f64,
    /// The mean length less the entropy.
    redundancy: f64,
    /// The variance of the lengths, which is the least that a Huffman code can have.
    variance: f64,
    /// What Huffman's code spends on a symbol with blocks of 1, 2, 3… independent symbols.
    bits_per_symbol: Vec<f64>,
    /// For a text, the entropy given the 1, 2 and 3 symbols before.
    #[serde(skip_serializing_if = "Option::is_none")]
    conditional: Option<[f64; 3]>,
    /// Each symbol with its weight.
    entries: Vec<(String, String)>,
    /// The same, as the `weights` option reads them.
    #[serde(skip_serializing_if = "Option::is_none")]
    weights: Option<String>,
}

#[derive(Debug, Serialize, thiserror::Error)]
#[serde(tag = "kind")]
enum EntropyError {
    #[serde(rename = "entropy-no-block")]
    #[error("block must be at least 1")]
    NoBlock,
    #[serde(rename = "entropy-long-block")]
    #[error("blocks of {block} of these symbols are too many to code: block can be {most} at most")]
    LongBlock { block: usize, most: usize },
    #[serde(rename = "entropy-no-weight")]
    #[error("every weight is 0, so there are no probabilities")]
    NoWeight,
}

/// A symbol that can occur.
struct Share {
    symbol: usize,
    probability: f64,
    /// That of its word in Huffman's code.
    length: usize,
}

struct EntropySteps {
    source: Source,
    /// The likeliest first.
    shares: Vec<Share>,
    entropy: f64,
    rates: Vec<f64>,
    conditional: Option<[f64; 3]>,
    fault: Option<Error>,
}

impl Share {
    fn information(&self) -> f64 {
        entropy::information(self.probability)
    }
}

impl EntropySteps {
    fn step_of(&self, phase: &str, index: usize) -> usize {
        phase_start(&self.phases(), phase) + index
    }

    fn glyph(&self, share: &Share) -> &Glyph {
        &self.source.palette.0[share.symbol]
    }

    fn mean_of(&self, value: impl Fn(f64) -> f64) -> f64 {
        self.shares.iter().fold(0.0, |sum, it| sum + it.probability * value(it.length as f64))
    }

    fn mean_length(&self) -> f64 {
        self.mean_of(|length| length)
    }

    fn efficiency(&self) -> f64 {
        if self.shares.is_empty() { 0.0 } else { self.entropy / self.mean_length() }
    }

    fn redundancy(&self) -> f64 {
        (self.mean_length() - self.entropy).max(0.0)
    }

    fn variance(&self) -> f64 {
        let mean = self.mean_length();
        self.mean_of(|length| (length - mean).powi(2))
    }
}

fn shares(source: &Source) -> Vec<Share> {
    let mut symbols = order::by_key(source.labels.len(), |symbol| Reverse(&source.weights[symbol]));
    symbols.retain(|&symbol| source.probability(symbol) > 0.0);
    let entries: Vec<(&str, BigUint)> = symbols
        .iter()
        .map(|&it| (source.labels[it].as_str(), source.weights[it].clone()))
        .collect();
    let words = Construction::new(&entries, Conventions::default()).tree.codes();
    let lengths = symbols.into_iter().zip(words.iter().map(|word| word.len()));
    lengths
        .map(|(symbol, length)| Share { symbol, probability: source.probability(symbol), length })
        .collect()
}

impl Steps for EntropySteps {
    fn new(scenario: &Scenario) -> Result<Self, Error> {
        scenario.one_of(&["text", "weights"])?;
        let text = Text::new(scenario.get("text").unwrap_or_default(), scenario.choice("symbols"))?;
        let source = Source::typed(scenario)?.unwrap_or_else(|| Source::counted(&text));
        let (shares, block) = (shares(&source), scenario.number("block").unwrap_or(1) as usize);
        if block == 0 {
            return Err(EntropyError::NoBlock.into());
        } else if shares.is_empty() && !source.labels.is_empty() {
            return Err(EntropyError::NoWeight.into());
        }
        let probabilities: Vec<f64> = shares.iter().map(|share| share.probability).collect();
        let rates: Vec<f64> = fast::bits_per_symbol(&probabilities).take(block).collect();
        let narrow: Vec<u16> = text.indices.iter().map(|&index| index as u16).collect();
        Ok(Self {
            entropy: entropy::of_probabilities(probabilities),
            conditional: (!narrow.is_empty()).then(|| fast::given_contexts(&narrow)),
            fault: (1..block)
                .contains(&rates.len())
                .then(|| EntropyError::LongBlock { block, most: rates.len() }.into()),
            source,
            shares,
            rates,
        })
    }

    fn decodes(&self) -> bool {
        false
    }

    fn pseudocode(&self) -> Vec<Line> {
        Line::all(&[
            &["entropy-line-each", "  entropy-line-information", "entropy-line-sum"],
            &["entropy-line-huffman"],
            (self.rates.len() > 1).then_some("entropy-line-blocks").as_slice(),
            self.conditional.map(|_| "entropy-line-context").as_slice(),
        ])
    }

    fn question(&self) -> Option<AnswerForm> {
        Some(match self.rates.len() {
            ..=1 => AnswerForm { parts: &["average"], ..AnswerForm::new("check-form-entropy") },
            _ => AnswerForm::new("check-form-entropy-blocks"),
        })
    }

    fn results(&self) -> Vec<(&'static str, Option<String>)> {
        Vec::new()
    }

    fn phases(&self) -> Vec<(&'static str, usize)> {
        let any = self.shares.len().min(1);
        vec![
            ("start", 1),
            ("information", self.shares.len()),
            ("entropy", any),
            ("lengths", any),
            ("blocks", self.rates.len().saturating_sub(1)),
            ("context", self.conditional.map_or(0, |orders| orders.len())),
        ]
    }

    fn summary(&self, detail: Detail) -> Box<RawValue> {
        let entries = self.source.entries();
        to_json(&EntropySummary {
            entropy: self.entropy,
            mean_length: self.mean_length(),
            efficiency: self.efficiency(),
            redundancy: self.redundancy(),
            variance: self.variance(),
            bits_per_symbol: self.rates.clone(),
            conditional: self.conditional,
            weights: (detail == Detail::Full).then(|| input::format_pairs(&entries)),
            entries,
        })
    }

    fn findings(&self) -> Vec<Message> {
        Vec::new()
    }

    fn narrate(&self, at: At) -> Narration {
        self.narration(at)
    }

    fn scene(&self, at: At, windows: &Windows) -> Scene {
        self.draw(at, windows)
    }

    fn diagram(&self, at: At, _: &Scene) -> Option<Box<dyn Diagram>> {
        Some(Box::new(self.skyline(at)))
    }

    fn notes(&self) -> Vec<Message> {
        let count = self.source.labels.len() - self.shares.len();
        let left_out = (count > 0).then(|| Message::new("entropy-note-zero").with("count", count));
        self.source.notes.iter().cloned().chain(left_out).collect()
    }

    fn fault(&self) -> Option<&Error> {
        self.fault.as_ref()
    }
}
