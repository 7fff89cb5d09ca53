//! Draws a step of a JPEG scan: the codes, and the block as far as it has been read.

use super::{
    decode::{Amount, END_OF_BLOCK, Input, Item, SIXTEEN_ZEROS},
    scan::{Scan, symbol_of},
    tables::{ALPHABETS, empty_block},
};
use crate::{
    inspect::{
        error::Stop,
        reader::{Order, Span},
        shown::{InspectedStep, named, value},
        stream::{NotPast, Piece, Stream, Track, Visitor},
        tree::Drawn,
    },
    message::Message,
};

/// With a true minus sign, and as text, so that it stands out in a sentence.
fn signed(number: impl Into<i64>) -> String {
    number.into().to_string().replace('-', "−")
}

fn narrate(item: Item, bits: usize, name: &str, quantisers: &[u16]) -> (Message, Vec<Piece>) {
    let said = |kind| Message::new(kind).with("bits", bits);
    let word = |code: usize, symbol, bits| {
        Piece::path(["size", "run-size"][code], bits, value(&(ALPHABETS[code].glyph)(symbol)))
    };
    let pieces = |code, read: Amount, name| {
        let number = Piece::number(name, bits - read.word_bits, value(signed(read.number)));
        vec![word(code, read.symbol, read.word_bits), number]
    };
    match item {
        Item::Dc { read, value } => (
            (said("inspect-dc").with("component", name).with("size", read.symbol))
                .with("difference", signed(read.number))
                .with("before", signed(value.wrapping_sub(read.number)))
                .with("value", signed(value)),
            pieces(0, read, "difference"),
        ),
        Item::Ac { read, index } => (
            (said("inspect-ac").with("run", read.symbol >> 4).with("size", read.symbol & 15))
                .with("value", signed(read.number))
                .with("quantiser", u32::from(quantisers[index]))
                .with("product", signed(i64::from(read.number) * i64::from(quantisers[index]))),
            pieces(1, read, "coefficient"),
        ),
        Item::SixteenZeros { .. } => (said("inspect-zeros"), vec![word(1, SIXTEEN_ZEROS, bits)]),
        Item::EndOfBlock { index } => (
            said("inspect-rest-is-zero").with("count", 64 - index),
            vec![word(1, END_OF_BLOCK, bits)],
        ),
        Item::Padding => {
            (said("inspect-padding"), vec![Piece::number("padding", bits, named("nothing"))])
        }
        Item::Restart(number) => (
            said("inspect-restart").with("number", number),
            vec![Piece::number("marker", bits, value(format!("RST{number}")))],
        ),
    }
}

impl Scan {
    /// All the steps of a block, and any padding or marker that follows it.
    fn steps_of(&self, file: &[u8], block: usize) -> Vec<(Item, Span)> {
        let mut steps = Vec::new();
        self.resume(file, &|place| place.output <= block, &mut |item, span| {
            steps.extend((span.to.output == block + 1).then_some((item, span)));
            if span.to.output <= block + 1 { Ok(()) } else { Err(Stop::Enough) }
        });
        steps
    }

    /// Draws a block up to the step `now`, and gives that step if it is one of the block's.
    fn draw(
        &self,
        file: &[u8],
        block: usize,
        now: usize,
        step: &mut InspectedStep,
    ) -> Option<(Item, Span)> {
        let (steps, (index, column, row)) = (self.steps_of(file, block), self.locate(block));
        let channel = &self.channels[index];
        let coded = || steps.iter().filter(|(item, _)| symbol_of(item).is_some());
        let title = (Message::new("inspect-block-title").with("component", channel.name.as_str()))
            .with("column", column)
            .with("row", row)
            .with("bits", coded().map(|(_, span)| span.bits()).sum::<usize>());
        let mut grid = empty_block(title, &channel.quantisers);
        grid.coefficients = vec![None; 64];
        let mut zeros = 64;
        for (item, span) in coded() {
            let cells: Vec<usize> = item.ranks().map(|rank| grid.zigzag[rank].into()).collect();
            let last = match *item {
                Item::Dc { value, .. } => value,
                Item::Ac { read, .. } => read.number,
                _ => 0,
            };
            zeros -= usize::from(last != 0);
            if span.from.step <= now {
                cells.iter().for_each(|&cell| grid.coefficients[cell] = Some(0));
                grid.coefficients[cells[cells.len() - 1]] = Some(last);
            }
            if span.from.step == now {
                grid.current = cells;
            }
        }
        step.block = Some(grid);
        step.regions = vec![self.region(block)];
        step.notes.push(Message::new("inspect-loss").with("zeros", zeros));

        let current = steps.iter().find(|(_, span)| span.from.step == now).copied();
        let (data, ignore) = (self.track.data.bytes(file), &mut |_, _| Ok(()));
        let used = current.and_then(|(item, span)| Some((symbol_of(&item)?.0, span.from)));
        for rank in [1, 0] {
            let (code, counts) = (&self.layout.codes[index][rank], Some(&channel.counts[rank][..]));
            let place = used.filter(|used| used.0 == rank).map(|used| used.1);
            let focus = place.and_then(|place| {
                code.word_ahead(&Input::new(data, Order::HighFirst, place, ignore))
            });
            Drawn { alphabet: ALPHABETS[rank], code, counts, focus }.add_to(step);
        }
        current
    }
}

impl Stream for Scan {
    fn track(&self) -> &Track {
        &self.track
    }

    fn replay(&self, file: &[u8], goal: NotPast, visit: Visitor) {
        self.resume(file, goal, &mut |item, span| {
            visit(span, item.part(), &|| match (item, symbol_of(&item)) {
                (Item::Dc { value: dc, .. }, _) => value(format!("DC={}", signed(dc))),
                (Item::Ac { read, .. }, _) => value(signed(read.number)),
                (Item::Restart(number), _) => value(format!("RST{number}")),
                (_, Some((code, symbol))) => value(&(ALPHABETS[code].glyph)(symbol)),
                _ => named("padding"),
            })
        });
    }

    fn describe(&self, file: &[u8], step: &mut InspectedStep) -> Vec<Piece> {
        let index = step.index;
        let found = self.find(file, &|place| place.step <= index);
        let block = found.expect("the step is one of this scan's").0.to.output - 1;
        let (item, span) = self.draw(file, block, index, step).expect("it is one of its block's");
        let channel = &self.channels[self.locate(block).0];
        let pieces;
        (step.message, pieces) = narrate(item, span.bits(), &channel.name, &channel.quantisers);
        pieces
    }

    fn overview(&self, file: &[u8], at_end: bool, step: &mut InspectedStep) {
        self.draw(file, if at_end { self.track.end.output - 1 } else { 0 }, usize::MAX, step);
    }

    fn stages(&self, _file: &[u8], _step: usize) -> (Vec<(&'static str, usize)>, usize) {
        (vec![("inspect-scan", self.track.start.step)], self.track.end.step)
    }

    fn output_at(&self, x: usize, y: usize, component: usize) -> Option<usize> {
        self.block_at(x, y, component)
    }
}
