//! The run-length view: one step per run, or per PackBits packet.

mod check;
mod exercise;
mod file;
mod game;
mod given;
mod narration;
mod rows;
mod scene;
mod summary;

use std::ops::Range;

use serde_json::value::RawValue;

use crate::{
    choice::choice,
    kit::*,
    rle::{
        self, Run,
        packbits::{self, PacketKind, Packing},
    },
    symbol::{self, Symbol, SymbolKind},
};
use given::Given;
pub use scene::RleExtra;
pub use summary::{RleBytes, RleSummary};

choice! {
    /// Every value of the `format` option.
    #[non_exhaustive]
    RunLayout {
        /// A symbol and a one-byte count for every run.
        Pairs = "pairs",
        /// Packets of repeated or copied bytes.
        PackBits = "packbits",
        /// Pairs, each written as its count and then its symbol.
        CountFirst = "count-first",
        /// Rows of 0 and 1, as the lengths of their runs alone.
        Lengths = "lengths",
    }
}

choice! {
    /// How runs are stored. A [`RunLayout`] that is not listed here reads as `Pairs`.
    RunFormat {
        /// A symbol and a one-byte count for every run.
        Pairs = "pairs",
        /// Packets of repeated or copied bytes.
        PackBits = "packbits",
    }
}

/// The highest count that a pair's one byte holds. A longer run is priced as several pairs.
const MAX_COUNT: usize = 255;

const PACKBITS: (&str, &str) = ("format", "packbits");

const INVADER: &str = "00100000100\n00010001000\n00111111100\n01101110110\n\
    11111111111\n10111111101\n10100000101\n00011011000";

pub(super) const TOPIC: Topic = Topic::of::<RleSteps>(&VIEW)
    .check()
    .game()
    .exercises()
    .except::<rows::Rows>()
    .codecs(file::CODECS)
    .build();

/// What the view accepts.
pub static VIEW: View = View {
    name: "rle",
    about: "Encode or decode runs, as pairs, as PackBits or as lengths alone",
    parameters: &[
        Parameter::input("text", "The text to encode"),
        Parameter::input("hex", "Bytes to encode, such as 'AA×3 80 00'"),
        Parameter::input(
            "decode",
            "Pairs such as '(a,4) (b,1)' to decode, or PackBits bytes in hexadecimal",
        ),
        Parameter::choice::<RunLayout>("format", "How runs are written down"),
        Parameter::choice::<SymbolKind>("symbols", "What the text is cut into"),
        Parameter::READING,
    ],
    examples: &[
        Example { name: "aaaabccbbb", parameters: &[("text", "aaaabccbbb")] },
        Example { name: "digit-runs", parameters: &[("text", "22333")] },
        Example {
            name: "packbits",
            parameters: &[("hex", "AA×3 80 00 2A AA×4 80 00 2A 22 AA×10"), PACKBITS],
        },
        Example { name: "rle-loses", parameters: &[("text", "compression")] },
        Example { name: "rle-decode", parameters: &[("decode", "(B,6) (N,2) (B,5) (N,3)")] },
        Example { name: "packbits-long", parameters: &[("hex", "00×131 01 02"), PACKBITS] },
        Example { name: "pixel-rows", parameters: &[("text", INVADER), ("format", "lengths")] },
    ],
    title: "rle-title",
    group: Some("transforms"),
    display_options: &[],
    tabs: &[
        Tab { start: Some("text"), unless: Some("hex"), ..Tab::new("text", "aaaabccbbb") },
        Tab { start: Some("hex"), ..Tab::new("hex", "AA×3 80 00 2A AA×4") },
        Tab { start: Some("encoded"), ..Tab::new("decode", "") },
    ],
    unfolded: &["format"],
    why: &["why-rle-pairs", "why-rle-loses", "why-rle-packbits", "why-rle-everything"],
};

/// What one step handles: a run or a packet.
struct Piece {
    /// A pair has none.
    packet: Option<PacketKind>,
    /// Its symbols in the text.
    span: Range<usize>,
    /// Its bytes before and after encoding.
    plain: Range<usize>,
    coded: Range<usize>,
}

struct RleSteps {
    format: RunFormat,
    is_count_first: bool,
    decoding: bool,
    /// Whether the data is shown in hexadecimal rather than as text.
    is_binary: bool,
    text: Text,
    palette: Palette,
    runs: Vec<Run>,
    packing: Packing,
    pieces: Vec<Piece>,
    sizes: Sizes,
    fault: Option<Error>,
    /// The packet that could not be decoded.
    stray: Vec<u8>,
    note: Option<Message>,
}

impl Piece {
    fn of_packet(packet: &packbits::Packet) -> Self {
        let (span, plain, coded) =
            (packet.plain.clone(), packet.plain.clone(), packet.packed.clone());
        Self { packet: Some(packet.kind), span, plain, coded }
    }
}

fn pair_pieces(runs: &[Run]) -> Vec<Piece> {
    let advance = |end: &mut usize, length: usize| {
        *end += length;
        *end - length..*end
    };
    let [mut symbols, mut plain, mut coded] = [0; 3];
    let piece = |run: &Run| Piece {
        packet: None,
        span: advance(&mut symbols, run.count),
        plain: advance(&mut plain, run.count * run.symbol.utf8().len()),
        coded: advance(&mut coded, pair_bytes(run)),
    };
    runs.iter().map(piece).collect()
}

fn pair_bytes(run: &Run) -> usize {
    run.count.div_ceil(MAX_COUNT) * (run.symbol.utf8().len() + 1)
}

fn is_text(bytes: &[u8]) -> bool {
    str::from_utf8(bytes)
        .is_ok_and(|text| text.chars().all(|c| c.is_whitespace() || !c.is_control()))
}

fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02X}")).collect::<Vec<_>>().join(" ")
}

impl RleSteps {
    fn pair(&self, symbol: &str, count: usize) -> String {
        if self.is_count_first {
            format!("{count} {symbol}")
        } else {
            format!("({symbol},{count})")
        }
    }
}

impl Steps for RleSteps {
    fn new(scenario: &Scenario) -> Result<Self, Error> {
        let format = scenario.choice("format");
        let (input, typed) = scenario.one_of(&["text", "hex", "decode"])?.unwrap_or(("text", ""));
        let is_count_first = scenario.choice::<RunLayout>("format") == RunLayout::CountFirst;
        let reading = if is_count_first { "count-first" } else { scenario.reading() };
        let given = Given::read(input, typed, format, scenario.choice("symbols"), reading)?;
        let mut text = Text::default();
        given.symbols.iter().try_for_each(|&symbol| text.push(symbol))?;
        let runs = given.runs.unwrap_or_else(|| rle::runs(&given.symbols));
        let packing =
            given.packing.unwrap_or_else(|| packbits::pack(&symbol::join(&given.symbols)));
        let pieces: Vec<Piece> = match format {
            RunFormat::Pairs => pair_pieces(&runs),
            RunFormat::PackBits => packing.packets.iter().map(Piece::of_packet).collect(),
        };

        let is_bytes = text.alphabet.iter().all(|symbol| matches!(symbol, Symbol::Byte(_)));
        let is_binary = input == "hex" || input == "decode" && is_bytes && !is_text(&packing.plain);
        let mut palette = Palette::of(&text);
        let payload = 8 * pieces.last().map_or(0, |last| last.coded.end) as u64;
        let mut sizes = Sizes::new(&text.alphabet, &text.counts(text.len()), payload, None);
        // Both formats write whole bytes, so bytes are the one fair baseline.
        sizes.baselines.retain(|baseline| baseline.name == "baseline-utf8");
        if is_binary {
            sizes.baselines.iter_mut().for_each(|baseline| baseline.name = "rle-baseline-bytes");
            for (glyph, symbol) in palette.0.iter_mut().zip(&text.alphabet) {
                *glyph = Glyph::new(glyph.id, &hex(&symbol.utf8()));
            }
        }
        let (decoding, fault, stray) = (input == "decode", given.fault, given.stray);
        Ok(Self {
            format,
            is_count_first,
            decoding,
            is_binary,
            text,
            palette,
            runs,
            packing,
            pieces,
            sizes,
            fault,
            stray,
            note: given.note.filter(|_| !is_count_first),
        })
    }

    fn notes(&self) -> Vec<Message> {
        self.note.iter().cloned().collect()
    }

    fn decodes(&self) -> bool {
        self.decoding
    }

    fn pseudocode(&self) -> Vec<Line> {
        let loops: [&[_]; 2] = match self.format {
            RunFormat::Pairs => [
                &["rle-line-each-run", "  rle-line-pair"],
                &["rle-line-each-pair", "  rle-line-expand"],
            ],
            RunFormat::PackBits => [
                &["rle-line-while", "  rle-line-pack-repeat", "  rle-line-pack-literal"],
                &[
                    "rle-line-each-header",
                    "  rle-line-unpack-literal",
                    "  rle-line-unpack-repeat",
                    "  rle-line-unpack-skip",
                ],
            ],
        };
        Line::all(&loops[usize::from(self.decoding)..])
    }

    fn question(&self) -> Option<AnswerForm> {
        let names_space = !self.is_binary && self.packing.plain.contains(&b' ');
        Some(match self.format {
            _ if self.decoding => AnswerForm::new("check-form-text"),
            RunFormat::Pairs => AnswerForm { names_space, ..AnswerForm::new("check-form-runs") },
            RunFormat::PackBits => AnswerForm::new("check-form-packets"),
        })
    }

    fn results(&self) -> Vec<(&'static str, Option<String>)> {
        let RleSummary { encoded, hex, text, .. } = self.summarise(Detail::Full);
        vec![("result-encoded", encoded), ("result-text", hex.or(text))]
    }

    fn phases(&self) -> Vec<(&'static str, usize)> {
        vec![("start", 1), (if self.decoding { "decode" } else { "encode" }, self.pieces.len())]
    }

    fn summary(&self, detail: Detail) -> Box<RawValue> {
        to_json(&self.summarise(detail))
    }

    fn findings(&self) -> Vec<Message> {
        self.verdicts()
    }

    fn narrate(&self, at: At) -> Narration {
        self.narration(at)
    }

    fn scene(&self, at: At, windows: &Windows) -> Scene {
        self.draw(at, windows)
    }

    fn diagram(&self, at: At, scene: &Scene) -> Option<Box<dyn Diagram>> {
        Some(Box::new(self.ribbon(at, &scene.strips[0])))
    }

    fn fault(&self) -> Option<&Error> {
        self.fault.as_ref()
    }
}
