//! The Burrows–Wheeler view: rotate, sort, read the last column, go back, then measure the gain.

mod check;
mod exercise;
mod game;
mod given;
mod matrix;
mod narration;
mod scene;

use std::cell::OnceCell;

use serde::Serialize;
use serde_json::value::RawValue;

use crate::{
    bwt::{self, Transform},
    entropy,
    kit::*,
    mtf,
    symbol::{self, Symbol, SymbolKind},
};
use given::{FirstRow, Rules, SentinelOrder};

pub(super) const TOPIC: Topic = Topic::of::<BwtSteps>(&VIEW).check().game().exercises().build();

static VIEW: View = View {
    name: "bwt",
    about: "Apply or undo the Burrows-Wheeler transform",
    parameters: &[
        Parameter::input("text", "The text to transform"),
        Parameter::input("decode", "A last column to undo; needs --row or --sentinel"),
        Parameter::number("row", "To decode: the row that holds the text"),
        Parameter::choice::<FirstRow>("first-row", "The number of the first row"),
        Parameter::word("sentinel", "A symbol to put after the text, such as $"),
        Parameter::choice::<SentinelOrder>("sentinel-order", "Where the sentinel sorts"),
        Parameter::choice::<SymbolKind>("symbols", "What the text is cut into"),
    ],
    examples: &[
        Example { name: "abracadabra-bwt", parameters: &[("text", "ABRACADABRA!")] },
        Example { name: "banana", parameters: &[("text", "banana"), ("sentinel", "$")] },
        Example {
            name: "banana-last",
            parameters: &[("text", "BANANA"), ("sentinel", "~"), ("sentinel-order", "last")],
        },
        Example { name: "abcba", parameters: &[("text", "abcba"), ("first-row", "1")] },
        Example { name: "annb-aa", parameters: &[("decode", "annb$aa"), ("sentinel", "$")] },
        Example {
            name: "woodchuck",
            parameters: &[(
                "text",
                "how much wood would a woodchuck chuck if a woodchuck could chuck wood",
            )],
        },
    ],
    title: "bwt-title",
    group: Some("transforms"),
    display_options: &[],
    tabs: &[
        Tab { start: Some("text"), ..Tab::new("text", "ABRACADABRA!") },
        Tab {
            start: Some("last"),
            optional: &["row"],
            carries: &["row"],
            ..Tab::new("decode", "")
        },
    ],
    unfolded: &[],
    why: &["why-bwt-runs", "why-bwt-back", "why-bwt-chain", "why-bwt-cost"],
};

/// The results of the Burrows–Wheeler view.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct BwtSummary {
    /// The last column. A byte beyond ASCII is written like `0xC3`.
    #[serde(skip_serializing_if = "Option::is_none")]
    last: Option<String>,
    /// The row that holds the text, counted from `first-row`.
    row: usize,
    /// The text, without the sentinel. Bytes that are not UTF-8 become U+FFFD.
    #[serde(skip_serializing_if = "Option::is_none")]
    text: Option<String>,
    /// The move-to-front ranks of the last column, over its sorted symbols.
    #[serde(skip_serializing_if = "Option::is_none")]
    ranks: Option<Vec<u32>>,
    /// In bits per symbol: of the text with its sentinel, of the last column, and of the ranks.
    entropies: [f64; 3],
    /// How many runs of one symbol the text has, and the last column.
    runs: [usize; 2],
}

/// A step, as what it is about.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Moment {
    Start,
    /// The rotation that starts at this position is written.
    Rotate(usize),
    Sort,
    /// This row's last symbol is read.
    Read(usize),
    /// The decoder sorts the last column to get the first.
    Match,
    /// The decoder writes one more symbol, after so many.
    Back(usize),
    Chain,
    Result,
}

struct BwtSteps {
    decoding: bool,
    rules: Rules,
    /// With its sentinel, over an alphabet in sorting order: an index is also what sorts a symbol.
    text: Text,
    palette: Palette,
    transform: Transform<u32>,
    ranks: Vec<u32>,
    way_back: OnceCell<WayBack>,
}

struct WayBack {
    /// The rows that the decoder goes through, and last the one that it comes back to.
    rows: Vec<usize>,
    /// For each row, how many symbols are written before the decoder first gets there.
    turns: Vec<usize>,
}

impl BwtSteps {
    fn moment(at: At) -> Moment {
        match at.phase {
            "start" => Moment::Start,
            "rotate" => Moment::Rotate(at.index),
            "sort" => Moment::Sort,
            "encode" => Moment::Read(at.index),
            "match" => Moment::Match,
            "decode" => Moment::Back(at.index),
            "chain" => Moment::Chain,
            _ => Moment::Result,
        }
    }

    fn step_of(&self, phase: &str, index: usize) -> usize {
        phase_start(&self.phases(), phase) + index
    }

    fn len(&self) -> usize {
        self.text.len()
    }

    /// A row's number as the user counts them.
    fn number(&self, row: usize) -> usize {
        row + self.rules.first_row
    }

    /// The rotation that starts at `start`, symbol by symbol.
    fn rotation(&self, start: usize) -> impl DoubleEndedIterator<Item = u32> {
        let (before, after) = self.text.indices.split_at(start);
        after.iter().chain(before).copied()
    }

    fn symbols_of(&self, indices: impl IntoIterator<Item = u32>) -> Vec<Symbol> {
        indices.into_iter().map(|index| self.text.alphabet[index as usize]).collect()
    }

    fn column(&self) -> Vec<Symbol> {
        self.symbols_of(self.transform.last.iter().copied())
    }

    fn written_column(&self) -> String {
        self.column().iter().map(Symbol::to_string).collect()
    }

    fn without_sentinel(&self) -> Vec<Symbol> {
        self.symbols_of(
            self.rotation(0).take(self.len().saturating_sub(self.rules.sentinel.iter().len())),
        )
    }

    fn spelt(&self) -> String {
        String::from_utf8_lossy(&symbol::join(&self.without_sentinel())).into()
    }

    fn way_back(&self) -> &WayBack {
        self.way_back.get_or_init(|| {
            let mapping = bwt::last_to_first(&self.transform.last);
            let rows =
                std::iter::successors(Some(self.transform.row), |&row| mapping.get(row).copied());
            let rows: Vec<usize> = rows.take(self.len() + 1).collect();
            let mut turns = vec![usize::MAX; self.len()];
            (0..self.len()).rev().for_each(|turn| turns[rows[turn]] = turn);
            WayBack { rows, turns }
        })
    }

    fn entropies(&self) -> [f64; 3] {
        [&self.text.indices, &self.transform.last, &self.ranks]
            .map(|values| entropy::of_text(values))
    }

    fn runs(&self) -> [usize; 2] {
        [&self.text.indices, &self.transform.last].map(|it| it.chunk_by(u32::eq).count())
    }
}

impl Steps for BwtSteps {
    fn new(scenario: &Scenario) -> Result<Self, Error> {
        let rules = Rules::of(scenario)?;
        let (input, typed) = scenario.one_of(&["text", "decode"])?.unwrap_or(("text", ""));
        let (text, row) = match input {
            "decode" => rules.decode(typed, scenario.number("row"))?,
            _ => (rules.text(typed)?, None),
        };
        let mut transform = bwt::fast::encode(&text.indices);
        transform.row = row.unwrap_or(transform.row);
        let column: Vec<Symbol> =
            transform.last.iter().map(|&it| text.alphabet[it as usize]).collect();
        Ok(Self {
            decoding: input == "decode",
            ranks: mtf::fast::encode(&column, &text.alphabet)?,
            palette: Palette::of(&text),
            way_back: OnceCell::new(),
            rules,
            text,
            transform,
        })
    }

    fn decodes(&self) -> bool {
        self.decoding
    }

    fn pseudocode(&self) -> Vec<Line> {
        let lines: [&[_]; 3] = [
            &["bwt-line-rotate", "bwt-line-sort", "bwt-line-read"],
            &["bwt-line-match", "bwt-line-repeat", "  bwt-line-back"],
            &["bwt-line-chain"],
        ];
        Line::all(&lines[usize::from(self.decoding)..])
    }

    fn question(&self) -> Option<AnswerForm> {
        let form =
            if self.rules.sentinel.is_some() { "check-form-bwt-column" } else { "check-form-bwt" };
        Some(AnswerForm::of_tokens(form, self.decoding, &self.text))
    }

    fn results(&self) -> Vec<(&'static str, Option<String>)> {
        vec![("bwt-result-last", Some(self.written_column())), ("result-text", Some(self.spelt()))]
    }

    fn phases(&self) -> Vec<(&'static str, usize)> {
        let (length, sent) = (self.len(), if self.decoding { 0 } else { self.len() });
        vec![
            ("start", 1),
            ("rotate", sent),
            ("sort", sent.min(1)),
            ("encode", sent),
            ("match", length.min(1)),
            ("decode", length),
            ("chain", length.min(1)),
        ]
    }

    fn summary(&self, detail: Detail) -> Box<RawValue> {
        let full = detail == Detail::Full;
        to_json(&BwtSummary {
            last: full.then(|| self.written_column()),
            row: self.number(self.transform.row),
            text: full.then(|| self.spelt()),
            ranks: full.then(|| self.ranks.clone()),
            entropies: self.entropies(),
            runs: self.runs(),
        })
    }

    fn findings(&self) -> Vec<Message> {
        Vec::from_iter((self.len() > 0).then(|| self.chain()))
    }

    fn narrate(&self, at: At) -> Narration {
        self.narration(Self::moment(at))
    }

    fn scene(&self, at: At, windows: &Windows) -> Scene {
        self.draw(Self::moment(at), windows)
    }

    fn diagram(&self, at: At, _: &Scene) -> Option<Box<dyn Diagram>> {
        Some(Box::new(self.matrix(Self::moment(at))))
    }
}
