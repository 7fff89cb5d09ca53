//! Finds a table's entries with the reader that its structure calls for.

use super::{
    MAX_ENTRIES, MAX_TABLE_BYTES, MAX_WORDS, columns,
    comments::without_comments,
    entries::Entries,
    error::{InputError, ReadError, excerpt},
    grid::Grid,
    headings::Content,
    marks::{Comma, Gap, is_separator},
    output::{check_printed, plain_lines},
    records,
    rows::rows,
    sheet,
    token::{Token, are_bare},
    value::Value,
};

/// What a box asks for, and the reading that the user picked, if any.
#[derive(Clone, Copy)]
pub(super) struct Request<'a> {
    pub wanted: Content,
    pub comma: Comma,
    pub pick: &'a str,
}

/// Counting is much quicker than reading, and needs no memory.
pub(super) fn check_size(text: &str) -> Result<(), InputError> {
    let is_too_long = text.len() > MAX_TABLE_BYTES
        || text.split(is_separator).filter(|word| !word.is_empty()).nth(MAX_WORDS).is_some()
        || text.matches(sheet::DELIMITERS).nth(2 * MAX_WORDS).is_some();
    if is_too_long { Err(InputError::TableTooLong { limit: MAX_ENTRIES }) } else { Ok(()) }
}

impl Request<'_> {
    pub fn read(self, text: &str) -> Result<Entries, ReadError> {
        check_size(text)?;
        check_printed(text)?;
        let text = plain_lines(text.trim_start_matches('\u{feff}'));
        let (text, comment) = without_comments(&text);
        let text = without_full_stop(&text);
        let tabular = sheet::latex_table(text);
        let text = tabular.unwrap_or(text);
        let printed = if tabular.is_some() { None } else { self.printed(text)? };
        let mut entries = match printed {
            Some(entries) => entries,
            None => match self.delimited(text)? {
                Some(entries) => entries,
                None => self.typed(text)?,
            },
        };
        entries.notes.extend(comment);
        Ok(entries.checked(self.pick)?)
    }

    fn columns(self, grid: Option<Grid>) -> Result<Option<Entries>, ReadError> {
        grid.map_or(Ok(None), |grid| columns::entries(&grid, self.wanted, self.pick))
    }

    fn printed(self, text: &str) -> Result<Option<Entries>, ReadError> {
        let Some(mut whole) = Value::parse(text, self.comma)? else { return Ok(None) };
        records::take_off_heap(&mut whole);
        let value = records::member(&whole, self.wanted).unwrap_or(&whole);
        if let Some(entries) = self.columns(records::parallel(value))? {
            return Ok(Some(entries));
        }
        let is_group = |item: &Value| item.atom().is_none() && item.is_bracketed;
        if value.atom().is_some() || !value.is_bracketed && !value.items.iter().all(is_group) {
            return Ok(None);
        }
        let odd = match records::grid(value) {
            Ok(grid) if grid.rows.is_empty() => return Ok(Some(Entries::default())),
            Ok(grid) => {
                let has_header = value.items[0].key.is_none()
                    && grid.rows.len() > 1
                    && !grid.rows[0].iter().any(Token::is_value);
                match self.columns(if has_header { grid.under_first_row() } else { Some(grid) })? {
                    Some(mut entries) => {
                        // The names of a record's fields are no row to be skipped.
                        entries.notes.retain(|note| has_header || note.kind != "input-heading");
                        return Ok(Some(entries));
                    }
                    None => &value.items[0],
                }
            }
            Err(odd) => odd,
        };
        let mut atoms = Vec::new();
        value.flatten(&mut atoms);
        if value.items.iter().all(|item| item.key.is_none() && item.atom().is_some())
            && are_bare(&atoms)
        {
            let mut entries = Entries::default();
            entries.name(&atoms)?;
            return Ok(Some(entries));
        }
        // Brackets around freely typed pairs mean nothing, but a program's structure must fit.
        let are_pairs = value.items.iter().all(|item| item.atom().is_some() && item.key.is_none());
        if are_pairs && atoms.iter().step_by(2).all(|label| label.literal) {
            let rows = atoms.chunks(2).map(<[Token]>::to_vec).collect();
            let grid = Grid { rows, is_declared: true, ..Grid::default() };
            if let Some(entries) = self.columns(atoms.len().is_multiple_of(2).then_some(grid))? {
                return Ok(Some(entries));
            }
        }
        let is_wrapped = !value.name.is_empty() || text[..value.span.start].contains('(');
        if value.is_bracketed && (is_wrapped || value.items.iter().any(is_group)) {
            let found = excerpt(odd.key.as_ref().map_or(&text[odd.span.clone()], |key| &key.text));
            return Err(ReadError::NotAnEntry { found, line: odd.word.line });
        }
        Ok(None)
    }

    fn delimited(self, text: &str) -> Result<Option<Entries>, ReadError> {
        for delimiter in sheet::DELIMITERS {
            if text.lines().filter(|line| line.contains(delimiter)).nth(1).is_none() {
                continue;
            }
            let grid = Grid::find(sheet::rows(text, delimiter));
            // With no headings, `a,0,3` above `b,0,7` has decimal commas.
            let has_decimals = |grid: &Grid| {
                let is_decimal = |row: &Vec<Token>| row.len() == 3 && row[1].text == "0";
                delimiter == ',' && !grid.is_declared && grid.rows.iter().all(is_decimal)
            };
            if let Some(entries) = self.columns(grid.filter(|grid| !has_decimals(grid)))? {
                return Ok(Some(entries));
            }
        }
        Ok(None)
    }

    fn typed(self, text: &str) -> Result<Entries, ReadError> {
        // Under `symbol,count,code`, the row `b,2,110` has no decimal comma.
        let heads_columns = |line: &str| {
            line.split(',').filter(|it| Content::of(it).is_some()).count() > 2
                && !line.contains(", ")
        };
        let comma =
            if text.lines().take(10).any(heads_columns) { Comma::Separator } else { self.comma };
        let (mut rows, notes) = rows(text, comma);
        let mut entries = Entries::default();
        let is_bare_word = |word: &Token| !word.is_assigned() && word.is_code_word();
        if self.wanted == Content::Words
            && !rows.is_empty()
            && rows.iter().flatten().all(is_bare_word)
        {
            entries.name(&rows.concat())?;
        } else if let Some(found) = self.columns(aligned(&rows))? {
            entries = found;
        } else {
            entries = match Entries::of_words(&rows) {
                Err(cause @ InputError::AmbiguousLayout) => {
                    let mut square = rows.split_off(rows.len() - 2).concat();
                    match self.pick {
                        "rows" => {}
                        "columns" => square.swap(1, 2),
                        _ => {
                            return Err(ReadError::TwoReadings {
                                cause,
                                readings: &["rows", "columns"],
                            });
                        }
                    }
                    square.chunks_exact(2).try_for_each(|pair| entries.push(&pair[0], &pair[1]))?;
                    entries
                }
                other => other?,
            };
        }
        entries.notes.extend(notes);
        Ok(entries)
    }
}

/// Words that line up in columns with only spaces between them. Plain pairs need no columns.
fn aligned(rows: &[Vec<Token>]) -> Option<Grid> {
    let is_pairs = |row: &Vec<Token>| {
        row.chunks(2).all(|pair| match pair {
            [label, value] => value.is_assigned() && value.is_value() && !label.is_assigned(),
            _ => false,
        })
    };
    if rows.last().is_none_or(is_pairs) {
        return None;
    }
    // `Nombre d'occurrences 5 2 1` has one heading.
    let with_one_heading = |row: &Vec<Token>| {
        let mut row = row.clone();
        while let [first, second, _, ..] = &row[..]
            && [first, second]
                .iter()
                .all(|word| word.is_long() && !word.is_value() && !word.literal)
            && second.gap == Gap::Space
            && row.iter().take(8).any(Token::is_value)
        {
            let second = row.remove(1);
            row[0].text = format!("{} {}", row[0].text, second.text);
        }
        row
    };
    let grid = Grid::find(rows.iter().map(with_one_heading).collect())?;
    let has_numeric_symbols = grid.rows.iter().flatten().all(Token::is_value);
    (grid.rows.first()?.len() > 2 || has_numeric_symbols).then_some(grid)
}

/// `text` without the full stop of a sentence that ends in a value.
fn without_full_stop(text: &str) -> &str {
    let sentence = text.trim_end().strip_suffix('.');
    sentence
        .filter(|it| it.ends_with(|c: char| c.is_ascii_digit() || "%)]}".contains(c)))
        .unwrap_or(text)
}
