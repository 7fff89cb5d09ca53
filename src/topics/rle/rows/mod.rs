//! `format=lengths`: a picture in two colours, row by row, as the lengths of its runs alone.

mod practice;
mod scene;

use std::ops::Range;

use serde::Serialize;
use serde_json::value::RawValue;

use super::{RleBytes, RleSummary, RunLayout, pair_bytes};
use crate::{
    bits::{BitString, width_for},
    input,
    kit::*,
    rle::{self, lengths, packbits},
    symbol::{self, Symbol, visible},
};

const COLOURS: [Symbol; 2] = [Symbol::Char('0'), Symbol::Char('1')];

/// What ends a row.
const BREAKS: [char; 5] = ['\n', '/', ';', '|', ']'];

/// The results of the run-length view, with `format=lengths`.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct RowsSummary {
    /// The lengths of each row's runs, that of 0s first.
    #[serde(skip_serializing_if = "Option::is_none")]
    lengths: Option<Vec<Vec<usize>>>,
    #[serde(flatten)]
    runs: RleSummary,
}

#[derive(Debug, Serialize, thiserror::Error)]
#[serde(tag = "kind", rename = "rle-not-a-pixel")]
#[error("“{symbol}”, in row {row}, is not a pixel: write rows of 0 and 1, such as 0110 / 1001")]
struct NotAPixel {
    symbol: String,
    row: usize,
}

pub struct Rows {
    exchange: Exchange,
    /// The pixels, row after row.
    text: Text,
    palette: Palette,
    /// Where each run ends in the pixels, after a 0.
    run_ends: Vec<usize>,
    /// Where each row ends in the runs, after a 0.
    row_ends: Vec<usize>,
    /// The pixels in the longest row.
    width: usize,
    /// Whether the text had no pixel, so that each of its bytes became a row.
    is_spelt: bool,
}

fn rows_of(typed: &str) -> impl Iterator<Item = &str> {
    let rows = typed.split(BREAKS).map(|row| row.trim_matches(is_filler));
    rows.filter(|row| !row.is_empty())
}

fn is_filler(c: char) -> bool {
    c.is_whitespace() || c == ',' || c == '['
}

/// The lengths of one row, from what was typed for the parameter `input`.
fn read_row(input: &str, typed: &str, row: usize) -> Result<Vec<usize>, Error> {
    let pixel = |c: char| match c {
        '0' | '1' => Ok(c == '1'),
        _ => Err(NotAPixel { symbol: visible(&c.to_string()), row }),
    };
    let pixels: Vec<bool> = match input {
        "decode" => {
            return Ok(input::parse_numbers(typed)?.into_iter().map(|it| it as usize).collect());
        }
        "hex" => BitString::from_bytes(&input::parse_hex(typed)?).iter().collect(),
        _ => typed.chars().filter(|&c| !is_filler(c)).map(pixel).collect::<Result<_, _>>()?,
    };
    Ok(lengths::encode(&pixels))
}

impl Rows {
    fn row_count(&self) -> usize {
        self.row_ends.len() - 1
    }

    fn runs_in(&self, row: usize) -> Range<usize> {
        self.row_ends[row]..self.row_ends[row + 1]
    }

    fn span(&self, runs: Range<usize>) -> Range<usize> {
        self.run_ends[runs.start]..self.run_ends[runs.end]
    }

    fn length(&self, run: usize) -> usize {
        self.span(run..run + 1).len()
    }

    fn row_of(&self, run: usize) -> usize {
        self.row_ends.partition_point(|&end| end <= run) - 1
    }

    fn pixels(&self, span: Range<usize>) -> String {
        self.text.indices[span].iter().map(|&pixel| if pixel == 0 { '0' } else { '1' }).collect()
    }

    fn written(&self, runs: Range<usize>) -> String {
        runs.map(|run| self.length(run).to_string()).collect::<Vec<_>>().join(" ")
    }

    /// Each row's lengths, or its pixels.
    fn lines(&self, are_coded: bool) -> Vec<String> {
        let line = |runs| if are_coded { self.written(runs) } else { self.pixels(self.span(runs)) };
        (0..self.row_count()).map(|row| line(self.runs_in(row))).collect()
    }

    fn about(&self, kind: &'static str, run: usize) -> Message {
        let row = self.row_of(run);
        let place = run - self.row_ends[row];
        let message = Message::new(kind).with("row", row + 1).with("count", self.length(run));
        message.with("symbol", COLOURS[place % 2]).with("first", place == 0)
    }

    fn length_width(&self) -> u32 {
        width_for(self.width + 1)
    }

    fn sizes(&self) -> Sizes {
        let payload = self.exchange.pieces as u64 * u64::from(self.length_width());
        let mut sizes = Sizes::new(&COLOURS, &self.text.counts(self.text.len()), payload, None);
        sizes.baselines.retain(|baseline| baseline.name == "baseline-fixed");
        sizes.baselines.iter_mut().for_each(|baseline| baseline.name = "rle-baseline-pixels");
        sizes
    }
}

impl Special for Rows {
    fn applies(scenario: &Scenario) -> bool {
        scenario.choice::<RunLayout>("format") == RunLayout::Lengths
    }
}

impl Steps for Rows {
    fn new(scenario: &Scenario) -> Result<Self, Error> {
        let (input, typed) = scenario.one_of(&["text", "hex", "decode"])?.unwrap_or(("text", ""));
        let is_spelt = input == "text" && !typed.contains(['0', '1']) && rows_of(typed).count() > 0;
        let mut spelt = String::new();
        if is_spelt {
            check_length(8 * typed.len())?;
            spelt.extend(typed.bytes().map(|byte| format!("{byte:08b}/")));
        }
        let typed = if is_spelt { &spelt } else { typed };
        let (mut pixels, mut run_ends, mut row_ends) = (Vec::new(), vec![0], vec![0]);
        let mut width = 0;
        for (row, number) in rows_of(typed).zip(1..) {
            let (lengths, start) = (read_row(input, row, number)?, pixels.len());
            for &length in &lengths {
                let end = length.saturating_add(run_ends[run_ends.len() - 1]);
                // Runs of length 0 add no pixel, and a row of them could have any length.
                check_length(end.max(run_ends.len() / 2))?;
                run_ends.push(end);
            }
            pixels.extend(lengths::decode(&lengths).map(|pixel| COLOURS[usize::from(pixel)]));
            row_ends.push(run_ends.len() - 1);
            width = width.max(pixels.len() - start);
        }
        let text = Text::over(&COLOURS, &pixels)?;
        let (decoding, pieces) = (input == "decode", run_ends.len() - 1);
        let exchange = Exchange { decoding, pieces, ..Exchange::default() };
        Ok(Self {
            exchange,
            palette: Palette::of(&text),
            text,
            run_ends,
            row_ends,
            width,
            is_spelt,
        })
    }

    fn notes(&self) -> Vec<Message> {
        Vec::from_iter(self.is_spelt.then(|| Message::new("rle-note-spelt")))
    }

    fn decodes(&self) -> bool {
        self.exchange.decoding
    }

    fn pseudocode(&self) -> Vec<Line> {
        self.exchange.pseudocode([
            &["rle-line-colours"],
            &["rle-line-each-run", "  rle-line-length"],
            &["rle-line-each-length", "  rle-line-paint"],
        ])
    }

    fn question(&self) -> Option<AnswerForm> {
        Some(AnswerForm::new(if self.decodes() { "check-form-text" } else { "check-form-rows" }))
    }

    fn results(&self) -> Vec<(&'static str, Option<String>)> {
        let joined = |are_coded| Some(self.lines(are_coded).join(" / "));
        vec![("result-encoded", joined(true)), ("result-text", joined(false))]
    }

    fn phases(&self) -> Vec<(&'static str, usize)> {
        self.exchange.phases()
    }

    fn summary(&self, detail: Detail) -> Box<RawValue> {
        let (full, symbols, sizes) = (detail == Detail::Full, self.text.symbols(), self.sizes());
        let runs = rle::runs(&symbols);
        let lengths = |row| self.runs_in(row).map(|run| self.length(run)).collect();
        to_json(&RowsSummary {
            lengths: full.then(|| (0..self.row_count()).map(lengths).collect()),
            runs: RleSummary {
                runs: full.then(|| runs.iter().map(|run| (run.symbol, run.count)).collect()),
                text: full.then(|| self.lines(false).join("\n")),
                hex: None,
                encoded: full.then(|| self.lines(true).join("\n")),
                bit_count: sizes.payload,
                bytes: RleBytes {
                    plain: symbols.len(),
                    pairs: runs.iter().map(pair_bytes).sum(),
                    packbits: packbits::pack(&symbol::join(&symbols)).packed.len(),
                },
                sizes,
            },
        })
    }

    fn findings(&self) -> Vec<Message> {
        if self.width == 0 {
            return Vec::new();
        }
        let price = Message::new("rle-verdict-lengths").with("width", self.width);
        let against = self.sizes().findings().into_iter().take(1);
        [price.with("bits", self.length_width())].into_iter().chain(against).collect()
    }

    fn narrate(&self, at: At) -> Narration {
        let party = self.exchange.party(at);
        let (message, line) = match party.current {
            Some(run) if party.is_decoder => (self.about("rle-paint", run), "rle-line-paint"),
            Some(run) => (self.about("rle-length", run), "rle-line-length"),
            None if at.phase == "start" => (Message::new("rle-start-lengths"), "rle-line-colours"),
            None if self.exchange.pieces == 0 => (Message::new("rle-result-empty"), ""),
            None => {
                let result = Message::new("rle-result-lengths").with("pixels", self.text.len());
                (result.with("count", self.exchange.pieces), "")
            }
        };
        Narration { message, line }
    }

    fn scene(&self, at: At, windows: &Windows) -> Scene {
        self.draw(self.exchange.party(at), windows)
    }

    fn diagram(&self, at: At, _: &Scene) -> Option<Box<dyn Diagram>> {
        Some(Box::new(self.grid(self.exchange.party(at))))
    }
}
