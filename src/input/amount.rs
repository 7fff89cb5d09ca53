//! A number as a student rounds it: a size, a ratio, or a weight on a tree.

use num_traits::ToPrimitive;

use super::{marks::is_bits, number};

#[derive(Clone, Copy)]
pub(crate) struct Amount {
    pub value: f64,
    /// What its last digit is worth: 0.01 for `0.26` and for `26 %`, and 0 for a fraction.
    pub step: f64,
}

impl Amount {
    /// Reads `23`, `1 200`, `0,26`, `26 %` or `23/88`. A comma is a decimal sign.
    pub fn parse(text: &str) -> Option<Self> {
        let mark = if text.contains(',') { ',' } else { '.' };
        let fraction = number::parse(text, Some(mark)).ok()?;
        let denominator = fraction.denominator.to_f64()?;
        let step = if text.contains('/') { 0.0 } else { 1.0 / denominator };
        Some(Self { value: fraction.numerator.to_f64()? / denominator, step })
    }

    /// Whether it is `exact`, rounded or cut short. It takes two digits to say something.
    pub fn stands_for(self, exact: f64) -> bool {
        let slack = if self.value >= 10.0 * self.step { self.step } else { 0.0 };
        let error = 1e-9 * exact.abs();
        (self.value - exact).abs() <= error
            || self.value - slack / 2.0 - error <= exact && exact < self.value + slack - error
    }
}

/// What may follow a size, then a ratio.
pub(super) const UNITS: [&str; 4] = ["bits", "bytes", "octets", "%"];

/// The number that a part gives, and its unit: `23 bits`, `5×1 + 6×3 = 23`, `26 %`, `3.8:1`.
pub(crate) fn quantity(text: &str) -> Option<(Amount, &str)> {
    let result = text.rsplit(['=', '≈']).next()?.trim().trim_end_matches(['.', ',', ';']);
    let end = result.find(|c: char| c.is_alphabetic() || ":×".contains(c)).unwrap_or(result.len());
    let (number, unit) = result.split_at(end);
    let is_unit = unit == ":1" || !unit.contains(|c: char| c.is_ascii_digit());
    let amount = Amount::parse(number.trim().trim_start_matches('~')).filter(|_| is_unit)?;
    Some((amount, unit))
}

/// Whether `text` is one number and no more: `23 bits`, `L = 2.09` or `5×1 + 6×3 = 23`, but
/// neither `1 0 3` nor `a=0 b=10`.
pub(crate) fn is_lone_number(text: &str) -> bool {
    let Some((_, unit)) = Some(text).filter(|it| it.len() < 200).and_then(quantity) else {
        return false;
    };
    let unit = unit.to_lowercase();
    let is_unit =
        unit.is_empty() || [":1", "bit", "byte", "octet"].iter().any(|it| unit.starts_with(it));
    let (working, result) = text.rsplit_once('=').unwrap_or(("", text));
    let numbers =
        |text: &str| text.split(|c: char| !c.is_ascii_digit()).filter(|it| !it.is_empty()).count();
    let is_word = is_bits(result.trim());
    let is_entry = is_word && working.trim_end().ends_with(char::is_alphabetic);
    let is_worked =
        working.contains(['+', '×', '*', '/']) && !is_entry || numbers(working) == 0 && !is_word;
    is_unit
        && (working.is_empty() || is_worked)
        && (numbers(result) == 1 || result.contains(['.', ',', '/']))
}
