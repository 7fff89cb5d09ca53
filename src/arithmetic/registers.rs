//! Arithmetic coding in registers of a fixed size, as Witten, Neal and Cleary do it.
//!
//! Once both ends of the range start with the same bit, that bit is final. It is sent, and the
//! range is doubled, so the numbers never grow.

use std::iter;

use super::{Error, Model, Share};
use crate::{bits::BitString, choice::choice};

choice! {
    /// How the last range is sent: the `flush` option.
    #[non_exhaustive]
    Flush {
        /// Two bits that name a quarter inside it, with the pending bits after the first.
        TwoBits = "two-bits",
        /// All of `low`, with the pending bits after its first.
        Low = "low",
    }
}

/// The whole numbers from `low` to `high`, both included.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Registers {
    /// The lowest.
    pub low: u64,
    /// The highest.
    pub high: u64,
    precision: u32,
}

/// A half of all the values, which holds the range and is stretched over the whole.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Half {
    /// E1: the next bit is 0.
    Lower,
    /// E2: the next bit is 1.
    Upper,
    /// E3: the next bit is unknown, but the one after it is its opposite.
    Middle,
}

impl Registers {
    /// Every value of `precision` bits.
    pub fn new(precision: u32) -> Result<Self, Error> {
        match precision {
            2..=64 => Ok(Self { low: 0, high: u64::MAX >> (64 - precision), precision }),
            found => Err(Error::ArithmeticPrecision { found }),
        }
    }

    fn quarter(self) -> u64 {
        1 << (self.precision - 2)
    }

    pub(crate) fn size(self) -> u128 {
        u128::from(self.high - self.low) + 1
    }

    /// The part that belongs to a symbol, unless rounding leaves it none.
    fn narrowed(self, Share { before, count, total }: Share) -> Option<Self> {
        let [start, end] = [before, before + count]
            .map(|sum| u128::from(self.low) + self.size() * u128::from(sum) / u128::from(total));
        (start < end).then(|| Self { low: start as u64, high: (end - 1) as u64, ..self })
    }

    /// Doubles the range if it lies within a half, and says which.
    pub(crate) fn rescale(&mut self) -> Option<Half> {
        let quarter = self.quarter();
        let (half, start) = match (self.low / quarter, self.high / quarter) {
            (_, 0 | 1) => (Half::Lower, 0),
            (2 | 3, _) => (Half::Upper, 2 * quarter),
            (1, 2) => (Half::Middle, quarter),
            _ => return None,
        };
        (self.low, self.high) = (2 * (self.low - start), 2 * (self.high - start) + 1);
        Some(half)
    }
}

/// Sends symbols one at a time.
///
/// ```
/// use hufflab::arithmetic::{Model, registers::{Encoder, Flush, Registers}};
///
/// let mut encoder = Encoder::new(Registers::new(8)?);
/// for share in Model::fixed(&[40, 1, 9]).shares(&[0, 2, 1, 0])? {
///     encoder.send(share)?;
/// }
/// assert_eq!(encoder.finish(Flush::TwoBits).to_string(), "1100010011");
/// # Ok::<(), hufflab::arithmetic::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Encoder {
    range: Registers,
    symbols: usize,
    pub(crate) bits: BitString,
    /// How many opposite bits must follow the next one.
    pub(crate) pending: usize,
}

impl Encoder {
    /// Starts from the whole range.
    pub fn new(range: Registers) -> Self {
        Self { range, symbols: 0, bits: BitString::new(), pending: 0 }
    }

    /// Gives the symbol's range, as it was before it was rescaled.
    pub fn send(&mut self, share: Share) -> Result<Registers, Error> {
        self.symbols += 1;
        // A rescaled range is wider than a quarter, so this many bits leave room for a count of 1.
        let enough = share.total.next_power_of_two().ilog2() + 2;
        let empty = Error::ArithmeticRangeEmpty { position: self.symbols, enough };
        let narrowed = self.range.narrowed(share).ok_or(empty)?;
        self.range = narrowed;
        while let Some(half) = self.range.rescale() {
            match half {
                Half::Lower => self.put(false),
                Half::Upper => self.put(true),
                Half::Middle => self.pending += 1,
            }
        }
        Ok(narrowed)
    }

    fn put(&mut self, bit: bool) {
        self.bits.push(bit);
        self.bits.extend(iter::repeat_n(!bit, std::mem::take(&mut self.pending)));
    }

    /// All the bits.
    pub fn finish(mut self, flush: Flush) -> BitString {
        let Registers { low, precision, .. } = self.range;
        match flush {
            Flush::TwoBits => {
                self.pending += 1;
                self.put(low >= self.range.quarter());
            }
            Flush::Low => {
                self.put(low >> (precision - 1) == 1);
                self.bits.push_number(low, precision - 1);
            }
        }
        self.bits
    }
}

/// Each symbol, with the value of the third register that it was read from. Zeros follow the bits,
/// and the symbols never end: the caller must know when to stop.
pub fn decode(
    bits: &BitString,
    mut range: Registers,
    mut model: Model,
) -> impl Iterator<Item = (u32, u64)> {
    let mut reader = bits.reader();
    let mut shift_in = move |number: u64| 2 * number + u64::from(reader.next() == Some(true));
    // The value is kept as its distance from `low`, which every rescaling simply doubles.
    let mut offset = (0..range.precision).fold(0, |offset, _| shift_in(offset));
    iter::from_fn(move || {
        let value = range.low + offset;
        let target = ((u128::from(offset) + 1) * u128::from(model.total())).checked_sub(1)?;
        let symbol = model.symbol_at((target / range.size()) as u64)?;
        range = range.narrowed(model.take(symbol))?;
        offset = value - range.low;
        while range.rescale().is_some() {
            offset = shift_in(offset);
        }
        Some((symbol, value))
    })
}
