//! What statements and answer keys are made of. The page, the terminal and LaTeX each draw these.

use serde::Serialize;

use crate::{
    bits::BitString,
    kit::{Figure, Glyph, Item, Part, PartKind, Scene, Strip, Table, Trace, Windows},
    message::Message,
    symbol::visible,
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
    pub(crate) fn says(kind: &'static str) -> Self {
        Self::Sentence(Message::new(kind))
    }

    /// A text to encode.
    pub(crate) fn text(text: &str) -> Vec<Self> {
        let remark = text.contains(' ').then(|| Self::says("given-space"));
        [Self::Data(visible(text))].into_iter().chain(remark).collect()
    }

    /// What the player says in these phases.
    pub(crate) fn steps(trace: &Trace, phases: &[&str]) -> Self {
        Self::Steps(trace.told(phases.iter().flat_map(|name| trace.steps_in(name))))
    }

    /// Each symbol above its word.
    pub(crate) fn code(labels: &[String], words: &[BitString]) -> Self {
        let word = |word: &BitString| if word.is_empty() { "ε".into() } else { word.to_string() };
        let glyphs = labels.iter().enumerate().map(|(id, label)| Glyph::new(id, label));
        Self::pairs("table-codes", glyphs.zip(words.iter().map(word)))
    }

    pub(crate) fn pairs(id: &'static str, pairs: impl Iterator<Item = (Glyph, String)>) -> Self {
        let item = |(glyph, text)| Item {
            glyphs: vec![glyph],
            parts: vec![Part { kind: PartKind::Code, text }],
            ..Item::default()
        };
        let items: Vec<Item> = pairs.map(item).collect();
        Self::Strip(Strip { id, first: 0, total: items.len(), items })
    }
}

impl Captioned {
    /// A tree without the marks that only make sense in the player.
    pub(crate) fn new(mut figure: Figure, caption: Option<Message>) -> Self {
        figure.nodes.iter_mut().for_each(|node| node.mark = None);
        Self { figure, caption }
    }
}

/// The player's last step, as blocks for a key.
pub struct Finished {
    pub tree: Block,
    pub table: Block,
    pub strip: Option<Block>,
    pub result: Block,
}

impl Finished {
    pub fn of(trace: &Trace) -> Self {
        let Scene { figures, mut tables, strips, .. } =
            trace.scene(trace.last_step(), &Windows::whole());
        Self {
            tree: Block::Trees(figures.into_iter().map(|it| Captioned::new(it, None)).collect()),
            table: Block::Table(tables.swap_remove(0)),
            strip: strips.into_iter().next().map(Block::Strip),
            result: Block::Sentence(trace.told([trace.last_step()]).swap_remove(0)),
        }
    }
}
