//! The decoder behind LZW blocks and `.Z` files.
//!
//! The stream is read by groups: `width` bytes that hold eight codes. A clear code or a change of
//! width ends its group early, and the rest of that group means nothing.
//!
//! After each phrase the decoder adds the next entry at once, guessing that its last byte is the
//! phrase's own first byte, and corrects that byte when it sees the next phrase. The guess is right
//! whenever the next code is that very entry, so the not-yet-defined code needs no special case.

use super::phrase::{Phrase, TAIL};
use super::{CLEAR, FIRST_WIDTH, GROUP};

/// No phrase is longer than there are entries.
pub const MAX_GROUP_OUTPUT: usize = GROUP << 16;

/// Why decoding stopped.
pub enum Fault {
    /// `code`, which starts `offset` bytes into the stream, is above `highest`.
    Impossible { code: u32, offset: u64, highest: u32 },
    /// The output is too short for the next phrase.
    NoRoom,
}

pub struct Decoder {
    phrases: Box<[Phrase]>,
    /// Whether 256 is the clear code or an ordinary entry.
    clears: bool,
    max_width: u32,
    width: u32,
    next_code: usize,
    /// The entry that ends with a guess, and that byte's place in its tail.
    guess: (usize, usize),
    bytes_read: u64,
    ended_cleanly: bool,
}

impl Decoder {
    /// `most_bytes` bounds the input, so that a short one gets a small table.
    pub fn new(max_width: u32, clears: bool, most_bytes: usize) -> Self {
        // A group may overshoot a full dictionary, and one more entry takes the idle corrections.
        let entries = most_bytes.saturating_add(CLEAR + 1).min(1 << max_width) + GROUP + 1;
        let mut phrases: Vec<Phrase> = (0..=u8::MAX).map(Phrase::letter).collect();
        phrases.resize(entries, Phrase::NONE);
        let mut decoder = Self {
            phrases: phrases.into(),
            clears,
            max_width,
            width: 0,
            next_code: 0,
            guess: (0, 0),
            bytes_read: 0,
            ended_cleanly: true,
        };
        decoder.clear();
        decoder
    }

    fn clear(&mut self) {
        self.width = FIRST_WIDTH;
        self.next_code = CLEAR + usize::from(self.clears);
        self.guess = (self.phrases.len() - 1, 0);
    }

    /// The bytes in the next group.
    pub fn group_length(&self) -> usize {
        self.width as usize
    }

    /// Decodes groups until no whole one is left or `enough` bytes are written. Returns how many
    /// bytes it read and wrote; it may scribble on the rest of `plain`.
    pub fn whole_groups(
        &mut self,
        packed: &[u8],
        plain: &mut [u8],
        enough: usize,
    ) -> Result<(usize, usize), Fault> {
        let (mut read, mut written) = (0, 0);
        while written < enough && self.group_length() <= packed.len() - read {
            let bits = leading_bits(&packed[read..]);
            read += self.group_length();
            written = self.group(bits, GROUP, plain, written)?;
        }
        Ok((read, written))
    }

    /// Decodes the incomplete group that ends the stream, and returns how many bytes it wrote.
    pub fn last_group(&mut self, packed: &[u8], plain: &mut [u8]) -> Result<usize, Fault> {
        let (bits, width) = (leading_bits(packed), self.width as usize);
        let (codes, spare) = (8 * packed.len() / width, 8 * packed.len() % width);
        let any_codes = codes > 0 || self.bytes_read > 0;
        let written = self.group(bits, codes, plain, 0)?;
        let just_cleared = any_codes && self.next_code == CLEAR + 1;
        self.ended_cleanly = spare < 8 && bits >> (codes * width) == 0 && !just_cleared;
        Ok(written)
    }

    /// Whether the stream ended as an encoder ends it: a phrase, then under a byte of zeros.
    pub fn ended_cleanly(&self) -> bool {
        self.ended_cleanly
    }

    #[inline(always)]
    fn group(
        &mut self,
        bits: u128,
        codes: usize,
        plain: &mut [u8],
        written: usize,
    ) -> Result<usize, Fault> {
        let width = self.width;
        let written = if self.next_code > 1 << self.max_width {
            self.codes::<false>(bits, codes, plain, written)?
        } else {
            // Only the first width can last other than a multiple of eight codes.
            let left = if width == FIRST_WIDTH { (1 << width) + 1 - self.next_code } else { GROUP };
            self.codes::<true>(bits, codes.min(left), plain, written)?
        };
        // With a widest code of 9 bits, gzip still moves to 10, so files are written that way.
        if self.next_code > 1 << self.width && self.width < self.max_width.max(FIRST_WIDTH + 1) {
            self.width += 1;
        }
        self.bytes_read += u64::from(width);
        Ok(written)
    }

    /// The hot loop.
    #[inline(always)]
    fn codes<const GROWING: bool>(
        &mut self,
        mut bits: u128,
        codes: usize,
        plain: &mut [u8],
        mut written: usize,
    ) -> Result<usize, Fault> {
        let (width, phrases) = (self.width % 32, &mut *self.phrases);
        let mut known = if GROWING { self.next_code } else { 1 << self.max_width };
        let mut guess = self.guess;
        for index in 0..codes as u64 {
            let code = bits as usize & ((1 << width) - 1);
            bits >>= width;
            if code >= known {
                let offset = self.bytes_read + index * u64::from(width) / 8;
                let (code, highest) = (code as u32, known as u32 - 1);
                return Err(Fault::Impossible { code, offset, highest });
            }
            let phrase = phrases[code];
            let length = usize::from(phrase.length);
            let room = &mut plain[written..];
            let first = if length < TAIL && room.len() >= TAIL {
                room[..TAIL].copy_from_slice(&phrase.tail);
                phrase.tail[0]
            } else if code == CLEAR && self.clears {
                self.clear();
                return Ok(written);
            } else if length <= room.len() {
                phrase.spell(phrases, room);
                room[0]
            } else {
                return Err(Fault::NoRoom);
            };
            written += length;
            if GROWING {
                phrases[guess.0].tail[guess.1] = first;
                let longer = &mut phrases[known];
                guess = (known, phrase.extend_into(code, longer));
                longer.tail[guess.1] = first;
                known += 1;
            }
        }
        if GROWING {
            (self.next_code, self.guess) = (known, guess);
        }
        Ok(written)
    }
}

/// The first 16 bytes, low bit first, with zeros for those that are missing.
#[inline(always)]
fn leading_bits(packed: &[u8]) -> u128 {
    match packed.first_chunk() {
        Some(&bytes) => u128::from_le_bytes(bytes),
        None => packed.iter().rev().fold(0, |bits, &byte| bits << 8 | u128::from(byte)),
    }
}
