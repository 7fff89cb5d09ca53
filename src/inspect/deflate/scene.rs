//! Draws a step of DEFLATE: its block's codes, and the output around it.

use super::{
    decode::{Body, Codes, END_OF_BLOCK, FIRST_LENGTH, Item, SENDING_ORDER},
    narration::{Context, label, narrate},
    recording::{Block, Deflate},
    symbols::{CODE_LENGTHS, DISTANCES, LITERALS, PIXEL_LITERALS},
    waste::Costs,
};
use crate::{
    inspect::{
        account::{DeflateBlock, DeflateBlockType},
        canonical::Canonical,
        part::FilePart,
        reader::Span,
        shown::{CostedText, InspectedStep, SentLength},
        stream::{NotPast, Piece, Stream, Track, Visitor},
        tree::{Alphabet, Drawn},
    },
    kit::Glyph,
    message::Message,
};

/// How many characters of a match its sentence quotes.
const QUOTED: usize = 24;

/// A block's header, read again.
struct Opening {
    items: Vec<(Item, Span)>,
    codes: Option<Box<Codes>>,
}

impl Deflate {
    fn literals(&self) -> Alphabet {
        if self.rows.is_some() { PIXEL_LITERALS } else { LITERALS }
    }

    fn opening(&self, file: &[u8], block: &Block) -> Opening {
        let mut items = Vec::new();
        let header = self.header(file, block, &mut |item, span| {
            items.push((item, span));
            Ok(())
        });
        let codes = header.and_then(|header| match header.body {
            Body::Coded(codes) => Some(codes),
            Body::Stored { .. } => None,
        });
        Opening { items, codes }
    }

    /// Draws the two trees, with the paths that `item` takes, and says what they waste.
    fn draw_codes(&self, file: &[u8], block: &Block, item: Option<Item>, step: &mut InspectedStep) {
        let Opening { items, codes: Some(codes) } = self.opening(file, block) else { return };
        let counts = self.counts(file, block);
        let (literal, distance) = match item {
            Some(Item::Literal(byte)) => (Some(byte.into()), None),
            Some(Item::Match { length, distance }) => (Some(length.symbol), Some(distance.symbol)),
            Some(Item::End) => (Some(END_OF_BLOCK), None),
            _ => (None, None),
        };
        let (alphabet, code) = (self.literals(), &codes.literals);
        let focus = literal.and_then(|symbol| code.word_of(symbol));
        Drawn { alphabet, code, counts: Some(&counts.literals), focus }.add_to(step);
        if !matches!(item, Some(Item::LiteralTree(_))) {
            let (alphabet, code) = (DISTANCES, &codes.distances);
            let focus = distance.and_then(|symbol| code.word_of(symbol));
            Drawn { alphabet, code, counts: Some(&counts.distances), focus }.add_to(step);
        }

        let costs = Costs::of(&codes, &counts);
        let tables = items.iter().filter(|(item, _)| item.part() == FilePart::Tables);
        let note = (Message::new("inspect-waste").with("type", block.kind.name()))
            .with("spent", costs.spent)
            .with("best", costs.best)
            .with("wasted", costs.wasted())
            .with("entropy", costs.entropy.ceil() as u64)
            .with("tables", tables.map(|(_, span)| span.bits()).sum::<usize>());
        step.notes.push(note);
    }

    /// Draws the lengths that a dynamic header has sent so far, and gives their symbols.
    fn draw_header(&self, opening: &Opening, now: Item, step: &mut InspectedStep) -> Vec<Glyph> {
        let (mut small, mut large) = (Vec::new(), Vec::new());
        let mut code_lengths = [0; 19];
        let unsent = |glyph| SentLength { glyph, length: None, is_current: false };
        for &(item, span) in opening.items.iter().filter(|it| it.1.from.step <= step.index) {
            let send = |cell: &mut SentLength, length| {
                (cell.length, cell.is_current) = (Some(length), span.from.step == step.index);
            };
            match item {
                Item::Sizes { literals, distances, code_lengths } => {
                    let symbols = SENDING_ORDER[..code_lengths].iter().copied();
                    small = symbols.map(CODE_LENGTHS.glyph).map(unsent).collect();
                    let literals = (0..literals).map(self.literals().glyph);
                    large =
                        literals.chain((0..distances).map(DISTANCES.glyph)).map(unsent).collect();
                }
                Item::CodeLength { symbol, length } => {
                    code_lengths[symbol] = length;
                    let next = small.iter_mut().find(|cell| cell.length.is_none());
                    next.into_iter().for_each(|cell| send(cell, length));
                }
                Item::Lengths { first, length, run } => {
                    large[first..first + run.value].iter_mut().for_each(|cell| send(cell, length));
                }
                _ => {}
            }
        }
        if matches!(now, Item::CodeLengthTree | Item::Lengths { .. }) {
            let code = &Canonical::from_lengths(&code_lengths);
            let focus =
                if let Item::Lengths { run, .. } = now { code.word_of(run.symbol) } else { None };
            Drawn { alphabet: CODE_LENGTHS, code, counts: None, focus }.add_to(step);
        }
        let glyphs = large.iter().map(|cell| cell.glyph.clone()).collect();
        let is_early =
            matches!(now, Item::Sizes { .. } | Item::CodeLength { .. } | Item::CodeLengthTree);
        step.lengths = if is_early { small } else { large };
        glyphs
    }

    fn draw_output(&self, file: &[u8], item: Item, span: Span, step: &mut InspectedStep) {
        let source = match item {
            Item::Match { distance, .. } => {
                Some((span.from.output - distance.value, span.to.output - distance.value))
            }
            _ => None,
        };
        let current = (span.from.output, span.to.output);
        step.text = Some(CostedText { current, source, ..self.page(file, span.from.output) });
        step.source = source.and_then(|(start, _)| self.step_writing(file, start));

        let Some((raster, filters)) = &self.rows else { return };
        step.regions = raster.regions(span.output());
        step.source_regions = source.map_or(Vec::new(), |(start, end)| raster.regions(start..end));
        if let Some(line) = raster.line(span.from.output).filter(|_| !span.output().is_empty()) {
            let note = Message::new("inspect-row").with("row", line.y);
            let note = note.with("filter", u32::from(filters[line.index]));
            step.notes.insert(0, note.with("starts", line.bytes.start == span.from.output));
        }
    }
}

/// The start of what the step writes.
fn quotation(text: &CostedText) -> String {
    let (start, end) = text.current;
    let written = text.characters.iter().filter(|it| (start..end).contains(&it.offset));
    let mut quoted = String::new();
    for (index, character) in written.enumerate() {
        if quoted.chars().count() >= QUOTED {
            return quoted + "…";
        }
        quoted.extend((character.is_byte && index > 0).then_some(' '));
        quoted += &character.text.replace(' ', "␣").replace('\n', "↵");
    }
    // A match may hold only the ends of characters.
    if quoted.is_empty() { "…".to_owned() } else { quoted }
}

impl Stream for Deflate {
    fn track(&self) -> &Track {
        &self.track
    }

    fn replay(&self, file: &[u8], goal: NotPast, visit: Visitor) {
        self.resume(file, self.checkpoint(goal), &mut |item, span| {
            visit(span, item.part(), &|| label(item, self.literals()))
        });
    }

    fn describe(&self, file: &[u8], step: &mut InspectedStep) -> Vec<Piece> {
        let (item, span) = self.item(file, step.index);
        let mut sent = Vec::new();
        let steps = |block: &Block| block.start.step..block.end.step;
        if let Some(block) = self.block_at(step.index).filter(|it| steps(it).contains(&step.index))
        {
            if item.part() == FilePart::Tables {
                sent = self.draw_header(&self.opening(file, block), item, step);
            }
            let is_announced =
                matches!(item, Item::Start { .. }) && block.kind == DeflateBlockType::Dynamic;
            let is_built = matches!(item, Item::LiteralTree(_) | Item::DistanceTree(_));
            if is_built || !is_announced && item.part() != FilePart::Tables {
                self.draw_codes(file, block, Some(item), step);
            }
        }
        self.draw_output(file, item, span, step);
        let context = Context {
            literals: self.literals(),
            sent: &sent,
            copied: step.text.as_ref().map(quotation).unwrap_or_default(),
        };
        let pieces;
        (step.message, pieces) = narrate(item, span, context);
        pieces
    }

    fn overview(&self, file: &[u8], at_end: bool, step: &mut InspectedStep) {
        let (block, offset) = match at_end {
            true => (self.blocks.last(), self.track.end.output),
            false => (self.blocks.first(), 0),
        };
        block.into_iter().for_each(|block| self.draw_codes(file, block, None, step));
        let written = if step.index < self.track.start.step { 0 } else { self.track.end.output };
        step.text = Some(CostedText { current: (written, written), ..self.page(file, offset) });
    }

    fn stages(&self, file: &[u8], step: usize) -> (Vec<(&'static str, usize)>, usize) {
        let Some(block) = self.block_at(step) else { return (Vec::new(), self.track.start.step) };
        let mut stages = vec![("inspect-block", block.start.step)];
        let items = self.opening(file, block).items;
        for (item, span) in &items {
            match item {
                Item::Lengths { first: 0, .. } => stages.push(("inspect-lengths", span.from.step)),
                Item::LiteralTree(_) => stages.push(("inspect-trees", span.from.step)),
                _ => {}
            }
        }
        let body =
            if block.kind == DeflateBlockType::Stored { "inspect-bytes" } else { "inspect-tokens" };
        stages.push((body, block.start.step + items.len()));
        (stages, block.end.step)
    }

    fn output_at(&self, x: usize, y: usize, _component: usize) -> Option<usize> {
        self.rows.as_ref()?.0.offset(x, y)
    }

    fn blocks(&self, file: &[u8]) -> Vec<DeflateBlock> {
        let describe = |block: &Block| {
            let counts = self.counts(file, block);
            let sum = |counts: &[u32]| counts.iter().sum::<u32>() as usize;
            let codes = self.opening(file, block).codes;
            DeflateBlock {
                kind: block.kind,
                step: block.start.step,
                bits: block.end.bit - block.start.bit,
                literals: sum(&counts.literals[..END_OF_BLOCK]),
                matches: sum(&counts.literals[FIRST_LENGTH..]),
                decoded_length: block.end.output - block.start.output,
                wasted_bits: codes.map_or(0, |codes| Costs::of(&codes, &counts).wasted()),
            }
        };
        self.blocks.iter().map(describe).collect()
    }
}
