//! Cells and nodes put into words, before any format escapes them.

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
            Cell::Count(count) => (Role::Number, wording.say(&Message::exact(count.to_string()))),
            Cell::Real(real) => (Role::Number, exact(&format!("{real:.3}"), wording)),
            Cell::Exact(number) => (Role::Number, exact(number, wording)),
            Cell::Phrase(phrase) => (Role::Prose, wording.say(phrase)),
        };
        Self { role, text }
    }
}

/// A table's text: the headings, then each row.
pub(super) struct Grid(pub Vec<Vec<Written>>);

impl Grid {
    pub fn new(table: &Table, wording: &Wording) -> Self {
        let headings = headings(table);
        let rows = [&headings].into_iter().chain(table.rows.iter().map(|row| &row.cells));
        Self(rows.map(|row| row.iter().map(|cell| Written::new(cell, wording)).collect()).collect())
    }

    /// The cells of a column, below its heading.
    pub fn column(&self, index: usize) -> impl Iterator<Item = &Written> {
        self.0[1..].iter().filter_map(move |row| row.get(index))
    }

    /// Whether a column holds numbers, which line up on the right.
    pub fn is_numeric(&self, index: usize) -> bool {
        self.column(index).any(|cell| cell.role == Role::Number)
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
