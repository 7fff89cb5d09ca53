//! The picture and its lengths, at a step.

use std::ops::Range;

use serde::Serialize;
use serde_json::value::RawValue;

use super::Rows;
use crate::kit::*;

/// The most rows and columns that are drawn.
const SHOWN: [usize; 2] = [16, 48];

/// The most lengths of a row that are written out.
const SHOWN_LENGTHS: usize = 16;

/// The corner of the picture that holds the current run.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct PixelGrid {
    /// Its rows.
    rows: Vec<PixelRow>,
    /// Whether it is all of the picture.
    is_whole: bool,
    /// Whether the pixels that are not done are unknown, rather than unread.
    is_decoder: bool,
    /// The row, first column and length of the current run.
    current: Option<(usize, usize, usize)>,
}

/// A row of a picture.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct PixelRow {
    /// Its 0s and 1s.
    pixels: String,
    /// How many of them are done.
    done: usize,
    /// The lengths that are known.
    lengths: String,
}

impl Diagram for PixelGrid {
    fn json(&self) -> Box<RawValue> {
        to_json(self)
    }

    fn tables(&self) -> Vec<Table> {
        let cells = |row: &PixelRow| {
            let known = if self.is_decoder { row.done } else { row.pixels.len() };
            vec![Cell::Bits(row.pixels[..known].into()), Cell::Text(row.lengths.clone())]
        };
        let columns = ["rle-column-pixels", "rle-column-lengths"];
        let table = Table::whole("rle-picture", &columns, self.rows.iter().map(cells));
        Vec::from_iter((!self.rows.is_empty()).then_some(table))
    }
}

impl Rows {
    fn known_lengths(&self, row: usize, party: Party) -> String {
        let Range { start, end } = self.runs_in(row);
        let end = if party.is_decoder { end } else { party.done.clamp(start, end) };
        let written = self.written(start..end.min(start + SHOWN_LENGTHS));
        if end - start > SHOWN_LENGTHS { written + " …" } else { written }
    }

    pub(super) fn draw(&self, party: Party, windows: &Windows) -> Scene {
        let row = |row: usize| Row {
            cells: vec![Cell::Count(row as u64 + 1), Cell::Text(self.known_lengths(row, party))],
            mark: None,
            step: Some(self.exchange.step_of(party.is_decoder, self.row_ends[row])),
        };
        let begun = party.done.checked_sub(1).map_or(0, |last| self.row_of(last) + 1);
        let (columns, focus) = (["rle-column-row", "rle-column-lengths"], party.current);
        let table =
            Table::new("rle-rows", &columns, begun, focus.map(|it| self.row_of(it)), windows, row);
        let piece = |run: usize| {
            let pixels = &self.text.indices[self.span(run..run + 1)];
            (self.palette.glyphs(pixels), self.length(run).to_string())
        };
        let strip = self.exchange.strip("rle-strip-lengths", party, windows, piece);
        Scene { tables: vec![table], strips: vec![strip], ..Scene::default() }
    }

    pub(super) fn grid(&self, party: Party) -> PixelGrid {
        let place = party.current.map(|run| {
            let row = self.row_of(run);
            (row, self.span(self.row_ends[row]..run).len(), self.length(run))
        });
        let (row, column, _) = place.unwrap_or_default();
        let (top, left) = (row - row % SHOWN[0], column - column % SHOWN[1]);
        let shown = |row: usize| {
            let Range { start, end } = self.span(self.runs_in(row));
            let span = end.min(start + left)..end.min(start + left + SHOWN[1]);
            PixelRow {
                done: self.run_ends[party.done].clamp(span.start, span.end) - span.start,
                pixels: self.pixels(span),
                lengths: self.known_lengths(row, party),
            }
        };
        PixelGrid {
            rows: (top..self.row_count()).take(SHOWN[0]).map(shown).collect(),
            is_whole: self.row_count() <= SHOWN[0] && self.width <= SHOWN[1],
            is_decoder: party.is_decoder,
            current: place.map(|(row, column, length)| {
                (row - top, column - left, length.min(left + SHOWN[1] - column))
            }),
        }
    }
}
