//! The values that programs print: lists, tuples, maps and constructors, in any language.
//!
//! Python, OCaml, Java, JavaScript, C and Go differ in punctuation only, so one grammar serves all:
//!
//! ```text
//! items = item, separated by "," or ";"
//! item  = [term+ (":" | "=" | "=>" | "->")] term+
//! term  = word | quoted | [name] ("(" | "[" | "{") items (")" | "]" | "}")
//! ```
//!
//! Wrappers such as `Counter(…)`, `Map(3)` or `val t : tree =` are taken off.

use std::{mem::take, ops::Range};

use super::{
    MAX_TABLE_BYTES, MAX_WORDS,
    error::ReadError,
    marks::{Comma, Gap, is_digits, is_line_break, separator, starts_with_digit},
    quoting::read_printed,
    token::Token,
};

/// Enough for the deepest tree, and little enough for the stack.
const MAX_NESTING: usize = 520;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shape {
    Atom,
    /// Terms side by side: `Leaf 'a' 4`, `[1 0 3]`.
    Spaced,
    /// Items with commas, semicolons or keys.
    Listed,
}

pub(super) struct Value {
    pub shape: Shape,
    /// An atom's text; for the others, only their line.
    pub word: Token,
    pub items: Vec<Value>,
    pub key: Option<Token>,
    /// The constructor or function before it.
    pub name: String,
    pub is_bracketed: bool,
    /// Where it stands in the text.
    pub span: Range<usize>,
}

impl Value {
    /// The value that `text` is, if it has brackets and they match. Those left open at the end,
    /// as in a paste that lost its last character, are closed.
    pub fn parse(text: &str, comma: Comma) -> Result<Option<Self>, ReadError> {
        if text.len() > MAX_TABLE_BYTES || !text.contains(['(', '[', '{']) {
            return Ok(None);
        }
        let mut parser = Parser {
            text: text.trim_end().trim_end_matches('.'),
            at: 0,
            line: 1,
            terms: 0,
            has_decimal_commas: comma == Comma::Decimal
                && (text.contains(", ") || text.contains(';')),
            is_punctuated: text.contains([',', ';', '\'', '"']),
        };
        match parser.items(None, 0) {
            Ok(items) => Ok(outermost(items)),
            Err(Stop::NotAValue) => Ok(None),
            Err(Stop::TooDeep) => Err(ReadError::NestedTooDeep { limit: MAX_NESTING }),
        }
    }

    pub fn atom(&self) -> Option<&Token> {
        (self.shape == Shape::Atom).then_some(&self.word)
    }

    /// An atom that is in no quotes and is no number.
    pub fn identifier(&self) -> Option<&Token> {
        self.atom().filter(|word| !word.literal && !word.is_value() && word.bit().is_none())
    }

    /// Adds every atom, from left to right.
    pub fn flatten(&self, atoms: &mut Vec<Token>) {
        atoms.extend(self.atom().cloned());
        self.items.iter().for_each(|item| item.flatten(atoms));
    }

    fn holds_data(&self) -> bool {
        self.atom().is_some() && self.identifier().is_none()
            || self.items.iter().any(Self::holds_data)
    }

    fn has_keys(&self) -> bool {
        self.items.iter().any(|item| item.key.is_some() || item.has_keys())
    }

    fn new(shape: Shape, word: Token, items: Vec<Self>, span: Range<usize>) -> Self {
        Self { shape, word, items, key: None, name: String::new(), is_bracketed: false, span }
    }

    fn of(shape: Shape, items: Vec<Self>) -> Self {
        let (line, start) =
            items.first().map_or((1, 0), |first| (first.word.line, first.span.start));
        let end = items.last().map_or(0, |last| last.span.end);
        Self::new(shape, Token::new("", false, line), items, start..end)
    }

    /// Gives it its name, and takes off what only wraps: `defaultdict(int, {…})`, `Fraction(1, 3)`.
    fn named(mut self, name: Self) -> Self {
        let is_setting = |item: &Self| item.identifier().is_some_and(Token::is_long);
        let is_plain_group =
            |item: &Self| item.atom().is_none() && item.name.is_empty() && item.key.is_none();
        if let ([above, below], "Fraction") = (&self.items[..], &*name.word.text) {
            self.word.text = format!("{}/{}", above.word.text, below.word.text);
            (self.shape, self.items) = (Shape::Atom, Vec::new());
        } else if let Some(inner) = self.items.iter().position(is_plain_group)
            && self.items.iter().filter(|item| is_setting(item)).count() + 1 == self.items.len()
            && self.items.len() > 1
        {
            self = self.items.swap_remove(inner);
        }
        Self { span: name.span.start..self.span.end, name: name.word.text, ..self }
    }
}

/// The value that is left once titles, labels and types are taken off the items of a whole text.
fn outermost(mut items: Vec<Value>) -> Option<Value> {
    let is_title = |item: &Value| {
        let is_in_words = item.shape == Shape::Spaced
            && item.items[0].identifier().is_some_and(Token::is_long)
            && item.items.iter().all(|term| !term.is_bracketed);
        match item.key {
            Some(_) => !item.holds_data(),
            None => !item.is_bracketed && (is_in_words || !item.holds_data()),
        }
    };
    let last = items.len().checked_sub(1)?;
    if !items[..last].iter().all(is_title) {
        return Some(Value::of(Shape::Listed, items));
    }
    let mut value = items.pop()?;
    value.key = None;
    // `Map(3) {…}`, `(3) […]`, `[Object: null prototype] {…}`, `map[string]int{…}`
    if let (false, [wrappers @ .., inner]) = (value.is_bracketed, &value.items[..])
        && inner.is_bracketed
        && inner.atom().is_none()
        && wrappers.iter().all(|term| match term.atom() {
            Some(word) if term.is_bracketed => is_digits(&word.text),
            Some(_) => term.identifier().is_some_and(Token::is_long),
            None => !term.holds_data() && term.items.len() < 2,
        })
    {
        return value.items.pop();
    }
    Some(value)
}

enum Stop {
    NotAValue,
    TooDeep,
}

struct Parser<'a> {
    text: &'a str,
    at: usize,
    line: usize,
    terms: usize,
    has_decimal_commas: bool,
    /// With no commas or quotes, `(a (b c))` is Lisp, and `a` is no constructor.
    is_punctuated: bool,
}

/// The items of a group, with the one that is being read.
#[derive(Default)]
struct Group {
    items: Vec<Value>,
    key: Option<Token>,
    terms: Vec<Value>,
    /// How many items stand before the last semicolon.
    settled: usize,
}

impl Group {
    /// OCaml's `['a', 4; 'b', 1]` is a list of tuples.
    fn end_tuple(&mut self) {
        if self.items.len() > self.settled + 1
            && self.items.iter().skip(self.settled).all(|it| it.key.is_none())
        {
            let tuple = Value::of(Shape::Listed, self.items.split_off(self.settled));
            self.items.push(Value { is_bracketed: true, ..tuple });
        }
        self.settled = self.items.len();
    }
}

impl Parser<'_> {
    /// Reads up to `closer`. This is the only recursion, so its frame is kept small.
    fn items(&mut self, closer: Option<char>, depth: usize) -> Result<Vec<Value>, Stop> {
        let mut group = Group::default();
        // A bracket that fills a spreadsheet's cell opens nothing.
        let is_cell =
            self.text[self.at..].trim_start_matches(' ').starts_with([',', ';', '\t', '|']);
        let mut is_open = closer.is_some();
        while let Some(character) = self.text[self.at..].chars().next() {
            let (start, line) = (self.at, self.line);
            self.terms += usize::from(!character.is_whitespace());
            if self.terms > 4 * MAX_WORDS {
                return Err(Stop::NotAValue);
            } else if closer.is_some() && self.lone_mark(character, &mut group) {
                continue;
            } else if Some(character) == closer {
                self.at += 1;
                is_open = false;
                break;
            } else if let Some(kind) = "([{".find(character) {
                if depth == MAX_NESTING {
                    return Err(Stop::TooDeep);
                }
                self.at += 1;
                let items = self.items(Some([')', ']', '}'][kind]), depth + 1)?;
                self.push_group(items, start, line, &mut group);
            } else {
                self.advance(character, closer.is_none(), &mut group)?;
            }
        }
        if is_open && is_cell {
            return Err(Stop::NotAValue);
        }
        self.end_item(&mut group);
        if group.settled > 0 {
            group.end_tuple();
        }
        Ok(group.items)
    }

    /// Java and Go do not quote their keys: `{ =3, ,=2}`.
    #[inline(never)]
    fn lone_mark(&mut self, mark: char, group: &mut Group) -> bool {
        let after = &self.text[self.at + mark.len_utf8()..];
        let follows_entry =
            group.key.is_some() && group.terms.len() == 1 && self.text[..self.at].ends_with(' ');
        let is_lone = (follows_entry || group.key.is_none() && group.terms.is_empty())
            && !mark.is_alphanumeric()
            && after
                .strip_prefix(['=', ':'])
                .is_some_and(|value| starts_with_digit(value) || value.starts_with('['));
        if is_lone {
            self.end_item(group);
            self.push_atom(mark.into(), true, mark.len_utf8(), group);
        }
        is_lone
    }

    /// Reads a separator or an atom.
    #[inline(never)]
    fn advance(
        &mut self,
        character: char,
        is_outermost: bool,
        group: &mut Group,
    ) -> Result<(), Stop> {
        let rest = &self.text[self.at..];
        let prefix = usize::from(character == 'b');
        if let Some((gap, length)) = separator(rest) {
            let ends_line = is_line_break(character) && is_outermost && !group.terms.is_empty();
            match character {
                ')' | ']' | '}' => return Err(Stop::NotAValue),
                // Newick's `(b:1,c:2):3` is a subtree and its weight, not a key and its value.
                ':' if starts_with_digit(&rest[1..])
                    && group.terms.last().is_some_and(Value::has_keys) => {}
                _ if gap == Gap::Assignment => self.assign(is_outermost, group)?,
                _ if ends_line || matches!(character, ',' | ';') => self.end_item(group),
                _ => {}
            }
            if character == ';' && !is_outermost {
                group.end_tuple();
            }
            self.line += usize::from(character == '\n');
            self.at += length;
        } else if rest.starts_with("<class ") || rest.starts_with("<function ") {
            self.at += rest.find(">,").ok_or(Stop::NotAValue)? + 1;
        } else if let Some((text, length)) = read_printed(&rest[prefix..]) {
            self.push_atom(text, true, prefix + length, group);
        } else {
            let mut length = word_length(rest);
            if self.has_decimal_commas
                && is_digits(&rest[..length])
                && !self.text[..self.at].ends_with(',')
                && let Some(decimals) =
                    rest[length..].strip_prefix(',').filter(|it| starts_with_digit(it))
                && !decimals[word_length(decimals)..]
                    .strip_prefix(',')
                    .is_some_and(starts_with_digit)
            {
                length += 1 + word_length(decimals);
            }
            self.push_atom(rest[..length].into(), false, length, group);
        }
        Ok(())
    }

    /// The terms before an assignment become its key.
    fn assign(&self, is_outermost: bool, group: &mut Group) -> Result<(), Stop> {
        if group.key.is_some() && group.terms.len() > 1 {
            // `map[a:4 b:1]` has only a space between its items.
            let key = group.terms.pop();
            self.end_item(group);
            group.terms.extend(key);
        } else if group.terms.is_empty() || group.key.is_some() && !is_outermost {
            return Err(Stop::NotAValue);
        }
        let terms = Value::of(Shape::Spaced, take(&mut group.terms));
        let mut atoms = Vec::new();
        terms.flatten(&mut atoms);
        let written = &self.text[terms.span.clone()];
        // Something stands before the key, and must not become a part of it.
        let is_quoted = |term: &Value| term.atom().is_some_and(|word| word.literal);
        if !is_outermost
            && terms.items.len() > 1
            && (written.contains('\n') || terms.items.iter().any(is_quoted))
        {
            return Err(Stop::NotAValue);
        }
        let whole = || Token::new(written, false, terms.word.line);
        group.key = Some(if atoms.len() == 1 { atoms.remove(0) } else { whole() });
        Ok(())
    }

    fn push_atom(&mut self, text: String, literal: bool, length: usize, group: &mut Group) {
        let word = Token { text, literal, gap: Gap::Break, line: self.line };
        group.terms.push(Value::new(Shape::Atom, word, Vec::new(), self.at..self.at + length));
        self.at += length;
    }

    #[inline(never)]
    fn push_group(&self, mut items: Vec<Value>, start: usize, line: usize, group: &mut Group) {
        let only_groups = matches!(&items[..], [only] if only.key.is_none()
            && (self.text[start..].starts_with('(') || only.shape == Shape::Spaced && !only.is_bracketed));
        let mut value = match items.pop_if(|_| only_groups) {
            Some(only) => only,
            None => Value::new(Shape::Listed, Token::new("", false, line), items, 0..0),
        };
        (value.is_bracketed, value.span) = (true, start..self.at);
        let touches = |name: &mut Value| {
            name.span.end == start && !name.is_bracketed && name.identifier().is_some()
        };
        let name = group.terms.pop_if(touches);
        group.terms.push(match name {
            Some(name) => value.named(name),
            None => value,
        });
    }

    #[inline(never)]
    fn end_item(&self, group: &mut Group) {
        let (mut terms, key) = (take(&mut group.terms), group.key.take());
        let has_name = matches!(&terms[..], [head, next, ..]
            if (next.is_bracketed || next.word.literal) && !head.is_bracketed
                && head.identifier().is_some_and(|word| word.is_long() || self.is_punctuated));
        let name = has_name.then(|| terms.remove(0));
        let value = match (terms.len(), &key) {
            (0, None) => return,
            (0, Some(key)) => {
                Value::new(Shape::Atom, Token::new("", false, key.line), terms, self.at..self.at)
            }
            (1, _) => terms.remove(0),
            _ => Value::of(Shape::Spaced, terms),
        };
        let value = match name {
            Some(name) => value.named(name),
            None => value,
        };
        group.items.push(Value { key, ..value });
    }
}

fn word_length(text: &str) -> usize {
    let end = text.char_indices().find(|&(at, _)| separator(&text[at..]).is_some());
    end.map_or(text.len(), |(at, _)| at)
}
