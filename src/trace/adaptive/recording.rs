//! One pass over the text that keeps enough to rebuild the tree at any point, and little more.

use std::cell::RefCell;

use crate::{
    adaptive::{AdaptiveError, Operation, Options, Transmission, Tree},
    bits::{BitReader, BitString},
    symbol::Symbol,
    trace::{Error, Text},
};

/// The fewest symbols between two saved trees. Large trees are saved more rarely, so that they
/// cost a few bytes per symbol whatever the alphabet.
const SHORTEST_REPLAY: usize = 256;

#[derive(Default)]
pub struct Recording {
    pub options: Options,
    pub text: Text,
    pub bits: BitString,
    pub swaps: u64,
    /// For each symbol, where its bits and its operations end, counted from the text's start.
    ends: Vec<Ends>,
    /// Saved trees, each with the number of symbols that it has seen.
    checkpoints: Vec<(usize, Tree)>,
    /// The last tree asked for, since the next request is usually for the next symbol.
    latest: RefCell<(usize, Tree)>,
}

#[derive(Clone, Copy, Default)]
struct Ends {
    code: u32,
    literal: u32,
    /// Sending a symbol counts as one operation.
    operations: u32,
}

impl Recording {
    pub fn of_text(text: &Text, options: Options) -> Result<Self, Error> {
        let mut recording = Self { options, text: text.clone(), ..Self::default() };
        let mut tree = Tree::default();
        for position in 0..text.len() {
            let symbol = text.symbol(position);
            let sent = tree.send(symbol, position + 1, options.literal)?;
            recording.bits.extend(sent.bits());
            recording.record(&mut tree, symbol, &sent);
        }
        Ok(recording)
    }

    /// Decodes as far as the bits allow, and gives what stopped it, if anything did.
    pub fn of_bits(
        bits: BitString,
        options: Options,
    ) -> Result<(Self, Option<AdaptiveError>), Error> {
        let mut recording = Self { options, ..Self::default() };
        let (mut tree, mut reader, mut fault) = (Tree::default(), bits.reader(), None);
        while reader.remaining() > 0 && fault.is_none() {
            match tree.receive(&mut reader, options) {
                Ok(symbol) => {
                    recording.text.push(symbol)?;
                    let sent = tree.send(symbol, recording.text.len(), options.literal)?;
                    recording.record(&mut tree, symbol, &sent);
                }
                Err(error) => fault = Some(error),
            }
        }
        Ok((Self { bits, ..recording }, fault))
    }

    fn record(&mut self, tree: &mut Tree, symbol: Symbol, sent: &Transmission) {
        let before = self.ends.last().copied().unwrap_or_default();
        let mut operations = before.operations + 1;
        tree.update_observed(symbol, self.options.variant, |_, operation| {
            operations += 1;
            self.swaps += u64::from(is_move(operation));
        });
        let code = before.literal + sent.code.len() as u32;
        let literal = code + sent.literal.as_ref().map_or(0, |bits| bits.len() as u32);
        self.ends.push(Ends { code, literal, operations });

        let saved = self.checkpoints.last().map_or(0, |&(seen, _)| seen);
        if self.ends.len() - saved >= SHORTEST_REPLAY.max(2 * tree.in_order().len()) {
            self.checkpoints.push((self.ends.len(), tree.clone()));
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
        let mut latest = self.latest.borrow_mut();
        let checkpoint = self.checkpoint(position);
        if latest.0 > position || checkpoint.is_some_and(|(seen, _)| *seen > latest.0) {
            *latest = checkpoint.cloned().unwrap_or_default();
        }
        for next in latest.0..position {
            latest.1.update(self.text.symbol(next), self.options.variant);
        }
        latest.0 = position;
        latest.1.clone()
    }

    /// The decoder's tree once it has read `position` symbols, from the bits and not from the
    /// text, with the symbol that it reads next.
    pub fn decoder_before(&self, position: usize) -> (Tree, Option<Symbol>) {
        let (seen, mut tree) = self.checkpoint(position).cloned().unwrap_or_default();
        let mut reader = BitReader::at(&self.bits, self.bits_before(seen));
        let mut receive = |tree: &Tree| tree.receive(&mut reader, self.options).ok();
        for _ in seen..position {
            if let Some(symbol) = receive(&tree) {
                tree.update(symbol, self.options.variant);
            }
        }
        let next = receive(&tree);
        (tree, next)
    }

    fn checkpoint(&self, position: usize) -> Option<&(usize, Tree)> {
        self.checkpoints[..self.checkpoints.partition_point(|&(seen, _)| seen <= position)].last()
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

pub fn is_move(operation: Operation) -> bool {
    matches!(operation, Operation::Swap { .. } | Operation::Slide { .. })
}
