//! The dictionary as a trie.

use super::{LzwSteps, Side};
use crate::kit::*;

impl LzwSteps {
    pub(super) fn trie(&self, side: Side) -> Figure {
        let (entries, letters) = (side.coding.entries_after(side.done), &self.text.alphabet);
        let ids = letters.len() + 1..letters.len() + 1 + entries.len();
        let id_of = |code| self.place(code).map_or(0, |place| place + 1);
        let entry = |id: usize| entries.get(id.checked_sub(ids.start)?);
        let label = |id: usize| {
            let letter = || (letters[id - 1], self.options.first_code + id as u32 - 1);
            let (symbol, code) = entry(id).map_or_else(letter, |entry| (entry.symbol, entry.code));
            (self.text.glyph(symbol), self.written(code))
        };
        let step = side.step().filter(|step| !step.span.is_empty());
        let used = step.map(|step| id_of(step.code)).filter(|&id| id < ids.end);
        let trie = PhraseTrie {
            titles: ["lzw-trie", "lzw-trie-part"],
            letters: self.letters.iter().map(|&letter| letter as usize + 1).collect(),
            entries: ids.clone(),
            parent: &|id| entry(id).map(|entry| id_of(entry.prefix)),
            label: &label,
            used,
            added: step.and_then(|step| side.coding.added(step)).map(|entry| id_of(entry.code)),
            pending: side.pending().map(|entry| FigureNode {
                id: id_of(entry.code),
                parent: used,
                shape: Shape::Empty,
                note: Some(format!("{} ?", entry.code)),
                ..FigureNode::default()
            }),
        };
        trie.figure()
    }
}
