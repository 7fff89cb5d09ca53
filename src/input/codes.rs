//! Lists of codes, as a dictionary coder's programs print them.

use super::{
    MAX_ITEMS,
    error::{ReadError, excerpt},
    lexer::words,
    lists::{number, numbers, printed_list},
    marks::{is_separator, without_label},
    names::{character_named, meant_by},
    sheet,
    token::Token,
};

/// An item of a list of codes. Many programs print a letter in place of its code.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Listed {
    Number(u32),
    Letter(char),
}

/// Reads codes in base 10 or 16, among which letters may stand for themselves:
/// `['T', 'O', 256]` or `T O <256>`. In the table of an encoder's steps, they are the column of what is sent.
pub(crate) fn read_codes(text: &str, radix: u32) -> Result<Vec<Listed>, ReadError> {
    if let Some(column) = sheet::under(text, ["sent émis output sortie emit envoy"]) {
        let cells = column.into_iter().flatten().filter(|cell| !matches!(&*cell.text, "" | "-"));
        return read_list(&cells.map(|cell| cell.text + " ").collect::<String>(), radix);
    }
    read_list(text, radix)
}

fn read_list(text: &str, radix: u32) -> Result<Vec<Listed>, ReadError> {
    let printed = printed_list(text)?;
    let has_quoted_digits = printed.as_ref().is_some_and(|list| {
        list.iter().any(|it| it.literal && !it.is_long()) && list.iter().any(|it| !it.literal)
    });
    let fault = match numbers(text, radix, MAX_ITEMS) {
        Ok(numbers) if !has_quoted_digits && !marks_codes(text) => {
            return Ok(numbers.into_iter().map(Listed::Number).collect());
        }
        Err(fault @ ReadError::ListTooLong { .. }) => return Err(fault),
        other => other.err(),
    };
    let typed: &mut dyn Iterator<Item = Token> = match printed {
        Some(list) => &mut list.into_iter(),
        None => &mut words(without_label(text)).map(|(word, _)| word),
    };
    let (mut codes, is_marked) = (Vec::new(), marks_codes(text));
    for word in typed {
        let mut rest = word.text.as_str();
        while let Some(first) = rest.chars().next() {
            let marked = rest.strip_prefix('<').and_then(|it| it.split_once('>'));
            let (code, after) = match (
                marked.and_then(|it| Some((number(it.0, radix)?, it.1))),
                number(rest, radix),
            ) {
                (Some((code, after)), _) => (Listed::Number(code), after),
                (_, Some(code)) if word.is_long() || !word.literal && !is_marked => {
                    (Listed::Number(code), "")
                }
                _ if let Some(letter) = character_named(rest) => (Listed::Letter(letter), ""),
                _ if !word.is_long() || is_marked => {
                    (Listed::Letter(meant_by(first)), &rest[first.len_utf8()..])
                }
                _ => {
                    return Err(fault.unwrap_or(ReadError::NotAHexCode {
                        found: excerpt(rest),
                        position: codes.len() + 1,
                    }));
                }
            };
            if codes.len() == MAX_ITEMS {
                return Err(ReadError::ListTooLong { limit: MAX_ITEMS });
            }
            codes.push(code);
            rest = after;
        }
    }
    Ok(codes)
}

/// Whether angle brackets set some items apart as codes, so that the others are letters.
fn marks_codes(text: &str) -> bool {
    let list = without_label(text).trim_start_matches(is_separator);
    !list.starts_with('<')
        && list
            .split('<')
            .skip(1)
            .any(|it| it.split_once('>').is_some_and(|it| number(it.0, 16).is_some()))
}
