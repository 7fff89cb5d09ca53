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
/// How many bytes an entry has room for.
const PLACES: usize = 6;

/// From the lowest byte up: how many bits the codes take, the bytes that they stand for, and how
/// many those are. All of it comes in one load.
#[derive(Clone, Copy)]
pub struct Entry(u64);

impl Entry {
    const EMPTY: Self = Self(0);

    /// What is left of `bits` after this entry's codes, which take at most [`WIDTH`].
    #[inline(always)]
    pub fn consume(self, bits: u64) -> u64 {
        // A shift looks only at the lowest six bits of its count.
        bits.wrapping_shr(self.0 as u32)
    }

    /// The decoded bytes, and then bytes that mean nothing.
    #[inline(always)]
    pub fn bytes(self) -> [u8; 8] {
        self.0.rotate_right(8).to_le_bytes()
    }

    /// At most [`Table::most_bytes`].
    #[inline(always)]
    pub fn count(self) -> usize {
        (self.0 >> 56) as usize
    }

    fn followed_by(self, word: &Word) -> Self {
        let byte = u64::from(word.symbol) << (8 + 8 * self.count());
        Self(self.0 + u64::from(word.length) + byte + (1 << 56))
    }
}

pub struct Table {
    entries: [Entry; 1 << WIDTH],
    lengths: [u8; 256],
    most_bytes: usize,
}

impl Table {
    /// Builds the table for 1 bit, then for 2, and so on. The table for one more bit is two copies
    /// of the last, but for the phrases whose codes end on just that bit.
    pub fn new(codebook: &Codebook) -> Self {
        let words = codebook.shortest_first();
        let shortest = words[0].length as usize;
        let most_bytes = PLACES.min(WIDTH as usize / shortest);
        let mut table = Self { entries: [Entry::EMPTY; _], lengths: [0; _], most_bytes };
        for word in &words {
            table.lengths[word.symbol as usize] = word.length as u8;
        }
        let by_length: Vec<&[Word]> = words.chunk_by(|a, b| a.length == b.length).collect();

        // The phrases that can go on, with their bits; those of `width` bits from `starts[width]`.
        let mut phrases = Vec::with_capacity(1 << (WIDTH as usize - shortest));
        phrases.push((0, Entry::EMPTY));
        let mut starts = [0; WIDTH as usize + 1];
        for width in 1..=WIDTH as usize {
            let half = 1 << (width - 1);
            table.entries.copy_within(..half, half);
            starts[width] = phrases.len();
            for &words in &by_length {
                let Some(before) = width.checked_sub(words[0].length as usize) else { break };
                for index in starts[before]..starts[before + 1] {
                    let (bits, start) = phrases[index];
                    let longer = (words.iter())
                        .map(|word| (bits | word.bits << before, start.followed_by(word)));
                    for (bits, entry) in longer.clone() {
                        table.entries[bits as usize % (1 << WIDTH)] = entry;
                    }
                    if width + shortest <= WIDTH as usize && start.count() + 1 < most_bytes {
                        phrases.extend(longer);
                    }
                }
            }
        }
        table
    }

    /// No entry gives more bytes than this.
    pub fn most_bytes(&self) -> usize {
        self.most_bytes
    }

    /// What the lowest bits of `bits` start with.
    #[inline(always)]
    pub fn entry(&self, bits: u64) -> Entry {
        self.entries[bits as usize % (1 << WIDTH)]
    }

    pub fn read_one(&self, reader: &mut Reader) -> u8 {
        let byte = self.entry(reader.peek()).bytes()[0];
        reader.skip(self.lengths[usize::from(byte)].into());
        byte
    }
}
