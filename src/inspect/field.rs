//! A field of a container: whole bytes, which make one step.

use std::ops::Range;

use super::{
    part::FilePart,
    shown::{BitReading, InspectedStep, StepByte, named, readable},
};
use crate::message::Message;

/// How many bytes of a long field are shown.
const SHOWN_BYTES: usize = 6;

/// How a field's bytes are read.
#[derive(Clone, Copy)]
pub enum Form {
    /// A number, lowest byte first.
    Little,
    /// A number, highest byte first.
    Big,
    /// Bytes that are best shown in hex.
    Hex,
    Text,
    /// Bytes of which only the number matters.
    Opaque,
    /// Bytes that this function tells and draws.
    Drawn(fn(&[u8], &mut InspectedStep)),
}

/// A zip can have millions, so it is kept small.
pub struct Field {
    pub name: &'static str,
    pub part: FilePart,
    pub form: Form,
    pub step: u32,
    pub start: u32,
    pub end: u32,
}

pub fn little(bytes: &[u8]) -> u64 {
    bytes.iter().rev().fold(0, |number, &byte| number << 8 | u64::from(byte))
}

pub fn big(bytes: &[u8]) -> u64 {
    bytes.iter().fold(0, |number, &byte| number << 8 | u64::from(byte))
}

impl Field {
    pub fn bytes(&self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    pub fn describe(&self, file: &[u8], step: &mut InspectedStep) {
        let bytes = &file[self.bytes()];
        let (shown, order) = match self.form {
            Form::Little => (Message::new("inspect-plain").with("value", little(bytes)), "little"),
            Form::Big => (Message::new("inspect-plain").with("value", big(bytes)), "big"),
            Form::Hex => (Message::new("inspect-plain").with("value", hex(bytes)), "bytes"),
            Form::Text => (Message::new("inspect-plain").with("value", text(bytes)), "bytes"),
            _ => (Message::new("inspect-bytes").with("count", bytes.len()), "bytes"),
        };
        let about = Message::new("inspect-about").with("name", self.name);
        let sentence = Message::new("inspect-field").with("name", named(self.name));
        step.message = sentence.with("value", shown.clone()).with("about", about);
        (step.part, step.bit, step.bit_count) =
            (Some(self.part), 8 * self.bytes().start, 8 * bytes.len());
        let byte = |(offset, &value)| StepByte { offset, value, readings: vec![Some(0); 8] };
        step.bytes = self.bytes().zip(bytes).take(SHOWN_BYTES).map(byte).collect();
        let (name, bits) = (named(self.name), String::new());
        step.readings = vec![BitReading { name, bits, is_path: false, meaning: shown }];
        let order = if bytes.len() == 1 { "bytes" } else { order };
        step.order = Some(Message::new("inspect-order").with("order", order));
        if let Form::Drawn(draw) = self.form {
            draw(bytes, step);
        }
    }
}

fn text(bytes: &[u8]) -> String {
    readable(bytes.strip_suffix(&[0]).unwrap_or(bytes))
}

fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02X}")).collect::<Vec<_>>().join(" ")
}
