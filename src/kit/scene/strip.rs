//! A window on a text, each piece above what is sent for it.

use serde::Serialize;

use super::{Glyph, Windows};

/// Some consecutive items of a coded text.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Strip {
    /// The id of the message that titles it, and its key in [`Windows`].
    pub id: &'static str,
    /// The index of the first item given.
    pub first: usize,
    /// How many items the whole strip has.
    pub total: usize,
    /// The items given.
    pub items: Vec<Item>,
}

/// A symbol or a phrase, and what stands for it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Item {
    /// The upper line; empty while the decoder does not know it yet.
    pub glyphs: Vec<Glyph>,
    /// The lower line; empty while the encoder does not know it yet.
    pub parts: Vec<Part>,
    /// The step that a click on it jumps to.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub step: Option<usize>,
    /// Where the run stands relative to it.
    pub progress: Progress,
}

/// A stretch of an [`Item`]'s lower line.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Part {
    /// What it is.
    pub kind: PartKind,
    /// Bits, a number or hex digits.
    pub text: String,
}

/// What a [`Part`] is. Each kind looks different.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum PartKind {
    /// A code word.
    Code,
    /// What announces something else: the escape's code, a flag, a packet's first byte.
    Escape,
    /// A symbol spelt out.
    Literal,
    /// Not read yet.
    Unread,
    /// What could not be read.
    Stray,
}

/// Where a run stands relative to an [`Item`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Progress {
    /// Past it.
    #[default]
    Done,
    /// On it.
    Current,
    /// Before it.
    Waiting,
}

impl Progress {
    /// The progress of item `index` when the run is on `current`; `None` is past the end.
    pub fn of(index: usize, current: Option<usize>) -> Self {
        match current {
            Some(current) if index == current => Self::Current,
            Some(current) if index > current => Self::Waiting,
            _ => Self::Done,
        }
    }
}

impl Part {
    /// A part with this text, unless the text is empty.
    pub fn some(kind: PartKind, text: impl ToString) -> Option<Self> {
        Some(Self { kind, text: text.to_string() }).filter(|part| !part.text.is_empty())
    }
}

impl Item {
    /// What is left of the bits where decoding failed, cut to a length that can be shown.
    pub fn stray(bits: &crate::bits::BitString, from: usize) -> Self {
        const SHOWN: usize = 48;
        let more = if bits.len() > from + SHOWN { "…" } else { "" };
        let text = format!("{}{more}", bits.slice(from..from + SHOWN));
        Self { parts: vec![Part { kind: PartKind::Stray, text }], ..Self::default() }
    }
}

impl Strip {
    /// Makes only the items in the window, which by default holds the item `focus`.
    pub fn new(
        id: &'static str,
        total: usize,
        focus: Option<usize>,
        windows: &Windows,
        item: impl FnMut(usize) -> Item,
    ) -> Self {
        let range = windows.items(id, total, focus);
        Self { id, first: range.start, total, items: range.map(item).collect() }
    }
}
