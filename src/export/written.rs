//! Cells and nodes put into words, before any format escapes them.

use super::listing::Listing;
use crate::{
    message::{Fact, Message, Wording},
    trace::{Cell, FigureNode, Item, Progress, Shape, Strip, Table},
};

/// Stands on both sides of a quoted symbol while a sentence is worded. No fact holds it, since
/// control characters are made visible before they become facts.
const QUOTE: char = '\u{1}';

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

/// The two lines of each item of a strip. An ellipsis stands for the items outside its window.
pub(super) fn columns(strip: &Strip) -> impl Iterator<Item = ([String; 2], Progress)> {
    let column = |Item { glyphs, parts, progress, .. }: &Item| {
        let parts: Vec<&str> = parts.iter().map(|part| part.text.as_str()).collect();
        ([glyphs.iter().map(|glyph| glyph.text.as_str()).collect(), parts.join(" ")], *progress)
    };
    let ellipsis =
        |is_needed: bool| is_needed.then(|| (["…".into(), "".into()], Progress::Waiting));
    let has_more = strip.first + strip.items.len() < strip.total;
    let items = strip.items.iter().map(column);
    ellipsis(strip.first > 0).into_iter().chain(items).chain(ellipsis(has_more))
}

/// A sentence in pieces, with its symbols and bits apart, as `a` must be from the word "a".
pub(super) fn sentence(message: &Message, wording: &Wording) -> Vec<Written> {
    let worded = wording.say(&quoting(message, wording));
    let roles = [Role::Prose, Role::Typed].into_iter().cycle();
    worded.split(QUOTE).zip(roles).map(|(text, role)| Written { role, text: text.into() }).collect()
}

/// The message with its texts between [`QUOTE`]s, but for those that choose the wording.
fn quoting(message: &Message, wording: &Wording) -> Message {
    if matches!(message.kind, "decimal" | "value") {
        return message.clone();
    }
    let plain = wording.say(message);
    message.facts.iter().fold(message.clone(), |so_far, (&name, fact)| {
        let quoted = match fact {
            Fact::Text(text) => so_far.clone().with(name, format!("{QUOTE}{text}{QUOTE}")),
            Fact::Phrase(phrase) => so_far.clone().with(name, quoting(phrase, wording)),
            Fact::Count(_) | Fact::Real(_) => return so_far,
        };
        if wording.say(&quoted).replace(QUOTE, "") == plain { quoted } else { so_far }
    })
}
