//! The adaptive Huffman view: one step per symbol, or one per operation.

mod check;
mod exercise;
mod file;
mod game;
mod narration;
mod recording;
mod scene;

use std::rc::Rc;

use std::cell::RefCell;

use serde::Serialize;
use serde_json::value::RawValue;

use crate::{
    adaptive::{Literal, Options, Variant},
    choice::choice,
    input::TypedBits,
    kit::*,
    symbol::SymbolKind,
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

choice! {
    /// Which letters the literals for a to z are decoded as.
    Case {
        /// Small letters.
        Small = "small",
        /// Capitals.
        Capitals = "capitals",
    }
}

const LETTERS: (&str, &str) = ("literal", "letters5");

pub(super) const TOPIC: Topic =
    Topic::of::<AdaptiveSteps>(&VIEW).check().game().exercises().codecs(file::CODECS).build();

/// What the view accepts.
pub static VIEW: View = View {
    name: "adaptive",
    about: "Encode or decode with adaptive Huffman coding",
    parameters: &[
        Parameter::input("text", "The text to encode"),
        Parameter::input("decode", "Bits to decode; spaces and line breaks are allowed"),
        Parameter::choice::<Variant>("variant", "How the tree is updated"),
        Parameter::choice::<Literal>("literal", "How a new symbol is spelt"),
        Parameter::choice::<Case>("letters", "To decode: what letters5 and sayood spell"),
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
    title: "adaptive-title",
    group: None,
    display_options: &["grain", "sides"],
    tabs: &[
        Tab { start: Some("text"), ..Tab::new("text", "abracadabra") },
        Tab { start: Some("bits"), ..Tab::new("decode", "") },
    ],
    unfolded: &["grain", "sides"],
    why: &[
        "why-adaptive-sibling",
        "why-adaptive-ancestor",
        "why-adaptive-literal",
        "why-adaptive-cost",
    ],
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
    recording: Rc<Recording>,
    grain: Grain,
    sides: Sides,
    /// Whether the user gave bits rather than a text.
    decoding: bool,
    fault: Option<Error>,
    notes: Vec<Message>,
    /// The last symbol whose update was told, with a sentence for each operation.
    update_told: RefCell<(Option<usize>, Vec<Narration>)>,
}

/// A step, as a symbol and what has been done for it.
#[derive(Clone, Copy)]
enum Moment {
    Start,
    /// The symbol is sent, then the tree is updated. Both are drawn, in that order.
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
        let Recording { text, .. } = &*self.recording;
        let payload = self.recording.bits_before(text.len()) as u64;
        Sizes::new(&text.alphabet, &text.counts(text.len()), payload, None)
    }
}

impl Steps for AdaptiveSteps {
    fn new(scenario: &Scenario) -> Result<Self, Error> {
        let options = options(scenario);
        let (input, typed) = scenario.one_of(&["text", "decode"])?.unwrap_or(("text", ""));
        let decoding = input == "decode";
        let mut notes = Vec::new();
        let has = |case: fn(&u8) -> bool| typed.as_bytes().iter().any(case);
        let capitals = match options.literal {
            Literal::Utf8 | Literal::Ascii7 => false,
            _ if decoding => scenario.choice::<Case>("letters") == Case::Capitals,
            _ => has(u8::is_ascii_uppercase) && !has(u8::is_ascii_lowercase),
        };
        let (recording, fault) = if decoding {
            let given = TypedBits::parse(typed)?;
            notes.extend(given.note());
            let (recording, fault) = Recording::of_bits(given.bits.clone(), options, capitals)?;
            match given.without_padding(recording.bits_before(recording.text.len())) {
                Some(bits) => Recording::of_bits(bits, options, capitals)?,
                None => (recording, fault),
            }
        } else {
            (Recording::of_text(&Text::new(typed, options.symbols)?, options, capitals)?, None)
        };
        let (grain, sides) = (scenario.choice("grain"), scenario.choice("sides"));
        Ok(Self {
            recording: Rc::new(recording),
            grain,
            sides,
            decoding,
            fault: fault.map(Error::from),
            notes,
            update_told: RefCell::default(),
        })
    }

    fn notes(&self) -> Vec<Message> {
        self.notes.clone()
    }

    fn decodes(&self) -> bool {
        self.decoding
    }

    fn pseudocode(&self) -> Vec<Line> {
        narration::pseudocode(self.recording.options.variant, self.decoding)
    }

    fn question(&self) -> Option<AnswerForm> {
        Some(AnswerForm::new(if self.decoding { "check-form-text" } else { "check-form-adaptive" }))
    }

    fn results(&self) -> Vec<(&'static str, Option<String>)> {
        let Recording { text, bits, .. } = &*self.recording;
        vec![("result-bits", Some(bits.to_string())), ("result-text", Some(text.spelt()))]
    }

    fn phases(&self) -> Vec<(&'static str, usize)> {
        let coding = if self.decoding { "decode" } else { "encode" };
        vec![("start", 1), (coding, self.step_of(self.recording.text.len()) - 1)]
    }

    fn summary(&self, detail: Detail) -> Box<RawValue> {
        let Recording { text, bits, swaps, .. } = &*self.recording;
        let full = detail == Detail::Full;
        to_json(&AdaptiveSummary {
            bit_count: bits.len(),
            bits: full.then(|| bits.to_string()),
            text: full.then(|| text.spelt()),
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
