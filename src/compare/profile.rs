//! Counts an input's bytes, and its characters for as long as it is UTF-8.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::{huffman::fast::histogram, trace::Sizes};

/// An input seen as symbols of one kind.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Statistics {
    /// How many symbols there are.
    pub count: u64,
    /// How many different ones.
    pub distinct: usize,
    /// The order-0 entropy, in bits per symbol.
    pub entropy: f64,
}

impl Statistics {
    /// From how many times each symbol occurs.
    pub fn of(counts: impl Iterator<Item = u64>) -> Self {
        let counts: Vec<u64> = counts.filter(|&count| count > 0).collect();
        let count = counts.iter().sum();
        let entropy = Sizes::entropy(counts.iter().map(|&part| part as f64 / count as f64));
        Self { count, distinct: counts.len(), entropy }
    }

    /// No single code for these symbols takes fewer bits.
    pub(super) fn entropy_bits(self) -> f64 {
        self.count as f64 * self.entropy
    }
}

pub(super) struct Profile {
    bytes: [u64; 256],
    /// The characters beyond ASCII; none once the input has proved not to be UTF-8.
    wide: Option<BTreeMap<char, u64>>,
    /// The start of a character that the last piece cut in two.
    cut: Vec<u8>,
}

impl Profile {
    pub fn new() -> Self {
        Self { bytes: [0; 256], wide: Some(BTreeMap::new()), cut: Vec::new() }
    }

    pub fn push(&mut self, piece: &[u8]) {
        self.bytes.iter_mut().zip(histogram(piece)).for_each(|(total, count)| *total += count);
        let Some(wide) = &mut self.wide else { return };
        self.cut.extend_from_slice(piece);
        let Some(text) = text_start(&self.cut) else {
            self.wide = None;
            return;
        };
        text.chars().filter(|c| !c.is_ascii()).for_each(|c| *wide.entry(c).or_default() += 1);
        self.cut.drain(..text.len());
    }

    pub fn is_ascii(&self) -> bool {
        self.bytes[128..].iter().all(|&count| count == 0)
    }

    pub fn bytes(&self) -> Statistics {
        Statistics::of(self.bytes.into_iter())
    }

    /// Only for UTF-8 beyond ASCII: otherwise there are no characters, or they are the bytes.
    pub fn characters(&self) -> Option<Statistics> {
        let wide = self.wide.as_ref().filter(|wide| !wide.is_empty() && self.cut.is_empty())?;
        Some(Statistics::of(self.bytes[..128].iter().chain(wide.values()).copied()))
    }
}

/// The whole characters of `bytes`, if they can be the start of a UTF-8 text.
pub(super) fn text_start(bytes: &[u8]) -> Option<&str> {
    match str::from_utf8(bytes) {
        Ok(text) => Some(text),
        Err(error) if error.error_len().is_some() => None,
        Err(cut) => str::from_utf8(&bytes[..cut.valid_up_to()]).ok(),
    }
}
