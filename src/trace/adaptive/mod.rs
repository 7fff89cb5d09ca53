//! The adaptive Huffman view: one step per symbol, or one per operation.

mod narration;
mod recording;
mod scene;

use serde::Serialize;
use serde_json::value::RawValue;

use super::{
    At, Detail, Error, Example, Narration, Parameter, Scenario, Scene, Sizes, Steps, Text, View,
    Windows, to_json,
};
use crate::{
    adaptive::{Literal, Options, Variant},
    bits::BitString,
    choice::choice,
    message::Message,
    symbol::{self, SymbolKind},
};
use recording::Recording;

choice! {
    /// How much one step does.
    Grain {
        /// Sends a symbol and updates the tree.
        Symbol = "symbol",
        /// One send, split, search for a block's end, swap or increment.
        Operation = "operation",
    }
}

choice! {
    /// Whose tree is drawn.
    Sides {
        /// The encoder's, or the decoder's when bits are given.
        One = "one",
        /// Both, in lockstep.
        Both = "both",
    }
}

const LETTERS: (&str, &str) = ("literal", "letters5");

/// What the view accepts.
pub static VIEW: View = View {
    name: "adaptive",
    about: "Encode or decode with adaptive Huffman coding",
    parameters: &[
        Parameter::input("text", "The text to encode"),
        Parameter::input("decode", "Bits to decode; spaces and line breaks are allowed"),
        Parameter::choice::<Variant>("variant", "How the tree is updated"),
        Parameter::choice::<Literal>("literal", "How a new symbol is spelt"),
        Parameter::choice::<SymbolKind>("symbols", "What the text is cut into"),
        Parameter::choice::<Grain>("grain", "How much one step does"),
        Parameter::choice::<Sides>("sides", "Show one tree, or encoder and decoder side by side"),
    ],
    examples: &[
        Example { name: "abracadabra-level", parameters: &[("text", "abracadabra"), LETTERS] },
        Example {
            name: "abracadabra-fgk",
            parameters: &[("text", "abracadabra"), ("variant", "fgk"), LETTERS],
        },
        Example {
            name: "abracadabra-vitter",
            parameters: &[("text", "abracadabra"), ("variant", "vitter"), LETTERS],
        },
        Example { name: "gmaleaagam-level", parameters: &[("text", "gmaleaagam"), LETTERS] },
        Example {
            name: "gmaleaagam-fgk",
            parameters: &[("text", "gmaleaagam"), ("variant", "fgk"), LETTERS],
        },
        Example {
            name: "okgqmioccqqcgi",
            parameters: &[("text", "okgqmioccqqcgi"), LETTERS, ("grain", "operation")],
        },
        Example {
            name: "aardvark",
            parameters: &[("text", "aardvark"), ("variant", "fgk"), ("literal", "sayood")],
        },
        Example { name: "abb", parameters: &[("text", "abb"), ("variant", "vitter")] },
        Example { name: "ete", parameters: &[("text", "été")] },
        Example {
            name: "lockstep",
            parameters: &[("text", "mississippi"), LETTERS, ("sides", "both")],
        },
    ],
    run: |scenario| Ok(Box::new(AdaptiveSteps::new(scenario)?)),
};

/// The options that a scenario of this view asks for.
pub fn options(scenario: &Scenario) -> Options {
    Options {
        variant: scenario.choice("variant"),
        literal: scenario.choice("literal"),
        symbols: scenario.choice("symbols"),
    }
}

/// The results of the adaptive view.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct AdaptiveSummary {
    /// How many bits are sent.
    pub bit_count: usize,
    /// The bits.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bits: Option<String>,
    /// The text that was encoded or decoded. Bytes that are not UTF-8 become U+FFFD.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub text: Option<String>,
    /// The final tree, written `weight(left,right)`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tree: Option<String>,
    /// How many swaps and slides the updates made.
    pub swaps: u64,
    /// The size against baselines.
    pub sizes: Sizes,
}

struct AdaptiveSteps {
    recording: Recording,
    grain: Grain,
    sides: Sides,
    /// Whether the user gave bits rather than a text.
    decoding: bool,
    fault: Option<Error>,
}

/// A step, as a symbol and what has been done for it.
#[derive(Clone, Copy)]
enum Moment {
    Start,
    /// The symbol has been sent and the tree updated.
    Whole {
        position: usize,
    },
    /// The symbol has been sent, and this many operations of its update are done.
    Within {
        position: usize,
        operations: usize,
    },
    Result,
}

impl AdaptiveSteps {
    fn new(scenario: &Scenario) -> Result<Self, Error> {
        let options = options(scenario);
        let (input, typed) = scenario.one_of(&["text", "decode"])?.unwrap_or(("text", ""));
        let decoding = input == "decode";
        let (recording, fault) = if decoding {
            Recording::of_bits(typed.parse::<BitString>()?, options)?
        } else {
            (Recording::of_text(&Text::new(typed, options.symbols)?, options)?, None)
        };
        let (grain, sides) = (scenario.choice("grain"), scenario.choice("sides"));
        Ok(Self { recording, grain, sides, decoding, fault: fault.map(Error::from) })
    }

    fn moment(&self, at: At) -> Moment {
        match (at.phase, self.grain) {
            ("start", _) => Moment::Start,
            ("result", _) => Moment::Result,
            (_, Grain::Symbol) => Moment::Whole { position: at.index },
            (_, Grain::Operation) => {
                let (position, operations) = self.recording.locate_operation(at.index);
                Moment::Within { position, operations }
            }
        }
    }

    /// The first step about the symbol at `position`.
    fn step_of(&self, position: usize) -> usize {
        1 + match self.grain {
            Grain::Symbol => position,
            Grain::Operation => self.recording.operations_before(position),
        }
    }

    fn sizes(&self) -> Sizes {
        let Recording { text, .. } = &self.recording;
        let payload = self.recording.bits_before(text.len()) as u64;
        Sizes::new(&text.alphabet, &text.counts(text.len()), payload, None)
    }
}

impl Steps for AdaptiveSteps {
    fn phases(&self) -> Vec<(&'static str, usize)> {
        let coding = if self.decoding { "decode" } else { "encode" };
        vec![("start", 1), (coding, self.step_of(self.recording.text.len()) - 1)]
    }

    fn summary(&self, detail: Detail) -> Box<RawValue> {
        let Recording { text, bits, swaps, .. } = &self.recording;
        let full = detail == Detail::Full;
        to_json(&AdaptiveSummary {
            bit_count: bits.len(),
            bits: full.then(|| bits.to_string()),
            text: full.then(|| String::from_utf8_lossy(&symbol::join(&text.symbols())).into()),
            tree: full.then(|| self.recording.tree_before(text.len()).to_string()),
            swaps: *swaps,
            sizes: self.sizes(),
        })
    }

    fn findings(&self) -> Vec<Message> {
        self.sizes().findings()
    }

    fn narrate(&self, at: At) -> Narration {
        self.narration(self.moment(at))
    }

    fn scene(&self, at: At, windows: &Windows) -> Scene {
        self.draw(self.moment(at), windows)
    }

    fn fault(&self) -> Option<&Error> {
        self.fault.as_ref()
    }
}
