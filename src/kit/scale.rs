//! Weights are whole numbers over one denominator. This writes them the way that they were typed.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

use crate::input::WeightTable;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Notation {
    Decimal,
    Percent,
    Fraction,
}

#[derive(Clone)]
pub struct Scale {
    denominator: BigUint,
    notation: Notation,
}

impl Scale {
    pub fn whole() -> Self {
        Self { denominator: BigUint::one(), notation: Notation::Decimal }
    }

    pub fn of(table: &WeightTable) -> Self {
        let typed = || table.entries.iter().map(|entry| &entry.typed);
        let digits = table.denominator.to_string();
        let notation = if digits.trim_end_matches('0') != "1" || typed().any(|it| it.contains('/'))
        {
            Notation::Fraction
        } else if typed().all(|it| it.contains('%')) {
            Notation::Percent
        } else {
            Notation::Decimal
        };
        Self { denominator: table.denominator.clone(), notation }
    }

    pub fn is_whole(&self) -> bool {
        self.denominator.is_one()
    }

    /// A weight: `7`, `0.35`, `35%` or `7/20`.
    pub fn weight(&self, numerator: &BigUint) -> String {
        match self.notation {
            Notation::Percent => self.decimal(&(numerator * 100_u32)) + "%",
            _ => self.amount(numerator),
        }
    }

    /// A cost, which is not a share of anything and so never a percentage.
    pub fn amount(&self, numerator: &BigUint) -> String {
        if self.notation != Notation::Fraction {
            return self.decimal(numerator);
        }
        let common = numerator.gcd(&self.denominator);
        match (numerator / &common, &self.denominator / &common) {
            (above, below) if below.is_one() => above.to_string(),
            (above, below) => format!("{above}/{below}"),
        }
    }

    pub fn approximate(&self, numerator: &BigUint) -> f64 {
        ratio(numerator, &self.denominator)
    }

    /// Outside fractions, the denominator is a power of ten.
    fn decimal(&self, numerator: &BigUint) -> String {
        if self.is_whole() {
            return numerator.to_string();
        }
        let (whole, rest) = numerator.div_rem(&self.denominator);
        let padded = (rest + &self.denominator).to_string();
        match padded[1..].trim_end_matches('0') {
            "" => whole.to_string(),
            decimals => format!("{whole}.{decimals}"),
        }
    }
}

/// `part / whole`, even for numbers beyond the range of a float; 0 when `whole` is.
pub fn ratio(part: &BigUint, whole: &BigUint) -> f64 {
    if whole.is_zero() {
        return 0.0;
    }
    let excess = part.bits().max(whole.bits()).saturating_sub(1000);
    let float = |number: &BigUint| (number >> excess).to_f64().unwrap_or_default();
    float(part) / float(whole)
}
