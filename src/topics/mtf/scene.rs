//! The table and the strip at a move-to-front step.

use super::MtfSteps;
use crate::kit::*;

/// Of a list too long to be followed whole, a row shows this many symbols.
const SHOWN_OF_LONG_LIST: usize = 8;

impl MtfSteps {
    /// The list, or its front, once `count` symbols have moved.
    pub(super) fn list(&self, count: usize) -> String {
        match self.fronts.after(&self.text, count) {
            whole if whole.len() == self.text.alphabet.len() => self.palette.spell(&whole),
            front => self.palette.spell(&front[..SHOWN_OF_LONG_LIST]) + "…",
        }
    }

    pub(super) fn draw(&self, party: Party, windows: &Windows) -> Scene {
        let glyph = |position: usize| self.palette.glyph(self.text.indices[position]).clone();
        let row = |position: usize| {
            let mut cells = vec![
                Cell::Symbol(glyph(position)),
                Cell::Count(self.ranks[position].into()),
                Cell::Text(self.list(position + 1)),
            ];
            cells.swap(0, usize::from(party.is_decoder));
            Row { cells, mark: None, step: Some(self.exchange.step_of(party.is_decoder, position)) }
        };
        let mut columns = ["column-symbol", "mtf-column-rank", "mtf-column-after"];
        columns.swap(0, usize::from(party.is_decoder));
        let id = if party.is_decoder { "table-decoder" } else { "table-encoder" };
        let piece = |position: usize| (vec![glyph(position)], self.ranks[position].to_string());
        Scene {
            tables: vec![Table::new(id, &columns, party.done, party.current, windows, row)],
            strips: vec![self.exchange.strip("mtf-strip", party, windows, piece)],
            ..Scene::default()
        }
    }
}
