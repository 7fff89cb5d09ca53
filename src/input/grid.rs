//! A table as a rectangle of cells, and how to find one among titles and totals.

use super::{
    headings::{Content, count_known},
    names::names_a_total,
    token::Token,
};

/// One entry to a row.
#[derive(Default)]
pub(super) struct Grid {
    /// One for each column, or none at all.
    pub headings: Vec<Token>,
    pub rows: Vec<Vec<Token>>,
    /// The rows above it, and the first one below it.
    pub skipped: Vec<Vec<Token>>,
    /// Whether headings or brackets show that it is a table. If not, its contents must.
    pub is_declared: bool,
}

fn has_value(row: &[Token]) -> bool {
    row.iter().any(Token::is_value)
}

impl Grid {
    /// The rectangle among `rows`, unless some row that may be an entry would be left out.
    pub fn find(mut rows: Vec<Vec<Token>>) -> Option<Self> {
        let names_columns = |row: &[Token]| {
            count_known(row) > 1 && !has_value(row) && !row.iter().any(Token::is_assigned)
        };
        let headed = rows.windows(2).position(|pair| {
            names_columns(&pair[0])
                && pair[0].len() >= pair[1].len()
                && pair[1].len() > 1
                && !names_columns(&pair[1])
        });
        let start = headed.map(|at| at + 1).or_else(|| {
            rows.windows(2).position(|pair| {
                pair[0].len() == pair[1].len() && has_value(&pair[0]) && has_value(&pair[1])
            })
        })?;
        let mut body = rows.split_off(start);
        let width = body[0].len();
        let fits = |row: &&Vec<Token>| row.len() == width && (headed.is_some() || has_value(row));
        let mut below = body.split_off(body.iter().take_while(fits).count());
        below.truncate(2);
        let is_apart = |next: &[Token]| next[0].line > body[body.len() - 1][0].line + 1;
        let can_end = match &below[..] {
            [] => true,
            [last] if width > 2 && names_a_total(&last[0].text) => true,
            [next, ..] => headed.is_some() && width > 2 && is_apart(next) && next[0].is_long(),
        };
        let header = rows.pop_if(|row| !has_value(row));
        let is_title = |row: &Vec<Token>| headed.is_some() || !has_value(row) && row[0].is_long();
        if width < 2 || !can_end || !rows.iter().all(is_title) {
            return None;
        }
        rows.extend(below.into_iter().take(1));
        let mut grid = Self { rows: body, skipped: rows, ..Self::default() };
        if let Some(mut header) = header {
            // A table on its side may leave its corner empty.
            if header.len() + 1 == width && !grid.rows[0][0].is_value() {
                header.insert(0, Token::new("", false, header[0].line));
            }
            grid.rows.insert(0, header);
            return grid.under_first_row();
        }
        grid.turn_if_on_its_side();
        Some(grid)
    }

    /// Reads a first row with no values: it holds the symbols, or it heads the columns.
    pub fn under_first_row(mut self) -> Option<Self> {
        if self.turn_if_on_its_side() {
            return Some(self);
        }
        let header = self.rows.remove(0);
        let has_numeric_symbols = self.rows.iter().all(|row| row[0].is_value());
        let is_header = count_known(&header) > 0
            || header.iter().all(|cell| cell.is_long() || cell.is_blank())
            || has_numeric_symbols
            || header.len() > 2;
        if !is_header || header.iter().any(Token::is_assigned) {
            return None;
        }
        self.is_declared = true;
        if header.len() == self.rows.first()?.len() {
            self.headings = header;
        } else {
            self.skipped.push(header);
        }
        Some(self)
    }

    /// Turns a table that has one entry to a column.
    fn turn_if_on_its_side(&mut self) -> bool {
        let [top, rest @ ..] = &self.rows[..] else { return false };
        let side: Vec<Token> = rest.iter().map(|row| row[0].clone()).collect();
        let are_short =
            |cells: &[Token]| cells.iter().filter(|it| it.is_long()).count() * 2 < cells.len();
        let has_side_headings = !has_value(&side);
        let is_on_its_side = if rest.iter().any(|row| row.len() != top.len())
            || count_known(&top[1..]) > 0
        {
            false
        } else if has_side_headings {
            count_known(&side) == side.len() && Content::of(&side[0].text) != Some(Content::Symbols)
                || !has_value(top)
                    && are_short(&top[1..])
                    && (!are_short(&side) || top.len() > rest.len() + 1)
        } else {
            let is_wide =
                top.len() > rest.len() || rest[rest.len() - 1].iter().all(Token::is_code_word);
            2 * top.iter().filter(|cell| cell.is_value()).count() < top.len()
                && rest.iter().flatten().all(Token::is_value)
                && is_wide
                && count_known(top) == 0
        };
        if is_on_its_side {
            let column = |at: usize| self.rows.iter().map(|row| row[at].clone()).collect();
            self.rows = (0..top.len()).map(column).collect();
            self.is_declared = true;
            if has_side_headings {
                self.headings = self.rows.remove(0);
            }
        }
        is_on_its_side
    }
}
