//! Numbers of [0, 1), as they are typed and as they are shown.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};

use super::error::{GivenError, MAX_DIGITS, MAX_EXACT};
use crate::{
    arithmetic::exact::{Fraction, Interval},
    bits::BitString,
    input::{self, TypedBits},
    kit::*,
};

/// A longer decimal is shown without its middle.
const MAX_PLACES: usize = 16;

/// What a decoder is given.
pub struct Sent {
    pub number: Fraction,
    /// Its binary digits, if it came as bits.
    pub bits: Option<BitString>,
}

impl Sent {
    pub fn of_bits(bits: BitString) -> Self {
        Self { number: Fraction::of_bits(&bits), bits: Some(bits) }
    }

    /// Reads bits, `0.43`, `0,43`, `3/7`, or a binary fraction that says so: `0b0.011`, `0.011₂`.
    pub fn parse(typed: &str) -> Result<Self, Error> {
        let word = input::without_label(typed).trim();
        let marked = word.strip_prefix("0b").or(word.strip_suffix(['₂', 'b']));
        if let Some(binary) = marked.and_then(Self::as_binary) {
            return Ok(binary);
        }
        let is_number = word.starts_with("0.") || word.starts_with('.') || word.contains('/');
        let is_french = word.strip_prefix("0,").is_some_and(|it| !it.contains(','));
        if is_number || is_french {
            if word.len() > MAX_DIGITS {
                return Err(GivenError::TooLong { limit: MAX_EXACT }.into());
            }
            let number = parse_number(word).filter(|it| it.numerator < it.denominator);
            return number
                .map(|number| Self { number, bits: None })
                .ok_or_else(|| not_a_number(word));
        }
        Ok(Self::of_bits(TypedBits::parse(typed).map_err(|_| not_a_number(word))?.bits))
    }

    /// `0.011` as a binary fraction, which it may have been meant as.
    pub fn as_binary(typed: &str) -> Option<Self> {
        let word = input::without_label(typed).trim();
        let digits = word.strip_prefix('0').unwrap_or(word).strip_prefix(['.', ','])?;
        Some(Self::of_bits(digits.parse().ok()?))
    }
}

fn not_a_number(word: &str) -> Error {
    GivenError::NotANumber { found: input::excerpt(word) }.into()
}

/// `0.43`, `0,43`, `.43`, `1` or `3/7`, of any length. Spaces may group the digits.
pub fn parse_number(typed: &str) -> Option<Fraction> {
    let word: String = typed.split_whitespace().collect();
    let whole = |digits: &str| {
        let is_digits = digits.len() <= MAX_DIGITS && digits.bytes().all(|it| it.is_ascii_digit());
        is_digits.then(|| digits.parse::<BigUint>().ok())?
    };
    let (numerator, denominator) = match word.split_once('/') {
        Some((above, below)) => (whole(above)?, whole(below)?),
        None => {
            let word = word.trim_end_matches('…');
            let (units, decimals) = word.split_once(['.', ',']).unwrap_or((word, ""));
            (whole(&[units, decimals].concat())?, ten_to(decimals.len()))
        }
    };
    (!denominator.is_zero()).then_some(Fraction { numerator, denominator })
}

fn ten_to(power: usize) -> BigUint {
    BigUint::from(10_u8).pow(power as u32)
}

/// The decimals that it takes to tell the ends of an interval apart, with a few to spare.
pub fn places(interval: &Interval) -> usize {
    (interval.resolution() as f64 * std::f64::consts::LOG10_2) as usize + 4
}

/// The number as a decimal of at most `places` places, if it is one, and otherwise as a fraction.
pub fn exactly(number: &Fraction, places: usize) -> String {
    match (&number.numerator * ten_to(places)).div_rem(&number.denominator) {
        (scaled, rest) if rest.is_zero() => {
            with_point(&scaled, places).trim_end_matches('0').trim_end_matches('.').into()
        }
        _ => number.to_string(),
    }
}

/// The number exactly if that is short, and otherwise its first `places` decimals.
pub fn shown(number: &Fraction, places: usize) -> String {
    if places <= MAX_PLACES + 4 && number.denominator.bits() <= 256 {
        let exact = exactly(number, MAX_PLACES);
        if !exact.contains('/') || exact.len() <= "1234/5678".len() {
            return exact;
        }
    }
    let (scaled, rest) = (&number.numerator * ten_to(places)).div_rem(&number.denominator);
    let (digits, more) = (with_point(&scaled, places), if rest.is_zero() { "" } else { "…" });
    match places {
        _ if number.numerator.is_zero() => "0".into(),
        _ if number.numerator == number.denominator => BigUint::one().to_string(),
        ..=MAX_PLACES => digits + more,
        _ => format!("{}…{}{more}", &digits[..5], &digits[digits.len() - 8..]),
    }
}

fn with_point(scaled: &BigUint, places: usize) -> String {
    let digits = format!("{:0>1$}", scaled.to_string(), places + 1);
    let (units, decimals) = digits.split_at(digits.len() - places);
    format!("{units}.{decimals}")
}

/// Where a number lies along an interval: 0 at its lower end, and 1 at its upper one.
pub fn along(number: &Fraction, interval: &Interval) -> f64 {
    let (point, low) = (&number.numerator * &interval.scale, &interval.low * &number.denominator);
    let width = &interval.width * &number.denominator;
    if point < low { -ratio(&(low - point), &width) } else { ratio(&(point - low), &width) }
}

/// Bits as a sentence quotes them.
pub fn quoted_bits(bits: &BitString) -> String {
    const ENDS: usize = 16;
    match bits.len() {
        ..=48 => bits.to_string(),
        length => format!("{}…{}", bits.slice(0..ENDS), bits.slice(length - ENDS..length)),
    }
}
