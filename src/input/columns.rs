//! Tells a grid's columns apart, by their headings and then by their contents.

use num_traits::ToPrimitive;

use super::{
    entries::Entries,
    error::{ReadError, excerpt},
    grid::Grid,
    headings::Content,
    marks::{is_digits, is_separator},
    names::{character_numbered, names_a_total},
    number,
    token::Token,
};
use crate::{message::Message, order};

/// How far a rounded probability may be from the share of its count.
const ROUNDING: f64 = 0.006;

struct Column<'a> {
    /// Its heading, or else its number.
    name: String,
    content: Option<Content>,
    at: usize,
    cells: Vec<&'a Token>,
}

/// The symbols of `grid` with their `wanted` values, or `None` if it is no table after all.
/// `pick` names the column to take when several would do.
pub(super) fn entries(
    grid: &Grid,
    wanted: Content,
    pick: &str,
) -> Result<Option<Entries>, ReadError> {
    let Some(last) = grid.rows.last() else { return Ok(None) };
    let has_total = grid.rows.len() > 2 && last.iter().any(|cell| names_a_total(&cell.text));
    let mut columns = Column::all(grid, &grid.rows[..grid.rows.len() - usize::from(has_total)]);
    let Some(symbols) = take_symbols(&mut columns, wanted, grid.is_declared) else {
        return Ok(None);
    };
    let (line, count) = (grid.rows[0][0].line, last.len() - 1);

    let mut entries = Entries::default();
    grid.skipped.iter().for_each(|row| entries.skip(row));
    let is_picked =
        |it: &Column| it.name.eq_ignore_ascii_case(pick) || pick.parse() == Ok(it.at + 1);
    if !narrow(&mut columns, &is_picked) {
        keep_likely(&mut columns, wanted, &symbols);
    }
    let values = match &columns[..] {
        [only] => only,
        [] if wanted == Content::Weights => return Err(ReadError::NoWeightColumn { line }),
        [] => return Err(ReadError::NoCodeColumn { line }),
        _ => {
            let readings: Vec<String> =
                columns.iter().take(12).map(|it| excerpt(&it.name)).collect();
            return Err(ReadError::AmbiguousColumns { names: readings.join(", "), line, readings });
        }
    };
    if count > 1 {
        entries.notes.push(Message::new("input-column").with("name", excerpt(&values.name)));
    } else if !grid.headings.iter().all(Token::is_blank) {
        entries.skip(&grid.headings);
    }
    for (label, value) in symbols.cells.iter().zip(&values.cells) {
        entries.push(label, value)?;
    }
    // Whether it is the sum of the weights is checked once they are read.
    if has_total
        && !last[values.at].is_blank()
        && (wanted == Content::Weights || count == 1 && last[values.at].is_code_word())
    {
        entries.push(&last[symbols.at], &last[values.at])?;
    } else if has_total {
        entries.skip(last);
    }
    Ok(Some(entries))
}

/// Takes out the column of symbols.
fn take_symbols<'a>(
    columns: &mut Vec<Column<'a>>,
    wanted: Content,
    is_declared: bool,
) -> Option<Column<'a>> {
    let score = |column: &Column| {
        let is_quoted = |cell: &Token| cell.literal && wanted == Content::Weights;
        let is_headed = column.content == Some(Content::Symbols);
        (
            is_headed,
            column.count(&|cell| !cell.is_value() && !cell.is_blank()),
            column.count(&is_quoted),
        )
    };
    let at = (0..columns.len()).rev().max_by_key(|&at| score(&columns[at]))?;
    let symbols = columns.remove(at);
    // `a 0,3` cut at its comma is no symbol `a 0`.
    let holds_entry = |cell: &Token| {
        !cell.literal
            && cell.text.contains(is_separator)
            && cell.text.ends_with(|c: char| c.is_ascii_digit())
    };
    let is_plain = symbols.count(&|cell| !cell.is_value() && !cell.is_blank()) > 0
        && columns.iter().all(|column| column.count(&Token::is_value) == column.cells.len());
    let has_values =
        columns.iter().any(|it| it.count(&Token::is_value) > 0 || it.content == Some(wanted));
    (has_values && (is_declared || is_plain) && symbols.count(&holds_entry) == 0).then_some(symbols)
}

/// Leaves the columns that may hold what is `wanted`.
fn keep_likely(columns: &mut Vec<Column>, wanted: Content, symbols: &Column) {
    let is_alone = columns.len() == 1;
    let words = columns.iter().find(|column| column.is_prefix_code()).map(|it| it.cells.clone());
    if !narrow(columns, &|column| column.content == Some(wanted)) {
        columns.retain(|column| match column.content {
            Some(Content::Derived) => is_alone,
            other => other.is_none() && column.count(&Token::is_value) > 0,
        });
    }
    narrow(columns, &|column| column.at > symbols.at || !column.numbers_the_rows());
    let is_number_of = |(cell, symbol): (&&Token, &&Token)| {
        character_numbered(&cell.text).is_some_and(|it| symbol.text.chars().eq([it]))
    };
    narrow(columns, &|column| !column.cells.iter().zip(&symbols.cells).all(is_number_of));
    narrow(columns, &|column| column.count(&Token::is_empty_word) < column.cells.len());
    if wanted == Content::Words {
        narrow(columns, &|column| column.count(&Token::is_code_word) * 2 > column.cells.len());
        // Under headings, two codes may be there to be compared, and one need not be a prefix code.
        narrow(columns, &|column| column.is_prefix_code() || !is_digits(&column.name));
        return;
    }
    narrow(columns, &|column| !column.is_prefix_code());
    if let Some(words) = words {
        let lengths: Vec<f64> = words.iter().map(|word| word.text.len() as f64).collect();
        narrow(columns, &|column| column.numbers() != lengths);
        let weights = columns.first().map(Column::numbers).unwrap_or_default();
        let costs: Vec<f64> =
            weights.iter().zip(&lengths).map(|(weight, length)| weight * length).collect();
        narrow(columns, &|column| !are_proportional(&column.numbers(), &costs));
    }
    // Counts and their probabilities say the same, and the counts say it exactly.
    let is_whole = |column: &&Column| column.count(&|cell| !is_digits(&cell.text)) == 0;
    if let Some((at, counts)) = columns.iter().find(is_whole).map(|it| (it.at, it.numbers())) {
        columns
            .retain(|it| it.at == at || is_whole(&it) || !are_proportional(&it.numbers(), &counts));
    }
}

/// Keeps the columns that pass `test`, if any does.
fn narrow(columns: &mut Vec<Column>, test: &dyn Fn(&Column) -> bool) -> bool {
    let is_met = columns.iter().any(test);
    columns.retain(|column| !is_met || test(column));
    is_met
}

fn are_proportional(one: &[f64], other: &[f64]) -> bool {
    let (one_total, other_total): (f64, f64) = (one.iter().sum(), other.iter().sum());
    one.iter().zip(other).all(|(a, b)| (a / one_total - b / other_total).abs() < ROUNDING)
}

impl<'a> Column<'a> {
    fn all(grid: &Grid, rows: &'a [Vec<Token>]) -> Vec<Self> {
        let mut columns = Vec::new();
        let mut repeated = None;
        for at in 0..rows[0].len() {
            let cells: Vec<&Token> = rows.iter().map(|row| &row[at]).collect();
            // In `symbol: a code: 0`, each line repeats the headings.
            if cells.len() > 1
                && !cells[0].is_value()
                && cells.iter().all(|it| it.text == cells[0].text)
            {
                repeated = Some(cells[0]);
                continue;
            }
            let heading = grid.headings.get(at).or(repeated.take()).filter(|it| !it.is_blank());
            let name = heading.map_or_else(|| (at + 1).to_string(), |it| it.text.clone());
            columns.push(Self { content: Content::of(&name), name, at, cells });
        }
        columns
    }

    fn count(&self, test: &dyn Fn(&Token) -> bool) -> usize {
        self.cells.iter().filter(|cell| test(cell)).count()
    }

    fn is_prefix_code(&self) -> bool {
        let word = |at: usize| self.cells[at].text.as_str();
        // Weights such as 1, 10 and 100 start each other, and a code has a word that starts with 0.
        self.count(&Token::is_code_word) == self.cells.len()
            && self.count(&|cell| cell.text.starts_with('0')) > 0
            && order::by_key(self.cells.len(), word)
                .windows(2)
                .all(|pair| !word(pair[1]).starts_with(word(pair[0])))
    }

    fn numbers_the_rows(&self) -> bool {
        let number = |cell: &Token| cell.text.trim_end_matches('.').parse::<usize>().ok();
        let first = usize::from(number(self.cells[0]) == Some(1));
        self.cells.iter().zip(first..).all(|(cell, due)| number(cell) == Some(due))
    }

    /// Roughly: they only serve to compare columns.
    fn numbers(&self) -> Vec<f64> {
        let number = |cell: &&Token| {
            let fraction = number::parse(&cell.text.replace(',', "."), Some('.')).ok()?;
            Some(fraction.numerator.to_f64()? / fraction.denominator.to_f64()?)
        };
        self.cells.iter().map(|cell| number(cell).unwrap_or(f64::NAN)).collect()
    }
}
