//! A growable string of bits.

use std::{fmt, ops::Range, str::FromStr};

use serde::{Serialize, Serializer};

/// A string of bits, packed eight to a byte. Strings sort as their text does.
///
/// ```
/// use hufflab::bits::BitString;
///
/// let mut bits: BitString = "01 1".parse()?;
/// bits.push_number(5, 4);
/// assert_eq!(bits.to_string(), "0110101");
/// # Ok::<(), hufflab::bits::NotABit>(())
/// ```
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct BitString {
    // The unused end of the last byte is zero, which makes the derived comparisons right.
    bytes: Vec<u8>,
    len: usize,
}

/// Typed bits held something other than `0`, `1` and white space.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[serde(tag = "kind", rename = "not-a-bit")]
#[error("“{}” at character {position} is not a bit: use 0, 1, spaces and line breaks", crate::symbol::visible(&found.to_string()))]
pub struct NotABit {
    /// The offending character.
    pub found: char,
    /// Its place among the typed characters, from 1.
    pub position: usize,
}

impl BitString {
    /// The empty string.
    pub fn new() -> Self {
        Self::default()
    }

    /// The low `width` bits of `value`.
    pub fn from_number(value: u64, width: u32) -> Self {
        let mut bits = Self::new();
        bits.push_number(value, width);
        bits
    }

    /// All the bits of `bytes`.
    pub fn from_bytes(bytes: &[u8]) -> Self {
        Self { bytes: bytes.to_vec(), len: bytes.len() * 8 }
    }

    /// The bits as bytes, the last one filled with zeros.
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The number of bits.
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether there are no bits.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The bit at `index`, counted from 0.
    pub fn get(&self, index: usize) -> Option<bool> {
        (index < self.len).then(|| self.bytes[index / 8] & (0x80 >> (index % 8)) != 0)
    }

    /// Adds one bit at the end.
    pub fn push(&mut self, bit: bool) {
        if self.len.is_multiple_of(8) {
            self.bytes.push(0);
        }
        self.bytes[self.len / 8] |= u8::from(bit) << (7 - self.len % 8);
        self.len += 1;
    }

    /// Adds the low `width` bits of `value`, for a `width` of at most 64.
    pub fn push_number(&mut self, value: u64, width: u32) {
        self.extend((0..width).rev().map(|shift| value >> shift & 1 == 1));
    }

    /// Adds all of `other` at the end.
    pub fn append(&mut self, other: &BitString) {
        self.extend(other.iter());
    }

    /// The bits, first to last.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = bool> + '_ {
        (0..self.len).filter_map(|index| self.get(index))
    }

    /// A copy of the bits in `range`, cut at the end of the string.
    pub fn slice(&self, range: Range<usize>) -> BitString {
        range.map_while(|index| self.get(index)).collect()
    }

    /// Whether this string begins with `prefix`.
    pub fn starts_with(&self, prefix: &BitString) -> bool {
        prefix.len <= self.len && prefix.iter().eq(self.iter().take(prefix.len))
    }
}

impl Extend<bool> for BitString {
    fn extend<I: IntoIterator<Item = bool>>(&mut self, bits: I) {
        bits.into_iter().for_each(|bit| self.push(bit));
    }
}

impl FromIterator<bool> for BitString {
    fn from_iter<I: IntoIterator<Item = bool>>(bits: I) -> Self {
        let mut string = Self::new();
        string.extend(bits);
        string
    }
}

impl FromStr for BitString {
    type Err = NotABit;

    /// Reads bits as people type them: white space and a byte-order mark are skipped.
    fn from_str(typed: &str) -> Result<Self, NotABit> {
        (typed.chars().zip(1..))
            .filter(|&(found, _)| !found.is_whitespace() && found != '\u{feff}')
            .map(|(found, position)| match found {
                '0' => Ok(false),
                '1' => Ok(true),
                _ => Err(NotABit { found, position }),
            })
            .collect()
    }
}

impl fmt::Display for BitString {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.iter().map(|bit| if bit { '1' } else { '0' }).collect::<String>())
    }
}

impl fmt::Debug for BitString {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\"{self}\"")
    }
}

impl Serialize for BitString {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
