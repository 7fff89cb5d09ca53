//! The static Huffman view: count, join, read the codes, encode, send the tree, decode.

mod bits;
mod check;
mod code;
mod exercise;
mod figure;
mod file;
mod forest;
mod game;
mod headers;
mod improvement;
mod inference;
mod judge;
mod moment;
mod narration;
mod packed;
mod weighing;

mod sending;
mod strips;
mod summary;
mod tables;

use serde_json::value::RawValue;

pub use crate::kit::MAX_DEPTH;
use crate::{
    huffman::{Conventions, First, HuffmanError, LeftBit, Order, Ties},
    input::TypedBits,
    kit::*,
    symbol::SymbolKind,
};
use code::{Code, End};
use sending::Sending;
pub use sending::{HeaderCost, LengthLimit};
pub use summary::HuffmanSummary;

const FIVE_WEIGHTS: &str = "a:20 b:15 c:7 d:14 e:44";
const PREORDER: &str = "##*e*a##*z*k*h";
const TEXT_OR_BITS: &[&str] = &["text", "decode"];

pub(super) const TOPIC: Topic =
    Topic::of::<HuffmanSteps>(&VIEW).check().game().exercises().codecs(file::CODECS).build();

/// What the view accepts.
pub static VIEW: View = View {
    name: "huffman",
    about: "Build a Huffman code, and encode or decode with it",
    parameters: &[
        Parameter::input("text", "The text to encode"),
        Parameter::input("weights", "Build the code from weights, such as 'a:20 b:15'"),
        Parameter::input("tree", "Take the code from a tree, such as '(a,(b,c))' or '#*a#*b*c'"),
        Parameter::input("table", "Take the code from a table, such as 'a=0 b=10 c=11'"),
        Parameter::input("decode", "Bits to decode; spaces and line breaks are allowed"),
        Parameter::choice::<Order>("order", "Which of two leaves of equal weight comes first"),
        Parameter::choice::<Ties>("ties", "Which of two trees of equal weight comes first"),
        Parameter::choice::<First>("first", "The side of the first tree taken"),
        Parameter::choice::<LeftBit>("left", "The bit on a left edge"),
        Parameter::choice::<SymbolKind>("symbols", "What the text is cut into"),
        Parameter::number("max-length", "Also find the best code with no longer word"),
        Parameter::choice::<End>("end", "Whether an end symbol of weight 1 is sent after the text"),
        Parameter::READING,
    ],
    examples: &[
        Example { name: "abracadabra", parameters: &[("text", "abracadabra")] },
        Example {
            name: "cherchecha",
            parameters: &[("text", "CHERCHECHA"), ("ties", "newest"), ("left", "1")],
        },
        Example { name: "bacadaeafabbaaagah", parameters: &[("text", "BACADAEAFABBAAAGAH")] },
        Example { name: "five-weights", parameters: &[("weights", FIVE_WEIGHTS)] },
        Example { name: "six-weights", parameters: &[("weights", "a:45 b:13 c:12 d:16 e:9 f:5")] },
        Example { name: "exact-ties", parameters: &[("weights", "a:0.1 b:0.2 c:0.3 d:0.4")] },
        Example { name: "comb-5", parameters: &[("weights", "a:1 b:2 c:4 d:8 e:16")] },
        Example {
            name: "comb-8",
            parameters: &[("weights", "a:1 b:2 c:4 d:8 e:16 f:32 g:64 h:128"), ("max-length", "4")],
        },
        Example { name: "preorder", parameters: &[("tree", PREORDER), ("decode", "11 01 101 01")] },
        Example {
            name: "canonical",
            parameters: &[("weights", "A:2 B:2 C:2 D:2 E:2 F:4 G:1 H:1")],
        },
    ],
    title: "huffman-title",
    group: None,
    display_options: &["max-length"],
    tabs: &[
        Tab { optional: &["decode"], ..Tab::new("text", "abracadabra") },
        Tab { optional: TEXT_OR_BITS, grid: Some("weight"), ..Tab::new("weights", FIVE_WEIGHTS) },
        Tab { optional: TEXT_OR_BITS, start: Some("preorder"), ..Tab::new("tree", PREORDER) },
        Tab {
            optional: TEXT_OR_BITS,
            start: Some("codes"),
            grid: Some("code"),
            ..Tab::new("table", "a=0 b=10 c=11")
        },
    ],
    unfolded: &[],
    why: &["why-huffman-prefix", "why-huffman-greedy", "why-huffman-cost", "why-huffman-header"],
};

/// The conventions that a scenario of this view asks for.
pub fn conventions(scenario: &Scenario) -> Conventions {
    Conventions {
        order: scenario.choice("order"),
        ties: scenario.choice("ties"),
        first: scenario.choice("first"),
        left: scenario.choice("left"),
    }
}

struct HuffmanSteps {
    code: Code,
    /// The user's text with its bits.
    encoded: Option<Passage>,
    /// The user's bits with their text.
    typed: Option<Passage>,
    sending: Sending,
    fault: Option<Error>,
}

impl HuffmanSteps {
    /// What the sizes describe.
    fn payload(&self) -> Option<&Passage> {
        self.encoded.as_ref().or(self.typed.as_ref())
    }

    /// What the decoder reads.
    fn received(&self) -> Option<&Passage> {
        self.typed.as_ref().or(self.encoded.as_ref())
    }
}

/// Decodes up to the end symbol, or else up to any padding.
fn decode(given: &TypedBits, code: &Code) -> Result<(Passage, Option<HuffmanError>), TraceError> {
    let (passage, fault) = Passage::decode(given.bits.clone(), &code.tree)?;
    let end = code
        .end()
        .and_then(|end| passage.indices.iter().position(|&symbol| symbol as usize == end));
    match end
        .map(|end| given.bits.slice(0..passage.span(end).end))
        .or_else(|| given.without_padding(passage.bits_used()))
    {
        Some(bits) => Passage::decode(bits, &code.tree),
        None => Ok((passage, fault)),
    }
}

impl Steps for HuffmanSteps {
    fn new(scenario: &Scenario) -> Result<Self, Error> {
        let (mut code, text) = Code::new(scenario)?;
        let encoded = text.map(|indices| Passage::encode(indices, &code.words)).transpose()?;
        let (typed, mut fault) = match scenario.get("decode") {
            Some(_) if TEXT_ONLY => return Err(TraceError::NeedsFullModule.into()),
            Some(bits) => {
                let given = TypedBits::parse(bits)?;
                code.notes.extend(given.note());
                let (passage, fault) = decode(&given, &code)?;
                (Some(passage), fault)
            }
            None => (None, None),
        };
        let mut sending = Sending::new(&code, encoded.as_ref().or(typed.as_ref()));
        if let Some(limit) = scenario.number("max-length") {
            fault = fault.or(sending.limit_to(limit as usize, &code).err());
        }
        Ok(Self { code, encoded, typed, sending, fault: fault.map(Error::from) })
    }

    fn decodes(&self) -> bool {
        self.typed.is_some()
    }

    fn pseudocode(&self) -> Vec<Line> {
        let blocks = self.phase_lengths().into_iter().zip(narration::PSEUDOCODE);
        Line::all(
            &blocks
                .filter(|&((_, steps), _)| steps > 0)
                .map(|(_, lines)| lines)
                .collect::<Vec<_>>(),
        )
    }

    fn question(&self) -> Option<AnswerForm> {
        Some(match (&self.code.building, &self.encoded) {
            _ if self.decodes() => AnswerForm::new("check-form-text"),
            (None, Some(_)) => AnswerForm::new("check-form-bits"),
            (None, None) => AnswerForm::new("check-form-words"),
            (Some(_), _) => AnswerForm {
                form: "check-form-huffman",
                names_space: self.code.texts().iter().any(|label| label == " "),
                parts: if self.code.origin == code::Origin::Weights {
                    &["cost"]
                } else {
                    &["size"]
                },
            },
        })
    }

    fn results(&self) -> Vec<(&'static str, Option<String>)> {
        let HuffmanSummary { preorder, bits, text, .. } = self.summarise(Detail::Full);
        vec![("result-preorder", preorder), ("result-bits", bits), ("result-text", text)]
    }

    fn phases(&self) -> Vec<(&'static str, usize)> {
        self.phase_lengths().to_vec()
    }

    fn summary(&self, detail: Detail) -> Box<RawValue> {
        to_json(&summary::Extended { summary: self.summarise(detail), variance: self.variance() })
    }

    fn findings(&self) -> Vec<Message> {
        self.conclusions()
    }

    fn narrate(&self, at: At) -> Narration {
        self.narration(self.moment(at))
    }

    fn scene(&self, at: At, windows: &Windows) -> Scene {
        let moment = self.moment(at);
        Scene {
            figures: vec![self.figure(moment)],
            tables: self.tables(moment, windows),
            strips: self.strips(moment, windows),
            ..Scene::default()
        }
    }

    fn notes(&self) -> Vec<Message> {
        self.code.notes.clone()
    }

    fn fault(&self) -> Option<&Error> {
        self.fault.as_ref()
    }
}
