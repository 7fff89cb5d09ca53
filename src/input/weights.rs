//! Tables of weights, read exactly, so that 0.1 + 0.2 ties with 0.3.

use num_bigint::BigUint;

use super::{
    MAX_DIGITS,
    entries::{Entries, Pair},
    error::{InputError, ReadError, excerpt},
    headings::Content,
    marks::Comma,
    names::names_a_total,
    number::{self, Flaw, Fraction},
    table::Request,
};
use crate::message::Message;

/// The size of the common denominator is bounded, since every weight is multiplied up to it.
const MAX_DENOMINATOR_DIGITS: usize = 300;
const MAX_DENOMINATOR_BITS: u64 = 997;

/// Symbols with exact weights.
#[derive(Clone, Debug, PartialEq)]
pub struct WeightTable {
    /// The entries, in the order they were typed.
    pub entries: Vec<WeightEntry>,
    /// What every [`WeightEntry::weight`] is divided by: 1 for whole numbers.
    pub denominator: BigUint,
    /// What was skipped or assumed, and what deserves a second look.
    pub notes: Vec<Message>,
}

/// One row of a [`WeightTable`].
#[derive(Clone, Debug, PartialEq)]
pub struct WeightEntry {
    /// The symbol, which may be several characters long.
    pub label: String,
    /// The weight's numerator over the table's denominator.
    pub weight: BigUint,
    /// The weight as it was written.
    pub typed: String,
}

/// Reads symbols and their weights. Empty text gives an empty table.
///
/// ```
/// let table = hufflab::input::parse_weights("a = 1/3, b = 0.5")?;
/// assert_eq!(table.denominator, 30_u32.into());
/// assert_eq!(table.entries[1].weight, 15_u32.into());
/// # Ok::<(), hufflab::input::InputError>(())
/// ```
pub fn parse_weights(text: &str) -> Result<WeightTable, InputError> {
    read_weights(text, "").map_err(ReadError::narrowed)
}

/// As [`parse_weights`], with the reading that the user picked, if any.
pub(crate) fn read_weights(text: &str, pick: &str) -> Result<WeightTable, ReadError> {
    // In `a,5` or `a=5,b=3` commas plainly separate, so they may do so between digits too.
    let commas_separate = text.as_bytes().windows(3).any(|around| {
        matches!(around, [before, b',', after]
            if !(after.is_ascii_whitespace() || before.is_ascii_digit() && after.is_ascii_digit()))
    });
    read(text, Comma::Decimal, pick).or_else(|error| match error {
        ReadError::Input(InputError::MissingSymbol { .. } | InputError::UnevenRows { .. })
            if commas_separate =>
        {
            read(text, Comma::Separator, pick).map_err(|_| error)
        }
        ReadError::Input(cause @ InputError::AmbiguousNumber { .. }) => {
            Err(ReadError::TwoReadings { cause, readings: &["thousands", "decimals"] })
        }
        _ => Err(error),
    })
}

fn read(text: &str, comma: Comma, pick: &str) -> Result<WeightTable, ReadError> {
    let Entries { pairs, notes } = Request { wanted: Content::Weights, comma, pick }.read(text)?;
    let has_commas = pairs.iter().any(|pair| pair.value.text.contains(','));
    let mark = match pick {
        "thousands" | "decimals" => {
            Some(if has_commas == (pick == "decimals") { ',' } else { '.' })
        }
        _ => pairs.iter().find_map(|pair| number::decimal_mark(&pair.value.text)),
    };
    let mut denominator = BigUint::from(1_u32);
    let mut fractions = Vec::with_capacity(pairs.len());
    for pair in &pairs {
        let fraction = read_weight(pair, mark)?;
        denominator =
            &denominator / gcd(&denominator, &fraction.denominator) * &fraction.denominator;
        if denominator.bits() > MAX_DENOMINATOR_BITS {
            let label = excerpt(&pair.label.text);
            let limit = MAX_DENOMINATOR_DIGITS;
            return Err(InputError::DenominatorTooLarge { label, limit }.into());
        }
        fractions.push(fraction);
    }
    let is_total = |&at: &usize| {
        pairs.get(at).is_some_and(|it| names_a_total(&it.label.text) && !it.is_quoted())
    };
    let total = [pairs.len().saturating_sub(1), 0].into_iter().find(is_total);
    let entries = pairs.into_iter().zip(fractions).map(|(pair, fraction)| WeightEntry {
        label: pair.label.text,
        weight: &denominator / fraction.denominator * fraction.numerator,
        typed: pair.value.text,
    });
    let mut table = WeightTable { entries: entries.collect(), denominator, notes };
    if let Some(at) = total {
        table.drop_total(at);
    }
    table.note_oddities();
    if mark.is_none() {
        table.note_points();
    }
    Ok(table)
}

fn read_weight(Pair { label, value }: &Pair, mark: Option<char>) -> Result<Fraction, InputError> {
    number::parse(&value.text, mark).map_err(|flaw| {
        let (label, found, line) = (excerpt(&label.text), excerpt(&value.text), value.line);
        match flaw {
            Flaw::Malformed if found.is_empty() => InputError::MissingValue { label, line },
            Flaw::Malformed => InputError::NotAWeight { label, found, line },
            Flaw::Negative => InputError::NegativeWeight { label, found },
            Flaw::ZeroDenominator => InputError::ZeroDenominator { label, found },
            Flaw::TooLong => InputError::TooManyDigits { label, limit: MAX_DIGITS },
            Flaw::Ambiguous => {
                let (whole, decimal) = (found.replace([',', '.'], ""), format!("{found}0"));
                InputError::AmbiguousNumber { label, found, whole, decimal }
            }
        }
    })
}

fn gcd(a: &BigUint, b: &BigUint) -> BigUint {
    let (mut a, mut b) = (a.clone(), b.clone());
    while b != BigUint::ZERO {
        (b, a) = (a % &b, b);
    }
    a
}

fn sum(entries: &[WeightEntry]) -> BigUint {
    entries.iter().fold(BigUint::ZERO, |sum, entry| sum + &entry.weight)
}

impl WeightTable {
    /// Drops a spreadsheet's first or last row if it is the sum of the others, and warns if it is not.
    fn drop_total(&mut self, at: usize) {
        let total = &self.entries[at];
        let is_sum = self.entries.len() > 2 && sum(&self.entries) == &total.weight * 2_u32;
        let kind = if is_sum { "input-total" } else { "input-total-kept" };
        self.notes.push(Message::new(kind).with("label", excerpt(&total.label)));
        if is_sum {
            self.entries.remove(at);
        }
    }

    /// Some write 1200 as `1.200`, and nothing in this table shows that the point is a decimal one.
    fn note_points(&mut self) {
        if let Some(entry) = self.entries.iter().find(|it| number::may_be_thousands(&it.typed)) {
            let note = Message::new("input-point").with("found", entry.typed.clone());
            self.notes.push(note.with("whole", entry.typed.replace('.', "")));
        }
    }

    fn note_oddities(&mut self) {
        let mut zeros = self.entries.iter().filter(|entry| entry.weight == BigUint::ZERO);
        if let Some(first) = zeros.next() {
            let note = Message::new("input-zero").with("label", excerpt(&first.label));
            self.notes.push(note.with("others", zeros.count()));
        }
        let total = sum(&self.entries);
        let are_shares = self.entries.iter().all(|entry| entry.weight < self.denominator);
        if !are_shares && self.entries.len() > 1 {
            let percentages =
                self.entries.iter().filter(|entry| entry.typed.ends_with('%')).count();
            if percentages > 0 && total != self.denominator {
                self.notes.push(Message::new("input-mixed"));
            }
        } else if are_shares && total != self.denominator && total != BigUint::ZERO {
            let millionths = (total * 1_000_000_u32 / &self.denominator).iter_u64_digits().next();
            let percent = millionths.unwrap_or(0) as f64 / 1e4;
            self.notes.push(Message::new("input-sum").with("percent", percent));
        }
    }
}
