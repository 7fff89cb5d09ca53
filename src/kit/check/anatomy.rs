//! A compressed file as annotated bytes.

use std::ops::Range;

use serde::Serialize;

use super::packed::{ASSUMPTIONS, Packed};
use crate::message::Message;

/// How many bytes or bits of a field are shown.
const SHOWN_BYTES: usize = 12;
const SHOWN_BITS: usize = 32;

/// What each stretch of a file was taken for.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Anatomy {
    /// The stretches, in order. Together they cover the file.
    pub fields: Vec<FileField>,
    /// What was assumed to read it so.
    pub assumed: Vec<Assumption>,
}

/// One stretch of a file.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FileField {
    /// `magic`, `number`, `code`, `payload`, `padding` or `unknown`.
    pub role: &'static str,
    /// Its first bit, counted from 0.
    pub start: usize,
    /// How many bits it has.
    pub length: usize,
    /// The first bytes that it touches, in hexadecimal.
    pub hex: String,
    /// Its first bits, in the order in which they were read.
    pub bits: String,
    /// What it means.
    pub message: Message,
}

/// One thing that was assumed, and that [`Submission::layout`](super::Submission::layout) can set.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Assumption {
    /// Such as `bit-order`.
    pub name: &'static str,
    /// The value that was taken.
    pub value: String,
    /// The values that it can have; none if it is a number.
    pub values: &'static [&'static str],
}

impl FileField {
    pub(crate) fn new(
        file: Packed,
        role: &'static str,
        range: Range<usize>,
        message: Message,
    ) -> Self {
        let bytes = &file.bytes[range.start / 8..range.end.div_ceil(8)];
        let more = |is_cut| if is_cut { "…" } else { "" };
        let hex: Vec<String> =
            bytes.iter().take(SHOWN_BYTES).map(|byte| format!("{byte:02X}")).collect();
        let bits: String = file
            .bits(range.clone())
            .take(SHOWN_BITS)
            .map(|bit| if bit { '1' } else { '0' })
            .collect();
        Self {
            role,
            start: range.start,
            length: range.len(),
            hex: hex.join(" ") + more(bytes.len() > SHOWN_BYTES),
            bits: bits + more(range.len() > SHOWN_BITS),
            message: message.with("bits", range.len()),
        }
    }
}

impl Anatomy {
    pub(crate) fn new(file: Packed, mut fields: Vec<FileField>, payload: &Range<usize>) -> Self {
        fields.retain(|field| field.length > 0);
        let anatomy = Self { fields, assumed: Vec::new() };
        let trailer = (file.size() - payload.end) / 8;
        anatomy
            .assuming("bit-order", file.order())
            .assuming("payload-at", payload.start)
            .assuming("trailer", trailer)
    }

    pub(crate) fn assuming(mut self, name: &'static str, value: impl ToString) -> Self {
        let values =
            ASSUMPTIONS.iter().find(|(known, _)| *known == name).map_or(&[][..], |it| it.1);
        self.assumed.push(Assumption { name, value: value.to_string(), values });
        self
    }

    /// How many bits were not understood.
    pub(crate) fn unknown_bits(&self) -> usize {
        self.fields.iter().filter(|field| field.role == "unknown").map(|field| field.length).sum()
    }

    /// The assumptions as [`Submission::layout`](super::Submission::layout) takes them.
    pub fn layout(&self) -> String {
        let settings: Vec<String> =
            self.assumed.iter().map(|it| format!("{}={}", it.name, it.value)).collect();
        settings.join(" ")
    }
}
