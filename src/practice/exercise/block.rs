//! What statements and answer keys are made of. The page, the terminal and LaTeX each draw these.

use serde::Serialize;

use crate::{
    message::Message,
    trace::{Figure, Glyph, Item, Part, PartKind, Strip, Table},
};

/// A paragraph of a statement or of a worked answer.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "type", content = "value", rename_all = "kebab-case")]
pub enum Block {
    /// Prose.
    Sentence(Message),
    /// A text, bits or codes, set apart, with invisible symbols made visible.
    Data(String),
    /// Numbered sentences.
    Steps(Vec<Message>),
    /// A whole table.
    Table(Table),
    /// Symbols, each above its weight or its word.
    Strip(Strip),
    /// Trees, side by side.
    Trees(Vec<Captioned>),
}

/// A tree of a worked answer.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Captioned {
    /// The tree.
    pub figure: Figure,
    /// What sets it apart from the others, if there are others.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub caption: Option<Message>,
}

impl Block {
    pub(super) fn says(kind: &'static str) -> Self {
        Self::Sentence(Message::new(kind))
    }

    pub(super) fn pairs(id: &'static str, pairs: impl Iterator<Item = (Glyph, String)>) -> Self {
        let item = |(glyph, text)| Item {
            glyphs: vec![glyph],
            parts: vec![Part { kind: PartKind::Code, text }],
            ..Item::default()
        };
        let items: Vec<Item> = pairs.map(item).collect();
        Self::Strip(Strip { id, first: 0, total: items.len(), items })
    }
}
