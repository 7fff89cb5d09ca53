//! Reads a text or a last column, under the rules for the sentinel and the rows' numbers.

use serde::Serialize;

use crate::{
    bwt,
    choice::choice,
    input,
    kit::*,
    symbol::{self, Symbol, SymbolKind, visible},
};

choice! {
    /// The number of the first row: the `first-row` option.
    FirstRow {
        /// Rows count from 0.
        Zero = "0",
        /// Rows count from 1.
        One = "1",
    }
}

choice! {
    /// Where the sentinel sorts, whatever its code point: the `sentinel-order` option.
    SentinelOrder {
        /// Before every other symbol.
        First = "first",
        /// After every other symbol.
        Last = "last",
    }
}

#[derive(Debug, Serialize, thiserror::Error)]
#[serde(tag = "kind")]
enum GivenError {
    #[serde(rename = "bwt-long-sentinel")]
    #[error("the sentinel must be one symbol, not “{found}”")]
    LongSentinel { found: String },
    #[serde(rename = "bwt-sentinel-in-text")]
    #[error("the sentinel “{symbol}” is in the text, at position {position}: choose another")]
    SentinelInText { symbol: String, position: usize },
    #[serde(rename = "bwt-sentinel-twice")]
    #[error("the column has the sentinel “{symbol}” twice, the second time at position {position}")]
    SentinelTwice { symbol: String, position: usize },
    #[serde(rename = "bwt-no-sentinel")]
    #[error("the column does not hold the sentinel “{symbol}”")]
    NoSentinel { symbol: String },
    #[serde(rename = "bwt-no-row")]
    #[error("to decode a column, give the row that holds the text, or the sentinel")]
    NoRow,
    #[serde(rename = "bwt-other-row")]
    #[error("the text is in row {due}, which ends with the sentinel, and not in row {row}")]
    OtherRow { row: usize, due: usize },
}

pub struct Rules {
    pub first_row: usize,
    pub sentinel: Option<Symbol>,
    pub order: SentinelOrder,
    kind: SymbolKind,
}

impl Rules {
    pub fn of(scenario: &Scenario) -> Result<Self, Error> {
        let kind: SymbolKind = scenario.choice("symbols");
        let typed = scenario.get("sentinel").unwrap_or_default();
        let sentinel = match kind.split(typed)[..] {
            [] => None,
            [symbol] => Some(symbol),
            _ => return Err(GivenError::LongSentinel { found: input::excerpt(typed) }.into()),
        };
        let first_row = usize::from(scenario.choice::<FirstRow>("first-row") == FirstRow::One);
        Ok(Self { first_row, sentinel, order: scenario.choice("sentinel-order"), kind })
    }

    /// The text with its sentinel. One that already ends with it gets no second.
    pub fn text(&self, typed: &str) -> Result<Text, Error> {
        check_length(self.kind.count(typed))?;
        let mut symbols = self.kind.split(typed);
        if let Some(sentinel) = self.sentinel {
            symbols.pop_if(|last| *last == sentinel);
            if let Some(position) = self.sentinels(&symbols).next() {
                return Err(GivenError::SentinelInText { symbol: self.shown(), position }.into());
            }
            symbols.push(sentinel);
        }
        self.in_sorting_order(&symbols)
    }

    /// The text that a column stands for, and its row from 0.
    pub fn decode(&self, typed: &str, row: Option<u32>) -> Result<(Text, Option<usize>), Error> {
        check_length(typed.chars().count() / "0xC3".len())?;
        let symbols = match self.kind {
            SymbolKind::Chars => self.kind.split(typed),
            SymbolKind::Bytes => input::spelt_bytes(typed).into_iter().map(Symbol::Byte).collect(),
        };
        let column = self.in_sorting_order(&symbols)?;
        if symbols.is_empty() {
            return Ok((column, None));
        }
        let (row, first) = (self.row_of(&symbols, row)?, self.first_row);
        let missing = bwt::Error::BwtNoSuchRow { row, first, last: first + symbols.len() - 1 };
        let row = row.checked_sub(first).filter(|&row| row < symbols.len()).ok_or(missing)?;
        let indices = bwt::decode(&column.indices, row).map_err(|mut error| {
            if let bwt::Error::BwtNoTransform { row, missed, .. } = &mut error {
                (*row, *missed) = (*row + first, *missed + first);
            }
            error
        })?;
        let mut text = column;
        text.indices = indices;
        Ok((text, Some(row)))
    }

    /// The number of the text's row. The text ends with the sentinel, and so does its row.
    fn row_of(&self, column: &[Symbol], row: Option<u32>) -> Result<usize, GivenError> {
        let (row, mut sentinels) = (row.map(|row| row as usize), self.sentinels(column));
        match (sentinels.next().map(|position| position - 1 + self.first_row), sentinels.next()) {
            _ if self.sentinel.is_none() => row.ok_or(GivenError::NoRow),
            (None, _) => Err(GivenError::NoSentinel { symbol: self.shown() }),
            (_, Some(position)) => {
                Err(GivenError::SentinelTwice { symbol: self.shown(), position })
            }
            (Some(due), None) => match row {
                Some(row) if row != due => Err(GivenError::OtherRow { row, due }),
                _ => Ok(due),
            },
        }
    }

    /// The positions of the sentinel, from 1.
    fn sentinels(&self, symbols: &[Symbol]) -> impl Iterator<Item = usize> {
        (1..=symbols.len()).filter(move |position| Some(symbols[position - 1]) == self.sentinel)
    }

    fn shown(&self) -> String {
        self.sentinel.map_or(String::new(), |sentinel| visible(&sentinel.to_string()))
    }

    fn in_sorting_order(&self, symbols: &[Symbol]) -> Result<Text, Error> {
        let mut alphabet = symbol::sorted_alphabet(symbols);
        if let Some(place) = alphabet.iter().position(|&symbol| Some(symbol) == self.sentinel) {
            match self.order {
                SentinelOrder::First => alphabet[..=place].rotate_right(1),
                SentinelOrder::Last => alphabet[place..].rotate_left(1),
            }
        }
        Ok(Text::over(&alphabet, symbols)?)
    }
}
