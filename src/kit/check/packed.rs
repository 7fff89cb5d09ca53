//! A student's compressed file as a row of bits, and what the user says of its layout.

use std::{collections::BTreeMap, ops::Range};

use crate::kit::TraceError;

/// Each assumption, with its values. One with none takes a number.
pub const ASSUMPTIONS: [(&str, &[&str]); 7] = [
    ("bit-order", &["high", "low"]),
    ("header", &["none", "preorder", "postorder", "counts", "codes", "lengths"]),
    ("leaf-bits", &["7", "8", "9", "16", "32"]),
    ("end", &["none", "eof"]),
    ("symbols", &["chars", "bytes"]),
    ("payload-at", &[]),
    ("trailer", &[]),
];

/// The assumptions that the user has set. The others are found from the file.
#[derive(Default)]
pub struct Assumptions<'a>(BTreeMap<&'a str, &'a str>);

impl<'a> Assumptions<'a> {
    /// Reads `bit-order=low payload-at=32`.
    pub fn parse(layout: &'a str) -> Result<Self, TraceError> {
        let mut set = BTreeMap::new();
        for setting in layout.split([' ', ',', '&']).filter(|it| !it.is_empty()) {
            let (name, value) = setting.split_once('=').unwrap_or((setting, ""));
            let (option, found) = (name.to_owned(), value.to_owned());
            match ASSUMPTIONS.iter().find(|(known, _)| *known == name) {
                None => {
                    let known = ASSUMPTIONS.map(|(name, _)| name).join(", ");
                    return Err(TraceError::UnknownOption { found: option, known });
                }
                Some((_, [])) if value.parse::<u32>().is_err() => {
                    return Err(TraceError::OptionNotANumber { option, found });
                }
                Some((_, values @ [_, ..])) if !values.contains(&value) => {
                    return Err(TraceError::UnknownValue {
                        option,
                        found,
                        known: values.join(", "),
                    });
                }
                Some(_) => set.insert(name, value),
            };
        }
        Ok(Self(set))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn allows(&self, name: &str, value: &str) -> bool {
        self.0.get(name).is_none_or(|set| *set == value)
    }

    pub fn number(&self, name: &str) -> Option<usize> {
        self.0.get(name)?.parse().ok()
    }
}

/// Bytes, each read from its highest bit or from its lowest.
#[derive(Clone, Copy)]
pub struct Packed<'a> {
    pub bytes: &'a [u8],
    pub is_low_first: bool,
}

impl<'a> Packed<'a> {
    /// The file in each bit order that the user allows.
    pub fn orders(bytes: &'a [u8], assumed: &Assumptions) -> Vec<Self> {
        let both = [false, true].map(|is_low_first| Self { bytes, is_low_first });
        both.into_iter().filter(|file| assumed.allows("bit-order", file.order())).collect()
    }

    pub fn order(self) -> &'static str {
        if self.is_low_first { "low" } else { "high" }
    }

    pub fn size(self) -> usize {
        8 * self.bytes.len()
    }

    /// The bits in `range`, as far as the file goes.
    pub fn bits(self, range: Range<usize>) -> impl DoubleEndedIterator<Item = bool> + 'a {
        let shift = move |at: usize| if self.is_low_first { at % 8 } else { 7 - at % 8 };
        (range.start..range.end.min(self.size()))
            .map(move |at| self.bytes[at / 8] >> shift(at) & 1 == 1)
    }

    /// The `width` bits at `start` as a number, in the file's bit order. So 8 bits that fill a
    /// byte are that byte either way. `is_swapped` turns the number's bytes round.
    pub fn number(self, start: usize, width: usize, is_swapped: bool) -> Option<u64> {
        let bits = (start + width <= self.size()).then(|| self.bits(start..start + width))?;
        let push = |number: u64, bit: bool| number << 1 | u64::from(bit);
        let number = if self.is_low_first { bits.rev().fold(0, push) } else { bits.fold(0, push) };
        Some(if is_swapped && width.is_multiple_of(8) {
            number.swap_bytes() >> (64 - width)
        } else {
            number
        })
    }

    /// How many of `expected` the file has from `start` on.
    pub fn agreement(self, start: usize, expected: &[bool]) -> usize {
        self.bits(start..start + expected.len())
            .zip(expected)
            .take_while(|(ours, theirs)| ours == *theirs)
            .count()
    }
}
