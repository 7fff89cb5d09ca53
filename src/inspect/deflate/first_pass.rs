//! Decodes DEFLATE data once, to count its bits, check it, and leave checkpoints.

use crc32fast::Hasher;

use super::{
    decode::{self, Input, Item},
    recording::{self, Block, Counts, Deflate},
};
use crate::inspect::{
    coded::Coded,
    error::{Outcome, Stop, check_decoded},
    ledger::Ledger,
    picture::Heat,
    raster::Raster,
    reader::{Order, Place, Span},
    stream::{CHECKPOINT_STEPS, Track},
};

/// How far back a match may reach.
const WINDOW: usize = 32 << 10;

/// The output is dropped each time that it has grown by so much, but for a copy of its window.
const WINDOW_INTERVAL: usize = 256 << 10;

/// What is around the blocks.
pub enum Wrapper {
    None,
    Zlib,
    /// zlib, whose output is the rows of this picture.
    Png(Raster),
}

/// What the data decoded to.
#[derive(Clone, Copy)]
pub struct Decoded {
    pub length: usize,
    pub crc: u32,
}

/// Reads the data into the ledger, and leaves the ledger after the last byte that was read.
pub fn inflate(ledger: &mut Ledger, data: Coded, wrapper: Wrapper) -> Outcome<Decoded> {
    let file = ledger.file;
    let mut track = Track::new(data, Order::LowFirst, ledger.books.steps);
    let is_zlib = !matches!(wrapper, Wrapper::None);
    let mut pass = FirstPass {
        ledger,
        data: &track.data,
        end: track.start,
        blocks: Vec::new(),
        checkpoints: Vec::new(),
        windows: Vec::new(),
        counts: Counts::NONE,
        output: Output { adler: is_zlib.then_some(1), ..Output::default() },
        rows: match wrapper {
            Wrapper::Png(raster) => Some(Rows::new(raster)),
            _ => None,
        },
    };
    let mut listen = |item, span| pass.hear(item, span);
    let input = &mut Input::new(track.data.bytes(file), Order::LowFirst, track.start, &mut listen);
    let outcome =
        recording::run(input, is_zlib, None).map_err(|stop| track.data.locate(stop, file));

    pass.close_block();
    pass.output.digest();
    let FirstPass { end, blocks, checkpoints, windows, output, rows, .. } = pass;
    let rows = rows.map(|Rows { raster, heat, filters, .. }| {
        let canvas = &mut ledger.books.canvas;
        (canvas.layers, canvas.filters) = (vec![heat], filters.clone());
        (raster, filters)
    });
    track.finish(end);
    ledger.add_stream(Deflate { track, is_zlib, blocks, checkpoints, windows, rows });
    ledger.decoded(end.output, &output.crc)?;
    outcome.map(|()| Decoded { length: end.output, crc: output.crc.finalize() })
}

struct FirstPass<'a, 'file> {
    ledger: &'a mut Ledger<'file>,
    data: &'a Coded,
    /// After the last step that was sound.
    end: Place,
    blocks: Vec<Block>,
    checkpoints: Vec<Place>,
    windows: Vec<(Place, Box<[u8]>)>,
    /// Of the current block.
    counts: Counts,
    output: Output,
    rows: Option<Rows>,
}

impl FirstPass<'_, '_> {
    fn hear(&mut self, item: Item, span: Span) -> Outcome {
        match item {
            Item::Literal(_) | Item::Match { .. } | Item::StoredByte(_) => {
                self.token(item, span)?
            }
            Item::End => self.counts.add(&item),
            Item::ZlibHeader { .. } => self.ledger.section("zlib-header", 0)?,
            Item::Start { kind, .. } => {
                self.close_block();
                self.blocks.push(Block { kind, start: span.from, end: span.to, counts: None });
                self.ledger.books.totals.blocks[kind as usize] += 1;
                self.ledger.section(kind.name(), self.blocks.len())?;
            }
            Item::Adler(stated) => {
                self.output.digest();
                if let Some(computed) = self.output.adler.filter(|&computed| computed != stated) {
                    return Err(Stop::mismatch(span.from.bit, stated, computed));
                }
                self.rows.as_ref().map_or(Ok(()), |rows| rows.check_complete(span.from))?;
                self.ledger.section("zlib-trailer", 0)?;
            }
            _ => {}
        }
        if !matches!(item, Item::Adler(_) | Item::Leftover)
            && let Some(block) = self.blocks.last_mut()
        {
            block.end = span.to;
        }
        self.end = span.to;
        self.ledger.step(item.part(), span.bits());
        Ok(())
    }

    fn token(&mut self, item: Item, span: Span) -> Outcome {
        if span.from.step.is_multiple_of(CHECKPOINT_STEPS) {
            self.checkpoints.push(span.from);
            (self.ledger.progress)(self.data.file_bit(span.from.bit) / 8);
        }
        if self.output.bytes.len() >= WINDOW + WINDOW_INTERVAL {
            check_decoded((self.ledger.books.totals.decoded_length + span.from.output) as u64)?;
            self.windows.push((span.from, self.output.keep_window()));
        }
        let before = self.output.bytes.len();
        decode::write(&item, &mut self.output.bytes);
        if let Some(rows) = &mut self.rows {
            let added = rows.add(&self.output.bytes[before..], span);
            added.inspect_err(|_| self.output.bytes.truncate(before))?;
        }
        self.counts.add(&item);
        let totals = &mut self.ledger.books.totals;
        totals.literals += usize::from(matches!(item, Item::Literal(_)));
        totals.matches += usize::from(matches!(item, Item::Match { .. }));
        Ok(())
    }

    fn close_block(&mut self) {
        let counts = std::mem::replace(&mut self.counts, Counts::NONE);
        let is_long = |block: &&mut Block| block.end.step - block.start.step > CHECKPOINT_STEPS;
        if let Some(block) = self.blocks.last_mut().filter(is_long) {
            block.counts = Some(Box::new(counts));
        }
    }
}

/// The latest output, and the checksums of all of it.
#[derive(Default)]
struct Output {
    bytes: Vec<u8>,
    /// How many of `bytes` are in the checksums.
    digested: usize,
    crc: Hasher,
    adler: Option<u32>,
}

impl Output {
    fn digest(&mut self) {
        let fresh = &self.bytes[self.digested..];
        self.crc.update(fresh);
        self.adler = self.adler.map(|adler| miniz_oxide::mz_adler32_oxide(adler, fresh));
        self.digested = self.bytes.len();
    }

    fn keep_window(&mut self) -> Box<[u8]> {
        self.digest();
        self.bytes.drain(..self.bytes.len() - WINDOW);
        self.digested = WINDOW;
        self.bytes[..].into()
    }
}

/// Follows a PNG's output through its rows.
struct Rows {
    raster: Raster,
    heat: Heat,
    filters: Vec<u8>,
    /// The offset of the next filter byte.
    next_row: usize,
}

impl Rows {
    fn new(raster: Raster) -> Self {
        let heat = Heat::new(raster.width, raster.height, 1);
        Self { raster, heat, filters: Vec::new(), next_row: 0 }
    }

    fn add(&mut self, bytes: &[u8], span: Span) -> Outcome {
        let fault = |kind| Stop::fault(kind, span.from.bit);
        while self.next_row < span.to.output {
            let line = self.raster.line(self.next_row).ok_or_else(|| fault("too-many-pixels"))?;
            let filter = bytes[self.next_row - span.from.output];
            if filter > 4 {
                return Err(fault("filter").with("filter", u32::from(filter)).with("row", line.y));
            }
            self.filters.push(filter);
            self.next_row = line.bytes.end;
        }
        self.raster.charge(&mut self.heat, span.output(), span.bits());
        Ok(())
    }

    fn check_complete(&self, end: Place) -> Outcome {
        let is_complete = end.output as u64 == self.raster.length;
        if is_complete { Ok(()) } else { Err(Stop::fault("too-few-pixels", end.bit)) }
    }
}
