//! The LZ77 view: one step per token sent, then one per token received.

mod check;
mod exercise;
mod game;
mod narration;
mod notation;
mod scene;
mod sizes;
mod tape;

use std::ops::Range;

use serde::Serialize;
use serde_json::value::RawValue;

use crate::{
    kit::*,
    lz77::{self, Options, Overlap, Prefer, Search, Token, Tokens},
    symbol::{self, Symbol, SymbolKind},
};
use notation::{Notation, Pointer};
use sizes::Widths;

const LZSS: (&str, &str) = ("tokens", "lzss");

pub(super) const TOPIC: Topic = Topic::of::<Lz77Steps>(&VIEW).check().game().exercises().build();

static VIEW: View = View {
    name: "lz77",
    about: "Encode or decode with LZ77 or LZSS",
    parameters: &[
        Parameter::input("text", "The text to encode"),
        Parameter::input("decode", "Tokens to decode, such as '(0,0,a) (1,3,b)' or 'a (1,3) b'"),
        Parameter::choice::<Tokens>("tokens", "What is sent: triples, or symbols and pairs"),
        Parameter::number("window", "How far back a match may start [default: 4096]"),
        Parameter::number("max-match", "The longest match [default: 255]"),
        Parameter::number("min-match", "The shortest match that LZSS sends [default: 2]"),
        Parameter::choice::<Prefer>("match", "Which of the longest matches is sent"),
        Parameter::choice::<Overlap>("overlap", "Whether a match may run into the text it makes"),
        Parameter::choice::<Pointer>("pointer", "Count back from here, or from the window's left"),
        Parameter::word("preload", "A text that is in the window at the start"),
        Parameter::choice::<SymbolKind>("symbols", "What the text is cut into"),
    ],
    examples: &[
        Example { name: "ababcbababaa", parameters: &[("text", "ababcbababaa")] },
        Example {
            name: "aacaacabcabaaac",
            parameters: &[("text", "aacaacabcabaaac"), ("window", "6"), ("max-match", "4")],
        },
        Example {
            name: "dabrarrarrad",
            parameters: &[
                ("text", "dabrarrarrad"),
                ("preload", "cabraca"),
                ("window", "7"),
                ("max-match", "5"),
            ],
        },
        Example { name: "abaababaabbb", parameters: &[("text", "ABAABABAABBBBBBBBBBBBA")] },
        Example {
            name: "abbabbabbbaababa",
            parameters: &[("text", "ABBABBABBBAABABA"), LZSS, ("window", "4"), ("min-match", "1")],
        },
        Example { name: "abababababababa", parameters: &[("decode", "a b (2,13)"), LZSS] },
    ],
    title: "lz77-title",
    group: Some("dictionaries"),
    display_options: &[],
    tabs: &[
        Tab { start: Some("text"), ..Tab::new("text", "ababcbababaa") },
        Tab { start: Some("encoded"), ..Tab::new("decode", "") },
    ],
    unfolded: &["tokens"],
    why: &["why-lz77-window", "why-lz77-overlap", "why-lz77-sizes", "why-lz77-gzip"],
};

/// The results of the LZ77 view.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Lz77Summary {
    /// Triples, or for LZSS symbols and pairs. They always hold distances.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(
        feature = "wasm",
        tsify(type = "([number, number, string] | [number, number] | string)[]")
    )]
    tokens: Option<Vec<JsonToken>>,
    /// The tokens as the `decode` option reads them.
    #[serde(skip_serializing_if = "Option::is_none")]
    encoded: Option<String>,
    /// The text that was encoded or decoded. Bytes that are not UTF-8 become U+FFFD.
    #[serde(skip_serializing_if = "Option::is_none")]
    text: Option<String>,
    /// How many tokens there are.
    token_count: usize,
    /// How many bits they take, with the fields of `widths`.
    bit_count: u64,
    /// The bits of each field.
    widths: Widths,
    /// The size against baselines.
    sizes: Sizes,
}

#[derive(Serialize)]
#[serde(untagged)]
enum JsonToken {
    Triple(usize, usize, String),
    Pair(usize, usize),
    Literal(Symbol),
}

#[derive(Debug, Serialize, thiserror::Error)]
#[serde(tag = "kind", rename = "lz77-zero")]
#[error("{option} must be at least 1")]
struct ZeroOption {
    option: &'static str,
}

struct Lz77Steps {
    options: Options,
    notation: Notation,
    exchange: Exchange,
    /// The preloaded symbols, then the text. Positions count from the start of both.
    symbols: Vec<Symbol>,
    text: Text,
    palette: Palette,
    tokens: Vec<Token>,
    /// Where each token starts, then where the text ends.
    starts: Vec<usize>,
    widths: Widths,
    sizes: Sizes,
    notes: Vec<Message>,
}

fn options(scenario: &Scenario) -> Result<Options, ZeroOption> {
    let size = |option, usual| match scenario.number(option) {
        Some(0) => Err(ZeroOption { option }),
        given => Ok(given.map_or(usual, |size| size as usize)),
    };
    let usual = Options::default();
    Ok(Options {
        tokens: scenario.choice("tokens"),
        window: size("window", usual.window)?,
        max_match: size("max-match", usual.max_match)?,
        min_match: size("min-match", usual.min_match)?,
        prefer: scenario.choice("match"),
        overlap: scenario.choice("overlap"),
    })
}

impl Lz77Steps {
    fn span(&self, token: usize) -> Range<usize> {
        self.starts[token]..self.starts[token + 1]
    }

    fn search(&self, token: usize) -> Search<'_> {
        Search { text: &self.symbols, position: self.starts[token], options: &self.options }
    }

    fn excerpt(&self, span: Range<usize>) -> String {
        self.palette.excerpt(&self.text.indices[span])
    }

    fn written(&self, token: usize) -> String {
        self.notation.write(self.tokens[token])
    }

    fn encoded(&self) -> String {
        (0..self.tokens.len()).map(|token| self.written(token)).collect::<Vec<_>>().join(" ")
    }

    fn spelt(&self) -> String {
        String::from_utf8_lossy(&symbol::join(&self.symbols[self.starts[0]..])).into()
    }

    fn json_token(&self, &Token { distance, length, symbol }: &Token) -> JsonToken {
        match (self.options.tokens, symbol) {
            (Tokens::Lzss, None) => JsonToken::Pair(distance, length),
            (Tokens::Lzss, Some(symbol)) if length == 0 => JsonToken::Literal(symbol),
            _ => {
                JsonToken::Triple(distance, length, symbol.iter().map(Symbol::to_string).collect())
            }
        }
    }
}

impl Steps for Lz77Steps {
    fn new(scenario: &Scenario) -> Result<Self, Error> {
        let (mut options, kind) = (options(scenario)?, scenario.choice::<SymbolKind>("symbols"));
        let (input, typed) = scenario.one_of(&["text", "decode"])?.unwrap_or(("text", ""));
        let preload = kind.split(scenario.get("preload").unwrap_or_default());
        let (pointer, window) = (scenario.choice("pointer"), options.window);
        let mut notation = Notation { tokens: options.tokens, pointer, window };
        let mut exchange = Exchange { decoding: input == "decode", ..Exchange::default() };
        let mut notes = Vec::new();
        let (tokens, plain) = if exchange.decoding {
            let mut tokens = notation.read_to_decode(typed, kind)?;
            if std::mem::replace(&mut options.tokens, notation.tokens) != notation.tokens {
                notes.push(Message::new("lz77-note-read-as").with("lzss", notation.is_lzss()));
            }
            let plain = lz77::decode(&preload, &tokens, MAX_SYMBOLS).or_else(|fault| {
                let stray = notation.write(tokens.split_off(fault.position() - 1)[0]);
                exchange.fault = Some((fault.into(), stray));
                lz77::decode(&preload, &tokens, MAX_SYMBOLS)
            })?;
            notes.extend(narration::beyond_the_options(&tokens, &options));
            (tokens, plain)
        } else {
            check_length(preload.len() + kind.count(typed))?;
            let plain = kind.split(typed);
            (lz77::fast::encode(&preload, &plain, &options), plain)
        };

        let mut starts = vec![preload.len()];
        tokens.iter().for_each(|token| starts.push(starts[starts.len() - 1] + token.size()));
        let symbols = [preload, plain].concat();
        let text = Text::over(&[], &symbols)?;
        let widths = Widths::new(&options, &tokens, text.alphabet.len());
        Ok(Self {
            sizes: widths.sizes(&text, starts[0], &tokens),
            exchange: Exchange { pieces: tokens.len(), ..exchange },
            palette: Palette::of(&text),
            options,
            notation,
            symbols,
            text,
            tokens,
            starts,
            widths,
            notes,
        })
    }

    fn decodes(&self) -> bool {
        self.exchange.decoding
    }

    fn pseudocode(&self) -> Vec<Line> {
        let encoder: &[_] = match self.options.tokens {
            Tokens::Triples => &["lz77-line-while", "  lz77-line-find", "  lz77-line-triple"],
            Tokens::Lzss => {
                &["lz77-line-while", "  lz77-line-find", "  lz77-line-pair", "  lz77-line-literal"]
            }
        };
        let decoder = &["lz77-line-each", "  lz77-line-copy", "  lz77-line-write"];
        self.exchange.pseudocode([&["lz77-line-start"], encoder, decoder])
    }

    fn question(&self) -> Option<AnswerForm> {
        let form = if self.notation.is_lzss() { "check-form-lzss" } else { "check-form-lz77" };
        Some(AnswerForm::of_tokens(form, self.decodes(), &self.text))
    }

    fn results(&self) -> Vec<(&'static str, Option<String>)> {
        vec![("result-encoded", Some(self.encoded())), ("result-text", Some(self.spelt()))]
    }

    fn phases(&self) -> Vec<(&'static str, usize)> {
        self.exchange.phases()
    }

    fn summary(&self, detail: Detail) -> Box<RawValue> {
        let full = detail == Detail::Full;
        to_json(&Lz77Summary {
            tokens: full.then(|| self.tokens.iter().map(|it| self.json_token(it)).collect()),
            encoded: full.then(|| self.encoded()),
            text: full.then(|| self.spelt()),
            token_count: self.tokens.len(),
            bit_count: self.sizes.payload,
            widths: self.widths,
            sizes: self.sizes.clone(),
        })
    }

    fn findings(&self) -> Vec<Message> {
        let pricing = (!self.tokens.is_empty()).then(|| self.widths.explanation());
        pricing.into_iter().chain(self.sizes.findings()).collect()
    }

    fn narrate(&self, at: At) -> Narration {
        self.narration(at)
    }

    fn scene(&self, at: At, windows: &Windows) -> Scene {
        self.draw(self.exchange.party(at), windows)
    }

    fn diagram(&self, at: At, scene: &Scene) -> Option<Box<dyn Diagram>> {
        Some(Box::new(self.tape(self.exchange.party(at), scene.strips[0].first)))
    }

    fn notes(&self) -> Vec<Message> {
        self.notes.clone()
    }

    fn fault(&self) -> Option<&Error> {
        self.exchange.fault()
    }
}
