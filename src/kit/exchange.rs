//! A run in which an encoder sends a text piece by piece, and then a decoder reads it back.

use super::{At, Cursor, Error, Glyph, Item, Line, Part, PartKind, Progress, Strip, Windows};
use crate::message::Message;

#[derive(Default)]
pub struct Exchange {
    /// Whether the user gave the coded form, so that only the decoder has steps.
    pub decoding: bool,
    pub pieces: usize,
    /// What the encoder sends after the last piece, in a step of its own: the phase `ending`.
    pub closing: Option<String>,
    /// What stopped the decoder, and the piece that it could not read.
    pub fault: Option<(Error, String)>,
}

/// The encoder or the decoder, some way through its work.
#[derive(Clone, Copy)]
pub struct Party {
    pub is_decoder: bool,
    /// How many pieces it has handled.
    pub done: usize,
    /// The last of those, if the step is about it.
    pub current: Option<usize>,
    /// Whether it is past the last piece.
    pub has_finished: bool,
}

impl Exchange {
    pub fn phases(&self) -> Vec<(&'static str, usize)> {
        let [sent, closing] = self.encoder_steps();
        vec![("start", 1), ("encode", sent), ("ending", closing), ("decode", self.pieces)]
    }

    fn encoder_steps(&self) -> [usize; 2] {
        if self.decoding { [0, 0] } else { [self.pieces, usize::from(self.closing.is_some())] }
    }

    pub fn party(&self, at: At) -> Party {
        let has_finished = matches!(at.phase, "ending" | "result");
        let Cursor { done, current } = match has_finished {
            true => Cursor { done: self.pieces, current: None },
            false => at.cursor(self.pieces),
        };
        Party { is_decoder: self.decoding || at.phase == "decode", done, current, has_finished }
    }

    /// The step at which the encoder or the decoder handles a piece.
    pub fn step_of(&self, is_decoder: bool, piece: usize) -> usize {
        1 + piece + if is_decoder { self.encoder_steps().iter().sum() } else { 0 }
    }

    /// The lines of the parties that have steps.
    pub fn pseudocode(&self, blocks: [&[&'static str]; 3]) -> Vec<Line> {
        let [start, encoder, decoder] = blocks;
        Line::all(&[start, if self.decoding { &[] } else { encoder }, decoder])
    }

    /// The last sentence. `encoded` is that of a text that was encoded.
    pub fn result(&self, text: String, encoded: Message) -> Message {
        let kind = match self.pieces {
            _ if self.fault.is_some() => "exchange-fault",
            0 => "exchange-empty",
            _ if self.decoding => "exchange-decoded",
            _ => return encoded,
        };
        Message::new(kind).with("count", self.pieces).with("text", text)
    }

    pub fn fault(&self) -> Option<&Error> {
        self.fault.as_ref().map(|(fault, _)| fault)
    }

    /// Each piece over what is sent for it. Ahead of the step, a party has only what it was given.
    pub fn strip(
        &self,
        id: &'static str,
        party: Party,
        windows: &Windows,
        piece: impl Fn(usize) -> (Vec<Glyph>, String),
    ) -> Strip {
        let Party { is_decoder, done, current, has_finished } = party;
        let closing = self.closing.as_ref().filter(|_| has_finished && !is_decoder);
        let stray = self.fault.as_ref().map(|(_, stray)| (PartKind::Stray, stray));
        let tail = stray.or(closing.map(|closing| (PartKind::Escape, closing)));
        let item = |index: usize| {
            if let Some((kind, text)) = tail.filter(|_| index == self.pieces) {
                let step = closing.map(|_| self.step_of(false, index));
                return Item {
                    parts: Vec::from_iter(Part::some(kind, text)),
                    step,
                    ..Item::default()
                };
            }
            let ((glyphs, coded), is_done) = (piece(index), index < done);
            let kind = if is_done { PartKind::Code } else { PartKind::Unread };
            Item {
                glyphs: if is_done || !is_decoder { glyphs } else { Vec::new() },
                parts: Vec::from_iter(Part::some(kind, coded).filter(|_| is_done || is_decoder)),
                step: Some(self.step_of(is_decoder, index)),
                progress: if is_done { Progress::of(index, current) } else { Progress::Waiting },
            }
        };
        let focus = current.or(stray.filter(|_| has_finished).map(|_| done));
        Strip::new(id, self.pieces + usize::from(tail.is_some()), focus, windows, item)
    }
}
