//! The trace table, the dictionary and its trie at an LZ78 step.

use super::{Lz78Steps, notation};
use crate::kit::*;

impl Lz78Steps {
    pub(super) fn draw(&self, party: Party, windows: &Windows) -> Scene {
        let entries = party.done - usize::from(party.done > 0 && !self.adds(party.done - 1));
        let used = party.current.map(|index| self.pairs[index].index);
        let added = party.current.map(|index| index + 1).filter(|&number| number <= entries);
        let last_symbol = |id: usize| self.palette.glyph(self.text.indices[self.ends[id] - 1]);
        let trie = PhraseTrie {
            titles: ["lz78-trie", "lz78-trie-part"],
            letters: Vec::new(),
            entries: 1..entries + 1,
            parent: &|id| Some(self.pairs[id - 1].index).filter(|&parent| parent > 0),
            label: &|id| (last_symbol(id).clone(), id.to_string()),
            used: used.filter(|&used| used > 0),
            added,
            pending: None,
        };
        let entry = |number: usize| Row {
            cells: vec![Cell::Exact(number.to_string()), self.phrase_cell(number)],
            mark: (used == Some(number) && added.is_some()).then_some(Mark::Partner),
            step: None,
        };
        let columns = ["lz78-column-index", "column-phrase"];
        let dictionary =
            Table::new("lz78-dictionary", &columns, entries + 1, added.or(used), windows, entry);
        let piece = |index: usize| {
            (self.palette.glyphs(self.phrase(index + 1)), notation::write(self.pairs[index]))
        };
        Scene {
            figures: vec![trie.figure()],
            tables: vec![self.trace_table(party, windows), dictionary],
            strips: vec![self.exchange.strip("lz78-strip", party, windows, piece)],
            ..Scene::default()
        }
    }

    fn phrase_cell(&self, number: usize) -> Cell {
        match number {
            0 => Cell::Phrase(Message::new("lz78-empty-phrase")),
            _ => Cell::Text(self.palette.spell(self.phrase(number))),
        }
    }

    /// The table that students fill in, as far as the party has come.
    fn trace_table(&self, party: Party, windows: &Windows) -> Table {
        let row = |index: usize| {
            let entry = self.adds(index).then(|| Cell::Exact((index + 1).to_string()));
            let [number, symbol] = self.bits_of(index);
            let mut cells = vec![
                self.phrase_cell(index + 1),
                Cell::Text(notation::write(self.pairs[index])),
                entry.unwrap_or(Cell::Empty),
                Cell::Bits(format!("{number} {symbol}").trim().into()),
            ];
            cells.swap(0, usize::from(party.is_decoder));
            Row { cells, mark: None, step: Some(self.exchange.step_of(party.is_decoder, index)) }
        };
        let mut columns = ["column-phrase", "lz78-column-pair", "lz78-column-entry", "column-bits"];
        columns.swap(0, usize::from(party.is_decoder));
        let id = if party.is_decoder { "table-decoder" } else { "table-encoder" };
        Table::new(id, &columns, party.done, party.current, windows, row)
    }
}
