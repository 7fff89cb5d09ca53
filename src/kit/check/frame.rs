//! Finds where a payload stands in a student's file, and what stands around it.
//!
//! A right payload has a known length and ends near the end of the file, which leaves few places
//! for it. The text is known too, so a number in the header is told by its value.

use std::ops::Range;

use super::{
    anatomy::{Anatomy, FileField},
    packed::{Assumptions, Packed},
};
use crate::message::Message;

/// The bytes that may follow the payload's last one.
const TRAILERS: [usize; 6] = [0, 1, 2, 4, 5, 8];
/// The most numbers in a row, the most bytes of a magic number, and how far a wrong payload is
/// looked for.
const MAX_NUMBERS: usize = 5;
const MAX_MAGIC: usize = 8;
const MAX_SKIPPED: usize = 24;

/// A shorter payload could be met by luck beside padding that is not all zeros at its end.
const MIN_ODDLY_PADDED: usize = 24;

/// A file, and what is known of its contents.
pub struct Frame<'a> {
    pub file: Packed<'a>,
    pub assumed: &'a Assumptions<'a>,
    /// The numbers that a header may give, each with its name in the message `field-number`.
    pub numbers: Vec<(&'static str, usize)>,
    /// The description of the code, if one was found.
    pub code: Option<FileField>,
}

/// A place for the payload.
pub struct Place {
    pub payload: Range<usize>,
    pub anatomy: Anatomy,
}

impl Frame<'_> {
    /// Where a payload of `length` bits can be, the best understood layouts first.
    pub fn places(&self, length: usize) -> Vec<Place> {
        let trailers =
            self.assumed.number("trailer").map_or(TRAILERS.to_vec(), |bytes| vec![bytes]);
        let ends = trailers.iter().flat_map(|&bytes| (0..=8).map(move |padding| (bytes, padding)));
        let mut places: Vec<Place> = ends
            .filter_map(|(bytes, padding)| {
                let end =
                    self.file.size().checked_sub(bytes.checked_mul(8)?.checked_add(padding)?)?;
                let start = end.checked_sub(length).filter(|&start| start >= self.code_end())?;
                self.assumed
                    .number("payload-at")
                    .is_none_or(|set| set == start)
                    .then(|| self.around(start..end, padding))?
            })
            .collect();
        places.sort_by_key(|place| (place.anatomy.unknown_bits(), place.anatomy.fields.len()));
        places
    }

    /// Where a wrong payload seems to start: where it follows `expected` for longest.
    pub fn likeliest(&self, expected: &[bool]) -> (Place, usize) {
        let (after, size) = (self.code_end(), self.file.size());
        let starts: Vec<usize> = match self.assumed.number("payload-at") {
            Some(start) => vec![start.clamp(after, size)],
            None => (0..=MAX_SKIPPED)
                .flat_map(|bytes| [after, after.next_multiple_of(8)].map(|it| it + 8 * bytes))
                .collect(),
        };
        let numbers =
            self.numbers_with(expected.len(), expected.len().next_multiple_of(8) - expected.len());
        let scored = starts.into_iter().filter(|&start| start <= size).map(|start| {
            let fields = self.before(start, &numbers);
            let count = |role| {
                fields.iter().filter(|it| it.role == role).map(|it| it.length).sum::<usize>()
            };
            // A few bits agree by luck, so bytes that mean nothing must be paid for.
            let doubt = if count("unknown") + count("magic") > 0 { 0 } else { 8 };
            let agreed = self.file.agreement(start, expected);
            (agreed + doubt + count("number") / 2, start, fields)
        });
        let (score, start, mut fields) =
            scored.rev().max_by_key(|it| it.0).unwrap_or((0, size, Vec::new()));
        let trailer = self.assumed.number("trailer").unwrap_or(0).saturating_mul(8);
        let payload = start..size.saturating_sub(trailer).max(start);
        fields.extend([
            self.field("payload", payload.clone()),
            self.field("unknown", payload.end..size),
        ]);
        (Place { anatomy: Anatomy::new(self.file, fields, &payload), payload }, score)
    }

    fn code_end(&self) -> usize {
        self.code.as_ref().map_or(0, |code| code.start + code.length)
    }

    fn field(&self, role: &'static str, range: Range<usize>) -> FileField {
        FileField::new(self.file, role, range, Message::new("field").with("role", role))
    }

    fn numbers_with(&self, length: usize, padding: usize) -> Vec<(&'static str, usize)> {
        let of_code = self
            .code
            .iter()
            .flat_map(|it| [("code-bits", it.length), ("code-bytes", it.length.div_ceil(8))]);
        let of_payload = [
            ("padding", padding),
            ("payload-bits", length),
            ("last-bits", 8 - padding.min(8)),
            ("last-bits", length % 8),
            ("payload-bytes", length.div_ceil(8)),
            ("file-bytes", self.file.bytes.len()),
        ];
        self.numbers.iter().copied().chain(of_payload).chain(of_code).collect()
    }

    /// The file around `payload`, unless what is there rules that place out.
    fn around(&self, payload: Range<usize>, padding: usize) -> Option<Place> {
        let is_zero = |range: Range<usize>| !self.file.bits(range).any(|bit| bit);
        let tail = payload.end..payload.end + padding;
        if let Some(place) = self.oddly_padded(&payload, padding) {
            return Some(place);
        }
        // A coder may put its padding first, so as to end on a byte's edge.
        let lead = payload.start % 8;
        let leads = padding == 0
            && self.code_end() <= payload.start - lead
            && is_zero(payload.start - lead..payload.start);
        let numbers = self.numbers_with(payload.len(), if leads { lead } else { padding });
        let mut fields = self.before(payload.start, &numbers);
        fields
            .extend([self.field("payload", payload.clone()), self.field("padding", tail.clone())]);
        let trailer = tail.end..self.file.size();
        let is_set = |name| self.assumed.number(name).is_some();
        let unknown = || is_set("trailer").then(|| vec![self.field("unknown", trailer.clone())]);
        fields.extend(self.explain(trailer.clone(), &numbers, MAX_NUMBERS).or_else(unknown)?);

        // Only a number can tell a decoder that such bits are no part of the payload.
        let has_number = fields.iter().any(|field| field.role == "number");
        let is_plain = padding < 8 && is_zero(tail) && (lead == 0 || self.code.is_some());
        let anatomy = Anatomy::new(self.file, fields, &payload);
        let is_placed = lead == 0
            || anatomy
                .fields
                .iter()
                .all(|it| it.role != "unknown" || it.start + it.length < payload.start);
        (is_set("payload-at")
            || is_placed
                && (is_plain || has_number && (anatomy.unknown_bits() == 0 || padding == 8)))
            .then_some(Place { payload, anatomy })
    }

    /// A payload that fills its file but for ones, or for zeros with a 1 next to the payload.
    fn oddly_padded(&self, payload: &Range<usize>, padding: usize) -> Option<Place> {
        let (lead, tail) = (self.code_end()..payload.start, payload.end..self.file.size());
        // The padding, from the payload outward.
        let bits: Vec<bool> = match (lead.len(), tail.len()) {
            (0, 1..) if tail.len() == padding => self.file.bits(tail.clone()).collect(),
            (1..=8, 0) if self.code.is_none() => self.file.bits(lead.clone()).rev().collect(),
            _ => return None,
        };
        let is_padding = !bits[1..].contains(&true)
            && (bits[0] || tail.is_empty() && bits.len() < 8)
            || bits.len() < 8 && !bits.contains(&false);
        (is_padding && payload.len() >= MIN_ODDLY_PADDED).then(|| {
            let mut fields = self.before(lead.start, &self.numbers_with(payload.len(), padding));
            fields.extend([
                self.field("padding", lead),
                self.field("payload", payload.clone()),
                self.field("padding", tail),
            ]);
            Place { payload: payload.clone(), anatomy: Anatomy::new(self.file, fields, payload) }
        })
    }

    /// The fields up to bit `end`.
    fn before(&self, end: usize, numbers: &[(&'static str, usize)]) -> Vec<FileField> {
        let Some(code) = &self.code else { return self.stretch(0..end, numbers) };
        [
            self.stretch(0..code.start, numbers),
            vec![code.clone()],
            self.stretch(self.code_end()..end, numbers),
        ]
        .concat()
    }

    /// The fields of `range`, of which some may be a magic number or not understood.
    fn stretch(&self, range: Range<usize>, numbers: &[(&'static str, usize)]) -> Vec<FileField> {
        if let Some(fields) = self.explain(range.clone(), numbers, MAX_NUMBERS) {
            return fields;
        }
        let magic = (2..=MAX_MAGIC)
            .filter(|&bytes| range.start == 0 && 8 * bytes <= range.end)
            .find_map(|bytes| {
                // A length that is wrong has zeros at one end, and a magic number has none.
                let is_magic = self.file.bytes[0] != 0
                    && self.file.bytes[..bytes].iter().filter(|&&byte| byte == 0).count() * 3
                        < bytes;
                let rest = self
                    .explain(8 * bytes..range.end, numbers, MAX_NUMBERS)
                    .filter(|_| is_magic)?;
                Some([vec![self.field("magic", 0..8 * bytes)], rest].concat())
            });
        magic.unwrap_or_else(|| {
            // The padding count may still follow a header that is not understood.
            let last = range.end.checked_sub(8).filter(|&start| start > range.start);
            let padding = numbers
                .iter()
                .filter(|it| it.0 == "padding" && it.1 > 0)
                .copied()
                .collect::<Vec<_>>();
            let count = last
                .and_then(|start| self.explain(start..range.end, &padding, 1))
                .unwrap_or_default();
            let end = count.first().map_or(range.end, |field| field.start);
            [vec![self.field("unknown", range.start..end)], count].concat()
        })
    }

    /// `range` as at most `most` known numbers, with zeros up to a byte's edge between them.
    fn explain(
        &self,
        range: Range<usize>,
        numbers: &[(&'static str, usize)],
        most: usize,
    ) -> Option<Vec<FileField>> {
        let Range { start, end } = range;
        if start == end {
            return Some(Vec::new());
        }
        let followed = |field: FileField, numbers: &[(&'static str, usize)], most| {
            Some(
                [vec![field.clone()], self.explain(start + field.length..end, numbers, most)?]
                    .concat(),
            )
        };
        let mut zeros = start..end.min((start + 1).next_multiple_of(8));
        if zeros.len() == 8 {
            zeros.end = start;
        }
        let is_padding = !zeros.is_empty() && !self.file.bits(zeros.clone()).any(|bit| bit);
        let padded =
            is_padding.then(|| followed(self.field("padding", zeros), numbers, most)).flatten();
        let mut widths =
            [32, 64, 16, 8, 24, 3].into_iter().filter(|width| start + width <= end && most > 0);
        padded.or_else(|| {
            widths.find_map(|width| {
                let values =
                    [false, true].map(|is_swapped| self.file.number(start, width, is_swapped));
                let fits = |&(name, value): &(&str, usize)| {
                    values.contains(&Some(value as u64))
                        && (name == "padding" && (value > 0 || width <= 8)
                            || width > 3 && value > 0)
                };
                let at = numbers.iter().position(fits)?;
                let (name, value) = numbers[at];
                let message = Message::new("field-number").with("name", name).with("value", value);
                let others = [&numbers[..at], &numbers[at + 1..]].concat();
                followed(
                    FileField::new(self.file, "number", start..start + width, message),
                    &others,
                    most - 1,
                )
            })
        })
    }
}
