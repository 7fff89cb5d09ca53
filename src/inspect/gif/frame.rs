//! Decodes a frame once, and keeps what it takes to find any of its codes again.

use std::ops::Range;

use crc32fast::Hasher;

use super::decode::{Dictionary, Input, Item, MOST_ENTRIES, codes};
use crate::inspect::{
    error::{Outcome, Stop},
    ledger::Ledger,
    raster::Raster,
    reader::{Order, Place, Span},
    stream::{CHECKPOINT_STEPS, NotPast, Track, last_before},
};

/// Pixels go into the CRC so many at a time.
const BATCH: usize = 1 << 16;

/// Where decoding can resume: at a clear, or anywhere once the dictionary is full.
#[derive(Clone, Copy)]
pub struct Checkpoint {
    place: Place,
    /// Where the dictionary was last empty.
    emptied: Place,
}

/// What it takes, besides a frame's codes, to draw it.
#[derive(Clone, Default)]
pub struct Looks {
    /// Where the palette is in the file.
    pub palette: Range<usize>,
    pub transparent: Option<u8>,
    pub is_interlaced: bool,
}

pub struct Frame {
    pub track: Track,
    pub colour_bits: usize,
    pub raster: Raster,
    pub looks: Looks,
    pub checkpoints: Vec<Checkpoint>,
}

impl Frame {
    /// Reads the codes into the ledger.
    pub fn decode(mut self, ledger: &mut Ledger) -> Outcome {
        let (file, start) = (ledger.file, self.track.start);
        let mut dictionary = Dictionary::new(self.colour_bits);
        let mut checkpoints = vec![Checkpoint { place: start, emptied: start }];
        let (mut emptied, mut end) = (start, start);
        let (mut pixels, mut crc) = (Vec::new(), Hasher::new());
        let mut listen = |item: Item, span: Span| {
            ledger.step(item.part(), span.bits());
            end = span.to;
            dictionary.follow(&item);
            let totals = &mut ledger.books.totals;
            match item {
                Item::Pixels { code, .. } => dictionary.spell(code, &mut pixels),
                Item::Clear => (emptied, totals.clears) = (end, totals.clears + 1),
                Item::End => {}
                Item::Padding | Item::Leftover => return Ok(()),
            }
            totals.codes += 1;
            if pixels.len() >= BATCH {
                crc.update(&pixels);
                pixels.clear();
            }
            let is_full = dictionary.entries.len() == MOST_ENTRIES && !matches!(item, Item::End);
            let is_due =
                end.step >= checkpoints[checkpoints.len() - 1].place.step + CHECKPOINT_STEPS;
            if is_due && (is_full || emptied == end) {
                checkpoints.push(Checkpoint { place: end, emptied });
                (ledger.progress)(self.track.data.file_bit(end.bit) / 8);
            }
            Ok(())
        };
        let outcome = self.run(file, start, &mut Dictionary::new(self.colour_bits), &mut listen);
        let outcome = outcome.map_err(|stop| self.track.data.locate(stop, file));

        crc.update(&pixels);
        self.checkpoints = checkpoints;
        self.track.finish(end);
        ledger.add_stream(self);
        ledger.decoded(end.output, &crc)?;
        outcome
    }

    fn run(
        &self,
        file: &[u8],
        from: Place,
        dictionary: &mut Dictionary,
        listen: &mut dyn FnMut(Item, Span) -> Outcome,
    ) -> Outcome {
        let input = &mut Input::new(self.track.data.bytes(file), Order::LowFirst, from, listen);
        codes(input, dictionary, self.raster.length as usize)
    }

    /// Decodes again from before the goal. `listen` also gets the dictionary as each step leaves it.
    pub fn resume(
        &self,
        file: &[u8],
        goal: NotPast,
        listen: &mut dyn FnMut(Item, Span, &Dictionary) -> Outcome,
    ) {
        let index = last_before(&self.checkpoints, goal, |it| it.place).unwrap_or(0);
        let Checkpoint { place, emptied } = self.checkpoints[index];
        let mut dictionary = Dictionary::new(self.colour_bits);
        // Each replay ends by `Stop::Enough`, or by the fault that the first pass has reported.
        if place != emptied {
            let _ = self.run(file, emptied, &mut dictionary, &mut |item, _| match item {
                Item::Pixels { added: Some((code, _)), .. } if code + 1 == MOST_ENTRIES => {
                    Err(Stop::Enough)
                }
                _ => Ok(()),
            });
        }
        let mut copy = Dictionary { entries: dictionary.entries.clone(), ..dictionary };
        let _ = self.run(file, place, &mut dictionary, &mut |item, span| {
            self.track.within(span)?;
            copy.follow(&item);
            listen(item, span, &copy)
        });
    }
}
