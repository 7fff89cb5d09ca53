//! The static Huffman view: count, join, read the codes, encode, send the tree, decode.

mod code;
mod figure;
mod moment;
mod narration;
pub(super) mod passage;
pub(super) mod scale;
mod sending;
mod strips;
mod summary;
mod tables;

use serde_json::value::RawValue;

use super::{
    At, Detail, Error, Example, Narration, Parameter, Scenario, Scene, Steps, View, Windows,
    to_json,
};
use crate::{
    huffman::{Conventions, First, LeftBit, Order, Ties},
    message::Message,
    symbol::SymbolKind,
};
pub(crate) use code::Code;
pub use code::MAX_DEPTH;
use passage::Passage;
use sending::Sending;
pub use sending::{HeaderCost, LengthLimit};
pub use summary::HuffmanSummary;

/// What the view accepts.
pub static VIEW: View = View {
    name: "huffman",
    about: "Build a Huffman code, and encode or decode with it",
    parameters: &[
        Parameter::input("text", "The text to encode"),
        Parameter::input("weights", "Build the code from weights, such as 'a:20 b:15'"),
        Parameter::input("tree", "Take the code from a tree in preorder, such as '#*a#*b*c'"),
        Parameter::input("table", "Take the code from a table, such as 'a=0 b=10 c=11'"),
        Parameter::input("decode", "Bits to decode; spaces and line breaks are allowed"),
        Parameter::choice::<Order>("order", "Which of two leaves of equal weight comes first"),
        Parameter::choice::<Ties>("ties", "Which of two trees of equal weight comes first"),
        Parameter::choice::<First>("first", "The side of the first tree taken"),
        Parameter::choice::<LeftBit>("left", "The bit on a left edge"),
        Parameter::choice::<SymbolKind>("symbols", "What the text is cut into"),
        Parameter::number("max-length", "Also find the best code with no longer word"),
    ],
    examples: &[
        Example { name: "abracadabra", parameters: &[("text", "abracadabra")] },
        Example {
            name: "cherchecha",
            parameters: &[("text", "CHERCHECHA"), ("ties", "newest"), ("left", "1")],
        },
        Example { name: "bacadaeafabbaaagah", parameters: &[("text", "BACADAEAFABBAAAGAH")] },
        Example { name: "five-weights", parameters: &[("weights", "a:20 b:15 c:7 d:14 e:44")] },
        Example { name: "six-weights", parameters: &[("weights", "a:45 b:13 c:12 d:16 e:9 f:5")] },
        Example { name: "exact-ties", parameters: &[("weights", "a:0.1 b:0.2 c:0.3 d:0.4")] },
        Example { name: "comb-5", parameters: &[("weights", "a:1 b:2 c:4 d:8 e:16")] },
        Example {
            name: "comb-8",
            parameters: &[("weights", "a:1 b:2 c:4 d:8 e:16 f:32 g:64 h:128"), ("max-length", "4")],
        },
        Example {
            name: "preorder",
            parameters: &[("tree", "##*e*a##*z*k*h"), ("decode", "11 01 101 01")],
        },
        Example {
            name: "canonical",
            parameters: &[("weights", "A:2 B:2 C:2 D:2 E:2 F:4 G:1 H:1")],
        },
    ],
    run: |scenario| Ok(Box::new(HuffmanSteps::new(scenario)?)),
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
    fn new(scenario: &Scenario) -> Result<Self, Error> {
        let (code, text) = Code::new(scenario)?;
        let encoded = text.map(|indices| Passage::encode(indices, &code.words)).transpose()?;
        let (typed, mut fault) = match scenario.get("decode") {
            Some(bits) => {
                let (passage, fault) = Passage::decode(bits.parse()?, &code.tree)?;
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

    /// What the sizes describe.
    fn payload(&self) -> Option<&Passage> {
        self.encoded.as_ref().or(self.typed.as_ref())
    }

    /// What the decoder reads.
    fn received(&self) -> Option<&Passage> {
        self.typed.as_ref().or(self.encoded.as_ref())
    }
}

impl Steps for HuffmanSteps {
    fn phases(&self) -> Vec<(&'static str, usize)> {
        self.phase_lengths().to_vec()
    }

    fn summary(&self, detail: Detail) -> Box<RawValue> {
        to_json(&self.summarise(detail))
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
            extra: None,
        }
    }

    fn notes(&self) -> Vec<Message> {
        self.code.notes.clone()
    }

    fn fault(&self) -> Option<&Error> {
        self.fault.as_ref()
    }
}
