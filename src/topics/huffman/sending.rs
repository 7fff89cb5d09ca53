//! What it takes to send the code itself: headers, the canonical code and a length limit.

use num_bigint::BigUint;
use serde::Serialize;

use super::code::Code;
use crate::{
    bits::BitString,
    choice::Choice,
    huffman::{
        Codebook, HuffmanError, Node, canonical_codes,
        header::{HeaderForm, preorder_text},
        limited_lengths,
    },
    kit::*,
    order,
};

/// The price of one form of header.
#[derive(Clone, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct HeaderCost {
    /// Which form.
    #[cfg_attr(feature = "wasm", tsify(type = "string"))]
    pub form: HeaderForm,
    /// Its length.
    pub bits: u64,
    /// Its length with the coded text, where there is one.
    pub total: Option<u64>,
}

/// The best code with no word longer than a limit.
#[derive(Clone, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct LengthLimit {
    /// The limit, in bits.
    pub length: usize,
    /// The code's cost, written exactly.
    pub cost: String,
    /// How much more that is than Huffman's.
    pub extra: String,
}

pub struct Sending {
    /// The tree in preorder, if that form can describe it.
    pub preorder: Option<String>,
    pub headers: Vec<HeaderCost>,
    /// The symbols by code point: the order in which canonical words are handed out.
    pub sorted: Vec<usize>,
    pub canonical: Vec<BitString>,
    pub limited: Option<(LengthLimit, Vec<BitString>)>,
}

impl Sending {
    pub fn new(code: &Code, payload: Option<&Passage>) -> Self {
        let symbols = code.symbols().filter(|symbols| !symbols.is_empty());
        let codebook = symbols.map(|symbols| Codebook { symbols, tree: code.tree.clone() });
        // The preorder form has no sign for a branch that leads nowhere.
        let is_full = !code.tree.nodes().contains(&Node::Unused);
        let cost = |&form: &HeaderForm| {
            let codebook = codebook.as_ref().filter(|_| is_full || form != HeaderForm::Preorder)?;
            let bits = form.write(codebook).ok()?.len() as u64;
            Some(HeaderCost {
                form,
                bits,
                total: payload.map(|text| bits + text.bits_used() as u64),
            })
        };
        let keys: Vec<Vec<u8>> = code.labels.iter().map(|label| label.bytes()).collect();
        let sorted = order::by_key(keys.len(), |symbol| &keys[symbol]);
        Self {
            headers: HeaderForm::ALL.iter().filter_map(cost).collect(),
            preorder: codebook.as_ref().filter(|_| is_full).map(preorder_text),
            canonical: canonical_words(&sorted, &lengths(code)),
            sorted,
            limited: None,
        }
    }

    /// Finds the best code within `length`. A typed code has no weights, so it is left alone.
    pub fn limit_to(&mut self, length: usize, code: &Code) -> Result<(), HuffmanError> {
        let (Some(building), Some(weights)) = (&code.building, code.weights()) else {
            return Ok(());
        };
        let free = lengths(code);
        let fits = free.iter().all(|&other| other <= length);
        let limited = if fits { free.clone() } else { limited_lengths(weights, length)? };
        let total = cost(weights, &limited);
        let extra = building.scale.amount(&(&total - cost(weights, &free)));
        let limit = LengthLimit { length, cost: building.scale.amount(&total), extra };
        self.limited = Some((limit, canonical_words(&self.sorted, &limited)));
        Ok(())
    }
}

impl LengthLimit {
    pub(super) fn finding(&self) -> Message {
        Message::new(if self.extra == "0" { "huffman-limit-free" } else { "huffman-limit" })
            .with("length", self.length)
            .with("cost", Message::exact(self.cost.clone()))
            .with("extra", Message::exact(self.extra.clone()))
    }
}

pub fn lengths(code: &Code) -> Vec<usize> {
    code.words.iter().map(BitString::len).collect()
}

/// The sum of weight × length.
pub fn cost(weights: &[BigUint], lengths: &[usize]) -> BigUint {
    weights.iter().zip(lengths).map(|(weight, &length)| weight * length).sum()
}

/// Each symbol's canonical word, handed out in the order of `sorted`.
fn canonical_words(sorted: &[usize], lengths: &[usize]) -> Vec<BitString> {
    let in_order: Vec<usize> = sorted.iter().map(|&symbol| lengths[symbol]).collect();
    let mut words = vec![BitString::new(); lengths.len()];
    for (&symbol, word) in sorted.iter().zip(canonical_codes(&in_order).unwrap_or_default()) {
        words[symbol] = word;
    }
    words
}
