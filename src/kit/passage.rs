//! A text and its bits, lined up.

use std::{cell::OnceCell, ops::Range};

use super::{MAX_BITS, TraceError, check_length};
use crate::{
    bits::BitString,
    huffman::{CodeTree, HuffmanError},
};

#[derive(Default)]
pub struct Passage {
    /// The text, as indices of the code's symbols.
    pub indices: Vec<u32>,
    pub bits: BitString,
    /// Where each symbol's code word ends.
    ends: Vec<u32>,
    /// For each position, how often its symbol has occurred up to there.
    occurrences: OnceCell<Vec<u32>>,
}

impl Passage {
    pub fn encode(indices: Vec<u32>, words: &[BitString]) -> Result<Self, TraceError> {
        let (mut bits, mut ends) = (BitString::new(), Vec::with_capacity(indices.len()));
        for &index in &indices {
            bits.append(&words[index as usize]);
            ends.push(bits.len() as u32);
            if bits.len() > MAX_BITS {
                return Err(TraceError::TooManyBits { limit: MAX_BITS });
            }
        }
        Ok(Self { indices, bits, ends, ..Self::default() })
    }

    /// Decodes as far as the bits allow, and gives what stopped it, if anything did.
    pub fn decode(
        bits: BitString,
        tree: &CodeTree,
    ) -> Result<(Self, Option<HuffmanError>), TraceError> {
        let (mut passage, mut reader, mut fault) = (Self::default(), bits.reader(), None);
        while reader.remaining() > 0 && fault.is_none() {
            match tree.read_symbol(&mut reader) {
                Ok(symbol) => {
                    passage.indices.push(symbol as u32);
                    passage.ends.push(reader.bits_read() as u32);
                    check_length(passage.len())?;
                }
                Err(error) => fault = Some(error),
            }
        }
        Ok((Self { bits, ..passage }, fault))
    }

    pub fn len(&self) -> usize {
        self.indices.len()
    }

    pub fn symbol(&self, position: usize) -> usize {
        self.indices[position] as usize
    }

    pub fn bits_before(&self, position: usize) -> usize {
        position.checked_sub(1).map_or(0, |last| self.ends[last] as usize)
    }

    /// How many bits belong to whole code words: all of them, unless decoding failed.
    pub fn bits_used(&self) -> usize {
        self.bits_before(self.len())
    }

    /// The bits of the symbol at `position`.
    pub fn span(&self, position: usize) -> Range<usize> {
        self.bits_before(position)..self.ends[position] as usize
    }

    /// The position of the symbol that `bit` belongs to.
    pub fn position_of(&self, bit: usize) -> usize {
        self.ends.partition_point(|&end| end as usize <= bit)
    }

    /// How often the symbol at `position` has occurred, that time included.
    pub fn count_so_far(&self, position: usize) -> u32 {
        let occurrences = self.occurrences.get_or_init(|| {
            let mut counts =
                vec![0; self.indices.iter().max().map_or(0, |&last| last as usize + 1)];
            let count = |&index: &u32| {
                counts[index as usize] += 1;
                counts[index as usize]
            };
            self.indices.iter().map(count).collect()
        });
        occurrences[position]
    }

    /// How often each of `symbols` symbols occurs among the first `length`.
    pub fn counts(&self, symbols: usize, length: usize) -> Vec<u64> {
        let mut counts = vec![0; symbols];
        self.indices[..length].iter().for_each(|&index| counts[index as usize] += 1);
        counts
    }
}
