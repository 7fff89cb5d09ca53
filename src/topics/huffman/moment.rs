//! What each numbered step is about.

use super::{
    HuffmanSteps,
    code::{Building, Origin},
};
use crate::{
    huffman::{Node, NodeId},
    kit::*,
};

#[derive(Clone, Copy)]
pub enum Moment<'a> {
    /// The symbol at `position` has been counted.
    Count {
        text: &'a Passage,
        position: usize,
    },
    Queue {
        building: &'a Building,
    },
    /// The two trees of the `join`-th join have been chosen.
    Take {
        building: &'a Building,
        join: usize,
    },
    Join {
        building: &'a Building,
        join: usize,
    },
    /// The `rank`-th node in preorder has been read from a typed tree.
    Rebuild {
        rank: usize,
    },
    /// The code of the `rank`-th leaf from the left has been read.
    Codes {
        rank: usize,
    },
    Encode {
        text: &'a Passage,
        position: usize,
    },
    /// The `rank`-th node in preorder has been written.
    Header {
        rank: usize,
    },
    /// The first `read` bits of the word at `position` have been followed down to `node`.
    Decode {
        text: &'a Passage,
        position: usize,
        read: usize,
        node: NodeId,
    },
    Result,
}

impl HuffmanSteps {
    pub(super) fn phase_lengths(&self) -> [(&'static str, usize); 7] {
        let code = &self.code;
        let length = self.encoded.as_ref().map_or(0, Passage::len);
        let when = |applies: bool, count: usize| if applies { count } else { 0 };
        let writes_tree = code.origin != Origin::Tree && self.sending.preorder.is_some();
        [
            ("count", when(code.origin == Origin::Text, length)),
            // The queue, then two steps for each join: as many as the tree has nodes.
            ("join", when(code.building.is_some(), code.preorder.len())),
            ("rebuild", when(code.origin == Origin::Tree, code.preorder.len())),
            ("codes", code.labels.len()),
            ("encode", length),
            ("header", when(writes_tree, code.preorder.len())),
            ("decode", self.received().map_or(0, Passage::bits_used)),
        ]
    }

    /// The number of a phase's `index`-th step.
    pub(super) fn step_at(&self, phase: &str, index: usize) -> usize {
        phase_start(&self.phase_lengths(), phase) + index
    }

    pub(super) fn moment(&self, At { phase, index }: At) -> Moment<'_> {
        match (phase, &self.code.building, &self.encoded, self.received()) {
            ("count", _, Some(text), _) => Moment::Count { text, position: index },
            ("join", Some(building), ..) => match index {
                0 => Moment::Queue { building },
                _ if index % 2 == 1 => Moment::Take { building, join: index / 2 },
                _ => Moment::Join { building, join: index / 2 - 1 },
            },
            ("rebuild", ..) => Moment::Rebuild { rank: index },
            ("codes", ..) => Moment::Codes { rank: index },
            ("encode", _, Some(text), _) => Moment::Encode { text, position: index },
            ("header", ..) => Moment::Header { rank: index },
            ("decode", .., Some(text)) => self.decoding(text, index),
            _ => Moment::Result,
        }
    }

    fn decoding<'a>(&self, text: &'a Passage, bit: usize) -> Moment<'a> {
        let tree = &self.code.tree;
        let position = text.position_of(bit);
        let followed = text.bits.slice(text.bits_before(position)..bit + 1);
        let root = tree.root().unwrap_or_default();
        let node = followed.iter().fold(root, |node, bit| tree.child(node, bit).unwrap_or(node));
        Moment::Decode { text, position, read: followed.len(), node }
    }

    /// The symbol that a step is about.
    pub(super) fn focus(&self, moment: Moment) -> Option<usize> {
        let on_leaf = |node: NodeId| match self.code.tree.nodes()[node] {
            Node::Leaf(symbol) => Some(symbol),
            Node::Inner { .. } | Node::Unused => None,
        };
        match moment {
            Moment::Count { text, position } | Moment::Encode { text, position } => {
                Some(text.symbol(position))
            }
            Moment::Codes { rank } => Some(self.code.left_to_right[rank]),
            Moment::Rebuild { rank } | Moment::Header { rank } => on_leaf(self.code.preorder[rank]),
            Moment::Decode { node, .. } => on_leaf(node),
            _ => None,
        }
    }

    /// For each symbol, whether its code has been found by this step.
    pub(super) fn codes_known(&self, moment: Moment) -> Vec<bool> {
        let found = match moment {
            Moment::Count { .. }
            | Moment::Queue { .. }
            | Moment::Take { .. }
            | Moment::Join { .. }
            | Moment::Rebuild { .. } => 0,
            Moment::Codes { rank } => rank + 1,
            _ => self.code.labels.len(),
        };
        let mut known = vec![false; self.code.labels.len()];
        self.code.left_to_right[..found].iter().for_each(|&symbol| known[symbol] = true);
        known
    }
}

impl Building {
    /// The two trees of a join, in the order that they were taken.
    pub fn pair(&self, join: usize) -> (NodeId, NodeId) {
        (self.construction.taken[2 * join], self.construction.taken[2 * join + 1])
    }

    /// The tree that a join makes.
    pub fn joined(&self, join: usize) -> NodeId {
        self.construction.leaves() + join
    }

    pub fn weight(&self, node: NodeId) -> String {
        self.scale.weight(&self.construction.weights[node])
    }
}
