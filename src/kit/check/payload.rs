//! Finds known bits in a student's file.

use super::{
    anatomy::Anatomy,
    frame::Frame,
    packed::{Assumptions, Packed},
    reading::Reading,
};
use crate::kit::{Transcript, Unit};

/// How many bits a payload must have in common with the expected one for that not to be luck.
const TELLING_BITS: usize = 16;

/// The file in each bit order, with the bits that it should hold.
fn frames<'a>(
    bytes: &'a [u8],
    transcript: &Transcript,
    assumed: &'a Assumptions,
) -> Vec<(Frame<'a>, Vec<bool>)> {
    let Some(expected) = transcript.answer_in(Unit::Bit) else { return Vec::new() };
    let text = &transcript.text.values;
    let size = text.iter().map(|&value| char::from_u32(value).map_or(1, char::len_utf8)).sum();
    let numbers = vec![("symbols", text.len()), ("bytes", size), ("codes", expected.pieces())];
    let mut frames = Vec::new();
    for file in Packed::orders(bytes, assumed) {
        let frame = || Frame { file, assumed, numbers: numbers.clone(), code: None };
        frames.push((frame(), expected.values.iter().map(|&bit| bit == 1).collect()));
        // As in GIF, a code that fills bytes from their lowest bit starts with its own lowest.
        if file.is_low_first && transcript.packed.is_some() {
            let turned =
                (0..expected.pieces()).flat_map(|piece| expected.piece(piece).iter().rev());
            frames.push((frame(), turned.map(|&bit| bit == 1).collect()));
        }
    }
    frames
}

/// The layout of a file that holds the right bits.
pub fn framed(bytes: &[u8], transcript: &Transcript, assumed: &Assumptions) -> Option<Anatomy> {
    let places = frames(bytes, transcript, assumed).into_iter().flat_map(|(frame, expected)| {
        let is_telling = expected.len() >= TELLING_BITS || assumed.number("payload-at").is_some();
        frame.places(expected.len()).into_iter().filter(move |place| {
            let is_guess =
                place.anatomy.fields.iter().any(|field| matches!(field.role, "unknown" | "magic"));
            (is_telling || !is_guess)
                && frame.file.agreement(place.payload.start, &expected) == expected.len()
        })
    });
    places.map(|place| place.anatomy).min_by_key(Anatomy::unknown_bits)
}

/// The payload of a file that does not, if it can be told from its header.
pub fn payload(
    bytes: &[u8],
    transcript: &Transcript,
    assumed: &Assumptions,
) -> Option<(Reading, Anatomy)> {
    let mut frames = frames(bytes, transcript, assumed);
    frames.dedup_by_key(|(frame, _)| frame.file.is_low_first);
    let found = frames
        .iter()
        .rev()
        .map(|(frame, expected)| (frame.likeliest(expected), frame.file, expected.len()));
    let ((place, score), file, length) = found.max_by_key(|((_, score), ..)| *score)?;
    let bits = file.bits(place.payload).take(2 * length + 64);
    (score >= TELLING_BITS || !assumed.is_empty())
        .then(|| (Reading::of_payload(bits), place.anatomy))
}
