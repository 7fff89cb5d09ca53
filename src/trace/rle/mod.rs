//! The run-length view: one step per run, or per PackBits packet.

mod given;
mod narration;
mod scene;
mod summary;

use std::ops::Range;

use serde_json::value::RawValue;

use super::{
    At, Detail, Error, Example, Glyph, Narration, Parameter, Scenario, Scene, Sizes, Steps, Text,
    View, Windows, code::Palette, to_json,
};
use crate::{
    choice::choice,
    message::Message,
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
    /// How runs are written down.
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

/// What the view accepts.
pub static VIEW: View = View {
    name: "rle",
    about: "Encode or decode runs, as pairs or as PackBits",
    parameters: &[
        Parameter::input("text", "The text to encode"),
        Parameter::input("hex", "Bytes to encode, such as 'AA×3 80 00'"),
        Parameter::input(
            "decode",
            "Pairs such as '(a,4) (b,1)' to decode, or PackBits bytes in hexadecimal",
        ),
        Parameter::choice::<RunFormat>("format", "How runs are written down"),
        Parameter::choice::<SymbolKind>("symbols", "What the text is cut into"),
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
    ],
    run: |scenario| Ok(Box::new(RleSteps::new(scenario)?)),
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
}

impl RleSteps {
    fn new(scenario: &Scenario) -> Result<Self, Error> {
        let format = scenario.choice("format");
        let (input, typed) = scenario.one_of(&["text", "hex", "decode"])?.unwrap_or(("text", ""));
        let given = Given::read(input, typed, format, scenario.choice("symbols"))?;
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
        })
    }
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

impl Steps for RleSteps {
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

    fn fault(&self) -> Option<&Error> {
        self.fault.as_ref()
    }
}
