//! Symbols with their weights: a typed table, or a text's counts.

use num_bigint::BigUint;

use super::{Error, Glyph, Palette, Scale, Scenario, Text, ratio};
use crate::{input, message::Message};

pub struct Source {
    pub labels: Vec<String>,
    pub weights: Vec<BigUint>,
    pub total: BigUint,
    pub scale: Scale,
    pub(crate) palette: Palette,
    /// How the table was understood.
    pub notes: Vec<Message>,
}

impl Source {
    /// The scenario's `weights`, in the order given, unless that box is blank.
    pub fn typed(scenario: &Scenario) -> Result<Option<Self>, Error> {
        let Some(typed) = scenario.get("weights").filter(|typed| !typed.trim().is_empty()) else {
            return Ok(None);
        };
        let mut table = input::read_weights(typed, scenario.get("reading").unwrap_or_default())?;
        // That note promises a code word to a symbol of weight 0.
        table.notes.retain(|note| note.kind != "input-zero");
        let scale = Scale::of(&table);
        let (labels, weights) = table.entries.into_iter().map(|it| (it.label, it.weight)).unzip();
        Ok(Some(Self::new(labels, weights, scale, table.notes)))
    }

    /// The counts of the text's symbols, in the order of its alphabet.
    pub(crate) fn counted(text: &Text) -> Self {
        let labels = text.alphabet.iter().map(ToString::to_string).collect();
        let counts = text.counts(text.len()).into_iter().map(BigUint::from).collect();
        Self::new(labels, counts, Scale::whole(), Vec::new())
    }

    fn new(labels: Vec<String>, weights: Vec<BigUint>, scale: Scale, notes: Vec<Message>) -> Self {
        let glyphs = labels.iter().enumerate().map(|(id, label)| Glyph::new(id, label)).collect();
        Self {
            total: weights.iter().sum(),
            palette: Palette(glyphs),
            labels,
            weights,
            scale,
            notes,
        }
    }

    pub fn probability(&self, symbol: usize) -> f64 {
        ratio(&self.weights[symbol], &self.total)
    }

    /// Each label with its weight, as they would be typed.
    pub fn entries(&self) -> Vec<(String, String)> {
        self.labels
            .iter()
            .cloned()
            .zip(self.weights.iter().map(|it| self.scale.weight(it)))
            .collect()
    }
}
