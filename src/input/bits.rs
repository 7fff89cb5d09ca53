//! Bits, as they are typed or printed.

use super::{
    error::ReadError,
    marks::{Comma, without_label},
    value::Value,
};
use crate::{
    bits::{BitString, NotABit},
    message::Message,
};

/// Bits to decode. Those that came in whole bytes may end in padding.
pub(crate) struct TypedBits {
    pub bits: BitString,
    is_padded: bool,
}

impl TypedBits {
    pub fn parse(text: &str) -> Result<Self, ReadError> {
        Ok(match packed_bytes(text) {
            Some(bytes) => Self { bits: BitString::from_bytes(&bytes), is_padded: true },
            None => Self { bits: read_bits(text)?, is_padded: false },
        })
    }

    /// The first `used` bits, if all that follows them is padding.
    pub fn without_padding(&self, used: usize) -> Option<BitString> {
        (used < self.bits.len() && used + self.last_zeros() >= self.bits.len())
            .then(|| self.bits.slice(0..used))
    }

    pub fn note(&self) -> Option<Message> {
        self.is_padded.then(|| Message::new("input-packed").with("zeros", self.last_zeros()))
    }

    fn last_zeros(&self) -> usize {
        self.bits.iter().rev().take(7).take_while(|bit| self.is_padded && !bit).count()
    }
}

/// The bytes of `b'\x8fP_'`, as Python prints them.
pub(crate) fn packed_bytes(text: &str) -> Option<Vec<u8>> {
    let text = without_label(text).trim();
    let text = text.strip_prefix("bytearray(").and_then(|it| it.strip_suffix(')')).unwrap_or(text);
    let [b'b', open @ (b'\'' | b'"'), inside @ .., close] = text.as_bytes() else { return None };
    let (mut rest, mut bytes) =
        (Some(inside).filter(|_| open == close && text.contains("\\x"))?, Vec::new());
    loop {
        let digit = |byte: &u8| char::from(*byte).to_digit(16);
        let byte;
        (byte, rest) = match rest {
            [b'\\', b'x', high, low, after @ ..] => {
                ((digit(high)? << 4 | digit(low)?) as u8, after)
            }
            [b'\\', b'n', after @ ..] => (b'\n', after),
            [b'\\', b'r', after @ ..] => (b'\r', after),
            [b'\\', b't', after @ ..] => (b'\t', after),
            [b'\\', byte, after @ ..] | [byte, after @ ..] => (*byte, after),
            [] => return Some(bytes),
        };
        bytes.push(byte);
    }
}

/// Reads `0110`, `01 10`, `Encoded: 0b0110`, `[0; 1; 1; 0]`, `[false, true]` or `bitarray('01')`.
pub(crate) fn read_bits(text: &str) -> Result<BitString, ReadError> {
    let plain = without_label(text);
    let fault = match digits(plain) {
        Ok(bits) => return Ok(bits),
        Err(fault) => fault,
    };
    if let Some(value) = Value::parse(text, Comma::Separator)?.filter(|it| it.is_bracketed) {
        let mut atoms = Vec::new();
        value.flatten(&mut atoms);
        let mut bits = BitString::new();
        let is_read = atoms.iter().all(|atom| match atom.bit() {
            Some(bit) => {
                bits.push(bit);
                true
            }
            None => digits(&atom.text).map(|word| bits.append(&word)).is_ok(),
        });
        if is_read && value.items.iter().all(|item| item.key.is_none()) {
            return Ok(bits);
        }
    }
    // A string may be too long to count as a word in quotes.
    let call = plain
        .trim()
        .split_once('(')
        .filter(|it| it.0.chars().all(char::is_alphabetic) && it.0.len() > 1);
    let skipped = text[..text.len() - plain.len()].chars().count();
    let inside = call.map(|it| it.1).or_else(|| plain.trim().strip_prefix("b'"));
    inside
        .and_then(|it| digits(it).ok())
        .ok_or(NotABit { position: fault.position + skipped, ..fault }.into())
}

/// Zeros and ones, with whatever a list or a worked answer puts between them.
fn digits(text: &str) -> Result<BitString, NotABit> {
    let mut words = text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let are_prefixed = words.all(|word| word.len() > 2 && word.starts_with("0b"));
    let mut bits = BitString::new();
    for ((at, found), position) in text.char_indices().zip(1..) {
        match found {
            '0' if are_prefixed && text[at + 1..].starts_with('b') => {}
            'b' if are_prefixed && text[..at].ends_with('0') => {}
            '0' | '1' => bits.push(found == '1'),
            _ if found.is_whitespace() || ",;|.-·_[]{}()'\"`\u{feff}".contains(found) => {}
            _ => return Err(NotABit { found, position }),
        }
    }
    Ok(bits)
}
