//! What DEFLATE data, a GIF frame and a JPEG scan have in common, once they have been decoded.

use super::{
    account::DeflateBlock,
    coded::Coded,
    error::{Outcome, Stop},
    part::FilePart,
    picture::CostedPicture,
    reader::{Order, Place, Span},
    shown::InspectedStep,
};
use crate::message::Message;

/// So many steps apart, checkpoints make any step a matter of microseconds.
pub const CHECKPOINT_STEPS: usize = 4096;

/// Whether a place is no later than the one that is sought.
pub type NotPast<'a> = &'a dyn Fn(Place) -> bool;

/// Gets each step, with its part and a way to make a short label for it.
pub type Visitor<'a> = &'a mut dyn FnMut(Span, FilePart, &dyn Fn() -> Message) -> Outcome;

/// Some of a step's bits, which are read together.
pub struct Piece {
    pub name: &'static str,
    pub bits: usize,
    pub is_path: bool,
    pub meaning: Message,
}

impl Piece {
    pub fn number(name: &'static str, bits: usize, meaning: Message) -> Self {
        Self { name, bits, is_path: false, meaning }
    }

    pub fn path(name: &'static str, bits: usize, meaning: Message) -> Self {
        Self { name, bits, is_path: true, meaning }
    }
}

/// Coded data, and how far the first pass got in it.
pub struct Track {
    pub data: Coded,
    pub order: Order,
    pub start: Place,
    pub end: Place,
    /// What the bytes between the data's pieces are, unless they are fields with steps of their own.
    pub framing: Option<(FilePart, &'static str)>,
    /// The offset in the file after the last byte that it accounts for.
    pub file_end: usize,
}

impl Track {
    pub fn new(data: Coded, order: Order, step: usize) -> Self {
        let start = Place { step, ..Place::default() };
        Self { data, order, start, end: start, framing: None, file_end: 0 }
    }

    /// Stops a replay where the first pass stopped.
    pub fn within(&self, span: Span) -> Outcome {
        if span.from.step < self.end.step { Ok(()) } else { Err(Stop::Enough) }
    }

    /// Records where the first pass stopped.
    pub fn finish(&mut self, end: Place) {
        let last = end.bit.checked_sub(1).map(|bit| self.data.file_bit(bit) / 8);
        (self.end, self.file_end) = (end, last.map_or(self.data.extent.start, |last| last + 1));
    }
}

pub trait Stream: Send + Sync {
    fn track(&self) -> &Track;

    /// Decodes again, from the last checkpoint that is not past the goal, until `visit` stops it.
    fn replay(&self, file: &[u8], goal: NotPast, visit: Visitor);

    /// Tells and draws one of its steps, and says how the step's bits divide.
    fn describe(&self, file: &[u8], step: &mut InspectedStep) -> Vec<Piece>;

    /// Draws it for a step that is not one of its own: at its start, or else at its end.
    fn overview(&self, file: &[u8], at_end: bool, step: &mut InspectedStep);

    /// The stages around a step, each with its first step, and the step after the last.
    fn stages(&self, file: &[u8], step: usize) -> (Vec<(&'static str, usize)>, usize);

    /// The byte, pixel or block of its output that gives a pixel of the picture.
    fn output_at(&self, x: usize, y: usize, component: usize) -> Option<usize>;

    /// Its own picture, if the file has one for each stream.
    fn picture(&self, _file: &[u8]) -> Option<CostedPicture> {
        None
    }

    fn blocks(&self, _file: &[u8]) -> Vec<DeflateBlock> {
        Vec::new()
    }

    /// The step that crosses the goal.
    fn find(&self, file: &[u8], goal: NotPast) -> Option<(Span, FilePart)> {
        let mut found = None;
        self.replay(file, goal, &mut |span, part, _| {
            found = (!goal(span.to)).then_some((span, part));
            if found.is_some() { Err(Stop::Enough) } else { Ok(()) }
        });
        found
    }

    /// The step that writes this byte, pixel or block.
    fn step_writing(&self, file: &[u8], output: usize) -> Option<usize> {
        self.find(file, &|place| place.output <= output).map(|(span, _)| span.from.step)
    }
}

/// The last of some checkpoints, which are in order, that is not past the goal.
pub fn last_before<T>(all: &[T], goal: NotPast, place: impl Fn(&T) -> Place) -> Option<usize> {
    all.partition_point(|checkpoint| goal(place(checkpoint))).checked_sub(1)
}
