//! The LZW view: one step per code sent, then one per code received.

mod check;
mod exercise;
mod file;
mod game;
mod given;
mod narration;
mod options;
mod scene;
mod side;
mod trie;

use std::cell::OnceCell;

use serde::Serialize;
use serde_json::value::RawValue;

use crate::{
    input,
    kit::*,
    lzw::{self, Alphabet, Coding, Decoded, Options, Reserved, WhenFull, Width},
    symbol::SymbolKind,
};
use options::{Base, options};
pub use scene::LzwExtra;
use side::Side;

/// A larger alphabet is shown without the letters that the text never uses.
const MAX_WHOLE_ALPHABET: usize = 10;

const BYTES: (&str, &str) = ("alphabet", "bytes");

pub(super) const TOPIC: Topic =
    Topic::of::<LzwSteps>(&VIEW).check().game().exercises().codecs(file::CODECS).build();

/// What the view accepts.
pub static VIEW: View = View {
    name: "lzw",
    about: "Encode or decode with LZW",
    parameters: &[
        Parameter::input("text", "The text to encode"),
        Parameter::input("decode", "Codes to decode, such as '1 0 3'; needs --alphabet"),
        Parameter::input("decode-bits", "The bits of codes to decode; needs --alphabet"),
        Parameter::word(
            "alphabet",
            "The first entries: bytes, ascii, or a list such as abpr or #A-Z [default: the text's symbols, sorted]",
        ),
        Parameter::number("first-code", "The code of the first entry [default: 0]"),
        Parameter::number("max-phrase", "The most symbols in an entry"),
        Parameter::choice::<Width>("width", "How many bits a code takes"),
        Parameter::number(
            "max-entries",
            "The most entries in the dictionary, the alphabet included",
        ),
        Parameter::choice::<WhenFull>("when-full", "What happens at --max-entries"),
        Parameter::choice::<SymbolKind>("symbols", "What the text is cut into"),
        Parameter::choice::<Reserved>("reserved", "The codes after the alphabet that are signals"),
        Parameter::choice::<Base>("base", "The base in which codes are written and read"),
    ],
    examples: &[
        Example { name: "barbapapabap", parameters: &[("text", "barbapapabap")] },
        Example { name: "barbapapabap-bytes", parameters: &[("text", "barbapapabap"), BYTES] },
        Example { name: "aaaa", parameters: &[("text", "aaaa"), BYTES] },
        Example {
            name: "tobeornot",
            parameters: &[("text", "TOBEORNOTTOBEORTOBEORNOT#"), ("alphabet", "#A-Z")],
        },
        Example {
            name: "lzw-decode",
            parameters: &[("decode", "0 1 2 4 3 6"), ("alphabet", "ab")],
        },
        Example {
            name: "lzw-reset",
            parameters: &[
                ("text", "abababababababab"),
                ("max-entries", "6"),
                ("when-full", "reset"),
            ],
        },
    ],
    title: "lzw-title",
    group: Some("dictionaries"),
    display_options: &[],
    tabs: &[
        Tab::with_alphabet("text", "barbapapabap", "text"),
        Tab::with_alphabet("decode", "", "codes"),
        Tab::with_alphabet("decode-bits", "", "bits"),
    ],
    unfolded: &[],
    why: &["why-lzw-behind", "why-lzw-unknown", "why-lzw-gain", "why-lzw-cost"],
};

/// The results of the LZW view.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct LzwSummary {
    /// The codes.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub codes: Option<Vec<u32>>,
    /// The text that was encoded or decoded. Bytes that are not UTF-8 become U+FFFD.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub text: Option<String>,
    /// The value of the `alphabet` option that decodes the codes.
    pub alphabet: String,
    /// How many of its letters the dictionary's table leaves out, since the text has none of them.
    pub letters_left_out: usize,
    /// How many codes there are.
    pub code_count: usize,
    /// How many bits they take.
    pub bit_count: u64,
    /// The bits.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bits: Option<String>,
    /// The size against baselines.
    pub sizes: Sizes,
}

struct LzwSteps {
    options: Options,
    reserved: Reserved,
    base: Base,
    alphabet_name: Option<&'static str>,
    /// Remarks on how the coded input was read.
    remarks: Vec<Message>,
    decoding: bool,
    /// The encoder's work on the user's text, or the decoder's on the user's codes.
    coding: Coding,
    /// The decoder's work on the encoder's codes, once a step has shown it.
    received: OnceCell<Coding>,
    /// The text, over an alphabet that is in the order of the codes.
    text: Text,
    palette: Palette,
    /// The letters that the dictionary shows, as indices into the alphabet.
    letters: Vec<u32>,
    sizes: Sizes,
    fault: Option<Error>,
    /// What could not be decoded.
    stray: Option<String>,
}

impl LzwSteps {
    fn code_count(&self) -> usize {
        self.coding.steps().len()
    }

    /// Codes are names, not amounts, so they are text and get no thousands separator.
    fn written(&self, code: u32) -> String {
        self.base.unit().write(&[code])
    }

    /// The place of `code` among the letters and entries, unless it is a signal.
    fn place(&self, code: u32) -> Option<usize> {
        let (index, letters) =
            ((code - self.options.first_code) as usize, self.coding.alphabet().len());
        if index < letters {
            Some(index)
        } else {
            index.checked_sub(self.reserved.count() as usize).filter(|&it| it >= letters)
        }
    }

    /// It is given the encoder's codes and alphabet, and nothing else.
    fn decoder(&self) -> &Coding {
        self.received.get_or_init(|| {
            let alphabet = Alphabet::List(self.coding.alphabet().to_vec());
            let agreed = Options { alphabet, ..self.options.clone() };
            if self.coding.alphabet().is_empty() {
                return self.coding.clone();
            }
            let decoded = self.reserved.decode(&self.coding.codes(), &agreed, MAX_SYMBOLS);
            decoded.expect("the encoder's codes decode").coding
        })
    }

    fn side(&self, at: At) -> Side<'_> {
        let Cursor { done, current } = at.cursor(self.code_count());
        let is_echo = !self.decoding && at.phase == "decode";
        let coding = if is_echo { self.decoder() } else { &self.coding };
        Side { coding, is_decoder: self.decoding || is_echo, done, current }
    }

    /// The step at which `side` handles the code at `index`.
    fn step_of(&self, side: Side, index: usize) -> usize {
        1 + index + if side.is_decoder && !self.decoding { self.code_count() } else { 0 }
    }
}

impl Steps for LzwSteps {
    fn new(scenario: &Scenario) -> Result<Self, Error> {
        let (options, kind) = options(scenario)?;
        let (input, typed) =
            scenario.one_of(&["text", "decode", "decode-bits"])?.unwrap_or(("text", ""));
        let (reserved, base): (Reserved, Base) =
            (scenario.choice("reserved"), scenario.choice("base"));
        let mut remarks = Vec::new();
        let Decoded { coding, fault } = match input {
            "text" => Decoded {
                coding: reserved.encode(&Text::new(typed, kind)?.symbols(), &options)?,
                fault: None,
            },
            _ => given::decoded(scenario, input, &options, &mut remarks)?,
        };

        let text = Text::over(coding.alphabet(), coding.text())?;
        let counts = text.counts(text.len());
        let is_small = counts.len() <= MAX_WHOLE_ALPHABET;
        let letters =
            (0..counts.len() as u32).filter(|&it| is_small || counts[it as usize] > 0).collect();
        let stray = fault.as_ref().map(|fault| match fault {
            lzw::Error::LzwImpossibleCode { code, .. } => base.unit().write(&[*code]),
            _ => "…".into(),
        });
        Ok(Self {
            sizes: Sizes::new(&text.alphabet, &counts, coding.bit_count(), None),
            palette: Palette::of(&text),
            fault: fault.map(Error::from),
            options,
            reserved,
            base,
            alphabet_name: Letters::name_in(scenario),
            remarks,
            decoding: input != "text",
            received: OnceCell::new(),
            coding,
            text,
            letters,
            stray,
        })
    }

    fn decodes(&self) -> bool {
        self.decoding
    }

    fn pseudocode(&self) -> Vec<Line> {
        let resets =
            self.options.when_full == WhenFull::Reset && self.options.max_entries.is_some();
        let reset =
            |phase| resets.then_some(Line { id: "lzw-line-reset", indent: 1, phase: Some(phase) });
        let mut lines = Line::all(&[&["lzw-line-start"]]);
        if !self.decoding {
            lines.extend(Line::all(&[&["lzw-line-while", "  lzw-line-send", "  lzw-line-add"]]));
            lines.extend(reset("encode"));
        }
        lines.extend(Line::all(&[&["lzw-line-each"]]).into_iter().chain(reset("decode")));
        lines.extend(Line::all(&[&[
            "  lzw-line-known",
            "  lzw-line-unknown",
            "  lzw-line-complete",
        ]]));
        lines
    }

    fn question(&self) -> Option<AnswerForm> {
        Some(AnswerForm::new(if self.decoding { "check-form-text" } else { "check-form-lzw" }))
    }

    fn results(&self) -> Vec<(&'static str, Option<String>)> {
        let codes: Vec<String> =
            self.coding.codes().iter().map(|&code| self.written(code)).collect();
        vec![
            ("result-codes", Some(codes.join(" "))),
            ("result-bits", Some(self.coding.bits().to_string())),
            ("result-text", Some(self.text.spelt())),
        ]
    }

    fn phases(&self) -> Vec<(&'static str, usize)> {
        let sent = if self.decoding { 0 } else { self.code_count() };
        vec![("start", 1), ("encode", sent), ("decode", self.code_count())]
    }

    fn summary(&self, detail: Detail) -> Box<RawValue> {
        let (coding, full) = (&self.coding, detail == Detail::Full);
        to_json(&LzwSummary {
            codes: full.then(|| coding.codes()),
            text: full.then(|| self.text.spelt()),
            alphabet: self
                .alphabet_name
                .map_or_else(|| input::format_alphabet(coding.alphabet()), String::from),
            letters_left_out: self.text.alphabet.len() - self.letters.len(),
            code_count: self.code_count(),
            bit_count: self.sizes.payload,
            bits: full.then(|| coding.bits().to_string()),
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
        self.draw(self.side(at), windows)
    }

    fn diagram(&self, at: At, _: &Scene) -> Option<Box<dyn Diagram>> {
        Some(Box::new(self.lag(self.side(at))?))
    }

    fn notes(&self) -> Vec<Message> {
        let mut notes = self.remarks.clone();
        let count = self.text.alphabet.len();
        if let (Alphabet::List(_), None) = (&self.options.alphabet, self.alphabet_name) {
            let letters = self.palette.excerpt(&(0..count as u32).collect::<Vec<_>>());
            notes.push(
                Message::new("lzw-note-alphabet").with("count", count).with("letters", letters),
            );
        }
        if self.options.when_full == WhenFull::Reset && self.options.max_entries.is_none() {
            notes.push(Message::new("lzw-note-never-full"));
        }
        notes
    }

    fn fault(&self) -> Option<&Error> {
        self.fault.as_ref()
    }
}
