//! Cuts typed text into rows of words, whatever stands between them.
//!
//! `a = 30 %, " " → 0,7` is one row of four words: `a`, `30 %`, a space and `0,7`.

use super::{
    InputError, MAX_DIGITS, MAX_ENTRIES, MAX_LABEL, number::spelt_out, quoting::read_quoted,
    tidy::tidy,
};

/// What stood before a word. When several things did, the greatest counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Gap {
    Space,
    /// The start of a line, a comma, a bracket or the edge of a cell.
    Break,
    /// `:`, `=` or an arrow.
    Assignment,
}

/// One word.
#[derive(Clone, Debug)]
pub(super) struct Token {
    pub text: String,
    /// In quotes or alone in a cell, so that it stands for exactly itself.
    pub literal: bool,
    pub gap: Gap,
    pub line: usize,
}

/// What a comma between two digits is.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Comma {
    Decimal,
    Separator,
}

impl Token {
    /// Whether this is meant as a weight or a code word, well formed or not.
    pub fn is_value(&self) -> bool {
        let digits = self.text.trim_start_matches(['-', '−', '+', '.', ',']);
        digits.starts_with(|c: char| c.is_ascii_digit())
            || spelt_out(digits).is_some()
            || self.is_empty_word()
    }

    pub fn is_empty_word(&self) -> bool {
        if self.literal { self.text.is_empty() } else { self.text == "ε" }
    }

    pub fn is_assigned(&self) -> bool {
        self.gap == Gap::Assignment
    }

    /// Whether this marks the place of a value that was left out, as in `a:`.
    pub fn is_blank(&self) -> bool {
        self.text.is_empty() && !self.literal
    }

    pub fn is_long(&self) -> bool {
        self.text.chars().nth(1).is_some()
    }

    /// `a20` as `a` and `20`.
    pub fn split_compact(&self) -> Option<(Self, Self)> {
        let symbol = self.text.chars().next().filter(|_| !self.literal && !self.is_value())?;
        let part = |text: &str| Self { text: text.into(), gap: Gap::Space, ..*self };
        let (label, value) = self.text.split_at(symbol.len_utf8());
        (value.starts_with(|c: char| c.is_ascii_digit()) && !self.is_assigned())
            .then(|| (part(label), part(value)))
    }
}

/// Whether these are values with no symbols among them.
pub(super) fn are_bare(words: &[Token]) -> bool {
    words.iter().all(Token::is_value) && !words.iter().skip(1).any(Token::is_assigned)
}

pub(super) fn is_line_break(character: char) -> bool {
    matches!(character, '\n' | '\r' | '\u{2028}' | '\u{2029}')
}

/// The invisible character that a stand-in such as `␣` is typed for, or the character itself.
pub(super) fn meant_by(character: char) -> char {
    match character {
        '␣' => ' ',
        '↵' => '\n',
        '⇥' => '\t',
        _ => character,
    }
}

fn gap_of(character: char) -> Option<Gap> {
    match character {
        ':' | '=' | '→' | '⟶' | '↦' | '⇒' | '：' => Some(Gap::Assignment),
        '\t' | ';' | '|' | ',' | '(' | ')' | '[' | ']' | '{' | '}' => Some(Gap::Break),
        '\u{feff}' | '\u{200b}' => Some(Gap::Space),
        _ => character.is_whitespace().then_some(Gap::Space),
    }
}

pub(super) fn is_separator(character: char) -> bool {
    gap_of(character).is_some()
}

/// The lines of `text` that hold words.
pub(super) fn rows(text: &str, comma: Comma) -> Result<Vec<Vec<Token>>, InputError> {
    // Counting is much quicker than reading, and needs no memory.
    if text.split(is_separator).filter(|word| !word.is_empty()).nth(10 * MAX_ENTRIES).is_some() {
        return Err(InputError::TableTooLong { limit: MAX_ENTRIES });
    }
    let tidied = |(row, has_cells)| tidy(row, has_cells, comma);
    Ok(lines(text, comma).into_iter().map(tidied).collect())
}

/// Every word of `text`, cut at every separator.
pub(super) fn words(text: &str) -> Vec<Token> {
    lines(text, Comma::Separator).into_iter().flat_map(|(row, _)| row).collect()
}

/// The words of each line that has some, and whether it is cut into cells.
fn lines(text: &str, comma: Comma) -> Vec<(Vec<Token>, bool)> {
    let chars: Vec<char> = text.trim_start_matches('\u{feff}').chars().collect();
    let mut lexer = Lexer { chars: &chars, at: 0, line: 1, comma };
    let mut rows = Vec::new();
    while lexer.at < chars.len() {
        let row = lexer.row();
        if !row.0.is_empty() {
            rows.push(row);
        }
    }
    rows
}

struct Lexer<'a> {
    chars: &'a [char],
    at: usize,
    line: usize,
    comma: Comma,
}

impl Lexer<'_> {
    /// Reads a line and the break that ends it.
    fn row(&mut self) -> (Vec<Token>, bool) {
        let start = self.at;
        let line = self.chars[start..].split(|&c| is_line_break(c)).next().unwrap_or_default();
        let delimiter = ['\t', ';', '|'].into_iter().find(|mark| line.contains(mark));
        let is_filled = |&c: &char| !c.is_whitespace() && Some(c) != delimiter;
        let last_word = start + line.iter().rposition(is_filled).unwrap_or(0);
        let mut row = Vec::new();
        let mut gap = Gap::Break;
        while let Some(&character) = self.chars.get(self.at).filter(|&&c| !is_line_break(c)) {
            let (text, literal) = if self.is_lone_mark(start, last_word, delimiter, &row) {
                self.at += 1;
                (character.into(), true)
            } else if let Some((kind, length)) = self.separator() {
                gap = gap.max(kind);
                self.at += length;
                continue;
            } else if let Some((text, length)) = read_quoted(&self.chars[self.at..]) {
                self.at += length;
                (text, true)
            } else {
                (self.word(), false)
            };
            row.push(Token { text, literal, gap, line: self.line });
            gap = Gap::Space;
        }
        let is_rule =
            line.contains(&'-') && line.len() > 2 && line.iter().all(|c| "|-+: ".contains(*c));
        let is_fence = line.starts_with(&['`'; 3]) && !row.iter().any(Token::is_value);
        if is_rule || is_fence {
            row.clear();
        } else if gap == Gap::Assignment && !row.is_empty() {
            row.push(Token { text: String::new(), literal: false, gap, line: self.line });
        }
        self.at += if self.chars[self.at..].starts_with(&['\r', '\n']) { 2 } else { 1 };
        self.line += 1;
        (row, delimiter.is_some())
    }

    fn separator(&self) -> Option<(Gap, usize)> {
        match self.chars[self.at..] {
            ['-' | '=', '>', ..] => Some((Gap::Assignment, 2)),
            [character, ..] => gap_of(character).map(|gap| (gap, 1)),
            [] => None,
        }
    }

    /// Whether the separator here can only be a symbol: the comma of `,:3`, the space of `( ,2)`,
    /// or a mark alone in a spreadsheet's cell.
    fn is_lone_mark(&self, start: usize, last: usize, cell: Option<char>, row: &[Token]) -> bool {
        let mark = self.chars[self.at];
        if !is_separator(mark) || Some(mark) == cell.filter(|&c| c == '\t') {
            return false;
        }
        let before = (self.at > start).then(|| self.chars[self.at - 1]);
        let after = self.chars.get(self.at + 1).copied().filter(|&c| !is_line_break(c));
        let expects_symbol = row.len().is_multiple_of(2);
        let assigned = !mark.is_whitespace()
            && before.is_none_or(char::is_whitespace)
            && matches!(after, Some(':' | '='));
        let in_pair = before == Some('(') && after == Some(',');
        let cell = cell.or((before.is_none() && mark == ' ').then_some(','));
        let fills_cell = cell.is_some_and(|edge| {
            let padding = mark.is_whitespace() && (edge == '|' || self.at > last);
            let assigns = gap_of(mark) == Some(Gap::Assignment)
                && row.len() == 1
                && self.chars.get(self.at + 2).is_some_and(char::is_ascii_digit);
            let alone = before.unwrap_or(edge) == edge && after.unwrap_or(edge) == edge;
            alone && mark != edge && !padding && !assigns
        });
        fills_cell || expects_symbol && (assigned || in_pair)
    }

    fn word(&mut self) -> String {
        let start = self.at;
        self.at += 1;
        while self.at < self.chars.len() && (self.separator().is_none() || self.in_number(start)) {
            self.at += 1;
        }
        // In `p(a) = 0.3`, the symbol is `a`.
        if let ['p' | 'P' | 'f' | 'c' | 'C', '(', ref rest @ ..] = self.chars[start..]
            && let Some(length) = rest.iter().take(MAX_LABEL).skip(1).position(|&c| c == ')')
            && let (symbol, [_, '=', ..] | [_, ' ', '=', ..]) = rest.split_at(length + 1)
            && (length == 0 || !symbol.iter().any(|&c| is_separator(c)))
        {
            self.at = start + symbol.len() + 3;
            return symbol.iter().collect();
        }
        self.chars[start..self.at].iter().collect()
    }

    /// Whether the separator here belongs to the number that began at `start`.
    fn in_number(&self, start: usize) -> bool {
        let (before, after) = (&self.chars[start..self.at], &self.chars[self.at + 1..]);
        let digits = after.iter().take_while(|c| c.is_ascii_digit()).count();
        let is_whole = |c: &char| c.is_ascii_digit() || "-−+\u{a0}\u{202f}\u{2009}".contains(*c);
        let is_number = before.len() <= 2 * MAX_DIGITS && before.iter().all(is_whole);
        if self.comma == Comma::Separator || digits == 0 || !is_number {
            return false;
        }
        match self.chars[self.at] {
            '\u{a0}' | '\u{202f}' | '\u{2009}' => digits == 3,
            // `1,2,4` and `1,0.5` are lists.
            ',' => {
                let follows_number = matches!(self.chars[..start], [.., '0'..='9', ',']);
                !follows_number
                    && !matches!(after[digits..], [',', '0'..='9', ..] | ['.' | '/', ..])
            }
            _ => false,
        }
    }
}
