//! A window on a table.

use serde::Serialize;

use super::{Glyph, Mark, Windows};
use crate::{bits::BitString, message::Message};

/// Some consecutive rows of a table.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Table {
    /// The id of the message that titles it, and its key in [`Windows`].
    pub id: &'static str,
    /// The id of each column's heading.
    pub columns: Vec<&'static str>,
    /// The index of the first row given.
    pub first: usize,
    /// How many rows the whole table has.
    pub total: usize,
    /// The rows given.
    pub rows: Vec<Row>,
}

/// A row of a [`Table`].
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Row {
    /// One cell per column.
    pub cells: Vec<Cell>,
    /// Why it stands out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mark: Option<Mark>,
    /// The step that a click on it jumps to.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub step: Option<usize>,
}

/// A value in a [`Table`], typed so that each output can write it its own way.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "type", content = "value", rename_all = "kebab-case")]
pub enum Cell {
    /// Nothing, or nothing yet.
    Empty,
    /// One symbol.
    Symbol(Glyph),
    /// The user's text, with invisible characters already made visible.
    Text(String),
    /// Bits or hex digits; leading zeros matter.
    Bits(String),
    /// A whole number.
    Count(u64),
    /// A number shown to three decimals.
    Real(f64),
    /// An exact number, such as `0.35`, `7/12` or one of a hundred digits.
    Exact(String),
    /// Words.
    Phrase(Message),
}

impl Cell {
    /// An exact number: a [`Count`](Self::Count) when it is a small whole one.
    pub fn exact(number: String) -> Self {
        number.parse::<u32>().map_or(Self::Exact(number), |count| Self::Count(count.into()))
    }
}

impl From<&BitString> for Cell {
    fn from(bits: &BitString) -> Self {
        Self::Bits(bits.to_string())
    }
}

impl From<Vec<Cell>> for Row {
    fn from(cells: Vec<Cell>) -> Self {
        Self { cells, ..Self::default() }
    }
}

impl Table {
    /// Makes only the rows in the window, which by default holds the row `focus` and marks it.
    pub fn new(
        id: &'static str,
        columns: &[&'static str],
        total: usize,
        focus: Option<usize>,
        windows: &Windows,
        mut row: impl FnMut(usize) -> Row,
    ) -> Self {
        let range = windows.rows(id, total, focus);
        let marked_row = |index| {
            let row = row(index);
            Row { mark: row.mark.or((Some(index) == focus).then_some(Mark::Focus)), ..row }
        };
        let (first, rows) = (range.start, range.map(marked_row).collect());
        Self { id, columns: columns.to_vec(), first, total, rows }
    }
}
