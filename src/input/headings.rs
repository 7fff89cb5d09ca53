//! Tells titles and headings from a table's own words.

use super::{
    marks::Gap,
    token::{Token, are_bare},
};

/// How the words that head a row or a column begin, in English and French.
const HEADINGS: &str =
    "lett symb char carac freq fréq poids weight count code proba occur effectif";

/// What a column holds, by its heading.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Content {
    Symbols,
    Weights,
    Words,
    /// Lengths, costs, ranks: numbers that are neither weights nor code words.
    Derived,
}

impl Content {
    /// The first that fits wins: a "code length" is no code, and a "letter count" no letter.
    const PARTS: [(Self, &str); 4] = [
        (
            Self::Derived,
            "length,longueur,taille,size,spent,émis,cost,coût,cumul,ascii,rank,rang,index,de bits,of bits",
        ),
        (Self::Words, "code,huffman"),
        (Self::Weights, "freq,fréq,poids,weight,count,proba,occur,effectif,nombre"),
        (Self::Symbols, "lett,symb,char,carac,word"),
    ];

    pub fn of(heading: &str) -> Option<Self> {
        let lower = heading.replace('É', "é").to_ascii_lowercase();
        let starts_a_word = |part: &str| {
            let mut starts = lower.match_indices(part);
            starts.any(|(at, _)| !lower[..at].ends_with(|c: char| c.is_ascii_alphabetic()))
        };
        let found = Self::PARTS.iter().find(|(_, parts)| parts.split(',').any(starts_a_word));
        found.map(|&(content, _)| content)
    }
}

/// How many of these words are headings that say what a column holds.
pub(super) fn count_known(words: &[Token]) -> usize {
    words.iter().filter(|word| Content::of(&word.text).is_some()).count()
}

pub(super) fn is_known_heading(word: &Token) -> bool {
    let lower = word.text.replace('É', "é").to_ascii_lowercase();
    HEADINGS.split(' ').any(|start| lower.starts_with(start))
}

/// Whether `word` names the list that follows it, as in `C1 = {0, 01}` or `weights 1, 2`.
pub(super) fn names_list(word: &Token) -> bool {
    let name = word.text.trim_end_matches(|c: char| c.is_ascii_digit());
    is_known_heading(word) || ["C", "X", "L"].contains(&name)
}

/// How many of the first rows are titles and headings, above a table in columns.
pub(super) fn count_titles(rows: &[Vec<Token>]) -> usize {
    let names_columns = |row: &[Token]| row.iter().any(is_known_heading);
    let mut count = 0;
    while let [row, next, ..] = &rows[count..]
        && (is_heading(row) && !starts_column(row, next) || is_title(row, next))
    {
        // Under `Word Count`, the row `the n/a` is an entry with a bad value.
        if let [.., above] = &rows[..count]
            && (above.len(), next.len()) == (2, 2)
            && above.iter().all(|word| word.is_long() && !word.is_value())
            && names_columns(above)
            && !names_columns(row)
        {
            break;
        }
        count += 1;
    }
    count
}

pub(super) fn is_heading(row: &[Token]) -> bool {
    let in_words =
        row[0].is_long() && !row.iter().any(|word| word.is_assigned() && !word.is_blank());
    let has_values = row.iter().any(|word| word.is_value() || word.split_compact().is_some());
    let is_comment = matches!(row, [mark, word, ..]
        if mark.text == "#" && !mark.literal && word.gap == Gap::Space && word.is_long() && !word.is_value());
    is_comment || !has_values && (in_words || row.iter().any(is_known_heading))
}

/// Whether `row` is a title such as "Exercise 3", which shows by the heading under it.
pub(super) fn is_title(row: &[Token], next: &[Token]) -> bool {
    let holds_values = row.len() > 2 && are_bare(&row[1..]);
    let is_above_heading = is_known_heading(&next[0]) && !next.iter().any(Token::is_value);
    row[0].is_long() && is_above_heading && !holds_values
}

/// Whether `row` is the first symbol of a table that was pasted one cell to a line.
fn starts_column(row: &[Token], next: &[Token]) -> bool {
    matches!((row, next), ([label], [value]) if !is_known_heading(label) && value.is_value())
}
