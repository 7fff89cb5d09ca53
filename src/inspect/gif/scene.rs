//! Draws a step of a GIF frame: its code, the dictionary, and the pixels.

use super::{
    decode::{Dictionary, Item, MOST_ENTRIES},
    frame::{Frame, Looks},
};
use crate::{
    inspect::{
        error::Stop,
        picture::{CostedPicture, Heat},
        reader::Span,
        shown::{DictionaryGrowth, InspectedStep, named, value},
        stream::{NotPast, Piece, Stream, Track, Visitor},
    },
    kit::{Cell, Mark, Row, Table},
    message::Message,
};

/// The steps that a chart of the dictionary's growth covers: enough to fill it four times.
const CHARTED_STEPS: usize = 16_000;
/// How many of the dictionary's latest entries are listed.
const LISTED_ENTRIES: usize = 64;
/// How many pixels of an entry are spelt.
const SPELT_PIXELS: usize = 10;
/// Up to this many pixels, the picture marks where each code starts.
const SMALL_PICTURE: usize = 40_000;
const MARKED_CLEARS: usize = 1000;

fn spelling(dictionary: &Dictionary, code: usize) -> String {
    let mut pixels = Vec::new();
    dictionary.spell(code, &mut pixels);
    let more = (pixels.len() > SPELT_PIXELS).then(|| "…".to_owned());
    let words = pixels.iter().take(SPELT_PIXELS).map(u8::to_string).chain(more);
    words.collect::<Vec<_>>().join(" ")
}

/// The latest entries, after the one that is used if that is older.
fn table(dictionary: &Dictionary, item: Item) -> Table {
    let (used, added) = match item {
        Item::Pixels { code, added, .. } => (Some(code), added.map(|(code, _)| code)),
        _ => (None, None),
    };
    let learnt = dictionary.learnt();
    let first = learnt.end.saturating_sub(LISTED_ENTRIES).max(learnt.start);
    // The newest come first, so that they are in sight.
    let latest = (first..learnt.end).rev().filter(|&code| Some(code) != used);
    let row = |code: usize| {
        let length = Cell::Count(dictionary.entries[code].length.into());
        let role = match (Some(code) == used, Some(code) == added) {
            (false, false) => Cell::Empty,
            (is_used, is_new) => Cell::Phrase(
                Message::new("inspect-entry").with("used", is_used).with("new", is_new),
            ),
        };
        let mark = if Some(code) == used {
            Some(Mark::Focus)
        } else {
            (Some(code) == added).then_some(Mark::Block)
        };
        let cells =
            vec![Cell::Count(code as u64), Cell::Text(spelling(dictionary, code)), length, role];
        Row { cells, mark, step: None }
    };
    let rows: Vec<Row> = used.into_iter().chain(latest).map(row).collect();
    let columns = vec!["column-code", "inspect-colours", "column-length", "inspect-this-step"];
    Table { id: "inspect-dictionary", columns, first: 0, total: rows.len(), rows }
}

fn narrate(item: Item, span: Span, dictionary: &Dictionary) -> (Message, Piece) {
    let bits = span.bits();
    let said = |kind| Message::new(kind).with("bits", bits);
    let piece = |code: usize| Piece::number("lzw-code", bits, value(code));
    let clear = dictionary.clear_code;
    match item {
        Item::Clear => {
            (said("inspect-clear").with("code", clear).with("count", clear), piece(clear))
        }
        Item::End => (said("inspect-end-code").with("code", clear + 1), piece(clear + 1)),
        Item::Padding => {
            (said("inspect-padding"), Piece::number("padding", bits, named("nothing")))
        }
        Item::Leftover => {
            (said("inspect-leftover"), Piece::number("trailing", bits, named("nothing")))
        }
        Item::Pixels { code, added, .. } => {
            let entries = dictionary.entries.len();
            let (news, entry) = match added {
                None if entries == MOST_ENTRIES => ("full", 0),
                None => ("first", 0),
                Some((entry, _)) if entry == code => ("itself", entry),
                Some((entry, _)) => ("added", entry),
            };
            let widens = added.is_some() && entries.is_power_of_two() && entries < MOST_ENTRIES;
            let message = (said("inspect-pixels").with("code", code).with("news", news))
                .with("count", span.output().len())
                .with("colours", spelling(dictionary, code))
                .with("entry", entry)
                .with("widens", widens)
                .with("width", bits + 1);
            (message, piece(code))
        }
    }
}

impl Frame {
    /// Tells the step `index`, and lists the dictionary as it leaves it.
    fn moment(&self, file: &[u8], index: usize) -> (Item, Span, Message, Piece, Table) {
        let mut found = None;
        self.resume(file, &|place| place.step <= index, &mut |item, span, dictionary| {
            if span.from.step < index {
                return Ok(());
            }
            let (message, piece) = narrate(item, span, dictionary);
            found = Some((item, span, message, piece, table(dictionary, item)));
            Err(Stop::Enough)
        });
        found.expect("the step is one of this frame's")
    }

    fn growth(&self, file: &[u8], around: usize, current: usize) -> DictionaryGrowth {
        let first = around - (around - self.track.start.step) % CHARTED_STEPS;
        let mut growth = DictionaryGrowth { corners: Vec::new(), entries: None };
        self.resume(file, &|place| place.step <= first, &mut |_, span, dictionary| {
            let (step, entries) = (span.from.step, dictionary.entries.len());
            if step >= first + CHARTED_STEPS {
                return Err(Stop::Enough);
            }
            growth.entries = growth.entries.or((step == current).then_some(entries));
            // A point in line with the two before it takes the place of the second.
            if let [.., (from, before), (to, after)] = growth.corners[..]
                && (after == before && entries == after
                    || after == before + (to - from) && entries == after + 1)
            {
                growth.corners.pop();
            }
            growth.corners.extend((step >= first).then_some((step, entries)));
            Ok(())
        });
        growth
    }

    /// A GIF of this frame alone.
    fn image(&self, file: &[u8]) -> Vec<u8> {
        let Looks { palette, transparent, is_interlaced } = &self.looks;
        let size = [self.raster.width, self.raster.height].map(|side| (side as u16).to_le_bytes());
        let colours = palette.len() / 3;
        let has_palette = colours.checked_ilog2().map_or(0, |bits| 0x80 | (bits as u8 - 1));
        let mut image = [b"GIF89a", size.as_flattened(), &[has_palette, 0, 0]].concat();
        image.extend(&file[palette.clone()]);
        image.extend(transparent.iter().flat_map(|&colour| [0x21, 0xF9, 4, 1, 0, 0, colour, 0]));
        image.extend([b",\0\0\0\0", size.as_flattened()].concat());
        image.extend([u8::from(*is_interlaced) << 6, self.colour_bits as u8]);
        for block in self.track.data.bytes(file).chunks(255) {
            image.push(block.len() as u8);
            image.extend(block);
        }
        image.extend(b"\0;");
        image
    }
}

impl Stream for Frame {
    fn track(&self) -> &Track {
        &self.track
    }

    fn replay(&self, file: &[u8], goal: NotPast, visit: Visitor) {
        self.resume(file, goal, &mut |item, span, _| {
            visit(span, item.part(), &|| match item {
                Item::Pixels { code, .. } => value(code.to_string()),
                Item::Clear => named("clear"),
                Item::End => named("end"),
                Item::Padding => named("padding"),
                Item::Leftover => named("trailing"),
            })
        });
    }

    fn describe(&self, file: &[u8], step: &mut InspectedStep) -> Vec<Piece> {
        let (item, span, message, piece, table) = self.moment(file, step.index);
        (step.message, step.tables) = (message, vec![table]);
        step.growth = Some(self.growth(file, step.index, step.index));
        step.regions = self.raster.regions(span.output());
        if let Item::Pixels { source: Some(source), .. } = item {
            step.source = self.step_writing(file, source);
            step.source_regions = self.raster.regions(source..source + span.output().len());
        }
        vec![piece]
    }

    fn overview(&self, file: &[u8], at_end: bool, step: &mut InspectedStep) {
        let Track { start, end, .. } = self.track;
        step.growth =
            Some(self.growth(file, if at_end { end.step - 1 } else { start.step }, step.index));
        let mut table = self.moment(file, end.step - 1).4;
        table.rows.iter_mut().for_each(|row| (row.mark, row.cells[3]) = (None, Cell::Empty));
        step.tables.push(table);
    }

    fn stages(&self, _file: &[u8], _step: usize) -> (Vec<(&'static str, usize)>, usize) {
        (vec![("inspect-codes", self.track.start.step)], self.track.end.step)
    }

    fn output_at(&self, x: usize, y: usize, _component: usize) -> Option<usize> {
        self.raster.offset(x, y)
    }

    fn picture(&self, file: &[u8]) -> Option<CostedPicture> {
        let raster = &self.raster;
        if raster.length == 0 {
            return None;
        }
        let mut heat = Heat::new(raster.width, raster.height, 1);
        let (mut codes, mut clears) = (Vec::new(), Vec::new());
        self.resume(file, &|_| false, &mut |item, span, _| {
            let pixel = || raster.pixel(span.from.output);
            match item {
                Item::Pixels { code, .. } => {
                    raster.charge(&mut heat, span.output(), span.bits());
                    if raster.width * raster.height <= SMALL_PICTURE {
                        codes.extend(pixel().map(|(x, y)| (x, y, code)));
                    }
                }
                Item::Clear if clears.len() < MARKED_CLEARS => clears.extend(pixel()),
                _ => {}
            }
            Ok(())
        });
        Some(CostedPicture { codes, clears, image: self.image(file), ..Heat::picture(&[heat]) })
    }
}
