//! The decoder's dictionary entry: a phrase, spelt twelve bytes at a time.
//!
//! The textbook entry is a prefix and one byte, and spelling it takes a lookup per byte. Here an
//! entry holds its phrase's last bytes, and the code of what comes before them. Nearly every phrase
//! fits whole, and is written with one move. Unlike copying from earlier output, this needs no
//! history, of which a stream could ask for two gigabytes.

/// The most bytes that an entry holds itself.
pub const TAIL: usize = 12;

#[derive(Clone, Copy, Default)]
#[repr(C, align(16))]
pub struct Phrase {
    /// What follows the head: from 1 to [`TAIL`] bytes.
    pub tail: [u8; TAIL],
    /// The code of the longest proper prefix whose length is a multiple of [`TAIL`], if any.
    head: u16,
    pub length: u16,
}

impl Phrase {
    /// Stands at the clear code. Its length keeps it out of the path for short phrases.
    pub const NONE: Self = Self { tail: [0; TAIL], head: 0, length: u16::MAX };

    pub fn letter(byte: u8) -> Self {
        Self { tail: [byte; TAIL], head: 0, length: 1 }
    }

    /// Makes `longer` this phrase, whose code is `code`, plus one byte. Returns that byte's place
    /// in the tail, for the caller to fill.
    #[inline(always)]
    pub fn extend_into(&self, code: usize, longer: &mut Self) -> usize {
        *longer = *self;
        longer.length = self.length + 1;
        let length = usize::from(self.length);
        if length < TAIL {
            return length;
        }
        if length.is_multiple_of(TAIL) {
            longer.head = code as u16;
        }
        length % TAIL
    }

    /// Writes the phrase at the start of `plain`, which must have room for it, last bytes first.
    #[inline(always)]
    pub fn spell(&self, phrases: &[Self], plain: &mut [u8]) {
        let length = usize::from(self.length);
        let (heads, rest) = plain.split_at_mut((length - 1) / TAIL * TAIL);
        match rest.first_chunk_mut() {
            Some(room) => *room = self.tail,
            None => {
                let used = length - heads.len();
                rest[..used].copy_from_slice(&self.tail[..used]);
            }
        }
        let mut phrase = self;
        for chunk in heads.as_chunks_mut().0.iter_mut().rev() {
            phrase = &phrases[usize::from(phrase.head)];
            *chunk = phrase.tail;
        }
    }
}
