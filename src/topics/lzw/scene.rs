//! The trace table, the dictionary and the codes at an LZW step.

use std::ops::Range;

use serde::Serialize;
use serde_json::value::RawValue;

use super::{Base, LzwSteps, Side};
use crate::{
    bits::BitString,
    kit::*,
    lzw::{Change, Step},
};

/// How far each side's dictionary has come, while the decoder is at work.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct LzwExtra {
    /// The code of the entry on which the two sides differ, or that has just been worked out.
    pub code: u32,
    /// Its phrase, which the encoder knows.
    pub encoder: String,
    /// All but its last symbol, which is what the decoder knows.
    pub decoder: String,
    /// That last symbol.
    pub last: String,
    /// Whether this is the code just received, which the decoder had not defined yet.
    pub not_yet_defined: bool,
}

impl Diagram for LzwExtra {
    fn json(&self) -> Box<RawValue> {
        to_json(self)
    }

    fn tables(&self) -> Vec<Table> {
        let (id, last) = if self.not_yet_defined {
            ("lzw-worked-out", self.last.as_str())
        } else {
            ("lzw-behind", "?")
        };
        let row = vec![
            Cell::Exact(self.code.to_string()),
            Cell::Text(self.encoder.clone()),
            Cell::Text(format!("{} + {last}", self.decoder)),
        ];
        vec![Table::whole(id, &["column-code", "lzw-encoder-table", "lzw-decoder-table"], [row])]
    }
}

impl LzwSteps {
    pub(super) fn lag(&self, side: Side) -> Option<LzwExtra> {
        let worked_out = side.step().filter(|step| side.is_decoder && step.not_yet_defined);
        let behind = worked_out.map_or(side.pending(), |step| side.coding.added(step));
        behind.map(|entry| LzwExtra {
            code: entry.code,
            encoder: self.excerpt(entry.span.clone()),
            decoder: self.excerpt(entry.span.start..entry.span.end - 1),
            last: self.excerpt(entry.span.end - 1..entry.span.end),
            not_yet_defined: worked_out.is_some(),
        })
    }

    pub(super) fn draw(&self, side: Side, windows: &Windows) -> Scene {
        Scene {
            figures: vec![self.trie(side)],
            tables: vec![self.trace_table(side, windows), self.dictionary(side, windows)],
            strips: vec![self.strip(side, windows)],
            ..Scene::default()
        }
    }

    fn code_cell(&self, code: u32) -> Cell {
        if self.base == Base::Hex {
            Cell::Bits(self.written(code))
        } else {
            Cell::Exact(self.written(code))
        }
    }

    fn spell(&self, span: &Range<usize>) -> String {
        self.palette.spell(&self.text.indices[span.clone()])
    }

    /// The table that students fill in, as far as the side has come.
    fn trace_table(&self, side: Side, windows: &Windows) -> Table {
        let row = |index: usize| {
            let step = &side.coding.steps()[index];
            let (phrase, code) = (Cell::Text(self.spell(&step.span)), self.code_cell(step.code));
            let added = self.change_cell(side, step);
            let cells = if side.is_decoder {
                let remark = Cell::Phrase(Message::new("lzw-not-yet-defined"));
                vec![code, phrase, added, if step.not_yet_defined { remark } else { Cell::Empty }]
            } else {
                let next = self
                    .text
                    .indices
                    .get(step.span.end)
                    .filter(|_| !step.span.is_empty())
                    .map(|&next| self.palette.glyph(next));
                let bits = BitString::from_number(step.code.into(), step.width);
                vec![
                    phrase,
                    next.cloned().map_or(Cell::Empty, Cell::Symbol),
                    code,
                    added,
                    Cell::from(&bits),
                ]
            };
            Row { cells, mark: None, step: Some(self.step_of(side, index)) }
        };
        let (id, columns): (_, &[_]) = if side.is_decoder {
            (
                "lzw-decoder-table",
                &["lzw-column-read", "lzw-column-written", "lzw-column-added", "lzw-column-remark"],
            )
        } else {
            (
                "lzw-encoder-table",
                &[
                    "lzw-column-phrase",
                    "lzw-column-next",
                    "lzw-column-sent",
                    "lzw-column-added",
                    "lzw-column-bits",
                ],
            )
        };
        Table::new(id, columns, side.done, side.current, windows, row)
    }

    fn change_cell(&self, side: Side, step: &Step) -> Cell {
        let remark = |kind| Cell::Phrase(Message::new(kind));
        match (side.coding.added(step), step.change) {
            (Some(entry), _) => {
                Cell::Text(format!("{} = {}", self.written(entry.code), self.spell(&entry.span)))
            }
            _ if step.span.is_empty() => {
                Cell::Phrase(Message::new("lzw-signal").with("clear", step.change == Change::Reset))
            }
            (_, Change::TooLong) => remark("lzw-change-too-long"),
            (_, Change::Frozen) => remark("lzw-change-frozen"),
            (_, Change::Reset) => remark("lzw-change-reset"),
            (_, Change::Nothing | Change::Added) => Cell::Empty,
        }
    }

    /// The letters, the entries, and for the decoder the entry that it cannot finish yet.
    fn dictionary(&self, side: Side, windows: &Windows) -> Table {
        let entries = side.coding.entries_after(side.done);
        let known = self.letters.len() + entries.len();
        let added = side.step().and_then(|step| side.coding.added(step)).map(|entry| entry.code);
        let row = |index: usize| {
            let (code, phrase) = if let Some(&letter) = self.letters.get(index) {
                (self.options.first_code + letter, Cell::Symbol(self.palette.glyph(letter).clone()))
            } else if let Some(entry) = side.pending().filter(|_| index == known) {
                (entry.code, Cell::Text(self.spell(&(entry.span.start..entry.span.end - 1)) + " ?"))
            } else {
                let entry = &entries[index - self.letters.len()];
                (entry.code, Cell::Text(self.spell(&entry.span)))
            };
            let used = side.step().is_some_and(|step| step.code == code && added.is_some());
            let mark = (used && added != Some(code)).then_some(Mark::Partner);
            Row { cells: vec![self.code_cell(code), phrase], mark, step: None }
        };
        let total = known + usize::from(side.pending().is_some());
        let focus = added.map(|_| known - 1).or_else(|| self.row_of(side.step()?.code, known));
        Table::new(
            "lzw-dictionary",
            &["column-code", "lzw-column-phrase"],
            total,
            focus,
            windows,
            row,
        )
    }

    /// The dictionary's row for `code`, unless a reset has just taken it from the `known` rows.
    fn row_of(&self, code: u32, known: usize) -> Option<usize> {
        let index = self.place(code)? as u32;
        match (index as usize).checked_sub(self.text.alphabet.len()) {
            Some(entry) => Some(self.letters.len() + entry).filter(|&row| row < known),
            None => self.letters.iter().position(|&letter| letter == index),
        }
    }

    /// Each phrase over its code. Ahead of the step, a side has only what it was given.
    fn strip(&self, side: Side, windows: &Windows) -> Strip {
        let item = |index: usize| {
            let Some(step) = side.coding.steps().get(index) else {
                let stray =
                    self.stray.iter().filter_map(|stray| Part::some(PartKind::Stray, stray));
                return Item { parts: stray.collect(), ..Item::default() };
            };
            let is_done = index < side.done;
            let phrase = if is_done || !side.is_decoder {
                &self.text.indices[step.span.clone()]
            } else {
                &[]
            };
            let kind = match (is_done, side.is_decoder) {
                (true, true) if step.not_yet_defined => Some(PartKind::Escape),
                (true, _) => Some(PartKind::Code),
                (false, is_decoder) => is_decoder.then_some(PartKind::Unread),
            };
            Item {
                glyphs: self.palette.glyphs(phrase),
                parts: kind
                    .and_then(|kind| Part::some(kind, self.written(step.code)))
                    .into_iter()
                    .collect(),
                step: Some(self.step_of(side, index)),
                progress: if is_done {
                    Progress::of(index, side.current)
                } else {
                    Progress::Waiting
                },
            }
        };
        let total = self.code_count() + usize::from(self.stray.is_some());
        let at_fault = (self.stray.is_some() && side.done + 1 == total).then_some(side.done);
        Strip::new("lzw-strip", total, side.current.or(at_fault), windows, item)
    }
}
