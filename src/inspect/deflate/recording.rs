//! What is kept of DEFLATE data, and how any step of it is found again.

use super::decode::{self, Header, Input, Item};
use crate::inspect::{
    account::DeflateBlockType,
    error::{Outcome, Stop},
    raster::Raster,
    reader::{Listener, Order, Place, Span},
    stream::{NotPast, Track, last_before},
};

/// How often a block uses each symbol of its two codes.
#[derive(Clone)]
pub struct Counts {
    pub literals: [u32; 288],
    pub distances: [u32; 32],
}

impl Counts {
    pub const NONE: Self = Self { literals: [0; 288], distances: [0; 32] };

    pub fn add(&mut self, item: &Item) {
        match item {
            Item::Literal(byte) => self.literals[usize::from(*byte)] += 1,
            Item::End => self.literals[decode::END_OF_BLOCK] += 1,
            Item::Match { length, distance } => {
                self.literals[length.symbol] += 1;
                self.distances[distance.symbol] += 1;
            }
            _ => {}
        }
    }
}

pub struct Block {
    pub kind: DeflateBlockType,
    pub start: Place,
    pub end: Place,
    /// Kept only for a block that would take long to count again.
    pub counts: Option<Box<Counts>>,
}

pub struct Deflate {
    pub track: Track,
    pub is_zlib: bool,
    pub blocks: Vec<Block>,
    /// Places between the tokens of a block.
    pub checkpoints: Vec<Place>,
    /// Fewer such places, each with the output before it, which a match may copy.
    pub windows: Vec<(Place, Box<[u8]>)>,
    /// A PNG's rows, and their filters.
    pub rows: Option<(Raster, Vec<u8>)>,
}

/// Decodes from the start of the data, or from the start of a block, or from within `resumed`.
pub fn run(input: &mut Input, is_zlib: bool, resumed: Option<Header>) -> Outcome {
    if is_zlib && input.at == 0 {
        decode::zlib_header(input)?;
    }
    decode::blocks(input, resumed)?;
    if is_zlib { decode::zlib_trailer(input) } else { Ok(()) }
}

impl Deflate {
    /// The block that a step is in, or else the nearest.
    pub fn block_at(&self, step: usize) -> Option<&Block> {
        let index = last_before(&self.blocks, &|place| place.step <= step, |block| block.start);
        self.blocks.get(index.unwrap_or(0))
    }

    /// Reads a block's header again. It gives nothing if the header is damaged.
    pub fn header(&self, file: &[u8], block: &Block, listen: Listener<Item>) -> Option<Header> {
        let mut listen = |item, span| self.track.within(span).and_then(|()| listen(item, span));
        let bytes = self.track.data.bytes(file);
        decode::header(&mut Input::new(bytes, Order::LowFirst, block.start, &mut listen)).ok()
    }

    /// Decodes again from a checkpoint or the start of a block, until `listen` stops it.
    pub fn resume(&self, file: &[u8], from: Place, listen: Listener<Item>) {
        let within = self.block_at(from.step).filter(|block| block.start.step < from.step);
        let resumed = within.and_then(|block| self.header(file, block, &mut |_, _| Ok(())));
        let mut listen = |item, span| self.track.within(span).and_then(|()| listen(item, span));
        let input =
            &mut Input::new(self.track.data.bytes(file), Order::LowFirst, from, &mut listen);
        // A fault here is the one that the first pass has already reported.
        let _ = run(input, self.is_zlib, resumed);
    }

    /// The last place from which decoding can resume that is not past the goal.
    pub fn checkpoint(&self, goal: NotPast) -> Place {
        let block = last_before(&self.blocks, goal, |it| it.start).map(|at| self.blocks[at].start);
        let token = last_before(&self.checkpoints, goal, |it| *it).map(|at| self.checkpoints[at]);
        block.into_iter().chain(token).max_by_key(|place| place.step).unwrap_or(self.track.start)
    }

    pub fn item(&self, file: &[u8], step: usize) -> (Item, Span) {
        let mut found = None;
        self.resume(file, self.checkpoint(&|place| place.step <= step), &mut |item, span| {
            found = Some((item, span));
            if span.from.step < step { Ok(()) } else { Err(Stop::Enough) }
        });
        found.expect("the step is one of this stream's")
    }

    pub fn counts(&self, file: &[u8], block: &Block) -> Counts {
        if let Some(counts) = &block.counts {
            return Counts::clone(counts);
        }
        let mut counts = Counts::NONE;
        self.resume(file, block.start, &mut |item, span| {
            counts.add(&item);
            if span.to.step < block.end.step { Ok(()) } else { Err(Stop::Enough) }
        });
        counts
    }
}
