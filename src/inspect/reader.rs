//! Reads the bits of coded data, and tells a listener what each stretch of them meant.
//!
//! A decoder keeps nothing. The first pass listens in order to count and to leave checkpoints;
//! later, any step is found by decoding again from the checkpoint before it.

use super::error::{CUT_SHORT, Outcome, Stop};

/// Which end of a byte is read first.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Order {
    /// DEFLATE and GIF.
    LowFirst,
    /// JPEG.
    HighFirst,
}

impl Order {
    /// Where a bit stands in its byte, when that is written as usual, highest bit first.
    pub fn column(self, bit: usize) -> usize {
        if self == Self::LowFirst { 7 - bit % 8 } else { bit % 8 }
    }
}

/// A point between two steps.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Place {
    /// The number of the next step, in the whole file.
    pub step: usize,
    /// How many bits of the coded data have been read.
    pub bit: usize,
    /// How many bytes, pixels or 8×8 blocks they have given.
    pub output: usize,
}

/// The places before and after one step.
#[derive(Clone, Copy, Debug, Default)]
pub struct Span {
    pub from: Place,
    pub to: Place,
}

impl Span {
    pub fn bits(&self) -> usize {
        self.to.bit - self.from.bit
    }

    pub fn output(&self) -> std::ops::Range<usize> {
        self.from.output..self.to.output
    }
}

pub type Listener<'a, Item> = &'a mut dyn FnMut(Item, Span) -> Outcome;

pub struct Reader<'a, Item> {
    pub bytes: &'a [u8],
    order: Order,
    /// The next bit to read.
    pub at: usize,
    /// Where the step that is being read began.
    pub place: Place,
    listener: Listener<'a, Item>,
}

impl<'a, Item> Reader<'a, Item> {
    pub fn new(bytes: &'a [u8], order: Order, place: Place, listener: Listener<'a, Item>) -> Self {
        Self { bytes, order, at: place.bit, place, listener }
    }

    /// How many bits are left.
    pub fn left(&self) -> usize {
        8 * self.bytes.len() - self.at
    }

    /// The next 32 bits, less those of their first byte that are already read. Zeros follow the end.
    fn ahead(&self) -> u32 {
        let rest = &self.bytes[self.at / 8..];
        let four = rest.first_chunk().copied();
        let four = four.unwrap_or_else(|| std::array::from_fn(|at| *rest.get(at).unwrap_or(&0)));
        match self.order {
            Order::LowFirst => u32::from_le_bytes(four) >> (self.at % 8),
            Order::HighFirst => u32::from_be_bytes(four) << (self.at % 8),
        }
    }

    /// At least the next 16 bits, without reading them. The first is the highest.
    pub fn peek(&self) -> u32 {
        match self.order {
            Order::LowFirst => self.ahead().reverse_bits(),
            Order::HighFirst => self.ahead(),
        }
    }

    pub fn skip(&mut self, bits: usize) -> Outcome {
        if bits > self.left() {
            return Err(Stop::fault(CUT_SHORT, 8 * self.bytes.len()));
        }
        self.at += bits;
        Ok(())
    }

    /// A number of up to 16 bits.
    pub fn number(&mut self, width: usize) -> Outcome<usize> {
        let number = match self.order {
            Order::LowFirst => self.ahead() & ((1 << width) - 1),
            Order::HighFirst => self.ahead() >> 16 >> (16 - width),
        };
        self.skip(width).map(|()| number as usize)
    }

    /// Ends a step: the bits read since the last one were `item`, and gave so much output.
    pub fn tell(&mut self, item: Item, output: usize) -> Outcome {
        let from = self.place;
        self.place = Place { step: from.step + 1, bit: self.at, output: from.output + output };
        (self.listener)(item, Span { from, to: self.place })
    }

    /// Passes over so many bits as one step, if there are any.
    pub fn pass(&mut self, bits: usize, item: Item) -> Outcome {
        self.skip(bits)?;
        if bits > 0 { self.tell(item, 0) } else { Ok(()) }
    }

    /// Passes over the rest of the current byte.
    pub fn align(&mut self, padding: Item) -> Outcome {
        self.pass(self.left() % 8, padding)
    }

    /// A fault in the step that is being read.
    pub fn fault(&self, kind: &'static str) -> Stop {
        Stop::fault(kind, self.place.bit)
    }
}
