//! The picture: a window on the matrix of rotations, the decoder's links, and the chain.

use serde::Serialize;
use serde_json::value::RawValue;

use super::{BwtSteps, Moment};
use crate::kit::*;

const MAX_ROWS: usize = 14;
const MAX_COLUMNS: usize = 20;

/// Rows count from 0 here, whatever `first-row` says.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct BwtExtra {
    /// What is known of the rows: all of them, sorted or not, or only one or both of their ends.
    #[cfg_attr(feature = "wasm", tsify(type = "'rotations' | 'sorted' | 'last' | 'ends'"))]
    stage: &'static str,
    /// How many rows and columns the whole matrix has.
    size: usize,
    /// The rows in the window. They may be two stretches.
    rows: Vec<MatrixRow>,
    /// The row that the step is about.
    focus: Option<usize>,
    /// The decoder's moves between rows of the window, the current one last.
    links: Vec<[usize; 2]>,
    /// The start of the text, of the last column and of its ranks, each with its entropy.
    chain: Vec<(String, f64)>,
}

/// A rotation.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
struct MatrixRow {
    index: usize,
    /// As the user counts.
    number: usize,
    first: Glyph,
    /// The first symbols between the ends.
    middle: Vec<String>,
    last: Glyph,
    /// How many symbols come before the text starts again.
    wrap: usize,
    /// Whether its last symbol has been read.
    is_read: bool,
    /// Whether it is the text's own row.
    is_text: bool,
}

impl Diagram for BwtExtra {
    fn json(&self) -> Box<RawValue> {
        to_json(self)
    }

    fn tables(&self) -> Vec<Table> {
        if self.chain.is_empty() {
            let read = self.rows.iter().filter(|row| row.is_read);
            let rows = read
                .map(|row| vec![Cell::Count(row.number as u64), Cell::Symbol(row.last.clone())]);
            return vec![Table::whole(
                "bwt-read-so-far",
                &["bwt-column-row", "bwt-column-last"],
                rows,
            )];
        }
        let row = |(name, (start, entropy)): (&'static str, &(String, f64))| {
            vec![Cell::Phrase(Message::new(name)), Cell::Text(start.clone()), Cell::Real(*entropy)]
        };
        let rows = ["bwt-text", "bwt-last", "bwt-ranks"].into_iter().zip(&self.chain).map(row);
        let columns = ["bwt-column-stage", "bwt-column-start", "column-entropy"];
        vec![Table::whole("bwt-chain-table", &columns, rows)]
    }
}

impl BwtSteps {
    pub(super) fn matrix(&self, moment: Moment) -> BwtExtra {
        let (size, written, focus) = (self.len(), self.written(moment), self.focus(moment));
        let stage = match (moment, written) {
            (Moment::Start, Some(_)) => "last",
            (_, Some(_)) => "ends",
            (Moment::Start | Moment::Rotate(_), _) => "rotations",
            _ => "sorted",
        };
        let row = |index: usize| {
            let start = if stage == "rotations" { index } else { self.transform.starts[index] };
            let glyph =
                |offset: usize| self.palette.glyph(self.text.indices[(start + offset) % size]);
            let middle = 1..if written.is_some() { 1 } else { MAX_COLUMNS.min(size - 1) };
            MatrixRow {
                index,
                number: if stage == "rotations" { index } else { self.number(index) },
                first: glyph(0).clone(),
                middle: middle.map(|offset| glyph(offset).text.clone()).collect(),
                last: glyph(size - 1).clone(),
                wrap: size - start,
                is_read: match (written, moment) {
                    (Some(written), _) => self.way_back().turns[index] < written,
                    (_, Moment::Read(row)) => index <= row,
                    _ => matches!(moment, Moment::Chain | Moment::Result),
                },
                is_text: index == if stage == "rotations" { 0 } else { self.transform.row },
            }
        };
        let shown = self.window(moment);
        let mut turns: Vec<usize> =
            written.iter().flat_map(|_| &shown).map(|&row| self.way_back().turns[row]).collect();
        turns.retain(|&turn| Some(turn) < written && moment != Moment::Back(turn));
        turns.extend(if let Moment::Back(turn) = moment { Some(turn) } else { None });
        let links =
            turns.into_iter().map(|turn| [turn, turn + 1].map(|it| self.way_back().rows[it]));
        BwtExtra {
            stage,
            size,
            focus,
            links: links.filter(|[_, next]| shown.contains(next)).collect(),
            rows: shown.into_iter().map(row).collect(),
            chain: if matches!(moment, Moment::Chain | Moment::Result) {
                self.stages()
            } else {
                Vec::new()
            },
        }
    }

    /// The page that holds the step's row or, if the decoder leaves it, the rows around both ends.
    fn window(&self, moment: Moment) -> Vec<usize> {
        let (size, focus) = (self.len(), self.focus(moment).unwrap_or(0));
        let first = (focus - focus % MAX_ROWS).min(size.saturating_sub(MAX_ROWS));
        let page = first..size.min(first + MAX_ROWS);
        match moment {
            Moment::Start if !self.decoding => page.take(1).collect(),
            Moment::Rotate(last) => (first..=last).collect(),
            Moment::Back(turn) if !page.contains(&self.way_back().rows[turn + 1]) => {
                let next = self.way_back().rows[turn + 1];
                let around = |row: usize| row.saturating_sub(2)..size.min(row + 4);
                let (above, below) = (around(focus.min(next)), around(focus.max(next)));
                above.clone().chain(below.start.max(above.end)..below.end).collect()
            }
            _ => page.collect(),
        }
    }

    fn stages(&self) -> Vec<(String, f64)> {
        const SHOWN: usize = 40;
        let (shown, more) = (self.len().min(SHOWN), if self.len() > SHOWN { "…" } else { "" });
        let starts = [
            self.palette.spell(&self.text.indices[..shown]),
            self.palette.spell(&self.transform.last[..shown]),
            Unit::Code.write(&self.ranks[..shown]),
        ];
        starts
            .into_iter()
            .map(|start| start + more)
            .zip(self.entropies())
            .filter(|_| shown > 0)
            .collect()
    }
}
