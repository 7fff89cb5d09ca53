//! What a step draws, in three shapes that every view shares: figures, tables and strips.
//!
//! The page, the terminal and the exports each draw these shapes once, whatever the algorithm.

mod figure;
mod query;
mod row;
mod strip;
mod table;
mod windows;

use serde::Serialize;
use serde_json::value::RawValue;

pub use figure::{Figure, FigureNode, Shape};
pub use row::{Cell, Row};
pub use strip::{Item, Part, PartKind, Progress, Strip};
pub use table::Table;
pub use windows::Windows;

use crate::{message::Fact, symbol};

/// The drawings of one step.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Scene {
    /// Trees; the first is the main one. A step that uses a tree and then changes it draws it
    /// twice: as it was used, then with `-updated` after its id. So it does with a table.
    pub figures: Vec<Figure>,
    /// Tables; the first is the main one.
    pub tables: Vec<Table>,
    /// Texts lined up with what is sent for them.
    pub strips: Vec<Strip>,
    /// The data of what only this view draws. See [`Trace::plain_scene`](super::Trace::plain_scene).
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm", tsify(type = "unknown"))]
    pub extra: Option<Box<RawValue>>,
}

/// A symbol as it is drawn.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Glyph {
    /// The same wherever the symbol appears in a run. It picks the colour.
    pub id: usize,
    /// The symbol, or a visible stand-in.
    pub text: String,
    /// The id of the message that names an invisible symbol.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<&'static str>,
}

impl Scene {
    /// The scene as the step leaves it: updated drawings take the place of those that were used.
    pub(crate) fn settled(mut self) -> Self {
        fn settle<T>(drawings: &mut Vec<T>, id: fn(&mut T) -> &mut &'static str) {
            while let Some((index, plain)) = (drawings.iter_mut().enumerate())
                .find_map(|(index, it)| Some((index, id(it).strip_suffix("-updated")?)))
            {
                let mut updated = drawings.remove(index);
                *id(&mut updated) = plain;
                if let Some(used) = drawings.iter_mut().position(|it| *id(it) == plain) {
                    drawings[used] = updated;
                }
            }
        }
        settle(&mut self.figures, |figure| &mut figure.id);
        settle(&mut self.tables, |table| &mut table.id);
        self
    }
}

impl Glyph {
    /// The glyph for a symbol's text or a longer label.
    pub fn new(id: usize, label: &str) -> Self {
        let name = label.parse().ok().and_then(symbol::name);
        Self { id, text: symbol::visible(label), name }
    }

    /// A sign of a notation, such as `#`. It is not a symbol, and has no colour.
    pub fn sign(text: &str) -> Self {
        Self { id: u32::MAX as usize, text: text.to_owned(), name: None }
    }
}

impl From<&Glyph> for Fact {
    fn from(glyph: &Glyph) -> Self {
        Self::Text(glyph.text.clone())
    }
}

/// Why a node or a row stands out at this step.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Mark {
    /// What the step is about.
    Focus,
    /// What the focus is joined with, swapped with or clashes with.
    Partner,
    /// On the way from the root to the focus.
    Path,
    /// In the focus's block.
    Block,
    /// Something is wrong here.
    Fault,
}
