//! Finds the symbols and values of a table that was typed freely, with no columns to go by.
//!
//! | Layout | Example |
//! | --- | --- |
//! | pairs, on one line or many | `a:20 b:15` |
//! | two rows, once or in several bands | `Lettre a b` above `Poids 20 15` |
//! | all the symbols, then all the values | `a b 20 15` |
//! | values alone, named A, B, C… | `20 15` |
//! | pairs written as one word | `a20 b15` |

use super::{
    bands::{Band, bands},
    entries::Entries,
    error::{InputError, excerpt},
    headings::{count_titles, is_known_heading, names_list},
    token::{Token, are_bare},
};

impl Entries {
    /// Reads `rows` in the one layout that fits them.
    pub fn of_words(rows: &[Vec<Token>]) -> Result<Self, InputError> {
        let mut entries = Self::default();
        if let Some((titles, bands)) = bands(rows)? {
            titles.iter().for_each(|row| entries.skip(row));
            for Band { labels, values, headings } in bands {
                headings.into_iter().for_each(|heading| entries.skip(heading));
                labels
                    .iter()
                    .zip(values)
                    .try_for_each(|(label, value)| entries.push(label, value))?;
            }
        } else {
            let (titles, body) = rows.split_at(count_titles(rows));
            titles.iter().for_each(|row| entries.skip(row));
            entries.read_body(body)?;
        }
        Ok(entries)
    }

    fn read_body(&mut self, rows: &[Vec<Token>]) -> Result<(), InputError> {
        let words = rows.concat();
        let is_list = rows.len() == 1 || rows.iter().all(|row| row.len() == 1);
        if words.is_empty() {
            Ok(())
        } else if is_list && are_bare(&words) && !words[0].is_assigned() {
            self.name(&words)
        } else if is_list && words.len() > 2 && names_list(&words[0]) && are_bare(&words[1..]) {
            self.skip(&words[..1]);
            self.name(&words[1..])
        } else if let Some(pairs) = words.iter().map(Token::split_compact).collect::<Option<Vec<_>>>() {
            pairs.iter().try_for_each(|(label, value)| self.push(label, value))
        } else if words.chunks(2).all(|pair| matches!(pair, [value, label] if value.is_value() && !label.is_value() && !label.is_blank()))
        {
            words.chunks(2).try_for_each(|pair| self.push(&pair[1], &pair[0]))
        } else if let Some((labels, values)) = column_after_column(&words).filter(|_| is_list) {
            let (headings, labels): (Vec<_>, _) = labels.iter().partition(|it| is_known_heading(it));
            headings.into_iter().for_each(|heading| self.skip(std::slice::from_ref(heading)));
            labels.into_iter().zip(values).try_for_each(|(label, value)| self.push(label, value))
        } else if is_list {
            self.read_pairs(&words)
        } else {
            let all_have_three =
 rows.iter().all(|row| row.len() == 3) && !words.iter().any(Token::is_assigned);
            rows.iter().try_for_each(|row| {
                if row.len() == 3 && !row[0].is_value() && (all_have_three || are_bare(&row[1..])) {
                    return Err(InputError::ExtraColumns { columns: 3, line: row[0].line });
                }
                self.read_pairs(row)
            })
        }
    }

    fn read_pairs(&mut self, mut words: &[Token]) -> Result<(), InputError> {
        if let [heading, blank, _, ..] = words
            && is_known_heading(heading)
            && blank.is_blank()
        {
            self.skip(&words[..1]);
            words = &words[2..];
        }
        // A sentence may lead up to the first pair: `The code is a=0, b=1`.
        let lead = words.iter().take_while(|word| word.is_long() && !word.is_value()).count();
        if self.pairs.is_empty()
            && lead > 1
            && matches!(&words[lead..], [label, value, ..] if !label.is_value() && value.is_assigned())
        {
            self.skip(&words[..lead]);
            words = &words[lead..];
        }
        // Without assignments, `a 5 0.5 2` is more likely four columns than two pairs.
        if words.len() > 3
            && !words[0].is_value()
            && !words[1].is_assigned()
            && are_bare(&words[1..])
        {
            return Err(InputError::ExtraColumns { columns: words.len(), line: words[0].line });
        }
        for (index, mut pair) in words.chunks(2).enumerate() {
            let (text, line) = (excerpt(&pair[0].text), pair[0].line);
            // In `a:1 250 b:3`, the word that is out of place is `250`.
            if words.get(2 * index + 2).is_some_and(Token::is_assigned) && !pair[1].is_assigned() {
                pair = &pair[..1];
            }
            match pair {
                [value, ..] if value.is_assigned() => {
                    return Err(InputError::MissingSymbol { value: text, line });
                }
                [label, value] => self.push(label, value)?,
                [value] if value.is_value() => {
                    return Err(InputError::MissingSymbol { value: text, line });
                }
                _ => return Err(InputError::MissingValue { label: text, line }),
            }
        }
        Ok(())
    }
}

/// The symbols and the values of a table that a PDF gave one column after the other.
fn column_after_column(words: &[Token]) -> Option<(&[Token], &[Token])> {
    let (labels, values) = words.split_at(words.iter().position(Token::is_value)?);
    let count = labels.iter().filter(|word| !is_known_heading(word)).count();
    let is_plain = are_bare(values) && !words.iter().any(Token::is_assigned);
    (is_plain && count > 1 && count == values.len()).then_some((labels, values))
}
