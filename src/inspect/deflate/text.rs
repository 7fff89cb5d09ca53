//! A page of the output, with what each character cost.

use std::ops::Range;

use super::{
    decode::{self, Item},
    recording::Deflate,
};
use crate::{
    inspect::{
        error::Stop,
        shown::{CostedCharacter, CostedText},
        stream::last_before,
    },
    symbol::visible,
};

const PAGE_BYTES: usize = 1024;

/// The bytes of a character after its first.
const CONTINUATION: usize = 3;

/// A byte of the output, and the step that wrote it.
struct Written {
    byte: u8,
    bits: f32,
    step: usize,
    is_copied: bool,
}

impl Deflate {
    /// These bytes of the output, and the rest of the token that gives the last.
    fn written(&self, file: &[u8], wanted: Range<usize>) -> Vec<Written> {
        let window = last_before(&self.windows, &|place| place.output <= wanted.start, |it| it.0);
        let (from, mut output) = window.map_or((self.track.start, Vec::new()), |index| {
            (self.windows[index].0, self.windows[index].1.to_vec())
        });
        let mut written = Vec::new();
        self.resume(file, from, &mut |item, span| {
            decode::write(&item, &mut output);
            let count = span.to.output.saturating_sub(wanted.start.max(span.from.output));
            written.extend(output[output.len() - count..].iter().map(|&byte| Written {
                byte,
                bits: span.bits() as f32 / span.output().len() as f32,
                step: span.from.step,
                is_copied: matches!(item, Item::Match { .. }),
            }));
            if span.to.output < wanted.end { Ok(()) } else { Err(Stop::Enough) }
        });
        written
    }

    /// The page that holds the byte at `offset`, with nothing of it written yet. It goes on to the
    /// end of its last token, and cuts no character.
    pub(super) fn page(&self, file: &[u8], offset: usize) -> CostedText {
        let total = self.track.end.output;
        let start = offset.min(total.saturating_sub(1)) / PAGE_BYTES * PAGE_BYTES;
        let end = total.min(start + PAGE_BYTES);
        // One more byte on each side tells which steps lead to the neighbouring pages.
        let first = start.saturating_sub(CONTINUATION + 1);
        let written = self.written(file, first..total.min(end + 258 + CONTINUATION + 1));
        let last_step = written.get((end - first).saturating_sub(1)).map_or(0, |it| it.step);

        let (mut characters, mut at) = (Vec::new(), 0);
        while written.get(at).is_some_and(|it| it.step <= last_step && first + at < end + 258) {
            let character = if self.rows.is_some() { None } else { character_at(&written[at..]) };
            let bytes = &written[at..at + character.map_or(1, char::len_utf8)];
            if first + at + bytes.len() > start {
                characters.push(CostedCharacter {
                    offset: first + at,
                    text: character.map_or_else(|| format!("{:02x}", bytes[0].byte), shown),
                    is_byte: character.is_none(),
                    bits: bytes.iter().map(|it| it.bits).sum(),
                    step: bytes[0].step,
                    is_copied: bytes[0].is_copied,
                });
            }
            at += bytes.len();
        }
        let before = (start > 0).then(|| written[start - first - 1].step);
        let after = written.get(at).map(|it| it.step);
        let (end, current) = (first + at, (0, 0));
        CostedText { characters, end, total, current, source: None, before, after }
    }
}

/// The character of UTF-8 that these bytes start with, unless it is one that no text holds.
fn character_at(written: &[Written]) -> Option<char> {
    let bytes: Vec<u8> = written.iter().take(1 + CONTINUATION).map(|it| it.byte).collect();
    let character = bytes.utf8_chunks().next()?.valid().chars().next()?;
    (!character.is_control() || "\n\r\t".contains(character)).then_some(character)
}

fn shown(character: char) -> String {
    if " \n".contains(character) { character.to_string() } else { visible(&character.to_string()) }
}
