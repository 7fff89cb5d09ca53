//! The same ranks in O(log n) each, however long the list.
//!
//! The list lies in a row of slots, with one free slot in front for every move to come. Nothing
//! is shifted: a symbol leaves a hole, and its rank is the number of filled slots before it.

use std::collections::HashMap;

use super::Error;
use crate::{symbol::Symbol, tally::Tally};

struct Slots {
    filled: Tally,
    front: usize,
}

impl Slots {
    fn new(moves: usize, symbols: usize) -> Self {
        let filled = Tally::new((0..moves + symbols).map(|slot| u64::from(slot >= moves)));
        Self { filled, front: moves }
    }

    /// Gives the new slot.
    fn move_to_front(&mut self, slot: usize) -> usize {
        self.front -= 1;
        self.filled.add(slot, -1);
        self.filled.add(self.front, 1);
        self.front
    }
}

/// As [`mtf::encode`](super::encode).
pub fn encode(text: &[Symbol], alphabet: &[Symbol]) -> Result<Vec<u32>, Error> {
    let mut slots = Slots::new(text.len(), alphabet.len());
    let firsts = alphabet.iter().enumerate().rev();
    let mut slot_of: HashMap<_, _> = firsts.map(|(rank, &it)| (it, text.len() + rank)).collect();
    let rank = |(&symbol, position)| {
        let slot = slot_of.get_mut(&symbol).ok_or_else(|| Error::unknown(symbol, position))?;
        let rank = slots.filled.before(*slot) as u32;
        *slot = slots.move_to_front(*slot);
        Ok(rank)
    };
    text.iter().zip(1..).map(rank).collect()
}

/// As [`mtf::decode`](super::decode).
pub fn decode(ranks: &[u32], alphabet: &[Symbol]) -> Result<Vec<Symbol>, Error> {
    let (mut slots, mut text) = (Slots::new(ranks.len(), alphabet.len()), Vec::new());
    for (&rank, position) in ranks.iter().zip(1..) {
        if rank as usize >= alphabet.len() {
            return Err(Error::MtfNoSuchRank { rank, position, count: alphabet.len() });
        }
        // The free slots are taken from the last to the first, by the text's symbols in order.
        let slot = slots.filled.find(rank.into());
        text.push(match slot.checked_sub(ranks.len()) {
            Some(place) => alphabet[place],
            None => text[ranks.len() - 1 - slot],
        });
        slots.move_to_front(slot);
    }
    Ok(text)
}
