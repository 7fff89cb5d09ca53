//! The LZ78 view: one step per pair sent, then one per pair received.

mod check;
mod exercise;
mod game;
mod narration;
mod notation;
mod scene;

use serde::Serialize;
use serde_json::value::RawValue;

use crate::{
    bits::{BitString, width_for},
    input::TypedBits,
    kit::*,
    lz78::{self, LastPhrase, Pair},
    symbol::{Symbol, SymbolKind},
};

pub(super) const TOPIC: Topic = Topic::of::<Lz78Steps>(&VIEW).check().game().exercises().build();

static VIEW: View = View {
    name: "lz78",
    about: "Encode or decode with LZ78",
    parameters: &[
        Parameter::input("text", "The text to encode"),
        Parameter::input("decode", "Pairs to decode, such as '(0,a) (1,b) (2,)'"),
        Parameter::input("decode-bits", "The bits of pairs to decode, over --alphabet or 0 and 1"),
        Parameter::choice::<LastPhrase>("last", "How an unfinished last phrase is sent"),
        Parameter::word(
            "alphabet",
            "What numbers the symbols in the bits: bytes, ascii or a list [default: the text's symbols, sorted]",
        ),
        Parameter::choice::<SymbolKind>("symbols", "What the text is cut into"),
    ],
    examples: &[
        Example { name: "abbabbabbbaababaa", parameters: &[("text", "ABBABBABBBAABABAA")] },
        Example { name: "1011010100010", parameters: &[("text", "1011010100010")] },
        Example { name: "babaabrrra", parameters: &[("text", "BABAABRRRA")] },
        Example { name: "lz78-decode", parameters: &[("decode", "(0,a) (1,a) (2,a) (3,b) (4,)")] },
    ],
    title: "lz78-title",
    group: Some("dictionaries"),
    display_options: &[],
    tabs: &[
        Tab { start: Some("text"), optional: ALPHABET, ..Tab::new("text", "ABBABBABBBAABABAA") },
        Tab { start: Some("encoded"), optional: ALPHABET, ..Tab::new("decode", "") },
        Tab::with_alphabet("decode-bits", "", "bits"),
    ],
    unfolded: &[],
    why: &["why-lz78-dictionary", "why-lz78-bits", "why-lz78-universal", "why-lz78-family"],
};

const ALPHABET: &[&str] = &["alphabet"];

/// The results of the LZ78 view.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Lz78Summary {
    /// Each index and symbol. A last pair that has no symbol has `""`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pairs: Option<Vec<(usize, String)>>,
    /// The pairs as the `decode` option reads them.
    #[serde(skip_serializing_if = "Option::is_none")]
    encoded: Option<String>,
    /// The text that was encoded or decoded. Bytes that are not UTF-8 become U+FFFD.
    #[serde(skip_serializing_if = "Option::is_none")]
    text: Option<String>,
    /// The value of the `alphabet` option that decodes the bits.
    alphabet: String,
    /// How many pairs there are.
    pair_count: usize,
    /// How many bits they take.
    bit_count: u64,
    /// The bits.
    #[serde(skip_serializing_if = "Option::is_none")]
    bits: Option<String>,
    /// The size against baselines.
    sizes: Sizes,
}

struct Lz78Steps {
    exchange: Exchange,
    last: LastPhrase,
    /// The text, over an alphabet that is in the order of the symbols' numbers.
    text: Text,
    alphabet: String,
    palette: Palette,
    pairs: Vec<Pair>,
    /// Where each pair's phrase ends in the text, after a 0 for the empty phrase.
    ends: Vec<usize>,
    bits: BitString,
    sizes: Sizes,
}

impl Lz78Steps {
    /// Phrase 0 is empty, and phrase n is that of the n-th pair.
    fn phrase(&self, number: usize) -> &[u32] {
        &self.text.indices[self.ends[number.saturating_sub(1)]..self.ends[number]]
    }

    /// Whether a pair makes an entry. The last one may only repeat an earlier phrase.
    fn adds(&self, index: usize) -> bool {
        let (pair, is_last) = (self.pairs[index], index + 1 == self.pairs.len());
        pair.symbol.is_some() && !(is_last && self.pairs[..index].contains(&pair))
    }

    fn bits_of(&self, index: usize) -> [BitString; 2] {
        let (pair, width) = (self.pairs[index], width_for(self.text.alphabet.len()));
        let place = pair.symbol.and(self.phrase(index + 1).last());
        let symbol = place.map(|&place| BitString::from_number(place.into(), width));
        let number = BitString::from_number(pair.index as u64, lz78::index_width(index + 1));
        [number, symbol.unwrap_or_default()]
    }

    fn encoded(&self) -> String {
        self.pairs.iter().map(|&pair| notation::write(pair)).collect::<Vec<_>>().join(" ")
    }
}

/// The pairs in `typed`, as far as they can be read.
fn unpack(typed: &str, alphabet: &[Symbol], exchange: &mut Exchange) -> Result<Vec<Pair>, Error> {
    let (bits, mut pairs) = (TypedBits::parse(typed)?.bits, Vec::new());
    for pair in lz78::from_bits(&bits, alphabet).take(MAX_SYMBOLS + 1) {
        match pair {
            Ok(pair) => pairs.push(pair),
            Err(fault) => {
                exchange.fault = Some((fault.into(), "…".into()));
                break;
            }
        }
    }
    Ok(pairs)
}

impl Steps for Lz78Steps {
    fn new(scenario: &Scenario) -> Result<Self, Error> {
        let (mut letters, last) = (Letters::of(scenario)?, scenario.choice("last"));
        let (input, typed) =
            scenario.one_of(&["text", "decode", "decode-bits"])?.unwrap_or(("text", ""));
        let mut exchange = Exchange { decoding: input != "text", ..Exchange::default() };
        let mut pairs = match input {
            "decode" => notation::read_to_decode(typed, letters.kind)?,
            "decode-bits" => {
                letters.listed.get_or_insert_with(|| letters.kind.split("01"));
                unpack(typed, &letters.for_text(&[])?, &mut exchange)?
            }
            _ => lz78::encode(&Text::new(typed, letters.kind)?.symbols(), last),
        };
        let symbols = lz78::decode(&pairs, MAX_SYMBOLS).or_else(|fault| {
            let lz78::Error::Lz78Undefined { position, .. } = fault else { return Err(fault) };
            let stray = notation::write(pairs.split_off(position - 1)[0]);
            exchange.fault = Some((fault.into(), stray));
            lz78::decode(&pairs, MAX_SYMBOLS)
        })?;

        let mut ends = vec![0_usize];
        for pair in &pairs {
            let known = ends[pair.index] - ends[pair.index.saturating_sub(1)];
            ends.push(ends[ends.len() - 1] + known + usize::from(pair.symbol.is_some()));
        }
        let alphabet = letters.for_text(&symbols)?;
        let (bits, text) = (lz78::to_bits(&pairs, &alphabet)?, Text::over(&alphabet, &symbols)?);
        Ok(Self {
            exchange: Exchange { pieces: pairs.len(), ..exchange },
            sizes: Sizes::new(&alphabet, &text.counts(text.len()), bits.len() as u64, None),
            alphabet: letters.written(&alphabet),
            palette: Palette::of(&text),
            last,
            text,
            pairs,
            ends,
            bits,
        })
    }

    fn decodes(&self) -> bool {
        self.exchange.decoding
    }

    fn pseudocode(&self) -> Vec<Line> {
        self.exchange.pseudocode([
            &["lz78-line-start"],
            &["lz78-line-while", "  lz78-line-find", "  lz78-line-send", "  lz78-line-last"],
            &["lz78-line-each", "  lz78-line-write"],
        ])
    }

    fn question(&self) -> Option<AnswerForm> {
        Some(AnswerForm::of_tokens("check-form-lz78", self.decodes(), &self.text))
    }

    fn results(&self) -> Vec<(&'static str, Option<String>)> {
        vec![
            ("result-encoded", Some(self.encoded())),
            ("result-bits", Some(self.bits.to_string())),
            ("result-text", Some(self.text.spelt())),
        ]
    }

    fn phases(&self) -> Vec<(&'static str, usize)> {
        self.exchange.phases()
    }

    fn summary(&self, detail: Detail) -> Box<RawValue> {
        let full = detail == Detail::Full;
        let pair = |pair: &Pair| (pair.index, pair.symbol.iter().map(Symbol::to_string).collect());
        to_json(&Lz78Summary {
            pairs: full.then(|| self.pairs.iter().map(pair).collect()),
            encoded: full.then(|| self.encoded()),
            text: full.then(|| self.text.spelt()),
            alphabet: self.alphabet.clone(),
            pair_count: self.pairs.len(),
            bit_count: self.sizes.payload,
            bits: full.then(|| self.bits.to_string()),
            sizes: self.sizes.clone(),
        })
    }

    fn findings(&self) -> Vec<Message> {
        self.sizes.findings()
    }

    fn narrate(&self, at: At) -> Narration {
        self.narration(at)
    }

    fn scene(&self, at: At, windows: &Windows) -> Scene {
        self.draw(self.exchange.party(at), windows)
    }

    fn fault(&self) -> Option<&Error> {
        self.exchange.fault()
    }
}
