//! A printed map, or a list of tuples or records, as a grid.

use super::{
    grid::Grid,
    headings::Content,
    marks::is_among,
    token::{Token, joined},
    value::{Shape, Value},
};

/// One row for each item of `value`, or the first item that is unlike the others.
pub(super) fn grid(value: &Value) -> Result<Grid, &Value> {
    let mut grid = Grid { is_declared: true, ..Grid::default() };
    // The `a` of `a(20), b(15)` is a symbol, and the `Run` of `Run('a', 4)` is not.
    let names_vary = value.items.windows(2).any(|pair| pair[0].name != pair[1].name);
    for item in &value.items {
        let name = names_vary.then(|| Token::new(&item.name, false, item.word.line));
        let mut row = Row::default();
        if let Some(symbol) = item.key.clone().or(name) {
            row.push(symbol, None);
            row.add(item, None);
        } else {
            item.items.iter().for_each(|field| row.add(field, field.key.as_ref()));
        }
        let first = &value.items[0];
        let is_alike = item.key.is_some() == first.key.is_some()
            && grid.rows.first().is_none_or(|first| first.len() == row.cells.len());
        if row.cells.len() < 2 || row.is_nested || !is_alike {
            return Err(item);
        }
        if grid.rows.is_empty() {
            grid.headings = row.headings;
        } else {
            row.follow(&grid.headings);
        }
        grid.rows.push(row.cells);
    }
    Ok(grid)
}

/// A common recipe leaves its code on a heap, after the total weight: `[[7, ['a', '1'], …]]`.
pub(super) fn take_off_heap(value: &mut Value) {
    let is_word = |it: &Value| it.word.literal && it.word.is_code_word();
    let is_entry = |it: &Value| matches!(&it.items[..], [_, word] if is_word(word));
    let is_top = |it: &Value| match &it.items[..] {
        [weight, entries @ ..] if weight.word.is_value() && weight.key.is_none() => {
            !entries.is_empty() && entries.iter().all(is_entry)
        }
        _ => false,
    };
    if matches!(&value.items[..], [only] if is_top(only)) {
        *value = value.items.remove(0);
    }
    if is_top(value) {
        value.items.remove(0);
    }
}

/// Two lists side by side: `symbols = ['a', 'b']` and `counts = [4, 1]`.
pub(super) fn parallel(value: &Value) -> Option<Grid> {
    let [symbols, values] = &value.items[..] else { return None };
    let atoms = |list: &Value| -> Option<Vec<Token>> {
        list.items.iter().map(|item| item.atom().filter(|_| item.key.is_none()).cloned()).collect()
    };
    let is_named = |list: &Value| list.key.as_ref().is_some_and(Token::is_long);
    let (labels, cells) = (atoms(symbols)?, atoms(values)?);
    let are_parallel = is_named(symbols)
        && is_named(values)
        && labels.len() == cells.len()
        && labels.iter().all(|label| label.literal)
        && cells.iter().all(Token::is_value);
    let rows = labels.into_iter().zip(cells).map(|(label, cell)| vec![label, cell]).collect();
    are_parallel.then(|| Grid { rows, is_declared: true, ..Grid::default() })
}

/// In an object such as `{"codes": {…}, "bitCount": 23}`, the member that holds `content`.
pub(super) fn member(value: &Value, content: Content) -> Option<&Value> {
    value.items.iter().find(|item| {
        let key = item.key.as_ref().map_or("", |key| &key.text);
        let is_table = item.items.iter().any(|entry| entry.key.is_some() || entry.atom().is_none());
        is_table
            && (Content::of(key) == Some(content)
                || key == "entries" && content == Content::Weights)
    })
}

#[derive(Default)]
struct Row {
    cells: Vec<Token>,
    headings: Vec<Token>,
    depth: usize,
    /// Whether it goes too deep for a record, as a tree does.
    is_nested: bool,
}

impl Row {
    fn push(&mut self, cell: Token, heading: Option<&Token>) {
        self.headings.push(heading.cloned().unwrap_or_else(|| Token::new("", false, cell.line)));
        self.cells.push(cell);
    }

    fn add(&mut self, field: &Value, heading: Option<&Token>) {
        if let Some(cell) = field.atom().cloned().or_else(|| one_cell(field)) {
            self.push(cell, heading);
        } else if self.depth == 0 {
            self.depth += 1;
            field.items.iter().for_each(|inner| self.add(inner, inner.key.as_ref()));
            self.depth -= 1;
        } else {
            self.is_nested = true;
        }
    }

    /// Puts named fields in the order of the first record's.
    fn follow(&mut self, headings: &[Token]) {
        for (at, heading) in headings.iter().enumerate() {
            if let Some(ahead) = self.headings[at..].iter().position(|it| it.text == heading.text) {
                self.headings.swap(at, at + ahead);
                self.cells.swap(at, at + ahead);
            }
        }
    }
}

/// A list of bits as one code word, or `30 %` and `1 / 3` as one weight.
fn one_cell(field: &Value) -> Option<Token> {
    let atom = |item: &Value| item.atom().filter(|_| item.key.is_none()).cloned();
    let atoms: Vec<Token> = field.items.iter().map(atom).collect::<Option<_>>()?;
    if field.shape == Shape::Spaced
        && atoms.iter().any(|it| !it.literal && is_among(&it.text, "% /"))
    {
        return Some(Token::new(&joined(&atoms), false, field.word.line));
    }
    let digit = |atom: &Token| {
        let side =
            || ["L", "R", "G", "D"].iter().position(|it| *it == atom.text).map(|at| at % 2 == 1);
        let bit = atom.bit().or_else(side).filter(|_| atom.literal == atoms[0].literal)?;
        Some(if bit { '1' } else { '0' })
    };
    let word: String = atoms.iter().map(digit).collect::<Option<_>>()?;
    Some(Token::new(&word, true, field.word.line))
}
