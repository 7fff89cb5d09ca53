//! The front of the list at any step. A symbol that falls out of it can only come back at rank 0,
//! so the front can be followed without the rest.

use crate::kit::Text;

/// How many ranks are followed: enough for the letters a to z and a space.
const DEPTH: usize = 27;

/// The front is kept at every so many symbols, and replayed in between.
const STRIDE: usize = 128;

pub struct Fronts(Vec<Vec<u32>>);

impl Fronts {
    pub fn of(text: &Text) -> Self {
        let mut fronts = vec![Vec::from_iter(0..text.alphabet.len().min(DEPTH) as u32)];
        for symbols in text.indices.chunks_exact(STRIDE) {
            fronts.push(moved(&fronts[fronts.len() - 1], symbols));
        }
        Self(fronts)
    }

    /// The front once the first `count` symbols have moved.
    pub fn after(&self, text: &Text, count: usize) -> Vec<u32> {
        moved(&self.0[count / STRIDE], &text.indices[count - count % STRIDE..count])
    }
}

pub fn moved(front: &[u32], symbols: &[u32]) -> Vec<u32> {
    let mut front = front.to_vec();
    for &symbol in symbols {
        let rank = front.iter().position(|&other| other == symbol).unwrap_or(front.len() - 1);
        front.copy_within(..rank, 1);
        front[0] = symbol;
    }
    front
}
