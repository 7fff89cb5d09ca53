//! Mends a row that was cut at every space.

use super::{
    marks::{Comma, Gap, is_among},
    token::Token,
};

/// The row's symbols and values, each in one word. `has_cells` is for a spreadsheet's row.
pub(super) fn tidy(row: Vec<Token>, has_cells: bool, comma: Comma) -> Vec<Token> {
    join_words(without_dashes(row.into_iter().map(without_bold).collect()), has_cells, comma)
}

/// Markdown's `**a**` is `a`.
fn without_bold(word: Token) -> Token {
    match word.text.strip_prefix("**").and_then(|it| it.strip_suffix("**")) {
        Some(text) if !text.is_empty() && !word.literal => Token { text: text.into(), ..word },
        _ => word,
    }
}

/// Reads the dash of `a – 20` as a colon, and drops the bullet of `- a: 20`.
fn without_dashes(mut row: Vec<Token>) -> Vec<Token> {
    let is_mark =
        |word: &Token, marks: &[&str]| !word.literal && marks.contains(&word.text.as_str());
    if let [bullet, label, value, ..] = row.as_slice()
        && is_mark(bullet, &["-", "–", "•", "*"])
        && label.gap == Gap::Space
        && value.is_assigned()
    {
        row.remove(0);
    }
    let mut kept: Vec<Token> = Vec::with_capacity(row.len());
    for mut word in row {
        // In `a 5 - 3`, the dash stands where a symbol does, so it is one.
        if let [.., label, dash] = kept.as_slice()
            && is_mark(dash, &["-", "–", "—"])
            && !label.is_value()
            && label.text != "%"
            && word.is_value()
            && (dash.gap, word.gap) == (Gap::Space, Gap::Space)
        {
            kept.pop();
            word.gap = Gap::Assignment;
        }
        // What joins two entries: `a=0 / b=10 and c=11`.
        if let [.., value, joiner, _] = kept.as_slice()
            && value.is_assigned()
            && word.is_assigned()
            && !joiner.literal
            && is_among(&joiner.text, "and et /")
        {
            kept.remove(kept.len() - 2);
        }
        kept.push(word);
    }
    kept
}

/// Puts back together what spaces cut: `30 %`, `3 / 10`, and in a cell `1 000` or `Letter count`.
/// Marks the value that `A= B=1` leaves out.
fn join_words(row: Vec<Token>, has_cells: bool, comma: Comma) -> Vec<Token> {
    let mut joined: Vec<Token> = Vec::with_capacity(row.len());
    let mut tokens = row.into_iter().peekable();
    while let Some(mut token) = tokens.next() {
        let is_label = tokens.peek().is_some_and(Token::is_assigned);
        if let Some(last) = joined.last_mut()
            && token.gap == Gap::Space
            && !(token.literal || last.literal || is_label)
        {
            let thousands = token.text.split([',', '.']).next().is_some_and(|group| {
                group.len() == 3 && group.bytes().all(|byte| byte.is_ascii_digit())
            });
            let continues = if last.is_value() {
                let grouped = thousands && has_cells && comma == Comma::Decimal;
                token.text == "%" || token.text == "/" || last.text.ends_with('/') || grouped
            } else {
                has_cells && !token.is_value() && last.is_long()
            };
            if continues {
                last.text.push(' ');
                last.text.push_str(&token.text);
                continue;
            }
        }
        if is_label && token.is_assigned() && !token.is_value() && !joined.is_empty() {
            joined.push(Token { text: String::new(), literal: false, ..token });
            token.gap = Gap::Space;
        }
        joined.push(token);
    }
    joined
}
