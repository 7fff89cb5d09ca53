//! Searching and sorting a table's rows.

use std::cmp::Ordering;

use num_bigint::BigUint;
use num_traits::FromPrimitive;

use super::{Cell, Row};
use crate::{order, symbol::visible};

/// Which rows of a table are listed, and in what order.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Query {
    pub search: String,
    pub column: Option<usize>,
    pub descending: bool,
}

impl Query {
    /// The indices of the rows to list.
    pub fn select(&self, total: usize, row: &mut dyn FnMut(usize) -> Row) -> Vec<usize> {
        let search = Search::new(&self.search);
        let (mut kept, mut keys) = (Vec::new(), Vec::new());
        for index in 0..total {
            let cells = row(index).cells;
            if self.search.is_empty() || cells.iter().any(|cell| search.finds(cell)) {
                kept.push(index);
                keys.push(self.column.and_then(|column| Key::of(cells.into_iter().nth(column)?)));
            }
        }
        let compare = |one: usize, other: usize| match (&keys[one], &keys[other]) {
            (Some(one), Some(other)) if self.descending => other.cmp(one),
            (Some(one), Some(other)) => one.cmp(other),
            (one, other) => one.is_none().cmp(&other.is_none()),
        };
        order::by(kept.len(), &compare).into_iter().map(|place| kept[place]).collect()
    }
}

/// What was typed, as each kind of cell would spell it.
struct Search {
    text: String,
    /// Without the spaces that group bits and digits.
    digits: String,
}

impl Search {
    fn new(typed: &str) -> Self {
        Self { text: visible(typed), digits: typed.split_whitespace().collect() }
    }

    fn finds(&self, cell: &Cell) -> bool {
        // A comma groups the digits of a count in English, and is the decimal sign in French.
        let starts = |written: &str, comma: Option<u8>| {
            let typed = self.digits.bytes().map(|byte| byte.to_ascii_uppercase());
            let mut typed =
                typed.filter_map(|it| if it == b',' { comma } else { Some(it) }).peekable();
            let mut written = written.bytes().filter(|&byte| byte != b' ');
            typed.peek().is_some() && typed.all(|byte| written.next() == Some(byte))
        };
        match cell {
            Cell::Symbol(glyph) => glyph.text.contains(&self.text),
            Cell::Text(text) => text.contains(&self.text),
            Cell::Bits(digits) | Cell::Exact(digits) => starts(digits, Some(b'.')),
            Cell::Count(count) => starts(&count.to_string(), None),
            Cell::Empty | Cell::Real(_) | Cell::Phrase(_) => false,
        }
    }
}

/// What a cell is sorted by.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Key {
    Number(Fraction),
    Bits(usize, String),
    Text(String),
    Phrase(&'static str),
}

impl Key {
    fn of(cell: Cell) -> Option<Self> {
        Some(match cell {
            Cell::Empty => return None,
            Cell::Symbol(glyph) => Self::Text(glyph.text),
            Cell::Text(text) => Self::Text(text),
            // The empty word is written ε.
            Cell::Bits(bits) => Self::Bits(if bits.is_ascii() { bits.len() } else { 0 }, bits),
            Cell::Count(count) => Self::Number(Fraction(count.into(), 1_u8.into())),
            Cell::Real(real) => Self::Number(Fraction::of_real(real)?),
            Cell::Exact(number) => {
                Fraction::parse(&number).map_or(Self::Text(number), Self::Number)
            }
            Cell::Phrase(phrase) => Self::Phrase(phrase.kind),
        })
    }
}

/// A numerator over a denominator. Floats would confuse weights that differ in their 20th digit.
struct Fraction(BigUint, BigUint);

impl Fraction {
    fn of_real(real: f64) -> Option<Self> {
        const SCALE: u64 = 1 << 63;
        Some(Self(BigUint::from_f64(real * SCALE as f64)?, SCALE.into()))
    }

    /// Reads `12`, `0.35`, `35%` or `7/12`.
    fn parse(number: &str) -> Option<Self> {
        let (number, one) = number.strip_suffix('%').map_or((number, "1"), |share| (share, "100"));
        let (above, below) = number.split_once('/').unwrap_or((number, one));
        let (whole, decimals) = above.split_once('.').unwrap_or((above, ""));
        let below = [below, &"0".repeat(decimals.len())].concat();
        Some(Self([whole, decimals].concat().parse().ok()?, below.parse().ok()?))
    }
}

impl Ord for Fraction {
    fn cmp(&self, other: &Self) -> Ordering {
        if self.1 == other.1 {
            self.0.cmp(&other.0)
        } else {
            (&self.0 * &other.1).cmp(&(&other.0 * &self.1))
        }
    }
}

impl PartialOrd for Fraction {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Fraction {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Fraction {}
