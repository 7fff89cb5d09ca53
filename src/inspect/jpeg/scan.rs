//! Decodes a scan once, and keeps what it takes to find any of its blocks again.

use super::decode::{self, END_OF_BLOCK, Input, Item, Layout, Predictions, SIXTEEN_ZEROS};
use crate::inspect::{
    error::Outcome,
    ledger::Ledger,
    picture::Heat,
    reader::{Listener, Order, Place, Span},
    shown::PixelRegion,
    stream::{CHECKPOINT_STEPS, NotPast, Track, last_before},
};

/// One component, as a scan sends it.
pub struct Channel {
    /// Its rank in the frame.
    pub index: usize,
    pub name: String,
    /// How many of its blocks a unit holds, across and down.
    pub blocks: (usize, usize),
    /// In the order of the zigzag.
    pub quantisers: Vec<u16>,
    /// How often each symbol of its DC code and of its AC code is used.
    pub counts: [Vec<u32>; 2],
}

pub struct Scan {
    pub track: Track,
    pub layout: Layout,
    pub channels: Vec<Channel>,
    /// How many units make a row.
    pub across: usize,
    /// A unit's width and height in pixels, each as a fraction, since sampling may be 3 to 2.
    pub unit: [(usize, usize); 2],
    /// The starts of some units.
    pub checkpoints: Vec<(Place, Predictions)>,
}

/// Which of its component's two codes an item uses, and its symbol there.
pub fn symbol_of(item: &Item) -> Option<(usize, usize)> {
    match item {
        Item::Dc { read, .. } => Some((0, read.symbol)),
        Item::Ac { read, .. } => Some((1, read.symbol)),
        Item::SixteenZeros { .. } => Some((1, SIXTEEN_ZEROS)),
        Item::EndOfBlock { .. } => Some((1, END_OF_BLOCK)),
        Item::Padding | Item::Restart(_) => None,
    }
}

impl Scan {
    /// Reads the blocks into the ledger.
    pub fn decode(mut self, ledger: &mut Ledger) -> Outcome {
        let (file, start, slots) = (ledger.file, self.track.start, &self.layout.slots);
        let mut counts = vec![[vec![0; 256], vec![0; 256]]; self.channels.len()];
        let (mut end, mut predictions) = (start, Predictions::default());
        let mut checkpoints = vec![(start, predictions)];
        let (mut channel, mut block_start) = (0, 0);
        let mut listen = |item: Item, span: Span| {
            ledger.step(item.part(), span.bits());
            end = span.to;
            match item {
                Item::Dc { value, .. } => {
                    let slot = span.from.output % slots.len();
                    let due = checkpoints[checkpoints.len() - 1].0.step + CHECKPOINT_STEPS;
                    if slot == 0 && span.from.step >= due {
                        checkpoints.push((span.from, predictions));
                        (ledger.progress)(self.track.data.file_bit(end.bit) / 8);
                    }
                    (channel, block_start) = (slots[slot].0, span.from.bit);
                    predictions[channel] = value;
                }
                Item::Restart(_) => predictions = Predictions::default(),
                _ => {}
            }
            if let Some((code, symbol)) = symbol_of(&item) {
                counts[channel][code][symbol] += 1;
            }
            if item.ranks().end == 64 {
                ledger.books.totals.jpeg_blocks += 1;
                let heat = &mut ledger.books.canvas.layers[self.channels[channel].index];
                self.charge(heat, end.output - 1, end.bit - block_start);
            }
            Ok(())
        };
        let outcome = self.run(file, (start, Predictions::default()), &mut listen);
        let outcome = outcome.map_err(|stop| self.track.data.locate(stop, file));

        self.channels.iter_mut().zip(counts).for_each(|(channel, counts)| channel.counts = counts);
        self.checkpoints = checkpoints;
        self.track.finish(end);
        // The data's last byte may have a zero stuffed after it.
        let is_stuffed = file[self.track.file_end - 1..].starts_with(b"\xFF\0");
        self.track.file_end += usize::from(outcome.is_ok() && is_stuffed);
        ledger.add_stream(self);
        outcome
    }

    fn run(&self, file: &[u8], from: (Place, Predictions), listen: Listener<Item>) -> Outcome {
        let input = &mut Input::new(self.track.data.bytes(file), Order::HighFirst, from.0, listen);
        decode::units(input, &self.layout, from.1)
    }

    /// Decodes again from before the goal, until `listen` stops it.
    pub fn resume(&self, file: &[u8], goal: NotPast, listen: Listener<Item>) {
        let index = last_before(&self.checkpoints, goal, |it| it.0).unwrap_or(0);
        let mut listen = |item, span| self.track.within(span).and_then(|()| listen(item, span));
        // A fault here is the one that the first pass has already reported.
        let _ = self.run(file, self.checkpoints[index], &mut listen);
    }

    /// A block's channel, and its column and row among that channel's blocks.
    pub fn locate(&self, block: usize) -> (usize, usize, usize) {
        let slots = &self.layout.slots;
        let (unit, (channel, column, row)) = (block / slots.len(), slots[block % slots.len()]);
        let (across, down) = self.channels[channel].blocks;
        (channel, unit % self.across * across + column, unit / self.across * down + row)
    }

    /// The pixels that a block covers. They may reach beyond the picture.
    pub fn region(&self, block: usize) -> PixelRegion {
        let (channel, column, row) = self.locate(block);
        let (across, down) = self.channels[channel].blocks;
        let edge =
            |axis: usize, rank, blocks| rank * self.unit[axis].0 / (self.unit[axis].1 * blocks);
        let (x, y) = (edge(0, column, across), edge(1, row, down));
        PixelRegion(x, y, edge(0, column + 1, across) - x, edge(1, row + 1, down) - y)
    }

    /// The block of a component that covers a pixel.
    pub fn block_at(&self, x: usize, y: usize, component: usize) -> Option<usize> {
        let channel = self.channels.iter().position(|channel| channel.index == component)?;
        let (across, down) = self.channels[channel].blocks;
        let rank =
            |axis: usize, pixel, blocks| pixel * self.unit[axis].1 * blocks / self.unit[axis].0;
        let (column, row): (usize, usize) = (rank(0, x, across), rank(1, y, down));
        let slots = &self.layout.slots;
        let slot = slots.iter().position(|&slot| slot == (channel, column % across, row % down))?;
        Some((row / down * self.across + column / across) * slots.len() + slot)
    }

    /// A subsampled block covers several squares of 8×8 pixels, which share its bits.
    fn charge(&self, heat: &mut Heat, block: usize, bits: usize) {
        let PixelRegion(x, y, width, height) = self.region(block);
        let share = bits as f32 / (width.div_ceil(8) * height.div_ceil(8)) as f32;
        for y in (y..y + height).step_by(8) {
            (x..x + width).step_by(8).for_each(|x| heat.add(x, y, share));
        }
    }
}
