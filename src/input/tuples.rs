//! Lists of tokens such as `(3,4,b)`, in the notations of courses and of programs.

use serde::Serialize;

use super::{
    MAX_ITEMS,
    error::excerpt,
    marks::{is_among, is_digits, without_label},
    names::{byte_of, character_named, character_numbered, meant_by},
    quoting::read_quoted,
};
use crate::symbol::Symbol;

const BRACKETS: [(char, char); 6] =
    [('(', ')'), ('[', ']'), ('{', '}'), ('<', '>'), ('⟨', '⟩'), ('〈', '〉')];

/// No token is written in more bytes, which bounds the search for its end.
const LONGEST_TUPLE: usize = 200;

/// A list of tokens that cannot be read. A `position` counts tokens from 1.
#[derive(Debug, Serialize, thiserror::Error)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(crate) enum TupleError {
    #[error("“{found}”, token {position} of the list, is not written like {example}")]
    NotAToken { found: String, position: usize, example: &'static str },
    #[error("the list has more than {limit} items")]
    ListTooLong { limit: usize },
}

/// A number, a symbol, or a blank.
#[derive(Clone)]
pub(crate) struct TupleField {
    text: String,
    is_quoted: bool,
}

/// A token's fields. A symbol that stands alone is a tuple of one.
#[derive(Clone)]
pub(crate) struct Tuple(pub Vec<TupleField>);

impl TupleField {
    fn bare(text: &str) -> Self {
        Self { text: text.into(), is_quoted: false }
    }

    fn is_number(&self) -> bool {
        !self.is_quoted && !self.text.is_empty() && is_digits(&self.text)
    }

    /// A dash stands for 0, as in `(-,-,a)`.
    pub fn number(&self) -> Option<u32> {
        match self.text.as_str() {
            "-" | "–" | "_" if !self.is_quoted => Some(0),
            digits => digits.parse().ok().filter(|_| self.is_number()),
        }
    }

    /// Whether it says that there is no symbol.
    pub fn is_nothing(&self) -> bool {
        self.text.is_empty() || is_among(&self.text, "eof eot end fin null nil none")
    }

    /// The symbol, be it written as itself, by its name or by its number.
    pub fn symbol(&self) -> Option<Symbol> {
        let itself = self.text.parse().ok().map(|c| if self.is_quoted { c } else { meant_by(c) });
        let character = itself.or_else(|| character_named(&self.text));
        let byte = byte_of(&self.text).filter(|byte| !byte.is_ascii()).map(Symbol::Byte);
        byte.or(character.or_else(|| character_numbered(&self.text)).map(Symbol::Char))
    }
}

impl Tuple {
    pub fn refusal(&self, position: usize, example: &'static str) -> TupleError {
        let fields: Vec<&str> = self.0.iter().map(|field| field.text.as_str()).collect();
        TupleError::NotAToken { found: excerpt(&fields.join(",")), position, example }
    }
}

/// Reads `(0,0,a) (1,1,c)`, `<0,0,C(a)>`, `[(0, 'a'), (1, '')]`, `{"offset":0,…}` or `a b (2,13)`.
///
/// A list with no brackets is cut into tuples of `size` fields. With a size of 1, two numbers that
/// share a line or a comma make a pair.
pub(crate) fn read_tuples(text: &str, size: usize) -> Result<Vec<Tuple>, TupleError> {
    let labelled =
        Some(without_label(text)).filter(|rest| rest.starts_with([' ', '\n', '\r', '[']));
    let mut list = labelled.unwrap_or(text).trim_matches(|c| is_gap(c) && c != ',');
    if bracketed(list).is_none() {
        let inside = |&(open, close): &(char, char)| list.strip_prefix(open)?.strip_suffix(close);
        list = BRACKETS.iter().find_map(inside).unwrap_or(list);
    }
    let has_brackets = list.char_indices().any(|(at, _)| bracketed(&list[at..]).is_some());
    let (mut tuples, mut rest) = (Vec::<Tuple>::new(), list);
    loop {
        let next = rest.trim_start_matches(is_gap);
        let gap = &rest[..rest.len() - next.len()];
        if next.is_empty() {
            return Ok(tuples);
        } else if tuples.len() > MAX_ITEMS {
            return Err(TupleError::ListTooLong { limit: MAX_ITEMS });
        }
        let (tuple, after) = bracketed(next).unwrap_or_else(|| lone(next, !has_brackets));
        let goes_on = |last: &Tuple| match &last.0[..] {
            _ if has_brackets => false,
            [first] if size == 1 => {
                let is_close = gap == "," || !gap.contains('\n') && list.contains('\n');
                first.is_number() && tuple.0[0].is_number() && is_close
            }
            fields => fields.len() < size,
        };
        match tuples.last_mut().filter(|last| goes_on(last)) {
            Some(last) => last.0.extend(tuple.0),
            None => tuples.push(tuple),
        }
        rest = after;
    }
}

fn is_gap(character: char) -> bool {
    character.is_whitespace() || ",;|\u{feff}".contains(character)
}

/// A symbol or, where those stand outside brackets too, a number.
fn lone(text: &str, may_be_number: bool) -> (Tuple, &str) {
    let digits = text.bytes().take_while(|byte| may_be_number && byte.is_ascii_digit()).count();
    let byte = text.get(..4).and_then(byte_of).map(|_| 4);
    let length = byte.unwrap_or(digits.max(text.ceil_char_boundary(1)));
    let (field, length) = match read_quoted(text) {
        Some((text, length)) => (TupleField { text, is_quoted: true }, length),
        None => (TupleField::bare(&text[..length]), length),
    };
    (Tuple(vec![field]), &text[length..])
}

/// The tuple that `text` starts with, and what follows it. It must hold a number.
fn bracketed(text: &str) -> Option<(Tuple, &str)> {
    let &(open, close) = BRACKETS.iter().find(|(open, _)| text.starts_with(*open))?;
    let near = &text[..text.floor_char_boundary(LONGEST_TUPLE)];
    let (mut fields, mut rest) = (Vec::new(), &near[open.len_utf8()..]);
    loop {
        let (found, after) = field(rest, close)?;
        fields.push(found);
        rest = after.trim_start();
        if let Some(after) = rest.strip_prefix(close) {
            let is_token = fields.len() > 1 && fields.iter().any(|it| it.number().is_some());
            return is_token.then(|| (Tuple(fields), &text[near.len() - after.len()..]));
        }
        let is_spaced = rest.len() < after.len() && !rest.is_empty();
        rest = rest.strip_prefix([',', ';', '|']).or(is_spaced.then_some(rest))?;
    }
}

/// The field that `text` starts with, in a tuple that ends with `close`.
fn field(text: &str, close: char) -> Option<(TupleField, &str)> {
    let rest = without_key(text.trim_start());
    let first = rest.chars().next()?;
    let after_first = &rest[first.len_utf8()..];
    let is_end = |rest: &str| rest.starts_with(|c| c == close || is_gap(c));
    if let Some((word, length)) = read_quoted(rest).filter(|(_, length)| is_end(&rest[*length..]))
        && (word.chars().count() < 2 || !word.contains(close))
    {
        return Some((TupleField { text: word, is_quoted: true }, &rest[length..]));
    }
    // Sayood writes the code of `d` as `C(d)`.
    if let Some(inside) = rest.strip_prefix("C(") {
        let (symbol, after) = inside.split_at(inside.ceil_char_boundary(1));
        return Some((TupleField::bare(symbol), after.strip_prefix(')')?));
    }
    // A bracket or a comma is a symbol too, if the tuple ends right after it.
    let length = match rest.find(|c| c == close || is_gap(c))? {
        _ if after_first.starts_with(close) => first.len_utf8(),
        0 => return Some((TupleField::bare(if text.starts_with(' ') { " " } else { "" }), rest)),
        length => length,
    };
    let opens = length > 1 && BRACKETS.iter().any(|&(open, _)| first == open);
    (!opens).then(|| (TupleField::bare(&rest[..length]), &rest[length..]))
}

/// `text` without the `length=` or `"offset":` that names a field.
fn without_key(text: &str) -> &str {
    let key = text.trim_start_matches(['"', '\'']);
    let rest = key.trim_start_matches(|c: char| c.is_alphabetic() || c == '_');
    let value =
        rest.trim_start_matches(['"', '\'']).trim_start_matches(' ').strip_prefix([':', '=']);
    value.filter(|_| rest.len() < key.len()).map_or(text, str::trim_start)
}
