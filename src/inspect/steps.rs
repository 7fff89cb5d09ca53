//! Makes any step of a file on demand.

use std::ops::Range;

use super::{
    InspectedFormat, Inspection,
    field::Field,
    part::FilePart,
    reader::{Order, Span},
    shown::{BitReading, InspectedStep, StepByte, named},
    stream::{Piece, Stream, Track},
};
use crate::{kit::Phase, message::Message};

/// A step's bits are spelt out up to this many, which any token is within.
const SPELT_BITS: usize = 56;

/// How many bytes around a fault are shown, its own being the last but one.
const BYTES_AT_A_FAULT: usize = 3;

impl Inspection {
    /// A step, from 0. Each costs about the same, wherever it is in the file.
    pub fn step(&self, index: usize) -> Option<InspectedStep> {
        if index >= self.step_count() {
            return None;
        }
        let (file, books) = (&self.file[..], &self.books);
        let mut step = InspectedStep::new(index, self.verdict());
        let nearest = self.stream_for(index);
        let stream = nearest.map(|nearest| &*books.streams[nearest]);
        let steps = |stream: &dyn Stream| stream.track().start.step..stream.track().end.step;
        if let Some(stream) = stream.filter(|&stream| steps(stream).contains(&index)) {
            let pieces = stream.describe(file, &mut step);
            let (span, part) = stream.find(file, &|place| place.step <= index)?;
            spell(file, stream.track(), span, pieces, &mut step);
            step.part = Some(part);
        } else if let Some(field) = self.field(index) {
            // A zip's directory, or a stored entry, has nothing to do with the nearest stream.
            let section = self.section_at(index);
            let is_beside = |stream: &&dyn Stream| {
                let Range { start, end } = steps(*stream);
                let closes = self.section_at(end - 1) + 1 == section && self.closes_stream(index);
                self.format != InspectedFormat::Zip
                    || closes
                    || self.section_at(start) == section + 1
            };
            if let Some(stream) = stream.filter(is_beside) {
                let mut around = InspectedStep::new(index, self.verdict());
                stream.overview(file, steps(stream).end <= index, &mut around);
                step.text = around.text;
            }
            field.describe(file, &mut step);
        } else {
            stream.into_iter().for_each(|it| it.overview(file, self.fault.is_some(), &mut step));
            self.show_end(&mut step);
        }
        step.section = self.section_at(index);
        step.phases = self.phases(stream, index);
        step.picture = self.picture_id(nearest);
        Some(step)
    }

    pub(super) fn field(&self, step: usize) -> Option<&Field> {
        let fields = &self.books.fields;
        fields.binary_search_by_key(&step, |field| field.step as usize).ok().map(|at| &fields[at])
    }

    fn section_at(&self, step: usize) -> usize {
        self.books.sections.partition_point(|section| section.step <= step).saturating_sub(1)
    }

    /// The stream that a step is in, or that it leads up to or closes. The result shows the first.
    pub(super) fn stream_for(&self, step: usize) -> Option<usize> {
        let streams = &self.books.streams;
        let last = streams.len().checked_sub(1)?;
        if step == self.books.steps {
            return Some(if self.fault.is_some() { last } else { 0 });
        }
        let next = streams.partition_point(|stream| stream.track().end.step <= step);
        Some(next.saturating_sub(self.closes_stream(step).into()).min(last))
    }

    /// Whether a step is one of the checks that follow coded data, or the end of a GIF's frame.
    fn closes_stream(&self, step: usize) -> bool {
        match self.books.sections[self.section_at(step)].name {
            "gzip-trailer" | "descriptor" => true,
            "frame" => self.field(step).is_some_and(|field| field.name == "terminator"),
            _ => false,
        }
    }

    /// The last step is the result, or else points at the fault.
    fn show_end(&self, step: &mut InspectedStep) {
        let Some(fault) = &self.fault else { return };
        let end = self.file.len().min(fault.bit / 8 + 2);
        let byte = |offset: usize| {
            let reading = (offset == fault.bit / 8).then_some(0);
            StepByte { offset, value: self.file[offset], readings: vec![reading; 8] }
        };
        step.bytes = (end.saturating_sub(BYTES_AT_A_FAULT)..end).map(byte).collect();
        (step.bit, step.part) = (fault.bit, Some(FilePart::Unread));
    }

    fn phases(&self, stream: Option<&dyn Stream>, step: usize) -> Vec<Phase> {
        let last = self.books.steps;
        let mut starts = vec![("inspect-before", 0)];
        if let Some(stream) = stream {
            let shown = if step == last && self.fault.is_none() { 0 } else { step };
            let (stages, end) = stream.stages(&self.file, shown);
            starts.extend(stages.into_iter().chain([("inspect-after", end)]));
        }
        starts.push((if self.fault.is_some() { "inspect-fault" } else { "result" }, last));
        let ends = starts.iter().skip(1).map(|&(_, start)| start).chain([last + 1]);
        let phase = |(&(name, start), end): (&(_, usize), usize)| {
            (end > start).then(|| Phase { name, start, count: end - start })
        };
        starts.iter().zip(ends).filter_map(phase).collect()
    }
}

/// Spells a step's bits in the order that they are read, and finds them in the file's bytes.
fn spell(file: &[u8], track: &Track, span: Span, pieces: Vec<Piece>, step: &mut InspectedStep) {
    (step.bit, step.bit_count) = (track.data.file_bit(span.from.bit), span.bits());
    step.low_first = track.order == Order::LowFirst;
    let has_path = pieces.iter().any(|piece| piece.is_path);
    let order = match track.order {
        Order::LowFirst if has_path => "low-first-word",
        Order::LowFirst => "low-first",
        Order::HighFirst => "high-first",
    };
    step.order = (span.bits() > 0).then(|| Message::new("inspect-order").with("order", order));
    let mut at = span.from.bit;
    for Piece { name, bits, is_path, meaning } in pieces.into_iter().filter(|piece| piece.bits > 0)
    {
        let mut spelt = String::new();
        for bit in (at..at + bits.min(SPELT_BITS)).map(|bit| track.data.file_bit(bit)) {
            let (offset, column) = (bit / 8, track.order.column(bit));
            if step.bytes.last().is_none_or(|byte| byte.offset != offset) {
                step.bytes.push(StepByte { offset, value: file[offset], readings: vec![None; 8] });
            }
            let last = step.bytes.len() - 1;
            step.bytes[last].readings[column] = Some(step.readings.len());
            spelt.push(if file[offset] << column >= 0x80 { '1' } else { '0' });
        }
        let bits_spelt = if bits <= SPELT_BITS { spelt } else { String::new() };
        step.readings.push(BitReading { name: named(name), bits: bits_spelt, is_path, meaning });
        at += bits;
    }
}
