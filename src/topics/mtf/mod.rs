//! The move-to-front view: one step per symbol sent, then one per rank received.

mod braid;
mod check;
mod exercise;
mod front;
mod game;
mod scene;

use serde::Serialize;
use serde_json::value::RawValue;

use crate::{
    entropy, input,
    kit::*,
    mtf::{self, fast},
    symbol::SymbolKind,
};
use front::Fronts;

pub(super) const TOPIC: Topic = Topic::of::<MtfSteps>(&VIEW).check().game().exercises().build();

static VIEW: View = View {
    name: "mtf",
    about: "Encode or decode with move-to-front",
    parameters: &[
        Parameter::input("text", "The text to encode"),
        Parameter::input("decode", "Ranks to decode, such as '2 1 0 0'; needs --alphabet"),
        Parameter::word(
            "alphabet",
            "The list at the start: bytes, ascii, or a list such as A-F [default: the text's symbols, sorted]",
        ),
        Parameter::choice::<SymbolKind>("symbols", "What the text is cut into"),
    ],
    examples: &[
        Example { name: "ard-rcaaaabb", parameters: &[("text", "ARD!RCAAAABB")] },
        Example {
            name: "caaabcccaccf",
            parameters: &[("text", "CAAABCCCACCF"), ("alphabet", "A-F")],
        },
        Example {
            name: "aaabbbaaacccaaa",
            parameters: &[("text", "aaabbbaaacccaaa"), ("alphabet", "bytes")],
        },
        Example {
            name: "mtf-decode",
            parameters: &[("decode", "1 1 2 1 1 1"), ("alphabet", "abn")],
        },
    ],
    title: "mtf-title",
    group: Some("transforms"),
    display_options: &[],
    tabs: &[
        Tab::with_alphabet("text", "ARD!RCAAAABB", "text"),
        Tab::with_alphabet("decode", "", "ranks"),
    ],
    unfolded: &[],
    why: &["why-mtf-same", "why-mtf-gain", "why-mtf-cost"],
};

/// The results of the move-to-front view.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct MtfSummary {
    /// Each symbol's rank, from 0.
    #[serde(skip_serializing_if = "Option::is_none")]
    ranks: Option<Vec<u32>>,
    /// The text that was encoded or decoded. Bytes that are not UTF-8 become U+FFFD.
    #[serde(skip_serializing_if = "Option::is_none")]
    text: Option<String>,
    /// The value of the `alphabet` option that decodes the ranks.
    alphabet: String,
    /// How many ranks there are.
    rank_count: usize,
    /// How many of them are 0.
    zeros: usize,
    /// The entropy of the text, in bits per symbol.
    text_entropy: f64,
    /// That of the ranks.
    rank_entropy: f64,
}

#[derive(Debug, Serialize, thiserror::Error)]
#[serde(tag = "kind", rename = "mtf-no-alphabet")]
#[error("to decode ranks, give the alphabet that the list starts as, such as a-z or bytes")]
struct NoAlphabet {}

struct MtfSteps {
    exchange: Exchange,
    /// The text, over an alphabet that is the list at the start.
    text: Text,
    alphabet: String,
    palette: Palette,
    ranks: Vec<u32>,
    fronts: Fronts,
}

impl MtfSteps {
    fn zeros(&self) -> usize {
        self.ranks.iter().filter(|&&rank| rank == 0).count()
    }

    fn entropies(&self) -> [f64; 2] {
        [&self.text.indices, &self.ranks].map(|values| entropy::of_text(values))
    }

    fn result(&self) -> Message {
        let encoded = Message::new("mtf-result").with("count", self.ranks.len());
        let text = self.palette.excerpt(&self.text.indices);
        self.exchange.result(text, encoded.with("zeros", self.zeros()))
    }
}

impl Steps for MtfSteps {
    fn new(scenario: &Scenario) -> Result<Self, Error> {
        let letters = Letters::of(scenario)?;
        let (input, typed) = scenario.one_of(&["text", "decode"])?.unwrap_or(("text", ""));
        let mut exchange = Exchange { decoding: input == "decode", ..Exchange::default() };
        let (alphabet, symbols, ranks) = if exchange.decoding {
            let (mut ranks, alphabet) = (input::parse_numbers(typed)?, letters.for_text(&[])?);
            check_length(ranks.len())?;
            if letters.listed.is_none() && !ranks.is_empty() {
                return Err(NoAlphabet {}.into());
            }
            let symbols = fast::decode(&ranks, &alphabet).or_else(|fault| {
                let mtf::Error::MtfNoSuchRank { rank, position, .. } = fault else {
                    return Err(fault);
                };
                ranks.truncate(position - 1);
                exchange.fault = Some((fault.into(), rank.to_string()));
                fast::decode(&ranks, &alphabet)
            })?;
            (alphabet, symbols, ranks)
        } else {
            let symbols = Text::new(typed, letters.kind)?.symbols();
            let alphabet = letters.for_text(&symbols)?;
            let ranks = fast::encode(&symbols, &alphabet)?;
            (alphabet, symbols, ranks)
        };
        let text = Text::over(&alphabet, &symbols)?;
        Ok(Self {
            exchange: Exchange { pieces: ranks.len(), ..exchange },
            alphabet: letters.written(&alphabet),
            palette: Palette::of(&text),
            fronts: Fronts::of(&text),
            text,
            ranks,
        })
    }

    fn decodes(&self) -> bool {
        self.exchange.decoding
    }

    fn pseudocode(&self) -> Vec<Line> {
        self.exchange.pseudocode([
            &["mtf-line-start"],
            &["mtf-line-each-symbol", "  mtf-line-send"],
            &["mtf-line-each-rank", "  mtf-line-write"],
        ])
    }

    fn question(&self) -> Option<AnswerForm> {
        Some(AnswerForm::new(if self.decodes() { "check-form-text" } else { "check-form-mtf" }))
    }

    fn results(&self) -> Vec<(&'static str, Option<String>)> {
        vec![
            ("mtf-result-ranks", Some(Unit::Code.write(&self.ranks))),
            ("result-text", Some(self.text.spelt())),
        ]
    }

    fn phases(&self) -> Vec<(&'static str, usize)> {
        self.exchange.phases()
    }

    fn summary(&self, detail: Detail) -> Box<RawValue> {
        let (full, [text_entropy, rank_entropy]) = (detail == Detail::Full, self.entropies());
        to_json(&MtfSummary {
            ranks: full.then(|| self.ranks.clone()),
            text: full.then(|| self.text.spelt()),
            alphabet: self.alphabet.clone(),
            rank_count: self.ranks.len(),
            zeros: self.zeros(),
            text_entropy,
            rank_entropy,
        })
    }

    fn findings(&self) -> Vec<Message> {
        let [text, ranks] = self.entropies();
        let finding = Message::new("mtf-entropies").with("text", text).with("ranks", ranks);
        Vec::from_iter((!self.ranks.is_empty()).then_some(finding))
    }

    fn narrate(&self, at: At) -> Narration {
        let party = self.exchange.party(at);
        let Some(position) = party.current else {
            return match at.phase {
                "start" => {
                    let start = Message::new("mtf-start").with("count", self.text.alphabet.len());
                    Narration { message: start.with("list", self.list(0)), line: "mtf-line-start" }
                }
                _ => Narration { message: self.result(), line: "" },
            };
        };
        let (kind, line) = match party.is_decoder {
            true => ("mtf-read", "mtf-line-write"),
            false => ("mtf-send", "mtf-line-send"),
        };
        let message = Message::new(kind).with("rank", self.ranks[position]);
        Narration { message: message.with("symbol", self.text.symbol(position)), line }
    }

    fn scene(&self, at: At, windows: &Windows) -> Scene {
        self.draw(self.exchange.party(at), windows)
    }

    fn diagram(&self, at: At, scene: &Scene) -> Option<Box<dyn Diagram>> {
        Some(Box::new(self.braid(self.exchange.party(at), scene.strips[0].first)))
    }

    fn fault(&self) -> Option<&Error> {
        self.exchange.fault()
    }
}
