//! The LZW view: one step per code sent, then one per code received.

mod narration;
mod options;
mod scene;
mod side;
mod trie;

use serde::Serialize;
use serde_json::value::RawValue;

use super::{
    At, Detail, Error, Example, MAX_SYMBOLS, Narration, Parameter, Scenario, Scene, Sizes, Steps,
    Text, View, Windows, code::Palette, to_json,
};
use crate::{
    input,
    lzw::{self, Alphabet, Coding, Decoded, Options, WhenFull, Width},
    message::Message,
    symbol::{self, SymbolKind},
};
pub(crate) use options::options;
pub use scene::LzwExtra;
use side::Side;

/// A larger alphabet is shown without the letters that the text never uses.
const MAX_WHOLE_ALPHABET: usize = 10;

const BYTES: (&str, &str) = ("alphabet", "bytes");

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
            "The first entries: bytes, or a list such as abpr or #A-Z [default: the text's symbols, sorted]",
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
    run: |scenario| Ok(Box::new(LzwSteps::new(scenario)?)),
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
    /// Absent when the user gave codes.
    encoder: Option<Coding>,
    /// It is given the encoder's codes and alphabet, and nothing else.
    decoder: Coding,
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
    fn new(scenario: &Scenario) -> Result<Self, Error> {
        let (options, kind) = options(scenario)?;
        let mut encoder = None;
        let Decoded { coding: decoder, fault } =
            match scenario.one_of(&["text", "decode", "decode-bits"])? {
                Some(("decode", codes)) => {
                    Decoded::of_codes(&input::parse_numbers(codes)?, &options, MAX_SYMBOLS)?
                }
                Some(("decode-bits", bits)) => {
                    Decoded::of_bits(&bits.parse()?, &options, MAX_SYMBOLS)?
                }
                given => {
                    let text = Text::new(given.map_or("", |(_, text)| text), kind)?;
                    let sent = encoder.insert(lzw::encode(&text.symbols(), &options)?);
                    let agreed = Options {
                        alphabet: Alphabet::List(sent.alphabet().to_vec()),
                        ..options.clone()
                    };
                    match sent.steps() {
                        [] => Decoded { coding: sent.clone(), fault: None },
                        _ => Decoded::of_codes(&sent.codes(), &agreed, MAX_SYMBOLS)?,
                    }
                }
            };

        let mut text = Text::default();
        decoder.alphabet().iter().try_for_each(|&letter| text.push(letter))?;
        text.indices.clear();
        decoder.text().iter().try_for_each(|&symbol| text.push(symbol))?;
        let counts = text.counts(text.len());
        let is_small = counts.len() <= MAX_WHOLE_ALPHABET;
        let letters =
            (0..counts.len() as u32).filter(|&it| is_small || counts[it as usize] > 0).collect();
        let stray = fault.as_ref().map(|fault| match fault {
            lzw::Error::LzwImpossibleCode { code, .. } => code.to_string(),
            _ => "…".into(),
        });
        Ok(Self {
            sizes: Sizes::new(&text.alphabet, &counts, decoder.bit_count(), None),
            palette: Palette::of(&text),
            fault: fault.map(Error::from),
            options,
            encoder,
            decoder,
            text,
            letters,
            stray,
        })
    }

    fn code_count(&self) -> usize {
        self.decoder.steps().len()
    }

    fn side(&self, at: At) -> Side<'_> {
        let encoder = self.encoder.as_ref().filter(|_| at.phase != "decode");
        let (done, current) = match at.phase {
            "start" => (0, None),
            "result" => (self.code_count(), None),
            _ => (at.index + 1, Some(at.index)),
        };
        Side {
            coding: encoder.unwrap_or(&self.decoder),
            is_decoder: encoder.is_none(),
            done,
            current,
        }
    }

    /// The step at which `side` handles the code at `index`.
    fn step_of(&self, side: Side, index: usize) -> usize {
        1 + index + if side.is_decoder && self.encoder.is_some() { self.code_count() } else { 0 }
    }
}

impl Steps for LzwSteps {
    fn phases(&self) -> Vec<(&'static str, usize)> {
        let sent = self.encoder.as_ref().map_or(0, |encoder| encoder.steps().len());
        vec![("start", 1), ("encode", sent), ("decode", self.code_count())]
    }

    fn summary(&self, detail: Detail) -> Box<RawValue> {
        let (coding, full) = (&self.decoder, detail == Detail::Full);
        to_json(&LzwSummary {
            codes: full.then(|| coding.codes()),
            text: full.then(|| String::from_utf8_lossy(&symbol::join(coding.text())).into()),
            alphabet: match self.options.alphabet {
                Alphabet::Bytes => "bytes".into(),
                _ => input::format_alphabet(coding.alphabet()),
            },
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

    fn notes(&self) -> Vec<Message> {
        let mut notes = Vec::new();
        let count = self.text.alphabet.len();
        if let Alphabet::List(_) = self.options.alphabet {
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
