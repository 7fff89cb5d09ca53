//! The results of static Huffman coding.

use num_bigint::BigUint;
use num_traits::ToPrimitive;
use serde::{Serialize, Serializer};

use super::{
    HeaderCost, HuffmanSteps, LengthLimit,
    code::{Label, Origin},
    sending::{cost, lengths},
};
use crate::{bits::BitString, kit::*};

/// The results of the Huffman view. What does not apply to the input is left out.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct HuffmanSummary {
    /// How many bits the text takes, header excluded.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bit_count: Option<usize>,
    /// For given weights, the sum of weight × code length.
    #[serde(skip_serializing_if = "Option::is_none", serialize_with = "whole_if_it_can")]
    pub cost: Option<f64>,
    /// The same without rounding, such as `19/10`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub exact_cost: Option<String>,
    /// The coded text.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bits: Option<String>,
    /// What the given bits decode to. Bytes that are not UTF-8 become U+FFFD.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub text: Option<String>,
    /// Each symbol's code.
    #[serde(skip_serializing_if = "Option::is_none", serialize_with = "as_object")]
    #[cfg_attr(feature = "wasm", tsify(type = "Record<string, string>"))]
    pub codes: Option<Vec<(String, String)>>,
    /// Each symbol's code in the canonical code with the same lengths.
    #[serde(skip_serializing_if = "Option::is_none", serialize_with = "as_object")]
    #[cfg_attr(feature = "wasm", tsify(type = "Record<string, string>"))]
    pub canonical: Option<Vec<(String, String)>>,
    /// The tree in preorder.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub preorder: Option<String>,
    /// The price of each header that can carry this code.
    pub headers: Vec<HeaderCost>,
    /// What a length limit costs.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub limit: Option<LengthLimit>,
    /// The size against baselines.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sizes: Option<Sizes>,
    /// A typed table as it was understood: each symbol with its weight or code.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub entries: Option<Vec<(String, String)>>,
}

/// The summary, with what has been added to it since its fields were fixed.
#[derive(Serialize)]
pub(super) struct Extended {
    #[serde(flatten)]
    pub summary: HuffmanSummary,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub variance: Option<f64>,
}

#[cfg(feature = "wasm")]
#[wasm_bindgen::prelude::wasm_bindgen(typescript_custom_section)]
const VARIANCE: &str = "export interface HuffmanSummary {
    /** The variance of the code's lengths, when it was built from weights or a text. */
    variance?: number;
}";

fn whole_if_it_can<S: Serializer>(number: &Option<f64>, serializer: S) -> Result<S::Ok, S::Error> {
    match *number {
        Some(number) if number as u64 as f64 == number => serializer.serialize_u64(number as u64),
        other => other.serialize(serializer),
    }
}

fn as_object<S: Serializer>(
    pairs: &Option<Vec<(String, String)>>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    serializer.collect_map(pairs.iter().flatten().map(|(key, value)| (key, value)))
}

impl HuffmanSteps {
    pub(super) fn summarise(&self, detail: Detail) -> HuffmanSummary {
        let (code, sending) = (&self.code, &self.sending);
        let full = detail == Detail::Full;
        let labels = || code.labels.iter().map(Label::text);
        let labelled = |words: &[BitString]| {
            let entry = |&symbol: &usize| (code.labels[symbol].text(), words[symbol].to_string());
            full.then(|| sending.sorted.iter().map(entry).collect())
        };
        let (exact_cost, cost) = self.cost().unzip();
        HuffmanSummary {
            bit_count: self.payload().map(|text| text.bits.len()),
            cost,
            exact_cost,
            bits: self.payload().filter(|_| full).map(|text| text.bits.to_string()),
            text: self.typed.as_ref().filter(|_| full).map(|text| self.spell(text)),
            codes: labelled(&code.words),
            canonical: labelled(&sending.canonical),
            preorder: sending.preorder.clone(),
            headers: sending.headers.clone(),
            limit: sending.limited.as_ref().map(|(limit, _)| limit.clone()),
            sizes: self.sizes(),
            entries: matches!(code.origin, Origin::Weights | Origin::Table)
                .then(|| labels().zip(code.typed_values.iter().cloned()).collect()),
        }
    }

    pub(super) fn conclusions(&self) -> Vec<Message> {
        let sizes =
            self.sizes().map_or_else(|| self.average().into_iter().collect(), |it| it.findings());
        sizes
            .into_iter()
            .chain(
                self.variance()
                    .map(|variance| Message::new("huffman-variance").with("variance", variance)),
            )
            .chain(self.sending.limited.as_ref().map(|(limit, _)| limit.finding()))
            .collect()
    }

    /// The cost of given weights, exact and approximate.
    pub(super) fn cost(&self) -> Option<(String, f64)> {
        let building =
            self.code.building.as_ref().filter(|_| self.code.origin == Origin::Weights)?;
        let cost = cost(self.code.weights()?, &lengths(&self.code));
        Some((building.scale.amount(&cost), building.scale.approximate(&cost)))
    }

    /// The sizes of the text; without one, whole weights stand for a text with those counts.
    pub(super) fn sizes(&self) -> Option<Sizes> {
        let code = &self.code;
        let mut counts: Vec<u64> = match self.payload() {
            Some(text) => text.counts(code.labels.len(), text.len()),
            None => {
                code.building.as_ref().filter(|building| building.scale.is_whole())?;
                let count = |weight: &BigUint| weight.to_u32().map(u64::from);
                code.weights()?.iter().map(count).collect::<Option<_>>()?
            }
        };
        let bits =
            counts.iter().zip(&code.words).map(|(count, word)| count * word.len() as u64).sum();
        // The end symbol costs bits, but is no part of the text.
        code.end().into_iter().for_each(|end| counts[end] = 0);
        let labels: Vec<Vec<u8>> = code.labels.iter().map(Label::spelling).collect();
        let header = self.sending.headers.first().map(|header| header.bits);
        Some(Sizes::of_labels(&labels, &counts, bits, header))
    }

    pub(super) fn variance(&self) -> Option<f64> {
        let weights = self.code.weights().filter(|weights| weights.len() > 1)?;
        let total: BigUint = weights.iter().sum();
        let lengths = self.code.words.iter().map(|word| word.len() as f64);
        let shares = || weights.iter().map(|weight| ratio(weight, &total)).zip(lengths.clone());
        let mean: f64 = shares().map(|(share, length)| share * length).sum();
        Some(shares().map(|(share, length)| share * (length - mean) * (length - mean)).sum())
    }

    fn average(&self) -> Option<Message> {
        let weights = self.code.weights()?;
        let total: BigUint = weights.iter().sum();
        let entropy = Sizes::entropy(weights.iter().map(|weight| ratio(weight, &total)));
        let average = ratio(&cost(weights, &lengths(&self.code)), &total);
        Some(Message::new("size-entropy").with("average", average).with("entropy", entropy))
    }

    fn spell(&self, text: &Passage) -> String {
        let labels: Vec<Vec<u8>> = self.code.labels.iter().map(Label::spelling).collect();
        let pieces: Vec<&[u8]> =
            text.indices.iter().map(|&index| &labels[index as usize][..]).collect();
        String::from_utf8_lossy(&pieces.join(self.code.separator().as_bytes())).into()
    }
}
