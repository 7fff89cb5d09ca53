//! The books that are kept while a file is read: each bit goes to one step, section and part.

use std::ops::Range;

use crc32fast::Hasher;

use super::{
    account::ZipEntry,
    error::{CUT_SHORT, Error, MAX_FIELDS, MAX_SECTIONS, Outcome, Stop, check_decoded},
    field::{Field, Form, big, little},
    part::{FilePart, Tally},
    picture::Heat,
    raster::Raster,
    shown::named,
    stream::Stream,
};
use crate::message::Message;

pub struct Section {
    pub name: &'static str,
    /// Of a block, a member, a frame or a scan, from 1.
    pub number: usize,
    /// Where its own name is in the file.
    pub label: Range<usize>,
    pub step: usize,
    pub parts: Tally,
}

/// What is counted over the whole file.
#[derive(Default)]
pub struct Totals {
    /// By `DeflateBlockType`.
    pub blocks: [usize; 3],
    pub literals: usize,
    pub matches: usize,
    pub decoded_length: usize,
    pub decoded_crc: Hasher,
    pub entries: Vec<ZipEntry>,
    pub frames: usize,
    pub codes: usize,
    pub clears: usize,
    pub jpeg_blocks: usize,
}

/// The one picture of a PNG or a JPEG.
#[derive(Default)]
pub struct Canvas {
    /// The width and the height.
    pub size: Option<(usize, usize)>,
    /// One for each component of a JPEG, or one for a PNG.
    pub layers: Vec<Heat>,
    pub components: Vec<String>,
    pub raster: Option<Raster>,
    pub filters: Vec<u8>,
    /// The metadata by which a browser would turn the picture, away from its costs.
    pub turning: Vec<Range<usize>>,
}

#[derive(Default)]
pub struct Books {
    pub steps: usize,
    pub sections: Vec<Section>,
    /// In the order of the file, which is also that of their steps. So are the streams.
    pub fields: Vec<Field>,
    pub streams: Vec<Box<dyn Stream>>,
    pub first_steps: [Option<usize>; FilePart::ALL.len()],
    pub totals: Totals,
    pub canvas: Canvas,
    pub notes: Vec<Message>,
}

pub struct Ledger<'a> {
    pub file: &'a [u8],
    /// The offset of the next field.
    pub at: usize,
    pub books: Books,
    /// Is told how many bytes have been read.
    pub progress: &'a mut dyn FnMut(usize),
}

impl<'a> Ledger<'a> {
    pub fn rest(&self) -> &'a [u8] {
        &self.file[self.at..]
    }

    pub fn section(&mut self, name: &'static str, number: usize) -> Outcome {
        self.labelled_section(name, number, 0..0)
    }

    pub fn labelled_section(
        &mut self,
        name: &'static str,
        number: usize,
        label: Range<usize>,
    ) -> Outcome {
        if self.books.sections.len() == MAX_SECTIONS {
            return Err(Error::InspectPieceLimit.into());
        }
        (self.progress)(self.at);
        let label = if label.end <= self.file.len() { label } else { 0..0 };
        let (step, parts) = (self.books.steps, Tally::default());
        self.books.sections.push(Section { name, number, label, step, parts });
        Ok(())
    }

    /// Counts bits that have no step of their own, and are best seen at `step`.
    pub fn charge(&mut self, part: FilePart, bits: usize, step: usize) {
        self.books.first_steps[part as usize].get_or_insert(step);
        self.books.sections.last_mut().expect("a file starts with a section").parts.add(part, bits);
    }

    /// Counts a step.
    pub fn step(&mut self, part: FilePart, bits: usize) {
        self.charge(part, bits, self.books.steps);
        self.books.steps += 1;
    }

    /// Keeps a stream, counts the bytes between its pieces, and moves on to its end.
    pub fn add_stream(&mut self, stream: impl Stream + 'static) {
        let track = stream.track();
        let between = track.file_end - track.data.extent.start - track.end.bit.div_ceil(8);
        if let Some((part, _)) = track.framing.filter(|_| between > 0) {
            self.charge(part, 8 * between, track.start.step);
        }
        self.at = track.file_end;
        if track.end.step > track.start.step {
            self.books.streams.push(Box::new(stream));
        }
    }

    /// Counts output, and refuses too much of it.
    pub fn decoded(&mut self, length: usize, crc: &Hasher) -> Outcome {
        self.books.totals.decoded_length += length;
        self.books.totals.decoded_crc.combine(crc);
        check_decoded(self.books.totals.decoded_length as u64)
    }

    /// Reads the next bytes as one step. An empty field is no step.
    pub fn field(
        &mut self,
        name: &'static str,
        part: FilePart,
        form: Form,
        length: usize,
    ) -> Outcome<&'a [u8]> {
        let bytes = self.rest().get(..length).ok_or_else(|| self.cut_short())?;
        if self.books.fields.len() == MAX_FIELDS {
            return Err(Error::InspectPieceLimit.into());
        }
        if length > 0 {
            let (step, start) = (self.books.steps as u32, self.at as u32);
            self.at += length;
            self.books.fields.push(Field { name, part, form, step, start, end: self.at as u32 });
            self.step(part, 8 * length);
        }
        Ok(bytes)
    }

    pub fn little(&mut self, name: &'static str, length: usize) -> Outcome<u64> {
        self.field(name, FilePart::Container, Form::Little, length).map(little)
    }

    pub fn big(&mut self, name: &'static str, length: usize) -> Outcome<u64> {
        self.field(name, FilePart::Container, Form::Big, length).map(big)
    }

    pub fn hex(&mut self, name: &'static str, length: usize) -> Outcome<&'a [u8]> {
        self.field(name, FilePart::Container, Form::Hex, length)
    }

    pub fn opaque(&mut self, name: &'static str, part: FilePart, length: usize) -> Outcome {
        self.field(name, part, Form::Opaque, length).map(drop)
    }

    /// Reads a CRC-32 with `read`, and holds it against the one that was computed.
    pub fn crc(&mut self, read: fn(&[u8]) -> u64, computed: Option<u32>) -> Outcome {
        let stated = read(self.field("crc", FilePart::Checksums, Form::Hex, 4)?) as u32;
        match computed.filter(|&computed| computed != stated) {
            Some(computed) => Err(Stop::mismatch(8 * (self.at - 4), stated, computed)),
            None => Ok(()),
        }
    }

    /// Accounts for whatever follows the end of the format's own data.
    pub fn leftovers(&mut self) -> Outcome {
        let rest = self.rest();
        if rest.is_empty() {
            return Ok(());
        }
        self.section("after", 0)?;
        match rest.iter().all(|&byte| byte == 0) {
            true => self.opaque("zeros", FilePart::Padding, rest.len()),
            false => self.opaque("trailing", FilePart::Trailing, rest.len()),
        }
    }

    /// A fault in the field that was just read.
    pub fn wrong(&self, kind: &'static str) -> Stop {
        let field = self.books.fields.last().expect("a field was read");
        Stop::fault(kind, 8 * field.bytes().start).with("field", named(field.name))
    }

    /// Fails unless the field that was just read has a value that its format allows.
    pub fn require(&self, is_allowed: bool) -> Outcome {
        if is_allowed { Ok(()) } else { Err(self.wrong("value")) }
    }

    /// A fault in what comes next.
    pub fn unexpected(&self, kind: &'static str) -> Stop {
        Stop::fault(kind, 8 * self.at)
    }

    pub fn cut_short(&self) -> Stop {
        Stop::fault(CUT_SHORT, 8 * self.file.len())
    }
}
