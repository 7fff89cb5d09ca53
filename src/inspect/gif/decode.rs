//! GIF's LZW, read as the specification tells it.

use std::ops::Range;

use crate::inspect::{error::Outcome, part::FilePart, reader::Reader};

/// Codes have at most 12 bits.
pub const MOST_ENTRIES: usize = 4096;

/// What one step reads.
#[derive(Clone, Copy)]
pub enum Item {
    Clear,
    Pixels {
        code: usize,
        /// Where the pixels of its entry were first given, unless it is a single colour.
        source: Option<usize>,
        /// The entry that it completes, unless it follows a clear or the dictionary is full.
        added: Option<(usize, Entry)>,
    },
    End,
    Padding,
    Leftover,
}

impl Item {
    pub fn part(&self) -> FilePart {
        match self {
            Self::Clear | Self::End => FilePart::Control,
            Self::Pixels { source: None, .. } => FilePart::Literals,
            Self::Pixels { .. } => FilePart::Phrases,
            Self::Padding => FilePart::Padding,
            Self::Leftover => FilePart::Trailing,
        }
    }
}

pub type Input<'a> = Reader<'a, Item>;

/// A phrase: an earlier one, and one more pixel.
#[derive(Clone, Copy, Default)]
pub struct Entry {
    prefix: u16,
    first: u8,
    last: u8,
    pub length: u16,
    /// The first pixel of the place where it was learnt.
    source: u32,
}

/// Every colour, the clear code, the end code, and then the phrases that have been learnt.
pub struct Dictionary {
    pub entries: Vec<Entry>,
    /// Also the number of colours.
    pub clear_code: usize,
    pub width: usize,
}

impl Dictionary {
    pub fn new(colour_bits: usize) -> Self {
        let single = |colour: usize| Entry {
            first: colour as u8,
            last: colour as u8,
            length: 1,
            ..Entry::default()
        };
        let clear_code = 1 << colour_bits;
        Self {
            entries: (0..clear_code + 2).map(single).collect(),
            clear_code,
            width: colour_bits + 1,
        }
    }

    pub fn clear(&mut self) {
        self.entries.truncate(self.clear_code + 2);
        self.width = self.clear_code.ilog2() as usize + 1;
    }

    pub fn learnt(&self) -> Range<usize> {
        self.clear_code + 2..self.entries.len()
    }

    /// Adds the pixels of a code to `pixels`.
    pub fn spell(&self, code: usize, pixels: &mut Vec<u8>) {
        let (start, mut entry) = (pixels.len(), &self.entries[code]);
        pixels.resize(start + usize::from(entry.length), 0);
        for pixel in pixels[start..].iter_mut().rev() {
            *pixel = entry.last;
            entry = &self.entries[usize::from(entry.prefix)];
        }
    }

    /// Does to this copy what a step did to the decoder's dictionary.
    pub fn follow(&mut self, item: &Item) {
        match item {
            Item::Clear => self.clear(),
            Item::Pixels { added, .. } => self.entries.extend(added.map(|(_, entry)| entry)),
            _ => {}
        }
    }
}

/// Reads the codes of a frame of `area` pixels.
///
/// The decoder is one step behind the encoder: an entry ends with the first pixel of the next code.
/// A full dictionary stays as it is until a clear, which may never come.
pub fn codes(input: &mut Input, dictionary: &mut Dictionary, area: usize) -> Outcome {
    let mut previous: Option<usize> = None;
    // Some encoders leave out the end code.
    while input.place.output < area || input.left() >= dictionary.width {
        let code = input.number(dictionary.width)?;
        let (next, done) = (dictionary.entries.len(), input.place.output);
        if code == dictionary.clear_code {
            dictionary.clear();
            previous = None;
            input.tell(Item::Clear, 0)?;
            continue;
        } else if code == dictionary.clear_code + 1 {
            if done < area {
                return Err(input.fault("too-few-pixels"));
            }
            input.tell(Item::End, 0)?;
            break;
        } else if done == area && input.left() + dictionary.width < 8 {
            // That was no code, but the rest of the last byte.
            input.at = input.place.bit;
            break;
        } else if code > next || code == next && previous.is_none() {
            return Err(input.fault("unknown-code").with("code", code).with("next", next));
        }

        let added = previous.filter(|_| next < MOST_ENTRIES).map(|prefix| {
            let Entry { first, length, .. } = dictionary.entries[prefix];
            // A code may name the very entry that it completes, which then ends as it starts.
            let last = dictionary.entries.get(code).map_or(first, |entry| entry.first);
            let source = (done - usize::from(length)) as u32;
            (next, Entry { prefix: prefix as u16, first, last, length: length + 1, source })
        });
        dictionary.entries.extend(added.map(|(_, entry)| entry));
        if dictionary.entries.len() >= 1 << dictionary.width && dictionary.width < 12 {
            dictionary.width += 1;
        }

        let Entry { length, source, .. } = dictionary.entries[code];
        if done + usize::from(length) > area {
            return Err(input.fault("too-many-pixels"));
        }
        let source = (length > 1).then_some(source as usize);
        input.tell(Item::Pixels { code, source, added }, length.into())?;
        previous = Some(code);
    }
    input.align(Item::Padding)?;
    input.pass(input.left(), Item::Leftover)
}
