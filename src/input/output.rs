//! Takes off what a program prints around its answer.

use std::borrow::Cow;

use super::{
    error::{ReadError, excerpt},
    marks::is_among,
};

/// Fails if a program printed where an object is, rather than what it holds.
pub(super) fn check_printed(text: &str) -> Result<(), ReadError> {
    let is_hash = |it: &str| it.bytes().take_while(u8::is_ascii_hexdigit).count() > 5;
    let is_address = [" object at 0x", "[object Object]", "[Object]", "<abstr>"]
        .iter()
        .any(|it| text.contains(it))
        || text.starts_with("&{") && text.contains(" 0x")
        || text
            .split_once('@')
            .is_some_and(|(class, hash)| class.ends_with(char::is_lowercase) && is_hash(hash));
    if is_address { Err(ReadError::NotPrinted { found: excerpt(text.trim()) }) } else { Ok(()) }
}

/// `text` without Markdown's fences, and with line feeds if its lines end in carriage returns.
pub(crate) fn plain_lines(text: &str) -> Cow<'_, str> {
    let ends_in_returns = !text.contains('\n')
        && text.contains('\r')
        && !text.contains("\"\r\"")
        && !text.contains("'\r'");
    let text =
        if ends_in_returns { Cow::Owned(text.replace('\r', "\n")) } else { Cow::Borrowed(text) };
    let is_fence = |line: &str| {
        line.strip_prefix("```").is_some_and(|it| it.trim().chars().all(char::is_alphabetic))
    };
    match text.contains("```") && text.lines().any(is_fence) {
        true => text
            .split_inclusive('\n')
            .map(|line| if is_fence(line) { "\n" } else { line })
            .collect(),
        false => text,
    }
}

/// `text` without the escape sequences that colour it, if it has any.
pub(crate) fn without_colours(text: &str) -> Option<String> {
    let (first, rest) = text.split_once("\u{1b}[")?;
    let plain = rest.split("\u{1b}[").map(|piece| {
        piece.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';').strip_prefix('m')
    });
    [Some(first)].into_iter().chain(plain).collect()
}

/// `text` without the prompt that asked for the `original`, and without a first or last line that
/// only repeats it.
pub(crate) fn without_dialogue<'a>(text: &'a str, original: &str) -> &'a str {
    let text = after_prompt(text).unwrap_or(text);
    without_echo(text, original).unwrap_or(text)
}

fn after_prompt(text: &str) -> Option<&str> {
    let end = text.lines().next()?.find([':', '?', '>'])?;
    let verb = text[..end].split(' ').next()?;
    is_among(verb, "enter please entrez entrer saisissez saisir tapez donnez veuillez")
        .then(|| text[end + 1..].strip_prefix(' ').unwrap_or(&text[end + 1..]))
}

fn without_echo<'a>(text: &'a str, original: &str) -> Option<&'a str> {
    // Digits or a single letter may be a part of the answer.
    original.chars().filter(|it| it.is_alphabetic()).nth(1)?;
    let whole = text.trim_end_matches(['\r', '\n']);
    let after = whole.strip_prefix(original).filter(|it| it.starts_with(['\r', '\n']));
    let before = after.unwrap_or(whole).strip_suffix(original).filter(|it| it.ends_with('\n'));
    // Under a label, the text is a part like any other.
    before.or(after).filter(|rest| rest.trim_end().ends_with(|last| last != ':'))
}
