//! Tables that lie on their side: a row of symbols above a row of values.

use super::{
    InputError,
    headings::{is_heading, is_known_heading, is_title},
    token::{Token, are_bare},
};

type Rows<'a> = &'a [Vec<Token>];

/// Two rows. A table that is too wide for its page has several bands.
pub(super) struct Band<'a> {
    /// The words before the symbols, and those before the values.
    pub headings: [&'a [Token]; 2],
    pub labels: &'a [Token],
    pub values: &'a [Token],
}

/// If `rows` are titles and then bands, those titles and bands.
pub(super) fn bands(rows: Rows<'_>) -> Result<Option<(Rows<'_>, Vec<Band<'_>>)>, InputError> {
    let are_titles = |titles: Rows, labels: &[Token]| {
        titles.iter().all(|row| is_heading(row) || is_title(row, labels))
    };
    if let [titles @ .., labels, values] = rows
        && are_titles(titles, labels)
    {
        return Ok(band(labels, values)?.map(|band| (titles, vec![band])));
    }
    let (mut titles, mut bands) = (rows, Vec::new());
    while let [before @ .., labels, values] = titles
        && let Ok(Some(band)) = band(labels, values)
        // Rows of numbers above rows of numbers are more likely columns.
        && (is_known_heading(&labels[0]) || !band.labels.iter().all(Token::is_value))
    {
        bands.push(band);
        titles = before;
    }
    bands.reverse();
    let is_banded = bands.len() > 1 && are_titles(titles, &rows[titles.len()]);
    Ok(is_banded.then_some((titles, bands)))
}

/// The band, if `labels` stands above `values`.
fn band<'a>(labels: &'a [Token], values: &'a [Token]) -> Result<Option<Band<'a>>, InputError> {
    let count = values.iter().rev().take_while(|token| token.is_value()).count();
    let heading = values.len() - count;
    let is_numeric = |row: &[Token]| row.iter().all(Token::is_value);
    if count < 2
        || !are_bare(&values[heading..])
        || values[..heading].iter().any(Token::is_value)
        || labels.iter().skip(2).any(Token::is_assigned)
        || labels.len() == 2 && labels[1].is_assigned()
    {
        return Ok(None);
    }
    if heading == 0 && count == 2 && labels.len() == 2 && labels[1].is_value() {
        return if is_numeric(labels) { Err(InputError::AmbiguousLayout) } else { Ok(None) };
    }
    let titled = is_known_heading(&labels[0]);
    // `a 5 0.5` above `b 5 0.5` is three columns, and a lone heading may stand above a list.
    if !titled
        && heading > 0
        && !labels[0].is_long()
        && labels.len() > 2
        && is_numeric(&labels[1..])
        || heading == 0 && labels.len() != count && labels.iter().all(Token::is_long) && titled
    {
        return Ok(None);
    }
    let extra = labels.len().saturating_sub(count);
    let (head, symbols) = labels.split_at(extra);
    let fits = match extra {
        0 => labels.len() == count && !(titled && heading > 0),
        1 => titled || heading > 0 && (head[0].is_long() || !values[0].is_long()),
        _ => head.iter().all(Token::is_long) && !symbols.iter().any(Token::is_long),
    };
    if !fits {
        let symbols = labels.len() - usize::from(titled);
        return Err(InputError::UnevenRows { symbols, values: count, line: values[0].line });
    }
    let (before_values, values) = values.split_at(heading);
    Ok(Some(Band { headings: [head, before_values], labels: symbols, values }))
}
