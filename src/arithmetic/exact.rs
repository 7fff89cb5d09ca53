//! Arithmetic coding on exact fractions, as it is done by hand. They grow with every symbol.

use std::{fmt, iter};

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

use super::{Model, Share};
use crate::{bits::BitString, choice::choice};

choice! {
    /// Which bits are sent for the last interval: the `ending` option. There is at least one.
    #[non_exhaustive]
    Ending {
        /// The midpoint, cut to ⌈log₂ 1/width⌉ + 1 bits.
        Midpoint = "midpoint",
        /// The shortest word whose whole binary interval fits inside; the lowest on a tie.
        Interval = "interval",
        /// The shortest binary fraction inside. It is not prefix-free.
        Point = "point",
    }
}

/// A fraction. It displays in lowest terms.
#[derive(Clone, Debug)]
pub struct Fraction {
    /// What is above the bar.
    pub numerator: BigUint,
    /// What is below it, and not 0.
    pub denominator: BigUint,
}

/// The numbers from `low / scale` up to, but without, `(low + width) / scale`.
#[derive(Clone, Debug)]
pub struct Interval {
    pub(crate) low: BigUint,
    pub(crate) width: BigUint,
    pub(crate) scale: BigUint,
}

/// The interval of a text, given its symbols' shares.
pub fn encode(shares: &[Share]) -> Interval {
    let mut interval =
        Interval { low: BigUint::ZERO, width: BigUint::one(), scale: BigUint::one() };
    shares.iter().for_each(|&share| interval.narrow(share));
    interval
}

/// The symbols that a number below 1 stands for. They never end: the caller must know when to stop.
pub fn decode(number: Fraction, mut model: Model) -> impl Iterator<Item = u32> {
    let Fraction { mut numerator, mut denominator } = number;
    iter::from_fn(move || {
        numerator *= model.total();
        let symbol = model.symbol_at((&numerator / &denominator).to_u64()?)?;
        // Stretch the symbol's share to the whole of [0, 1), and the number with it.
        let Share { before, count, .. } = model.take(symbol);
        numerator -= &denominator * before;
        denominator *= count;
        Some(symbol)
    })
}

impl Interval {
    /// Keeps the part that belongs to a symbol.
    pub fn narrow(&mut self, Share { before, count, total }: Share) {
        self.low *= total;
        self.low += &self.width * before;
        self.width *= count;
        self.scale *= total;
    }

    /// Its lower end, which belongs to it.
    pub fn low(&self) -> Fraction {
        Fraction { numerator: self.low.clone(), denominator: self.scale.clone() }
    }

    /// Its upper end, which does not.
    pub fn high(&self) -> Fraction {
        Fraction { numerator: &self.low + &self.width, denominator: self.scale.clone() }
    }

    /// The digits after the point of a binary number inside.
    pub fn bits(&self, ending: Ending) -> BitString {
        let Self { low, width, scale } = self;
        let (high, enough) = (low + width, self.resolution().max(1));
        // The first multiple of 2^-length that is not below `end`.
        let first_from = |end: &BigUint, length: u64| (end << length).div_ceil(scale);
        let (number, length) = match ending {
            Ending::Midpoint => {
                let length = self.resolution() + 1;
                (((low + &high) << (length - 1)) / scale, length)
            }
            Ending::Interval => {
                let fits = (first_from(low, enough) + 1_u8) * scale <= &high << enough;
                let length = if fits { enough } else { enough + 1 };
                (first_from(low, length), length)
            }
            Ending::Point if low.is_zero() => (BigUint::ZERO, 1),
            Ending::Point => {
                // Take the last multiple inside, up to its first bit that the last one below lacks.
                let [below, last] = [low, &high].map(|end| first_from(end, enough) - 1_u8);
                let dropped = (below ^ &last).bits() - 1;
                (last >> dropped, enough - dropped)
            }
        };
        (0..length).rev().map(|place| number.bit(place)).collect()
    }

    /// ⌈log₂ 1/width⌉.
    pub(crate) fn resolution(&self) -> u64 {
        let least = self.scale.bits() - self.width.bits();
        least + u64::from(&self.width << least < self.scale)
    }
}

impl Fraction {
    /// The binary number with these digits after its point.
    pub fn of_bits(bits: &BitString) -> Self {
        let bytes = bits.as_bytes();
        let denominator = BigUint::one() << (8 * bytes.len());
        Self { numerator: BigUint::from_bytes_be(bytes), denominator }
    }
}

impl fmt::Display for Fraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let common = self.numerator.gcd(&self.denominator);
        match (&self.numerator / &common, &self.denominator / &common) {
            (whole, one) if one.is_one() => write!(f, "{whole}"),
            (above, below) => write!(f, "{above}/{below}"),
        }
    }
}
