//! The tables and the strip at a step of arithmetic coding.

use super::ArithmeticSteps;
use crate::{arithmetic::exact, kit::*};

impl ArithmeticSteps {
    pub(super) fn draw(&self, party: Party, windows: &Windows) -> Scene {
        let piece = |position: usize| {
            let share = self.shares[position];
            // The decoder cannot know a symbol's share, or its bits, before it has read it.
            let below = match () {
                _ if position >= party.done => String::new(),
                _ if self.has_registers() => self.coder.sent_for(position),
                _ => self.proportion(share.count, share.total),
            };
            (vec![self.glyph(position).clone()], below)
        };
        let id = if self.has_registers() { "strip-bits" } else { "arithmetic-strip" };
        Scene {
            tables: vec![self.steps_table(party, windows), self.model_table(party, windows)],
            strips: vec![self.exchange.strip(id, party, windows, piece)],
            ..Scene::default()
        }
    }

    fn steps_table(&self, party: Party, windows: &Windows) -> Table {
        // Rows are asked for in order, so each interval comes from the one before.
        let (mut narrowed, mut interval) = (0, exact::encode(&[]));
        let row = |position: usize| {
            let mut cells = vec![Cell::Symbol(self.glyph(position).clone())];
            if let Some(stage) = self.coder.stages.get(position) {
                cells.extend(self.coder.ends_for(&self.shares, position).map(Cell::Exact));
                cells.push(Cell::Text(stage.rescaled().0.join(" ")));
                cells.push(match party.is_decoder.then(|| self.value(position)).flatten() {
                    Some(value) => Cell::Exact(value.to_string()),
                    None => Cell::Bits(self.coder.sent_for(position)),
                });
            } else {
                if position < narrowed {
                    (narrowed, interval) = (0, exact::encode(&[]));
                }
                self.shares[narrowed..=position].iter().for_each(|&share| interval.narrow(share));
                narrowed = position + 1;
                cells.extend(self.coder.ends(&interval).map(Cell::Exact));
            }
            Row { cells, mark: None, step: Some(self.exchange.step_of(party.is_decoder, position)) }
        };
        let (id, last) = match party.is_decoder {
            true => ("table-decoder", "arithmetic-column-value"),
            false => ("table-encoder", "column-bits"),
        };
        let columns = [
            "column-symbol",
            "arithmetic-column-low",
            "arithmetic-column-high",
            "arithmetic-column-rescaling",
            last,
        ];
        let columns = &columns[..if self.has_registers() { 5 } else { 3 }];
        Table::new(id, columns, party.done, party.current, windows, row)
    }

    /// The model that the step uses or, between steps, that the next one will.
    fn model_table(&self, party: Party, windows: &Windows) -> Table {
        let counts = self.alphabet.counts_after(&self.text[..party.current.unwrap_or(party.done)]);
        let mut sums = vec![0];
        counts.iter().for_each(|count| sums.push(sums[sums.len() - 1] + count));
        let row = |symbol: usize| {
            let parts = [counts[symbol], sums[symbol], sums[symbol + 1]];
            let parts = parts.map(|part| Cell::Exact(self.proportion(part, sums[counts.len()])));
            let glyph = Cell::Symbol(self.alphabet.source.palette.0[symbol].clone());
            Row::from([glyph].into_iter().chain(parts).collect::<Vec<_>>())
        };
        let columns = [
            "column-symbol",
            "column-probability",
            "arithmetic-column-from",
            "arithmetic-column-to",
        ];
        let focus = party.current.map(|position| self.text[position] as usize);
        Table::new("arithmetic-model", &columns, counts.len(), focus, windows, row)
    }
}
