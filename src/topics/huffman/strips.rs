//! The text over its bits, and the tree over its header.

use super::{HuffmanSteps, moment::Moment};
use crate::{bits::BitString, huffman::Node, kit::*};

impl HuffmanSteps {
    pub(super) fn strips(&self, moment: Moment, windows: &Windows) -> Vec<Strip> {
        let text = self.encoded.as_ref().map(|text| self.text_strip(text, moment, windows));
        match moment {
            Moment::Rebuild { rank } => vec![self.preorder_strip("rebuild", rank, windows)],
            Moment::Header { rank } => vec![self.preorder_strip("header", rank, windows)],
            Moment::Decode { text, position, read, .. } => {
                vec![self.decoded_strip(text, Some((position, read)), windows)]
            }
            Moment::Result => {
                let typed = self.typed.as_ref().map(|text| self.decoded_strip(text, None, windows));
                typed.into_iter().chain(text).collect()
            }
            _ => {
                let unread =
                    || Some(self.decoded_strip(self.typed.as_ref()?, Some((0, 0)), windows));
                text.or_else(unread).into_iter().collect()
            }
        }
    }

    fn text_strip(&self, text: &Passage, moment: Moment, windows: &Windows) -> Strip {
        let (phase, current, encoded) = match moment {
            Moment::Count { position, .. } => ("count", Some(position), 0),
            Moment::Encode { position, .. } => ("encode", Some(position), position + 1),
            Moment::Result => ("encode", None, text.len()),
            _ => ("encode", None, 0),
        };
        let item = |position: usize| {
            let symbol = text.symbol(position);
            let word = Part::some(PartKind::Code, &self.code.words[symbol]);
            Item {
                glyphs: vec![self.code.glyph(symbol)],
                parts: word.filter(|_| position < encoded).into_iter().collect(),
                step: Some(self.step_at(phase, position)),
                progress: Progress::of(position, current),
            }
        };
        Strip::new("strip-bits", text.len(), current, windows, item)
    }

    /// `reading` is a position, and how many bits of its word have been read.
    fn decoded_strip(
        &self,
        text: &Passage,
        reading: Option<(usize, usize)>,
        windows: &Windows,
    ) -> Strip {
        let current = reading.map(|(position, _)| position);
        let item = |position: usize| {
            if position == text.len() {
                return Item::stray(&text.bits, text.bits_used());
            }
            let span = text.span(position);
            let (progress, read) = match (Progress::of(position, current), reading) {
                (Progress::Done, _) => (Progress::Done, span.end),
                (Progress::Current, Some((_, read @ 1..))) => {
                    (Progress::Current, span.start + read)
                }
                _ => (Progress::Waiting, span.start),
            };
            let parts = [
                Part::some(PartKind::Code, text.bits.slice(span.start..read)),
                Part::some(PartKind::Unread, text.bits.slice(read..span.end)),
            ];
            let glyph = (read == span.end).then(|| self.code.glyph(text.symbol(position)));
            Item {
                glyphs: glyph.into_iter().collect(),
                parts: parts.into_iter().flatten().collect(),
                step: Some(self.step_at("decode", span.end - 1)),
                progress,
            }
        };
        let has_stray = text.bits_used() < text.bits.len();
        let focus = current.or(has_stray.then_some(text.len()));
        Strip::new("strip-decoded", text.len() + usize::from(has_stray), focus, windows, item)
    }

    fn preorder_strip(&self, phase: &str, current: usize, windows: &Windows) -> Strip {
        let code = &self.code;
        let item = |rank: usize| {
            let (glyphs, parts) = match code.tree.nodes()[code.preorder[rank]] {
                Node::Leaf(symbol) => {
                    let literal = BitString::from_bytes(&code.labels[symbol].bytes());
                    let parts =
                        [Part::some(PartKind::Escape, 1), Part::some(PartKind::Literal, literal)];
                    (vec![Glyph::sign("*"), code.glyph(symbol)], parts)
                }
                _ => (vec![Glyph::sign("#")], [Part::some(PartKind::Escape, 0), None]),
            };
            Item {
                glyphs,
                parts: parts.into_iter().flatten().collect(),
                step: Some(self.step_at(phase, rank)),
                progress: Progress::of(rank, Some(current)),
            }
        };
        Strip::new("huffman-preorder", code.preorder.len(), Some(current), windows, item)
    }
}
