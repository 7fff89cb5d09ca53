//! The file's bytes, each with what its bits are for.

use std::ops::Range;

use super::{
    Inspection,
    error::Stop,
    part::FilePart,
    shown::{named, shown},
    stream::Stream,
};
use crate::message::Message;

shown! {
    /// A byte of the file.
    pub struct AnnotatedByte {
        /// Where it is.
        pub offset: usize,
        /// The byte.
        pub value: u8,
        /// The part of each of its bits, highest first.
        pub parts: Vec<FilePart>,
        /// The step that reads its first bit, or else the nearest.
        pub step: usize,
        /// What starts in it.
        pub labels: Vec<ByteLabel>,
    }

    /// A field or a token, in a few characters.
    pub struct ByteLabel {
        /// Its name, or what it stands for.
        pub text: Message,
        /// Its part.
        pub part: FilePart,
        /// Its step. The bytes that only frame coded data have none.
        pub step: Option<usize>,
    }
}

impl Inspection {
    /// Those of these bytes that the file has.
    pub fn bytes(&self, offsets: Range<usize>) -> Vec<AnnotatedByte> {
        let offsets = offsets.start.min(self.file.len())..offsets.end.min(self.file.len());
        let unread = |offset| AnnotatedByte {
            offset,
            value: self.file[offset],
            parts: vec![FilePart::Unread; 8],
            step: self.books.steps,
            labels: Vec::new(),
        };
        let mut bytes: Vec<AnnotatedByte> = offsets.clone().map(unread).collect();

        let streams = &self.books.streams;
        let first = streams.partition_point(|stream| stream.track().file_end <= offsets.start);
        for stream in
            streams[first..].iter().take_while(|it| it.track().data.extent.start < offsets.end)
        {
            self.annotate(&**stream, &offsets, &mut bytes);
        }

        let fields = &self.books.fields;
        let first = fields.partition_point(|field| field.bytes().end <= offsets.start);
        for field in fields[first..].iter().take_while(|field| field.bytes().start < offsets.end) {
            let (part, step, own) = (field.part, field.step as usize, field.bytes());
            let shared = own.start.max(offsets.start)..own.end.min(offsets.end);
            for offset in shared.clone() {
                let byte = &mut bytes[offset - offsets.start];
                (byte.parts, byte.step) = (vec![part; 8], step);
                let label = || ByteLabel { text: named(field.name), part, step: Some(step) };
                byte.labels.extend((offset == shared.start).then(label));
            }
        }
        bytes
    }

    fn annotate(&self, stream: &dyn Stream, offsets: &Range<usize>, bytes: &mut [AnnotatedByte]) {
        let track = stream.track();
        let bits = 8 * track.data.before(offsets.start)..8 * track.data.before(offsets.end);
        stream.replay(&self.file, &|place| place.bit <= bits.start, &mut |span, part, label| {
            let step = span.from.step;
            for bit in span.from.bit.max(bits.start)..span.to.bit.min(bits.end) {
                let byte = &mut bytes[track.data.file_bit(bit) / 8 - offsets.start];
                byte.parts[track.order.column(bit)] = part;
                byte.step = byte.step.min(step);
                let label = || ByteLabel { text: label(), part, step: Some(step) };
                byte.labels.extend((bit == span.from.bit).then(label));
            }
            if span.to.bit < bits.end { Ok(()) } else { Err(Stop::Enough) }
        });

        let Some((part, name)) = track.framing else { return };
        for offset in track.data.extent.start.max(offsets.start)..track.file_end.min(offsets.end) {
            let bit = 8 * track.data.before(offset);
            if bit == 8 * track.data.before(offset + 1) {
                let next = stream.find(&self.file, &|place| place.bit <= bit);
                let byte = &mut bytes[offset - offsets.start];
                byte.parts = vec![part; 8];
                byte.step = next.map_or(track.end.step - 1, |(span, _)| span.from.step);
                byte.labels.push(ByteLabel { text: named(name), part, step: None });
            }
        }
    }
}
