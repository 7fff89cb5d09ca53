//! The picture: the front of the list from move to move, with a thread for each symbol.

use serde::Serialize;
use serde_json::value::RawValue;

use super::{MtfSteps, front::moved};
use crate::kit::*;

const MAX_MOVES: usize = 20;
const MAX_RANKS: usize = 8;

/// Some consecutive moves.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct MtfExtra {
    /// The front of the list before the first move, and after each.
    lists: Vec<Vec<Glyph>>,
    /// The rank that each move takes its symbol from.
    ranks: Vec<u32>,
    /// The step of the first move.
    first_step: usize,
    /// Whether the last move is what this step is about.
    is_current: bool,
    /// Whether the list goes on below its front.
    is_cut: bool,
    /// How many moves the whole text takes.
    total: usize,
}

impl Diagram for MtfExtra {
    fn json(&self) -> Box<RawValue> {
        to_json(self)
    }

    fn tables(&self) -> Vec<Table> {
        let list = self.lists.last().into_iter().flatten().cloned().zip(0..);
        let rows = list.map(|(glyph, rank)| vec![Cell::Count(rank), Cell::Symbol(glyph)]);
        let id = if self.is_cut { "mtf-list-front" } else { "mtf-list" };
        vec![Table::whole(id, &["mtf-column-rank", "column-symbol"], rows)]
    }
}

impl MtfSteps {
    /// The moves up to the current one or, with none, from where the strip starts.
    pub(super) fn braid(&self, party: Party, first_of_strip: usize) -> MtfExtra {
        let first = match party.current {
            Some(_) => party.done.saturating_sub(MAX_MOVES),
            None => first_of_strip.min(party.done),
        };
        let moves = first..party.done.min(first + MAX_MOVES);
        let mut front = self.fronts.after(&self.text, first);
        front.truncate(MAX_RANKS);
        let list = |end: usize| self.palette.glyphs(&moved(&front, &self.text.indices[first..end]));
        MtfExtra {
            lists: (first..=moves.end).map(list).collect(),
            ranks: self.ranks[moves].to_vec(),
            first_step: self.exchange.step_of(party.is_decoder, first),
            is_current: party.current.is_some(),
            is_cut: self.text.alphabet.len() > MAX_RANKS,
            total: self.ranks.len(),
        }
    }
}
