//! The table and the strip at an LZ77 step.

use super::Lz77Steps;
use crate::kit::*;

impl Lz77Steps {
    pub(super) fn draw(&self, party: Party, windows: &Windows) -> Scene {
        let row = |index: usize| {
            let (span, length) = (self.span(index), self.tokens[index].length);
            let next = self.text.indices[span.clone()].get(length);
            let next = next.map_or(Cell::Empty, |&it| Cell::Symbol(self.palette.glyph(it).clone()));
            let copied = Cell::Text(self.excerpt(span.start..span.start + length));
            let mut cells = vec![copied, next, Cell::Text(self.written(index))];
            cells.rotate_right(usize::from(party.is_decoder));
            let step = Some(self.exchange.step_of(party.is_decoder, index));
            Row { cells: [vec![Cell::Count(index as u64 + 1)], cells].concat(), mark: None, step }
        };
        let (id, [first, second, third]) = match party.is_decoder {
            true => ("table-decoder", ["column-token", "lz77-column-copied", "column-symbol"]),
            false => ("table-encoder", ["lz77-column-match", "column-symbol", "column-token"]),
        };
        let columns = ["column-number", first, second, third];
        let piece = |index: usize| {
            (self.palette.glyphs(&self.text.indices[self.span(index)]), self.written(index))
        };
        Scene {
            tables: vec![Table::new(id, &columns, party.done, party.current, windows, row)],
            strips: vec![self.exchange.strip("lz77-strip", party, windows, piece)],
            ..Scene::default()
        }
    }
}
