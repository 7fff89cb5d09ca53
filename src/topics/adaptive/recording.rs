//! One pass over the text that keeps enough to rebuild the tree at any point, and little more.

use std::cell::RefCell;

use crate::{
    adaptive::{
        AdaptiveError, Literal, Operation, Options, Transmission, Tree,
        fast::{Coder, Numbered},
    },
    bits::{BitReader, BitString},
    kit::*,
    symbol::{Symbol, visible},
};

/// The fewest symbols between two saved trees. Large trees are saved more rarely, so that they
/// cost a few bytes per symbol whatever the alphabet.
const SHORTEST_REPLAY: usize = 256;

pub struct Recording {
    pub options: Options,
    /// Whether the literals for a to z stand for A to Z.
    capitals: bool,
    pub text: Text,
    pub bits: BitString,
    pub swaps: u64,
    /// For each symbol, where its bits, operations and swaps end, counted from the text's start.
    ends: Vec<Ends>,
    /// Saved trees, the empty one first.
    checkpoints: Vec<Stage>,
    /// Where the last drawing and the last sentence left off, since the next request is usually
    /// for the next symbol.
    drawn: RefCell<Stage>,
    told: RefCell<Stage>,
}

/// A coder that has seen so many symbols.
#[derive(Clone)]
struct Stage {
    seen: usize,
    coder: Coder,
}

#[derive(Clone, Copy, Default)]
struct Ends {
    code: u32,
    literal: u32,
    /// Sending a symbol counts as one operation.
    operations: u32,
    swaps: u32,
}

fn other_case(symbol: Symbol) -> Symbol {
    match symbol {
        Symbol::Char(c) if c.is_ascii_alphabetic() => Symbol::Char((c as u8 ^ 0x20).into()),
        Symbol::Byte(byte) if byte.is_ascii_alphabetic() => Symbol::Byte(byte ^ 0x20),
        other => other,
    }
}

impl Recording {
    fn new(options: Options, capitals: bool, text: Text) -> Self {
        let start = Stage { seen: 0, coder: Coder::new(options) };
        let (drawn, told) = (RefCell::new(start.clone()), RefCell::new(start.clone()));
        let (bits, ends, checkpoints) = (BitString::new(), Vec::new(), vec![start]);
        Self { options, capitals, text, bits, swaps: 0, ends, checkpoints, drawn, told }
    }

    pub fn literal(&self, symbol: Symbol) -> Option<BitString> {
        self.options.literal.spell(if self.capitals { other_case(symbol) } else { symbol })
    }

    pub fn of_text(text: &Text, options: Options, capitals: bool) -> Result<Self, Error> {
        let mut recording = Self::new(options, capitals, text.clone());
        let literal = options.literal;
        let mut coder = Coder::new(Options { literal: Literal::Utf8, ..options });
        for position in 0..text.len() {
            let (symbol, position) = (text.symbol(position), position + 1);
            let mut sent = coder.send(symbol, position)?;
            if let Some(spelt) = &mut sent.literal {
                *spelt = recording.literal(symbol).ok_or_else(|| {
                    let symbol = visible(&symbol.to_string());
                    AdaptiveError::LiteralCannotSend { literal, symbol, position }
                })?;
            }
            recording.bits.extend(sent.bits());
            recording.record(&mut coder, symbol, &sent);
        }
        Ok(recording)
    }

    /// Decodes as far as the bits allow, and gives what stopped it, if anything did.
    pub fn of_bits(
        bits: BitString,
        options: Options,
        capitals: bool,
    ) -> Result<(Self, Option<AdaptiveError>), Error> {
        let mut recording = Self::new(options, false, Text::default());
        let (mut coder, mut reader, mut fault) = (Coder::new(options), bits.reader(), None);
        while reader.remaining() > 0 && fault.is_none() {
            match coder.receive(&mut reader) {
                Ok(symbol) => {
                    recording.text.push(symbol)?;
                    let sent = coder.send(symbol, recording.text.len())?;
                    recording.record(&mut coder, symbol, &sent);
                }
                Err(error) => fault = Some(error),
            }
        }
        if capitals {
            let symbols: Vec<_> = recording.text.symbols().into_iter().map(other_case).collect();
            recording = Self::of_text(&Text::over(&[], &symbols)?, options, true)?;
        }
        Ok((Self { bits, ..recording }, fault))
    }

    fn record(&mut self, coder: &mut Coder, symbol: Symbol, sent: &Transmission) {
        let before = self.ends.last().copied().unwrap_or_default();
        let mut operations = before.operations + 1;
        coder.update(symbol, &mut |_, operation| {
            operations += 1;
            self.swaps +=
                u64::from(matches!(operation, Operation::Swap { .. } | Operation::Slide { .. }));
        });
        let code = before.literal + sent.code.len() as u32;
        let literal = code + sent.literal.as_ref().map_or(0, |bits| bits.len() as u32);
        self.ends.push(Ends { code, literal, operations, swaps: self.swaps as u32 });

        let saved = self.checkpoints.last().map_or(0, |stage| stage.seen);
        if self.ends.len() - saved >= SHORTEST_REPLAY.max(2 * coder.node_count()) {
            self.checkpoints.push(Stage { seen: self.ends.len(), coder: coder.clone() });
        }
    }

    fn ends_before(&self, position: usize) -> Ends {
        position.checked_sub(1).map_or_else(Ends::default, |last| self.ends[last])
    }

    pub fn bits_before(&self, position: usize) -> usize {
        self.ends_before(position).literal as usize
    }

    pub fn operations_before(&self, position: usize) -> usize {
        self.ends_before(position).operations as usize
    }

    /// How many swaps and slides the symbol at `position` caused.
    pub fn swaps_for(&self, position: usize) -> usize {
        (self.ends[position].swaps - self.ends_before(position).swaps) as usize
    }

    /// The symbol that the `index`-th operation is for, and how many of its own come before.
    pub fn locate_operation(&self, index: usize) -> (usize, usize) {
        let position = self.ends.partition_point(|ends| ends.operations as usize <= index);
        (position, index - self.operations_before(position))
    }

    /// What was sent for the symbol at `position`.
    pub fn sent(&self, position: usize) -> Transmission {
        let Ends { code, literal, .. } = self.ends[position];
        Transmission {
            code: self.bits.slice(self.bits_before(position)..code as usize),
            literal: (literal > code).then(|| self.bits.slice(code as usize..literal as usize)),
        }
    }

    /// The encoder's tree once it has seen `position` symbols.
    pub fn tree_before(&self, position: usize) -> Tree {
        let mut stage = self.drawn.borrow_mut();
        self.seek(&mut stage, position);
        stage.coder.to_tree()
    }

    /// Makes the update for the symbol at `position` again, under `observer`. No tree is copied.
    pub fn replay(&self, position: usize, observer: &mut dyn FnMut(&dyn Numbered, Operation)) {
        let mut stage = self.told.borrow_mut();
        self.seek(&mut stage, position);
        stage.coder.update(self.text.symbol(position), observer);
        stage.seen += 1;
    }

    /// The decoder's tree once it has read `position` symbols, from the bits and not from the text.
    pub fn decoder_before(&self, position: usize) -> Tree {
        let Stage { seen, mut coder } = self.checkpoint(position).clone();
        let mut reader = BitReader::at(&self.bits, self.bits_before(seen));
        for _ in seen..position {
            if let Ok(symbol) = coder.receive(&mut reader) {
                coder.update(symbol, &mut |_, _| {});
            }
        }
        coder.to_tree()
    }

    /// Brings `stage` to `position`, from where it is or from a saved tree if that is nearer.
    fn seek(&self, stage: &mut Stage, position: usize) {
        let checkpoint = self.checkpoint(position);
        if !(checkpoint.seen..=position).contains(&stage.seen) {
            stage.clone_from(checkpoint);
        }
        for next in stage.seen..position {
            stage.coder.update(self.text.symbol(next), &mut |_, _| {});
        }
        stage.seen = position;
    }

    fn checkpoint(&self, position: usize) -> &Stage {
        &self.checkpoints[self.checkpoints.partition_point(|stage| stage.seen <= position) - 1]
    }

    /// The `count`-th operation (from 1) of the update for `symbol`, and the tree just after it.
    pub fn operation(
        &self,
        mut tree: Tree,
        symbol: Symbol,
        count: usize,
    ) -> Option<(Tree, Operation)> {
        let (mut done, mut found) = (0, None);
        tree.update_observed(symbol, self.options.variant, |tree, operation| {
            done += 1;
            if done == count {
                found = Some((tree.clone(), operation));
            }
        });
        found
    }
}
