//! The forest or the tree at a step.

use super::{HuffmanSteps, moment::Moment};
use crate::{
    huffman::{Node, NodeId},
    kit::*,
};

impl HuffmanSteps {
    pub(super) fn figure(&self, moment: Moment) -> Figure {
        let code = &self.code;
        let mut figure = self.forest(&self.roots(moment), &self.codes_known(moment));
        let leaf = self.focus(moment).map(|symbol| code.leaves[symbol]);
        match moment {
            Moment::Count { text, position } => {
                let counts = text.counts(code.labels.len(), position + 1);
                figure.nodes.retain(|node| counts[node.id] > 0);
                figure
                    .nodes
                    .iter_mut()
                    .for_each(|node| node.weight = Some(counts[node.id].to_string()));
            }
            Moment::Take { building, join } => {
                let (first, second) = building.pair(join);
                figure.mark(first, Mark::Focus);
                figure.mark(second, Mark::Partner);
            }
            Moment::Join { building, join } => figure.mark(building.joined(join), Mark::Focus),
            Moment::Rebuild { rank } => {
                keep_read(&mut figure, rank);
                figure.mark(code.preorder[rank], Mark::Focus);
            }
            Moment::Header { rank } => figure.mark(code.preorder[rank], Mark::Focus),
            Moment::Decode { node, .. } => figure.mark_path_to(node),
            Moment::Queue { .. }
            | Moment::Codes { .. }
            | Moment::Encode { .. }
            | Moment::Result => {}
        }
        if let (Some(leaf), Moment::Count { .. } | Moment::Codes { .. } | Moment::Encode { .. }) =
            (leaf, moment)
        {
            figure.mark_path_to(leaf);
        }
        figure
    }

    /// The trees on screen, from left to right. During the joins, they are the queue.
    fn roots(&self, moment: Moment) -> Vec<NodeId> {
        match moment {
            Moment::Count { .. } => self.code.leaves.clone(),
            Moment::Queue { building } => building.construction.queue_after(0),
            Moment::Take { building, join } => building.construction.queue_after(join),
            Moment::Join { building, join } => building.construction.queue_after(join + 1),
            _ => self.code.tree.root().into_iter().collect(),
        }
    }

    fn forest(&self, roots: &[NodeId], codes_known: &[bool]) -> Figure {
        let code = &self.code;
        let (left_bit, right_bit) = if code.tree.left_bit() { ("1", "0") } else { ("0", "1") };
        let mut nodes = Vec::new();
        let mut pending: Vec<_> = roots.iter().rev().map(|&root| (root, None, None)).collect();
        while let Some((id, parent, edge)) = pending.pop() {
            let weight = code.building.as_ref().map(|building| building.weight(id));
            let mut node = FigureNode { id, parent, weight, ..FigureNode::default() };
            node.edge = edge.map(str::to_owned);
            match code.tree.nodes()[id] {
                Node::Leaf(symbol) => {
                    node.shape = Shape::Leaf;
                    node.glyph = Some(code.glyph(symbol));
                    node.note = codes_known[symbol].then(|| code.words[symbol].to_string());
                }
                Node::Inner { left, right } => {
                    pending.extend([
                        (right, Some(id), Some(right_bit)),
                        (left, Some(id), Some(left_bit)),
                    ]);
                }
                Node::Unused => node.shape = Shape::Empty,
            }
            nodes.push(node);
        }
        Figure { id: "figure-tree", nodes }
    }
}

/// Keeps the nodes up to the `rank`-th in preorder, and the empty places that they have opened.
fn keep_read(figure: &mut Figure, rank: usize) {
    let unread = figure.nodes.split_off(rank + 1);
    let mut is_read = vec![false; figure.nodes.len() + unread.len()];
    figure.nodes.iter().for_each(|node| is_read[node.id] = true);
    let places =
        unread.into_iter().filter(|node| node.parent.is_some_and(|parent| is_read[parent]));
    figure.nodes.extend(places.map(|node| FigureNode { shape: Shape::Empty, glyph: None, ..node }));
}
