//! What a table holds.

use serde::Serialize;

use super::{Glyph, Mark};
use crate::{bits::BitString, message::Message};

/// A row of a [`Table`](super::Table).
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

/// A value in a [`Table`](super::Table), typed so that each output can write it its own way.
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
