//! The arithmetic coding view: one step per symbol, the ending, then one step per symbol read back.

mod bars;
mod check;
mod coder;
mod error;
mod exercise;
mod file;
mod game;
mod given;
mod narration;
mod number;
mod scene;

use std::cell::OnceCell;

use serde::Serialize;
use serde_json::value::RawValue;

use crate::{
    arithmetic::{
        Share,
        exact::{Ending, Fraction},
        registers::Flush,
    },
    bits::BitString,
    input,
    kit::*,
    symbol::{self, Symbol, SymbolKind},
};
use coder::{Coder, Method};
use given::{Alphabet, ModelKind};
use number::Sent;

const THREE_WEIGHTS: (&str, &str) = ("weights", "A:0.3 B:0.5 C:0.2");

pub(super) const TOPIC: Topic =
    Topic::of::<ArithmeticSteps>(&VIEW).check().game().exercises().codecs(file::CODECS).build();

static VIEW: View = View {
    name: "arithmetic",
    about: "Encode or decode with arithmetic coding, on exact fractions or in registers",
    parameters: &[
        Parameter::input("text", "The text to encode"),
        Parameter::input(
            "decode",
            "Bits or a decimal number; needs --weights, and --length or --end",
        ),
        Parameter::input(
            "weights",
            "The model, in order, such as 'A:.3 B:.5 C:.2' [default: the text's counts, sorted]",
        ),
        Parameter::number("length", "To decode: how many symbols there are"),
        Parameter::word("end", "The symbol that ends the text"),
        Parameter::choice::<ModelKind>("model", "Keep the weights, or start each at 1 and count"),
        Parameter::choice::<Ending>("ending", "Which bits are sent for an exact interval"),
        Parameter::number("precision", "Use registers of this many bits, in place of fractions"),
        Parameter::choice::<Flush>("flush", "How registers send the last range"),
        Parameter::choice::<SymbolKind>("symbols", "What the text is cut into"),
        Parameter::READING,
    ],
    examples: &[
        Example { name: "cabbage", parameters: &[("text", "cabbage")] },
        Example { name: "bacb", parameters: &[("text", "BACB"), THREE_WEIGHTS] },
        Example {
            name: "1321",
            parameters: &[("text", "1321"), ("weights", "1:0.8 2:0.02 3:0.18")],
        },
        Example { name: "bill-gates", parameters: &[("text", "BILL GATES")] },
        Example {
            name: "1321-registers",
            parameters: &[("text", "1321"), ("weights", "1:40 2:1 3:9"), ("precision", "8")],
        },
        Example {
            name: "aaaaabaaaa",
            parameters: &[("text", "aaaaabaaaa"), ("weights", "a:0.9 b:0.1")],
        },
        Example {
            name: "abaaba-adaptive",
            parameters: &[("text", "abaaba"), ("model", "adaptive")],
        },
        Example {
            name: "arithmetic-decode",
            parameters: &[("decode", "0.43"), THREE_WEIGHTS, ("length", "4")],
        },
    ],
    title: "arithmetic-title",
    group: Some("codes"),
    display_options: &[],
    tabs: &[
        Tab {
            start: Some("text"),
            optional: &["weights"],
            carries: &["weights"],
            ..Tab::new("text", "cabbage")
        },
        Tab {
            start: Some("bits"),
            optional: &["weights", "length"],
            carries: &["weights", "length"],
            ..Tab::new("decode", "")
        },
    ],
    unfolded: &["model"],
    why: &[
        "why-arithmetic-width",
        "why-arithmetic-huffman",
        "why-arithmetic-stop",
        "why-arithmetic-registers",
    ],
};

/// The results of the arithmetic coding view.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct ArithmeticSummary {
    /// The last interval's lower end in lowest terms or, with `precision`, the last `low`.
    #[serde(skip_serializing_if = "Option::is_none")]
    low: Option<String>,
    /// Its upper end, or the last `high`.
    #[serde(skip_serializing_if = "Option::is_none")]
    high: Option<String>,
    /// The bits that are sent, or that were given.
    #[serde(skip_serializing_if = "Option::is_none")]
    bits: Option<String>,
    /// How many they are.
    bit_count: usize,
    /// log₂ 1/p, for the probability p that the model gives the whole text.
    information: f64,
    /// The text, with its end symbol. Bytes that are not UTF-8 become U+FFFD.
    #[serde(skip_serializing_if = "Option::is_none")]
    text: Option<String>,
    /// How many symbols it has.
    length: usize,
    /// How many symbols the model has.
    symbol_count: usize,
    /// The value of the `weights` option that decodes the bits.
    #[serde(skip_serializing_if = "Option::is_none")]
    weights: Option<String>,
    /// The size against baselines.
    sizes: Sizes,
}

struct ArithmeticSteps {
    exchange: Exchange,
    alphabet: Alphabet,
    /// Indices into the alphabet, and the share that each had.
    text: Vec<u32>,
    shares: Vec<Share>,
    coder: Coder,
    /// What the decoder reads: what the user gave, or else what the encoder sends.
    sent: Sent,
    /// With registers, the value that each symbol is read from.
    values: OnceCell<Vec<u64>>,
    sizes: Sizes,
    notes: Vec<Message>,
}

impl ArithmeticSteps {
    fn glyph(&self, position: usize) -> &Glyph {
        self.alphabet.source.palette.glyph(self.text[position])
    }

    fn bits(&self) -> &BitString {
        self.sent.bits.as_ref().unwrap_or(&self.coder.bits)
    }

    fn number(&self) -> &Fraction {
        &self.sent.number
    }

    /// The decoder's third register when it reads this symbol, if there are registers.
    fn value(&self, position: usize) -> Option<u64> {
        let Method::Registers { range, .. } = self.coder.method else { return None };
        let decoder =
            crate::arithmetic::registers::decode(self.bits(), range, self.alphabet.model());
        let values = || decoder.map(|(_, value)| value).take(self.text.len() + 1).collect();
        self.values.get_or_init(values).get(position).copied()
    }

    fn information(&self) -> f64 {
        self.shares.iter().fold(0.0, |sum, it| sum + (it.total as f64 / it.count as f64).log2())
    }

    fn spelt(&self) -> String {
        let spellings = self.alphabet.spellings();
        let words = self.text.iter().map(|&symbol| symbol::join(&spellings[symbol as usize]));
        let gap: &[u8] = if spellings.iter().any(|it| it.len() > 1) { b" " } else { b"" };
        String::from_utf8_lossy(&words.collect::<Vec<_>>().join(gap)).into()
    }

    fn transcript_of(&self, text: &[u32]) -> Transcript {
        let spellings: Vec<Vec<Symbol>> = self.alphabet.spellings();
        Transcript::of_text(text.iter().map(|&symbol| &spellings[symbol as usize][..]))
    }
}

impl Steps for ArithmeticSteps {
    fn new(scenario: &Scenario) -> Result<Self, Error> {
        let (input, typed) = scenario.one_of(&["text", "decode"])?.unwrap_or(("text", ""));
        let (method, mut notes) = (Method::of(scenario)?, Vec::new());
        let (alphabet, text, given) = match input {
            "decode" => given::decode(scenario, typed, method, &mut notes)?,
            _ => given::encode(scenario, typed, &mut notes)
                .map(|(alphabet, text)| (alphabet, text, None))?,
        };
        let shares = alphabet.shares(&text)?;
        let coder = Coder::new(method, &shares)?;
        let sent = given.unwrap_or_else(|| Sent::of_bits(coder.bits.clone()));
        let bit_count = sent.bits.as_ref().unwrap_or(&coder.bits).len();
        let closing = (!text.is_empty()).then(|| coder.closing());
        Ok(Self {
            exchange: Exchange {
                decoding: input == "decode",
                pieces: text.len(),
                closing,
                fault: None,
            },
            sizes: alphabet.sizes(&text, bit_count),
            notes: [alphabet.source.notes.clone(), notes].concat(),
            values: OnceCell::new(),
            alphabet,
            text,
            shares,
            coder,
            sent,
        })
    }

    fn decodes(&self) -> bool {
        self.exchange.decoding
    }

    fn pseudocode(&self) -> Vec<Line> {
        let [rescale, again] = match self.coder.method {
            Method::Exact(_) => [None; 2],
            Method::Registers { .. } => {
                [Some("  arithmetic-line-rescale"), Some("  arithmetic-line-again")]
            }
        };
        let count = self.alphabet.is_adaptive.then_some("  arithmetic-line-count");
        let encoder =
            [Some("arithmetic-line-each"), Some("  arithmetic-line-narrow"), rescale, count];
        let encoder: Vec<_> =
            encoder.into_iter().flatten().chain(["arithmetic-line-send"]).collect();
        let decoder = [Some("arithmetic-line-until"), Some("  arithmetic-line-read"), again, count];
        let decoder: Vec<_> = decoder.into_iter().flatten().collect();
        self.exchange.pseudocode([&["arithmetic-line-start"], &encoder, &decoder])
    }

    fn question(&self) -> Option<AnswerForm> {
        Some(AnswerForm::new(match self.coder.method {
            _ if self.decodes() => "check-form-text",
            Method::Exact(_) => "check-form-arithmetic",
            Method::Registers { .. } => "check-form-bits",
        }))
    }

    fn results(&self) -> Vec<(&'static str, Option<String>)> {
        vec![("result-bits", Some(self.bits().to_string())), ("result-text", Some(self.spelt()))]
    }

    fn phases(&self) -> Vec<(&'static str, usize)> {
        self.exchange.phases()
    }

    fn summary(&self, detail: Detail) -> Box<RawValue> {
        let full = detail == Detail::Full;
        let (low, high) = full.then(|| self.coder.last_ends(&self.shares)).unzip();
        to_json(&ArithmeticSummary {
            low,
            high,
            bits: full.then(|| self.bits().to_string()),
            bit_count: self.bits().len(),
            information: self.information(),
            text: full.then(|| self.spelt()),
            length: self.text.len(),
            symbol_count: self.alphabet.counts.len(),
            weights: full.then(|| input::format_pairs(&self.alphabet.source.entries())),
            sizes: self.sizes.clone(),
        })
    }

    fn findings(&self) -> Vec<Message> {
        let information = Message::new("arithmetic-information").with("bits", self.information());
        let information = (!self.text.is_empty()).then_some(information);
        information.into_iter().chain(self.sizes.findings()).collect()
    }

    fn narrate(&self, at: At) -> Narration {
        self.narration(at)
    }

    fn scene(&self, at: At, windows: &Windows) -> Scene {
        self.draw(self.exchange.party(at), windows)
    }

    fn diagram(&self, at: At, _: &Scene) -> Option<Box<dyn Diagram>> {
        Some(Box::new(self.bars(at)))
    }

    fn notes(&self) -> Vec<Message> {
        self.notes.clone()
    }
}
