//! DEFLATE's two alphabets. A length or a distance is sent as a symbol that names a range, then as
//! extra bits that pick from the range.

use crate::lz77::chains::{LONGEST, SHORTEST, Sequence};

pub const END_OF_BLOCK: usize = 256;
/// Bytes, the end of the block, and lengths share the first alphabet.
pub const LITERALS: usize = 286;
pub const DISTANCES: usize = 30;

/// Bits, the first one lowest, and how many they are.
pub type Field = (u32, u32);

/// Ranges double in size every `2^precision` symbols: the symbol is a tiny floating-point number.
#[inline]
fn range_of(value: u32, precision: u32) -> (usize, Field) {
    let extra = (value | 1 << precision).ilog2() - precision;
    (((extra << precision) + (value >> extra)) as usize, (value & ((1 << extra) - 1), extra))
}

#[inline]
pub fn of_length(length: u16) -> (usize, Field) {
    if usize::from(length) == LONGEST {
        return (LITERALS - 1, (0, 0));
    }
    let (range, extra) = range_of(u32::from(length) - SHORTEST as u32, 2);
    (END_OF_BLOCK + 1 + range, extra)
}

#[inline]
pub fn of_distance(distance: u16) -> (usize, Field) {
    range_of(u32::from(distance) - 1, 1)
}

/// Each sequence, with its literals.
pub fn with_literals<'a>(
    mut text: &'a [u8],
    sequences: &'a [Sequence],
) -> impl Iterator<Item = (&'a [u8], Sequence)> {
    sequences.iter().map(move |&sequence| {
        let literals = &text[..sequence.literals as usize];
        text = &text[sequence.size()..];
        (literals, sequence)
    })
}

/// How often each symbol of a block is sent.
#[derive(Clone)]
pub struct Counts {
    pub literals: [u32; LITERALS],
    pub distances: [u32; DISTANCES],
    pub extra_bits: u32,
}

impl Counts {
    pub fn new(text: &[u8], sequences: &[Sequence]) -> Self {
        let mut counts = Self { literals: [0; _], distances: [0; _], extra_bits: 0 };
        counts.literals[END_OF_BLOCK] = 1;
        for (literals, Sequence { length, distance, .. }) in with_literals(text, sequences) {
            literals.iter().for_each(|&byte| counts.literals[usize::from(byte)] += 1);
            if length > 0 {
                let (length, distance) = (of_length(length), of_distance(distance));
                counts.literals[length.0] += 1;
                counts.distances[distance.0] += 1;
                counts.extra_bits += length.1.1 + distance.1.1;
            }
        }
        counts
    }

    /// Those of two blocks made one.
    pub fn joined(&self, other: &Self) -> Self {
        let mut literals = std::array::from_fn(|it| self.literals[it] + other.literals[it]);
        literals[END_OF_BLOCK] = 1;
        let distances = std::array::from_fn(|it| self.distances[it] + other.distances[it]);
        Self { literals, distances, extra_bits: self.extra_bits + other.extra_bits }
    }
}
