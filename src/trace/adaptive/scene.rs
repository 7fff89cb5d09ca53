//! The tree, the table and the bits at an adaptive step.

use super::{AdaptiveSteps, Moment, Sides};
use crate::{
    adaptive::{Content, Operation, Tree},
    message::Message,
    symbol::Symbol,
    trace::{
        Cell, Figure, FigureNode, Item, Mark, Part, PartKind, Progress, Row, Scene, Shape, Strip,
        Table, Windows,
    },
};

impl AdaptiveSteps {
    pub(super) fn draw(&self, moment: Moment, windows: &Windows) -> Scene {
        let recording = &self.recording;
        let (seen, current) = match moment {
            Moment::Start => (0, None),
            Moment::Whole { position } | Moment::Within { position, .. } => {
                (position, Some(position))
            }
            Moment::Result => (recording.text.len(), None),
        };
        let symbol = current.map(|position| recording.text.symbol(position));
        let title = match self.sides {
            Sides::Both => "adaptive-encoder",
            Sides::One => "figure-tree",
        };
        let (tree, figure) = self.side(title, recording.tree_before(seen), symbol, moment);
        let mut figures = vec![figure];
        if self.sides == Sides::Both {
            let (decoder, received) = recording.decoder_before(seen);
            figures.push(self.side("adaptive-decoder", decoder, received, moment).1);
        }
        let sent = current.map_or(seen, |position| position + 1);
        Scene {
            figures,
            tables: vec![self.table(&tree, sent, current, windows)],
            strips: vec![self.strip(sent, current, windows)],
            extra: None,
        }
    }

    /// Carries one side from just before `symbol` to `moment`, and draws it.
    fn side(
        &self,
        title: &'static str,
        mut tree: Tree,
        symbol: Option<Symbol>,
        moment: Moment,
    ) -> (Tree, Figure) {
        let mut operations = Vec::new();
        match (moment, symbol) {
            (Moment::Whole { .. }, Some(symbol)) => {
                let variant = self.recording.options.variant;
                tree.update_observed(symbol, variant, |_, operation| operations.push(operation));
            }
            (Moment::Within { operations: done, .. }, Some(symbol)) => {
                if let Some((after, operation)) =
                    self.recording.operation(tree.clone(), symbol, done)
                {
                    let mut figure = self.figure(title, &after);
                    mark_operation(&mut figure, &after, operation);
                    return (after, figure);
                }
            }
            _ => {
                let figure = self.figure(title, &tree);
                return (tree, figure);
            }
        }
        let mut figure = self.figure(title, &tree);
        for operation in operations {
            if let Operation::Swap { other, .. } = operation {
                figure.mark(other, Mark::Partner);
            }
        }
        figure.mark_path_to(symbol.and_then(|symbol| tree.leaf(symbol)).unwrap_or(Tree::ESCAPE));
        (tree, figure)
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

    /// The escape, then each symbol among the `sent` so far, with its current code.
    fn table(&self, tree: &Tree, sent: usize, current: Option<usize>, windows: &Windows) -> Table {
        let recording = &self.recording;
        let text = &recording.text;
        let counts = text.counts(sent);
        let mut spent = vec![0; counts.len()];
        for (position, &index) in text.indices[..sent].iter().enumerate() {
            spent[index as usize] +=
                recording.bits_before(position + 1) - recording.bits_before(position);
        }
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
                Cell::Real(counts[index] as f64 / sent as f64),
                tree.leaf(symbol).map_or(Cell::Empty, |leaf| Cell::from(&tree.code(leaf))),
                Cell::Count(spent[index] as u64),
            ]
            .into()
        };
        let columns =
            ["column-symbol", "column-count", "column-probability", "column-code", "column-spent"];
        let total = 1 + counts.iter().filter(|&&count| count > 0).count();
        let focus = current.map(|position| 1 + text.indices[position] as usize);
        Table::new("table-codes", &columns, total, focus, windows, row)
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
