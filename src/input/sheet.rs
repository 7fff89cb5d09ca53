//! Text whose cells have edges: CSV, a spreadsheet's paste, Markdown, or LaTeX's `tabular`.

use csv_core::{ReadFieldResult, ReaderBuilder};

use super::{MAX_TABLE_BYTES, lexer::is_rule, quoting::read_quoted, token::Token};

/// What may stand between cells. The comma comes last, since it may also be a decimal sign.
pub(super) const DELIMITERS: [char; 6] = ['\t', ';', '|', '│', '&', ','];

/// The rows of `text` that are not empty, without the columns that are.
pub(super) fn rows(text: &str, delimiter: char) -> Vec<Vec<Token>> {
    let mut rows = match delimiter {
        '&' => drawn_rows(latex_table(text).unwrap_or(text), delimiter),
        '|' | '│' => drawn_rows(text, delimiter),
        _ => csv_rows(text, delimiter as u8),
    };
    rows.retain(|row| !row.iter().all(|cell| cell.text.trim().is_empty()));
    let is_filled = |at: usize| rows.iter().any(|row| row.get(at).is_some_and(|it| !it.is_blank()));
    let width = rows.iter().map(Vec::len).max().unwrap_or(0);
    let filled: Vec<bool> = (0..width).map(is_filled).collect();
    for row in &mut rows {
        let mut filled = filled.iter();
        row.retain(|_| filled.next() == Some(&true));
    }
    rows
}

/// The cells under the headings that start with one of each list of `words`, row by row, if the
/// first table of `text` has them all.
pub(super) fn under<const N: usize>(text: &str, words: [&str; N]) -> Option<Vec<[Token; N]>> {
    let is_headed = |cell: &Token, words: &str| {
        let heading = cell.text.replace('É', "é").to_ascii_lowercase();
        heading.split(' ').any(|it| words.split(' ').any(|word| it.starts_with(word)))
    };
    let start = &text[..text.floor_char_boundary(MAX_PREAMBLE)];
    let may_be_headed = words.iter().all(|words| {
        start
            .split(DELIMITERS)
            .any(|cell| is_headed(&Token::new(&cell.replace('\n', " "), false, 1), words))
    });
    if !may_be_headed || text.len() > MAX_TABLE_BYTES / 4 {
        return None;
    }
    DELIMITERS.into_iter().find_map(|delimiter| {
        let mut rows = rows(text, delimiter).into_iter().skip_while(|row| row.len() < 2);
        let header = rows.next().filter(|row| !row.iter().any(Token::is_value))?;
        let columns = words.map(|words| header.iter().position(|cell| is_headed(cell, words)));
        let cells = |row: Vec<Token>| columns.map(|at| row[at.unwrap_or(0)].clone());
        // A Markdown row loses its last cell if that is empty.
        let is_row = |row: &Vec<Token>| {
            columns.iter().all(|at| at.is_some_and(|at| at < row.len()))
                && row.len() + 1 >= header.len()
                && row.iter().any(Token::is_value)
        };
        Some(rows.take_while(is_row).map(cells).collect::<Vec<_>>()).filter(|it| !it.is_empty())
    })
}

/// How far into a document its first table's headings are looked for.
const MAX_PREAMBLE: usize = 2000;

/// What the first `tabular` or `longtable` of a LaTeX document holds.
pub(super) fn latex_table(text: &str) -> Option<&str> {
    let start =
        ["\\begin{tabular}", "\\begin{longtable}"].iter().filter_map(|it| text.find(it)).min()?;
    text[start..].split_once('\n')?.1.split("\\end{").next()
}

fn csv_rows(text: &str, delimiter: u8) -> Vec<Vec<Token>> {
    let mut reader = ReaderBuilder::new().delimiter(delimiter).build();
    let (mut rows, mut row) = (Vec::new(), Vec::new());
    let (mut input, mut field) = (text.as_bytes(), vec![0; text.len() + 1]);
    let (mut length, mut line) = (0, 1);
    loop {
        let (result, read, written) = reader.read_field(input, &mut field[length..]);
        // The line break that ends a field is no part of its line.
        let (source, rest) = input.split_at(read);
        let breaks = |bytes: &[u8]| bytes.iter().filter(|&&byte| byte == b'\n').count();
        let own_line = line + breaks(&source[..read.saturating_sub(1)]);
        (input, length, line) = (rest, length + written, line + breaks(source));
        match result {
            ReadFieldResult::InputEmpty => {}
            ReadFieldResult::Field { record_end } => {
                row.push(cell(&String::from_utf8_lossy(&field[..length]), own_line));
                length = 0;
                if record_end {
                    rows.push(std::mem::take(&mut row));
                }
            }
            ReadFieldResult::OutputFull | ReadFieldResult::End => break,
        }
    }
    // A program that joins its fields by hand writes the delimiter's own row as `,,2`.
    let width = rows.iter().rev().find(|row| !row[0].is_blank()).map_or(0, Vec::len);
    for row in &mut rows {
        if row.len() == width + 1
            && row.len() > 2
            && row[0].is_blank()
            && row[1].is_blank()
            && !row[2].is_blank()
        {
            row.remove(0);
            row[0].text.push(delimiter.into());
        }
    }
    rows
}

/// Markdown and LaTeX have no quotes: a backslash makes the next mark a plain character.
fn drawn_rows(text: &str, delimiter: char) -> Vec<Vec<Token>> {
    let mut rows = Vec::new();
    for (source, line) in text.lines().zip(1..) {
        let mut source = source.trim();
        if delimiter == '&' {
            source = source.trim_end_matches("\\hline").trim_end().trim_end_matches("\\\\");
        }
        if is_rule(source) || delimiter == '&' && !source.contains('&') {
            continue;
        }
        let source = source.strip_prefix(['|', '│']).unwrap_or(source);
        let (mut row, mut start, mut is_escaped) = (Vec::new(), 0, false);
        for (at, character) in source.char_indices().chain([(source.len(), delimiter)]) {
            if character == delimiter
                && (!is_escaped || at == source.len())
                && (at > start || at < source.len())
            {
                let plain = unescaped(source[start..at].trim(), delimiter == '&');
                row.push(Token::new(&plain, false, line));
                start = at + delimiter.len_utf8();
            }
            is_escaped = character == '\\' && !is_escaped;
        }
        rows.push(row);
    }
    rows
}

/// A cell without its quotes, its emphasis or the commands around it.
pub(super) fn unescaped(source: &str, is_latex: bool) -> String {
    const COMMANDS: &str = "textbackslash\\ textasciitilde~ textasciicircum^ textvisiblespace␣ textquotedbl\" textquotesingle' textasciigrave` textless< textgreater> textbar| hookleftarrow↵ mid⇥ sqcup⍽ circ◌ alphaα betaβ gammaγ deltaδ varepsilonε lambdaλ muμ piπ sigmaσ omegaω";
    if let Some((word, _)) = read_quoted(source).filter(|it| it.1 == source.len() && !is_latex) {
        return word;
    }
    let mut rest = source.strip_prefix("**").and_then(|it| it.strip_suffix("**")).unwrap_or(source);
    let mut plain = String::new();
    while let Some(character) = rest.chars().next() {
        rest = &rest[character.len_utf8()..];
        let letters = rest.bytes().take_while(u8::is_ascii_alphabetic).count();
        match character {
            '\\' if is_latex && rest.starts_with(['/', '!']) => rest = &rest[1..],
            // These give a character by its number.
            '\\' if is_latex
                && let Some((name, after)) = rest[..rest.floor_char_boundary(20)]
                    .split_once('}')
                    .map(|it| (it.0, &rest[it.0.len() + 1..]))
                && let Some((name @ ("unichar" | "codepoint"), digits)) = name.split_once('{') =>
            {
                let named = u32::from_str_radix(digits, 16).ok().and_then(char::from_u32);
                plain.extend(named.filter(|_| name == "codepoint"));
                rest = after;
            }
            '\\' if rest.starts_with(|c: char| c.is_ascii_punctuation()) => {
                plain.push_str(&rest[..1]);
                rest = &rest[1..];
            }
            '\\' if is_latex => {
                let sign = |entry: &'static str| {
                    entry.strip_prefix(&rest[..letters])?.parse::<char>().ok()
                };
                plain.extend(COMMANDS.split(' ').find_map(sign));
                rest = &rest[letters..];
            }
            '{' | '}' | '$' if is_latex => {}
            _ => plain.push(character),
        }
    }
    plain.trim().into()
}

fn cell(field: &str, line: usize) -> Token {
    let trimmed = field.trim();
    match read_quoted(trimmed) {
        // Spreadsheets keep `'0010` as text, and so `''` is an apostrophe.
        _ if trimmed == "''" => Token::new("'", true, line),
        Some((word, length)) if length == trimmed.len() => Token::new(&word, true, line),
        _ if trimmed.is_empty() => {
            Token::new(&field[..field.ceil_char_boundary(1)], !field.is_empty(), line)
        }
        _ => {
            let text = trimmed.strip_prefix('\'').filter(|text| !text.is_empty());
            Token::new(text.unwrap_or(trimmed), false, line)
        }
    }
}
