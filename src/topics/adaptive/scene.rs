//! The tree, the table and the bits at an adaptive step.

use super::{AdaptiveSteps, Moment, Sides, recording::Recording};
use crate::{
    adaptive::{Content, Operation, Tree},
    kit::*,
    symbol::Symbol,
};

/// The ids of a drawing: as the step finds it, and once the step has updated the tree.
type Ids = [&'static str; 2];

const TREE: Ids = ["figure-tree", "figure-tree-updated"];
const ENCODER: Ids = ["adaptive-encoder", "adaptive-encoder-updated"];
const DECODER: Ids = ["adaptive-decoder", "adaptive-decoder-updated"];
const CODES: Ids = ["table-codes", "table-codes-updated"];

/// The table's first row. Each symbol's row follows, in order of appearance.
const ESCAPE_ROW: usize = 0;

/// How often each symbol has been sent, and in how many bits.
struct Tally {
    sent: usize,
    counts: Vec<u64>,
    spent: Vec<u64>,
}

impl Tally {
    fn before(recording: &Recording, position: usize) -> Self {
        let zeros = vec![0; recording.text.alphabet.len()];
        let mut tally = Self { sent: 0, counts: zeros.clone(), spent: zeros };
        (0..position).for_each(|_| tally.count_next(recording));
        tally
    }

    fn count_next(&mut self, recording: &Recording) {
        let index = recording.text.indices[self.sent] as usize;
        let bits = recording.bits_before(self.sent + 1) - recording.bits_before(self.sent);
        self.counts[index] += 1;
        self.spent[index] += bits as u64;
        self.sent += 1;
    }
}

impl AdaptiveSteps {
    pub(super) fn draw(&self, moment: Moment, windows: &Windows) -> Scene {
        let recording = &self.recording;
        let (position, operations) = match moment {
            Moment::Start => return self.at_rest(0, windows),
            Moment::Result => return self.at_rest(recording.text.len(), windows),
            Moment::Whole { position } => (position, 0),
            Moment::Within { position, operations } => (position, operations),
        };
        let (symbol, mut sides) = (recording.text.symbol(position), self.sides_before(position));
        let row = 1 + recording.text.indices[position] as usize;
        let mut tally = Tally::before(recording, position);
        let strips = vec![self.strip(position + 1, Some(position), windows)];
        let mut scene = Scene { strips, ..Scene::default() };

        if operations == 0 {
            scene.figures.extend(sides.iter().map(|(ids, tree)| self.send(ids[0], tree, symbol)));
            let tree = &sides[0].1;
            let used = if tree.leaf(symbol).is_some() { row } else { ESCAPE_ROW };
            scene.tables.push(self.table(CODES[0], tree, &tally, Some(used), windows));
        }
        let id = match moment {
            Moment::Whole { .. } => {
                let updated = sides.iter_mut().map(|(ids, tree)| self.update(ids[1], tree, symbol));
                scene.figures.extend(updated);
                CODES[1]
            }
            _ if operations == 0 => return scene,
            _ => {
                for (ids, tree) in &mut sides {
                    scene.figures.push(self.operate(ids[0], tree, symbol, operations));
                }
                CODES[0]
            }
        };
        tally.count_next(recording);
        scene.tables.push(self.table(id, &sides[0].1, &tally, Some(row), windows));
        scene
    }

    /// Between two symbols, with `seen` of them behind.
    fn at_rest(&self, seen: usize, windows: &Windows) -> Scene {
        let (sides, tally) = (self.sides_before(seen), Tally::before(&self.recording, seen));
        Scene {
            figures: sides.iter().map(|(ids, tree)| self.figure(ids[0], tree)).collect(),
            tables: vec![self.table(CODES[0], &sides[0].1, &tally, None, windows)],
            strips: vec![self.strip(seen, None, windows)],
            extra: None,
        }
    }

    fn sides_before(&self, position: usize) -> Vec<(Ids, Tree)> {
        let tree = self.recording.tree_before(position);
        match self.sides {
            Sides::One => vec![(TREE, tree)],
            Sides::Both => {
                vec![(ENCODER, tree), (DECODER, self.recording.decoder_before(position))]
            }
        }
    }

    /// Lights the path whose bits are sent for `symbol`.
    fn send(&self, id: &'static str, tree: &Tree, symbol: Symbol) -> Figure {
        let mut figure = self.figure(id, tree);
        figure.mark_path_to(tree.leaf(symbol).unwrap_or(Tree::ESCAPE));
        figure
    }

    /// Updates the tree and marks what moved. No path is lit, since the code may have changed.
    fn update(&self, id: &'static str, tree: &mut Tree, symbol: Symbol) -> Figure {
        let mut moved = Vec::new();
        let variant = self.recording.options.variant;
        tree.update_observed(symbol, variant, |tree, operation| match operation {
            Operation::Swap { node, other } => moved.extend([node, other]),
            Operation::Slide { node, passed } => {
                let first_passed = tree.number(node) - 1 - passed;
                moved.extend(tree.in_order().skip(first_passed).take(passed + 1));
            }
            _ => {}
        });
        let mut figure = self.figure(id, tree);
        moved.into_iter().for_each(|node| figure.mark(node, Mark::Partner));
        figure.mark(tree.leaf(symbol).unwrap_or(Tree::ESCAPE), Mark::Focus);
        figure
    }

    /// Carries the tree through `count` operations of the update, and marks the last one.
    fn operate(&self, id: &'static str, tree: &mut Tree, symbol: Symbol, count: usize) -> Figure {
        let Some((after, operation)) = self.recording.operation(tree.clone(), symbol, count) else {
            return self.figure(id, tree);
        };
        *tree = after;
        let mut figure = self.figure(id, tree);
        mark_operation(&mut figure, tree, operation);
        figure
    }

    fn figure(&self, title: &'static str, tree: &Tree) -> Figure {
        let mut nodes = Vec::new();
        let mut pending = vec![(tree.root(), None)];
        while let Some((id, edge)) = pending.pop() {
            let node = tree.node(id);
            let (shape, glyph) = match node.content {
                Content::Escape => (Shape::Escape, None),
                Content::Leaf(symbol) => (Shape::Leaf, Some(self.recording.text.glyph(symbol))),
                Content::Inner { left, right } => {
                    pending.extend([(right, Some("1")), (left, Some("0"))]);
                    (Shape::Inner, None)
                }
            };
            nodes.push(FigureNode {
                id,
                parent: node.parent,
                edge: edge.map(str::to_owned),
                shape,
                glyph,
                weight: Some(node.weight.to_string()),
                number: Some(tree.number(id)),
                ..FigureNode::default()
            });
        }
        Figure { id: title, nodes }
    }

    /// The escape, then each symbol sent so far, with its code in `tree`.
    fn table(
        &self,
        id: &'static str,
        tree: &Tree,
        Tally { sent, counts, spent }: &Tally,
        focus: Option<usize>,
        windows: &Windows,
    ) -> Table {
        let text = &self.recording.text;
        let row = |row: usize| -> Row {
            let Some(index) = row.checked_sub(1) else {
                let escape = Cell::Phrase(Message::new("adaptive-escape"));
                let code = Cell::from(&tree.code(Tree::ESCAPE));
                return vec![escape, Cell::Empty, Cell::Empty, code, Cell::Empty].into();
            };
            let symbol = text.alphabet[index];
            vec![
                Cell::Symbol(text.glyph(symbol)),
                Cell::Count(counts[index]),
                Cell::Real(counts[index] as f64 / *sent as f64),
                tree.leaf(symbol).map_or(Cell::Empty, |leaf| Cell::from(&tree.code(leaf))),
                Cell::Count(spent[index]),
            ]
            .into()
        };
        let columns =
            ["column-symbol", "column-count", "column-probability", "column-code", "column-spent"];
        let total = 1 + counts.iter().filter(|&&count| count > 0).count();
        Table::new(id, &columns, total, focus, windows, row)
    }

    /// Each symbol over its bits. Ahead of the step, only the side that was given is known.
    fn strip(&self, sent: usize, current: Option<usize>, windows: &Windows) -> Strip {
        let recording = &self.recording;
        let length = recording.text.len();
        let item = |position: usize| {
            if position == length {
                return Item::stray(&recording.bits, recording.bits_before(length));
            }
            let transmission = recording.sent(position);
            let parts = match &transmission.literal {
                _ if position >= sent && !self.decoding => [None, None],
                _ if position >= sent => {
                    let unread: crate::bits::BitString = transmission.bits().collect();
                    [Part::some(PartKind::Unread, unread), None]
                }
                Some(literal) => [
                    Part::some(PartKind::Escape, &transmission.code),
                    Part::some(PartKind::Literal, literal),
                ],
                None => [Part::some(PartKind::Code, &transmission.code), None],
            };
            let known = position < sent || !self.decoding;
            let glyph = known.then(|| recording.text.glyph(recording.text.symbol(position)));
            Item {
                glyphs: glyph.into_iter().collect(),
                parts: parts.into_iter().flatten().collect(),
                step: Some(self.step_of(position)),
                progress: if position < sent {
                    Progress::of(position, current)
                } else {
                    Progress::Waiting
                },
            }
        };
        Strip::new("strip-bits", length + usize::from(self.fault.is_some()), current, windows, item)
    }
}

fn mark_operation(figure: &mut Figure, tree: &Tree, operation: Operation) {
    let (focus, partner) = match operation {
        Operation::Split { fork, leaf } => (leaf, Some(fork)),
        Operation::BlockEnd { node, end }
        | Operation::LastLeaf { node, end }
        | Operation::EndsAtParent { node, parent: end } => {
            let block = tree.number(node)..tree.number(end);
            for drawn in &mut figure.nodes {
                drawn.mark = block.contains(&tree.number(drawn.id)).then_some(Mark::Block);
            }
            (node, Some(end))
        }
        Operation::Swap { node, other } => (node, Some(other)),
        Operation::Postpone { leaf } => (leaf, tree.node(leaf).parent),
        Operation::Slide { node, .. } | Operation::Increment { node } => (node, None),
    };
    figure.mark(focus, Mark::Focus);
    if let Some(partner) = partner {
        figure.mark(partner, Mark::Partner);
    }
}
