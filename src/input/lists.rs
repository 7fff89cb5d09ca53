//! Lists of numbers and of bytes.

use super::{
    bits::packed_bytes,
    error::{InputError, ReadError, excerpt},
    marks::{Comma, is_separator, without_label},
    token::{Token, joined},
    value::Value,
};

/// The most bytes that [`parse_hex`] gives, since `00×999999999` is quick to type.
const MAX_BYTES: usize = 8_000_000;

/// The atoms of `text`, if it is one printed list.
pub(super) fn printed_list(text: &str) -> Result<Option<Vec<Token>>, ReadError> {
    let is_list = |it: &Value| it.is_bracketed && it.items.iter().all(|item| item.key.is_none());
    Ok(Value::parse(text, Comma::Separator)?.filter(is_list).map(|value| {
        let mut atoms = Vec::new();
        value.flatten(&mut atoms);
        atoms
    }))
}

fn items(text: &str) -> impl Iterator<Item = &str> {
    let text = text.trim_end().trim_end_matches('.');
    text.split(|c| is_separator(c) || "<>⟨⟩\"'\\".contains(c))
        .filter(|item| !matches!(*item, "" | "-" | "–"))
}

/// Reads whole numbers, such as LZW codes, with any punctuation between them.
///
/// ```
/// assert_eq!(hufflab::input::parse_numbers("[97, 256]\n<97>")?, [97, 256, 97]);
/// # Ok::<(), hufflab::input::InputError>(())
/// ```
pub fn parse_numbers(text: &str) -> Result<Vec<u32>, InputError> {
    numbers(text, 10, usize::MAX).map_err(ReadError::narrowed)
}

pub(super) fn numbers(text: &str, radix: u32, limit: usize) -> Result<Vec<u32>, ReadError> {
    let mut numbers = Vec::new();
    let list = printed_list(text)?.map(|list| joined(&list));
    for item in items(list.as_deref().unwrap_or(without_label(text))) {
        // `1-0-3` is a list, but `-3` is not a code.
        for part in item.split('-') {
            let position = numbers.len() + 1;
            if position > limit {
                return Err(ReadError::ListTooLong { limit });
            }
            numbers.push(number(part, radix).ok_or_else(|| match (excerpt(item), radix) {
                (found, 16) => ReadError::NotAHexCode { found, position },
                (found, _) => {
                    InputError::NotAWholeNumber { found, position, limit: u32::MAX }.into()
                }
            })?);
        }
    }
    Ok(numbers)
}

pub(super) fn number(word: &str, radix: u32) -> Option<u32> {
    match word.strip_prefix("0x").or(word.strip_prefix("0X")) {
        Some(digits) => u32::from_str_radix(digits, 16).ok(),
        None => u32::from_str_radix(word.strip_prefix('#').unwrap_or(word), radix).ok(),
    }
}

/// Reads bytes in hexadecimal. `×` or `*` and a decimal count repeat what they follow.
///
/// ```
/// assert_eq!(hufflab::input::parse_hex("0xFE, aa×2 8000")?, [0xFE, 0xAA, 0xAA, 0x80, 0]);
/// # Ok::<(), hufflab::input::InputError>(())
/// ```
pub fn parse_hex(text: &str) -> Result<Vec<u8>, InputError> {
    if let Some(bytes) = packed_bytes(text).filter(|bytes| bytes.len() <= MAX_BYTES) {
        return Ok(bytes);
    }
    let mut bytes = Vec::new();
    let list = printed_list(text).map_err(ReadError::narrowed)?.map(|list| joined(&list));
    for (item, position) in items(list.as_deref().unwrap_or(without_label(text))).zip(1..) {
        let (group, times) = read_group(item)
            .ok_or_else(|| InputError::NotHexBytes { found: excerpt(item), position })?;
        if group.len().saturating_mul(times) > MAX_BYTES - bytes.len() {
            return Err(InputError::TooManyTypedBytes { limit: MAX_BYTES });
        }
        (0..times).for_each(|_| bytes.extend_from_slice(&group));
    }
    Ok(bytes)
}

fn read_group(item: &str) -> Option<(Vec<u8>, usize)> {
    let item = ["0x", "0X", "x", "$"].iter().find_map(|p| item.strip_prefix(p)).unwrap_or(item);
    let (digits, times) = item.split_once(['×', '*', 'x']).unwrap_or((item, "1"));
    let digits = digits.strip_suffix('h').unwrap_or(digits).as_bytes();
    if digits.is_empty() || digits.len() > 1 && !digits.len().is_multiple_of(2) {
        return None;
    }
    let byte = |pair: &[u8]| {
        pair.iter()
            .try_fold(0, |byte, &digit| Some(byte * 16 + char::from(digit).to_digit(16)? as u8))
    };
    Some((digits.chunks(2).map(byte).collect::<Option<_>>()?, times.parse().ok()?))
}
