//! Cells and nodes put into words, before any format escapes them.

use super::listing::Listing;
use crate::{
    message::{Message, Wording},
    trace::{Cell, FigureNode, Shape, Table},
};

/// What a cell's text is, which decides its escaping, font and alignment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    Prose,
    /// The user's own text.
    Typed,
    Bits,
    Number,
}

pub(super) struct Written {
    pub role: Role,
    pub text: String,
}

impl Written {
    pub fn new(cell: &Cell, wording: &Wording) -> Self {
        let (role, text) = match cell {
            Cell::Empty => (Role::Prose, String::new()),
            Cell::Symbol(glyph) => (Role::Typed, glyph.text.clone()),
            Cell::Text(text) => (Role::Typed, text.clone()),
            Cell::Bits(bits) => (Role::Bits, bits.clone()),
            Cell::Count(count @ ..=0xFFFF_FFFF) => (Role::Number, wording.number(*count as f64)),
            Cell::Count(count) => (Role::Number, count.to_string()),
            Cell::Real(real) => (Role::Number, exact(&format!("{real:.3}"), wording)),
            Cell::Exact(number) => (Role::Number, exact(number, wording)),
            Cell::Phrase(phrase) => (Role::Prose, wording.say(phrase)),
        };
        Self { role, text }
    }
}

/// A table's text. Nothing is kept: each use goes through the rows again.
pub(super) struct Grid<'a> {
    pub listing: &'a Listing<'a>,
    pub wording: &'a Wording,
}

/// What the cells under a heading have in common.
#[derive(Clone, Copy, Default)]
pub(super) struct Column {
    pub width: usize,
    /// Numbers line up on the right.
    pub is_numeric: bool,
}

impl Grid<'_> {
    pub fn headings(&self) -> Vec<Written> {
        self.line(&headings(&self.listing.head))
    }

    pub fn rows(&self) -> impl Iterator<Item = Vec<Written>> {
        self.listing.rows().map(|row| self.line(&row.cells))
    }

    pub fn columns(&self, width: impl Fn(&Written) -> usize) -> Vec<Column> {
        let mut columns = vec![Column::default(); self.listing.head.columns.len()];
        for row in self.rows() {
            for (column, cell) in columns.iter_mut().zip(&row) {
                column.width = column.width.max(width(cell));
                column.is_numeric |= cell.role == Role::Number;
            }
        }
        columns
    }

    fn line(&self, cells: &[Cell]) -> Vec<Written> {
        cells.iter().map(|cell| Written::new(cell, self.wording)).collect()
    }
}

pub(super) fn headings(table: &Table) -> Vec<Cell> {
    table.columns.iter().map(|&id| Cell::Phrase(Message::new(id))).collect()
}

/// `number` with the language's decimal sign, and its digits as they are.
pub(super) fn exact(number: &str, wording: &Wording) -> String {
    if number.contains('.') { wording.say(&Message::exact(number.into())) } else { number.into() }
}

/// What stands for a node above its weight: its symbol, or the escape's `#`.
pub(super) fn sign(node: &FigureNode) -> Option<&str> {
    let escape = (node.shape == Shape::Escape).then_some("#");
    node.glyph.as_ref().map(|glyph| glyph.text.as_str()).or(escape)
}
