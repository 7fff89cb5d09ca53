//! What a code costs on some weights, beside the fixed-length, Shannon–Fano and Huffman codes.

use std::collections::BTreeMap;

use num_bigint::BigUint;

use crate::{
    bits::{BitString, width_for},
    huffman::{Construction, Conventions, LeftBit},
    input::{self, InputError},
    kit::*,
    prefix::{self, Code},
    symbol::visible,
};

/// Symbols with weights, typed or counted in a text.
pub struct Weights {
    pub entries: Vec<(String, BigUint)>,
    pub scale: Scale,
    are_counts: bool,
}

impl Weights {
    pub fn typed(typed: &str, pick: &str, notes: &mut Vec<Message>) -> Result<Self, Error> {
        let mut table = input::read_weights(typed, pick)?;
        notes.append(&mut table.notes);
        let scale = Scale::of(&table);
        Ok(Self {
            entries: table.entries.into_iter().map(|it| (it.label, it.weight)).collect(),
            scale,
            are_counts: false,
        })
    }

    pub fn counted(labels: &[String], counts: &[u64]) -> Self {
        let entries =
            labels.iter().cloned().zip(counts.iter().map(|&count| count.into())).collect();
        Self { entries, scale: Scale::whole(), are_counts: true }
    }

    pub fn of_text(text: &Text) -> Self {
        let labels: Vec<String> = text.alphabet.iter().map(ToString::to_string).collect();
        Self::counted(&labels, &text.counts(text.len()))
    }
}

/// The Shannon–Fano code, under the scenario's options.
pub fn shannon_fano(weights: &[BigUint], scenario: &Scenario) -> Vec<BitString> {
    let flips = scenario.choice::<LeftBit>("left") == LeftBit::One;
    let turned = |word: BitString| word.iter().map(|bit| bit != flips).collect();
    prefix::shannon_fano_with(weights, scenario.choice("cut")).into_iter().map(turned).collect()
}

pub struct Comparison {
    pub scale: Scale,
    /// Whether the weights are a text's counts, so that the costs are its sizes in bits.
    pub is_of_text: bool,
    /// By symbol, as are the other codes' words. Symbols of weight 0 get no word in those.
    pub weights: Vec<BigUint>,
    pub shannon_fano: Vec<BitString>,
    pub huffman: Vec<BitString>,
    pub total: BigUint,
    /// Each method's name, and its sum of weight × length.
    pub costs: [(&'static str, BigUint); 4],
    pub entropy: f64,
}

impl Comparison {
    pub fn new(
        table: Weights,
        labels: &[String],
        code: &Code,
        scenario: &Scenario,
    ) -> Result<Self, InputError> {
        let symbol_of: BTreeMap<&str, usize> = labels.iter().map(String::as_str).zip(0..).collect();
        let mut weights = vec![BigUint::ZERO; labels.len()];
        for (label, weight) in table.entries {
            let unknown = || InputError::WeightWithoutWord { label: visible(&label) };
            weights[*symbol_of.get(label.as_str()).ok_or_else(unknown)?] = weight;
        }
        let used: Vec<usize> =
            (0..labels.len()).filter(|&it| weights[it] != BigUint::ZERO).collect();
        let entries: Vec<(&str, BigUint)> =
            used.iter().map(|&it| (labels[it].as_str(), weights[it].clone())).collect();
        let by_symbol = |words: Vec<BitString>| {
            let mut all = vec![BitString::new(); labels.len()];
            used.iter().zip(words).for_each(|(&symbol, word)| all[symbol] = word);
            all
        };
        let huffman = by_symbol(Construction::new(&entries, Conventions::default()).tree.codes());
        let shannon_fano = by_symbol(shannon_fano(
            &entries.into_iter().map(|it| it.1).collect::<Vec<_>>(),
            scenario,
        ));
        let cost = |words: &[BitString]| {
            weights.iter().zip(words).map(|(weight, word)| weight * word.len()).sum()
        };
        let total: BigUint = weights.iter().sum();
        Ok(Self {
            costs: [
                ("code-method-given", cost(code.words())),
                ("code-method-fixed", &total * width_for(labels.len())),
                ("code-method-shannon-fano", cost(&shannon_fano)),
                ("code-method-huffman", cost(&huffman)),
            ],
            entropy: Sizes::entropy(weights.iter().map(|weight| ratio(weight, &total))),
            scale: table.scale,
            is_of_text: table.are_counts,
            weights,
            shannon_fano,
            huffman,
            total,
        })
    }

    /// A cost in bits per symbol.
    pub fn average(&self, cost: &BigUint) -> f64 {
        ratio(cost, &self.total)
    }

    /// The cost that the entropy allows.
    pub fn bound(&self) -> f64 {
        self.entropy * self.scale.approximate(&self.total)
    }
}
