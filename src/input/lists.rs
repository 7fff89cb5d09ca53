//! Lists of numbers and of bytes.

use super::{InputError, error::excerpt, tokens::is_separator};

/// The most bytes that [`parse_hex`] gives, since `00×999999999` is quick to type.
const MAX_BYTES: usize = 8_000_000;

/// The items of a list, each with its place from 1.
fn items(text: &str) -> impl Iterator<Item = (&str, usize)> {
    let text = text.trim_end().trim_end_matches('.');
    text.split(|c| is_separator(c) || "<>⟨⟩\"'\\".contains(c))
        .filter(|item| !matches!(*item, "" | "-" | "–"))
        .zip(1..)
}

/// Reads whole numbers, such as LZW codes, with any punctuation between them.
///
/// ```
/// assert_eq!(hufflab::input::parse_numbers("[97, 256]\n<97>")?, [97, 256, 97]);
/// # Ok::<(), hufflab::input::InputError>(())
/// ```
pub fn parse_numbers(text: &str) -> Result<Vec<u32>, InputError> {
    let mut numbers = Vec::new();
    for (item, _) in items(text) {
        // `1-0-3` is a list, but `-3` is not a code.
        for part in item.split('-') {
            numbers.push(part.parse().map_err(|_| InputError::NotAWholeNumber {
                found: excerpt(item),
                position: numbers.len() + 1,
                limit: u32::MAX,
            })?);
        }
    }
    Ok(numbers)
}

/// Reads bytes in hexadecimal. `×` or `*` and a decimal count repeat what they follow.
///
/// ```
/// assert_eq!(hufflab::input::parse_hex("0xFE, aa×2 8000")?, [0xFE, 0xAA, 0xAA, 0x80, 0]);
/// # Ok::<(), hufflab::input::InputError>(())
/// ```
pub fn parse_hex(text: &str) -> Result<Vec<u8>, InputError> {
    let mut bytes = Vec::new();
    for (item, position) in items(text) {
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
