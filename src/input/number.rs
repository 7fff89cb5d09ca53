//! One weight as an exact fraction: `20`, `0.3`, `0,3`, `30 %`, `3/10`, `1 000` or `2.5e-3`.

use num_bigint::BigUint;

use super::{MAX_DIGITS, marks::is_digits};

/// A fraction, not reduced, so that hundredths stay hundredths.
pub(super) struct Fraction {
    pub numerator: BigUint,
    pub denominator: BigUint,
}

/// Why a word is not a weight.
pub(super) enum Flaw {
    Malformed,
    Negative,
    ZeroDenominator,
    TooLong,
    /// `1,250`, when nothing else in the table shows what its mark means.
    Ambiguous,
}

/// The decimal mark that `typed` proves its writer to use, if it proves one.
pub(super) fn decimal_mark(typed: &str) -> Option<char> {
    let index = typed.rfind([',', '.'])?;
    let (mark, other) = if typed[index..].starts_with(',') { (',', '.') } else { ('.', ',') };
    if typed[..index].contains(mark) {
        Some(other)
    } else {
        (!may_be_thousands(typed)).then_some(mark)
    }
}

/// Whether `typed` is one to three digits, a mark and three digits.
pub(super) fn may_be_thousands(typed: &str) -> bool {
    typed.split_once([',', '.']).is_some_and(|(whole, rest)| {
        (1..=3).contains(&whole.len())
            && !whole.starts_with('0')
            && rest.len() == 3
            && is_digits(whole)
            && is_digits(rest)
    })
}

/// The fraction that a word processor made of `1/2` or the like.
pub(super) fn spelt_out(typed: &str) -> Option<&'static str> {
    const FRACTIONS: &str =
        "½1/2 ⅓1/3 ⅔2/3 ¼1/4 ¾3/4 ⅕1/5 ⅖2/5 ⅗3/5 ⅘4/5 ⅙1/6 ⅚5/6 ⅛1/8 ⅜3/8 ⅝5/8 ⅞7/8";
    let sign: char = typed.parse().ok().filter(|sign: &char| !sign.is_ascii())?;
    FRACTIONS.split(' ').find_map(|entry| entry.strip_prefix(sign))
}

/// Reads `typed`. `table_mark` is the decimal mark that the rest of its table uses.
pub(super) fn parse(typed: &str, table_mark: Option<char>) -> Result<Fraction, Flaw> {
    let typed = typed.trim();
    if typed.bytes().filter(u8::is_ascii_digit).count() > MAX_DIGITS {
        return Err(Flaw::TooLong);
    }
    let mark = match (decimal_mark(typed), table_mark) {
        (Some(mark), _) => mark,
        (None, None) if typed.contains(',') => return Err(Flaw::Ambiguous),
        (None, Some(',')) if typed.contains('.') => return Err(Flaw::Ambiguous),
        (None, mark) => mark.unwrap_or('.'),
    };
    let unsigned = typed.strip_prefix(['-', '−', '+']).unwrap_or(typed);
    let number = unsigned.strip_suffix('%').unwrap_or(unsigned);
    let fraction = spelt_out(number).unwrap_or(number);
    let (above, below) = fraction.split_once(['/', '⁄']).unwrap_or((fraction, "1"));
    let (above, below) = (decimal(above.trim(), mark)?, decimal(below.trim(), mark)?);
    let scale = if number.len() < unsigned.len() { 100_u32 } else { 1 };
    let numerator = above.numerator * below.denominator;
    let denominator = above.denominator * below.numerator * scale;
    if denominator == BigUint::ZERO {
        Err(Flaw::ZeroDenominator)
    } else if typed.starts_with(['-', '−']) && numerator != BigUint::ZERO {
        Err(Flaw::Negative)
    } else {
        Ok(Fraction { numerator, denominator })
    }
}

fn decimal(text: &str, mark: char) -> Result<Fraction, Flaw> {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let exponent: i32 = exponent.parse().map_err(|_| Flaw::Malformed)?;
    if exponent.unsigned_abs() as usize > MAX_DIGITS {
        return Err(Flaw::TooLong);
    }
    let (whole, decimals) = mantissa.split_once(mark).unwrap_or((mantissa, ""));
    let mut digits = String::new();
    for (index, group) in whole.split(|c: char| c.is_whitespace() || ",.'".contains(c)).enumerate()
    {
        if index > 0 && (group.len() != 3 || digits.is_empty()) {
            return Err(Flaw::Malformed);
        }
        digits.push_str(group);
    }
    digits.push_str(decimals);
    if digits.is_empty() || !is_digits(&digits) {
        return Err(Flaw::Malformed);
    }
    let shift = exponent - decimals.len() as i32;
    let power = |zeros: i32| (0..zeros).fold(BigUint::from(1_u32), |power, _| power * 10_u32);
    let value = digits.bytes().fold(BigUint::ZERO, |n, digit| n * 10_u32 + u32::from(digit - b'0'));
    Ok(Fraction { numerator: value * power(shift), denominator: power(-shift) })
}
