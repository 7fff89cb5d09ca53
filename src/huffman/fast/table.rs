//! A table that says, for any 11 bits, which bytes they start with.
//!
//! With a = 0, b = 10 and c = 11, the bits `0 10 0 11 0 11 0 1` give `abacac` and use 9 bits.

use super::{
    codebook::{Codebook, Word},
    layout::BYTES,
    packed::Reader,
};

/// How many bits a look-up sees.
pub const WIDTH: u32 = BYTES.longest_code;
/// How many bytes a look-up can give.
pub const MOST_BYTES: usize = 6;

/// Up to six decoded bytes, the number of bits they took, and how many they are.
#[derive(Clone, Copy)]
#[repr(align(8))]
pub struct Entry(pub [u8; 8]);

impl Entry {
    const EMPTY: Self = Self([0; 8]);

    /// At most [`WIDTH`].
    #[inline(always)]
    pub fn length(&self) -> u32 {
        self.0[6].into()
    }

    /// At most [`MOST_BYTES`].
    #[inline(always)]
    pub fn count(&self) -> usize {
        self.0[7].into()
    }

    fn followed_by(self, word: &Word) -> Self {
        let byte = u64::from(word.symbol) << (8 * self.count());
        let added = byte | u64::from(word.length) << 48 | 1 << 56;
        Self((u64::from_le_bytes(self.0) + added).to_le_bytes())
    }
}

pub struct Table {
    entries: [Entry; 1 << WIDTH],
    lengths: [u8; 256],
}

impl Table {
    /// Builds the table for 1 bit, then for 2, and so on. The table for one more bit is two copies
    /// of the last, but for the phrases whose codes end on just that bit.
    pub fn new(codebook: &Codebook) -> Self {
        let mut table = Self { entries: [Entry::EMPTY; _], lengths: [0; _] };
        let mut words = codebook.words.clone();
        words.sort_unstable_by_key(|word| word.length);
        for word in &words {
            table.lengths[word.symbol as usize] = word.length as u8;
        }

        // The bits of every phrase, with those of `width` bits from `starts[width]` on.
        let mut phrases = Vec::with_capacity(1 << WIDTH);
        phrases.push((0, Entry::EMPTY));
        let mut starts = [0; WIDTH as usize + 1];
        for width in 1..=WIDTH as usize {
            let half = 1 << (width - 1);
            table.entries.copy_within(..half, half);
            starts[width] = phrases.len();
            for word in words.iter().take_while(|word| word.length as usize <= width) {
                let before = width - word.length as usize;
                for index in starts[before]..starts[before + 1] {
                    let (bits, entry) = phrases[index];
                    let (bits, entry) = (bits | word.bits << before, entry.followed_by(word));
                    table.entries[bits as usize] = entry;
                    if entry.count() < MOST_BYTES {
                        phrases.push((bits, entry));
                    }
                }
            }
        }
        table
    }

    /// What the lowest bits of `bits` start with.
    #[inline(always)]
    pub fn entry(&self, bits: u64) -> &Entry {
        &self.entries[bits as usize % (1 << WIDTH)]
    }

    pub fn read_one(&self, reader: &mut Reader) -> u8 {
        let byte = self.entry(reader.peek()).0[0];
        reader.skip(self.lengths[usize::from(byte)].into());
        byte
    }
}
