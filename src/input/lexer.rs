//! Cuts freely typed text into words, one at a time, whatever stands between them.
//!
//! `a = 30%, " " → 0,7` is four words: `a`, `30%`, a space and `0,7`.

use super::{
    MAX_DIGITS, MAX_LABEL,
    marks::{Comma, Gap, gap_of, is_line_break, is_separator, separator, starts_with_digit},
    quoting::read_quoted,
    token::Token,
};

/// The words of one line. As an iterator, it gives each with the separators before it.
pub(super) struct Line<'a> {
    /// The text from the line's start. A quoted line break makes the line longer.
    text: &'a str,
    at: usize,
    number: usize,
    comma: Comma,
    /// What cuts the line into cells, if it is a spreadsheet's row.
    delimiter: Option<char>,
    /// Where its last filled cell ends.
    filled: usize,
    count: usize,
    /// Whether it only draws: Markdown's rules and fences.
    pub is_drawing: bool,
}

impl<'a> Line<'a> {
    pub fn first(text: &'a str, comma: Comma) -> Self {
        Self::new(text.trim_start_matches('\u{feff}'), 1, comma)
    }

    fn new(text: &'a str, number: usize, comma: Comma) -> Self {
        let line = text.split(is_line_break).next().unwrap_or_default();
        let delimiter = ['\t', ';', '|'].into_iter().find(|&mark| line.contains(mark));
        let filled = line.trim_end_matches(|c: char| c.is_whitespace() || Some(c) == delimiter);
        let is_fence = line.starts_with("```") && !line.contains(|c: char| c.is_ascii_digit());
        let is_drawing = is_rule(line) || is_fence;
        Self { text, at: 0, number, comma, delimiter, filled: filled.len(), count: 0, is_drawing }
    }

    /// The next line, once this one's words have been read.
    pub fn following(&self) -> Option<Self> {
        let rest = self.rest();
        let length = if rest.starts_with("\r\n") { 2 } else { rest.chars().next()?.len_utf8() };
        Some(Self::new(&rest[length..], self.number + 1, self.comma))
    }

    pub fn has_cells(&self) -> bool {
        self.delimiter.is_some()
    }

    /// What has been read of the line.
    pub fn source(&self) -> &'a str {
        &self.text[..self.at]
    }

    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    /// Whether the separator here can only be a symbol: the comma of `,:3`, the space of `( ,2)`,
    /// or a mark alone in a spreadsheet's cell.
    fn is_lone_mark(&self, mark: char) -> bool {
        if !is_separator(mark) || mark == '\t' {
            return false;
        }
        let before = self.source().chars().next_back();
        let mut ahead = self.rest().chars().skip(1);
        let after = ahead.next().filter(|&c| !is_line_break(c));
        let expects_symbol = self.count.is_multiple_of(2);
        let assigned = !mark.is_whitespace()
            && before.is_none_or(char::is_whitespace)
            && matches!(after, Some(':' | '='));
        let in_pair = before == Some('(') && after == Some(',');
        let cell = self.delimiter.or((before.is_none() && mark == ' ').then_some(','));
        let fills_cell = cell.is_some_and(|edge| {
            let padding = mark.is_whitespace() && (edge == '|' || self.at >= self.filled);
            let assigns = gap_of(mark) == Some(Gap::Assignment)
                && self.count == 1
                && ahead.next().is_some_and(|c| c.is_ascii_digit());
            let alone = before.unwrap_or(edge) == edge && after.unwrap_or(edge) == edge;
            alone && mark != edge && !padding && !assigns
        });
        let ends_pair = before == Some(',') && after == Some(')') && !expects_symbol;
        fills_cell || ends_pair || expects_symbol && (assigned || in_pair)
    }

    fn word(&mut self) -> &'a str {
        let start = self.at;
        while let Some(character) = self.rest().chars().next()
            && (separator(self.rest()).is_none() || self.in_number(start, character))
        {
            self.at += character.len_utf8();
        }
        // In `p(a) = 0.3` and `P(X=a) = 0.3`, the symbol is `a`.
        if let [b'p' | b'P' | b'f' | b'c' | b'C', b'(', ..] = self.text.as_bytes()[start..]
            && let argument = &self.text[start + 2..]
            && let inside =
                argument.strip_prefix("X=").or(argument.strip_prefix("X = ")).unwrap_or(argument)
            && let Some((end, _)) =
                inside.char_indices().take(MAX_LABEL).skip(1).find(|it| it.1 == ')')
            && let [_, b'=', ..] | [_, b' ', b'=', ..] = inside.as_bytes()[end..]
            && (inside[..end].chars().count() == 1 || !inside[..end].contains(is_separator))
        {
            self.at = self.text.len() - inside.len() + end + 1;
            return &inside[..end];
        }
        &self.text[start..self.at]
    }

    /// Whether the separator `mark` here belongs to the number that began at `start`.
    fn in_number(&self, start: usize, mark: char) -> bool {
        if self.comma == Comma::Separator {
            return false;
        }
        let (before, after) = (&self.text[start..self.at], &self.rest()[mark.len_utf8()..]);
        let digits = after.bytes().take_while(u8::is_ascii_digit).count();
        let is_whole = |c: char| c.is_ascii_digit() || "-−+\u{a0}\u{202f}\u{2009}".contains(c);
        if digits == 0 || before.len() > 2 * MAX_DIGITS || !before.chars().all(is_whole) {
            return false;
        }
        match mark {
            '\u{a0}' | '\u{202f}' | '\u{2009}' => digits == 3,
            // `1,2,4` and `1,0.5` are lists.
            ',' => {
                let follows_number =
                    matches!(self.text.as_bytes()[..start], [.., b'0'..=b'9', b',']);
                let goes_on = after[digits..].strip_prefix(',').is_some_and(starts_with_digit);
                !follows_number && !goes_on && !after[digits..].starts_with(['.', '/'])
            }
            _ => false,
        }
    }
}

impl<'a> Iterator for Line<'a> {
    type Item = (Token, &'a str);

    fn next(&mut self) -> Option<Self::Item> {
        let start = self.at;
        let mut gap = if start == 0 { Gap::Break } else { Gap::Space };
        let (between, text, literal) = loop {
            let between = &self.text[start..self.at];
            let Some(character) = self.rest().chars().next().filter(|&c| !is_line_break(c)) else {
                // `a:` leaves its value out.
                let is_left_out = gap == Gap::Assignment && self.count > 0;
                break is_left_out.then(|| (between, String::new(), false))?;
            };
            if self.is_lone_mark(character) {
                self.at += character.len_utf8();
                break (between, character.into(), true);
            } else if let Some((kind, length)) = separator(self.rest()) {
                gap = gap.max(kind);
                self.at += length;
            } else if let Some((text, length)) = read_quoted(self.rest()) {
                self.at += length;
                break (between, text, true);
            } else {
                break (between, self.word().into(), false);
            }
        };
        self.count += 1;
        Some((Token { text, literal, gap, line: self.number }, between))
    }
}

/// Whether `line` is a rule across a table, such as `|---|:-:|` or `─────`.
pub(super) fn is_rule(line: &str) -> bool {
    line.chars().all(|c| "|-+:= ".contains(c) || ('─'..='╿').contains(&c))
        && line.chars().nth(2).is_some()
        && (line.contains(['-', '─', '═']) || line.contains("==="))
}

/// Every word of `text`, with the separators before it on its line.
pub(super) fn words(text: &str) -> impl Iterator<Item = (Token, &str)> {
    let mut line = Line::first(text, Comma::Separator);
    std::iter::from_fn(move || {
        loop {
            match line.next() {
                Some(_) if line.is_drawing => {}
                Some(word) => return Some(word),
                None => line = line.following()?,
            }
        }
    })
}
