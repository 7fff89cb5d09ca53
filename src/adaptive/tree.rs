//! The adaptive tree, stored as a row of nodes in the order of their numbers.

use std::{collections::HashMap, fmt};

use crate::{bits::BitString, symbol::Symbol};

/// A node's identity, which it keeps through swaps while its number changes.
pub type NodeId = usize;

/// What a node is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    /// The escape leaf, also called NYT: it stands for every symbol not yet seen.
    Escape,
    /// A symbol's leaf.
    Leaf(Symbol),
    /// A fork. Left is 0.
    Inner {
        /// The left child.
        left: NodeId,
        /// The right child.
        right: NodeId,
    },
}

/// A node of the [`Tree`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Node {
    /// What it is.
    pub content: Content,
    /// How many of the symbols so far lie below it.
    pub weight: u64,
    /// Its parent, unless it is the root.
    pub parent: Option<NodeId>,
    /// Its index in the row.
    pub(super) place: usize,
}

/// A code tree with the **sibling property**: its nodes are numbered so that weights never
/// decrease and nodes 2i − 1 and 2i are siblings. Only Huffman trees have it.
///
/// It prints as `weight(left,right)`, with `#` for the escape: `2(1(#,b1),a1)`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tree {
    pub(super) nodes: Vec<Node>,
    /// The nodes from the highest number down. New nodes get the lowest numbers, so they go at
    /// the end and nothing moves. Odd places hold right children, even places left ones.
    pub(super) row: Vec<NodeId>,
    pub(super) leaves: HashMap<Symbol, NodeId>,
}

impl Default for Tree {
    fn default() -> Self {
        let escape = Node { content: Content::Escape, weight: 0, parent: None, place: 0 };
        Self { nodes: vec![escape], row: vec![Self::ESCAPE], leaves: HashMap::new() }
    }
}

impl Tree {
    /// The escape leaf, which is all there is at the start.
    pub const ESCAPE: NodeId = 0;

    /// The root.
    pub fn root(&self) -> NodeId {
        self.row[0]
    }

    /// The node with this identity.
    pub fn node(&self, id: NodeId) -> &Node {
        &self.nodes[id]
    }

    /// The leaf of `symbol`, if it has been seen.
    pub fn leaf(&self, symbol: Symbol) -> Option<NodeId> {
        self.leaves.get(&symbol).copied()
    }

    /// The node's number: 1 for the escape, highest for the root.
    pub fn number(&self, id: NodeId) -> usize {
        self.row.len() - self.nodes[id].place
    }

    /// The nodes from number 1 up.
    pub fn in_order(&self) -> impl DoubleEndedIterator<Item = NodeId> + ExactSizeIterator + '_ {
        self.row.iter().rev().copied()
    }

    /// The node, its parent, and so on up to the root.
    pub fn path_up(&self, id: NodeId) -> impl Iterator<Item = NodeId> + '_ {
        std::iter::successors(Some(id), |&id| self.nodes[id].parent)
    }

    /// The path from the root to the node.
    pub fn code(&self, id: NodeId) -> BitString {
        let below_root = self.path_up(id).take_while(|&id| id != self.root());
        let upwards: Vec<bool> = below_root.map(|id| self.nodes[id].place % 2 == 1).collect();
        upwards.into_iter().rev().collect()
    }

    /// Whether the sibling property holds and each fork weighs what its children do.
    pub fn has_sibling_property(&self) -> bool {
        let sound_fork = |node: &Node| match node.content {
            Content::Inner { left, right } => {
                self.number(left) % 2 == 1
                    && self.number(right) == self.number(left) + 1
                    && node.weight == self.nodes[left].weight + self.nodes[right].weight
            }
            Content::Escape | Content::Leaf(_) => true,
        };
        self.in_order().map(|id| self.nodes[id].weight).is_sorted()
            && self.nodes.iter().all(sound_fork)
    }

    /// The node numbered one higher.
    pub fn next(&self, id: NodeId) -> Option<NodeId> {
        self.nodes[id].place.checked_sub(1).map(|place| self.row[place])
    }

    /// The node numbered one lower.
    pub(super) fn previous(&self, id: NodeId) -> NodeId {
        self.row[self.nodes[id].place + 1]
    }

    /// The node's **block**, the run of nodes of its weight, from the highest number down to it.
    pub(super) fn block_down_to(&self, id: NodeId) -> &[NodeId] {
        let Node { place, weight, .. } = self.nodes[id];
        let is_heavier = |&other: &NodeId| self.nodes[other].weight > weight;
        // Most blocks end at once, and a few have thousands of nodes.
        let end = match self.next(id) {
            Some(next) if !is_heavier(&next) => self.row[..place].partition_point(is_heavier),
            _ => place,
        };
        &self.row[end..=place]
    }

    /// The highest-numbered node of the node's block.
    pub(super) fn block_end(&self, id: NodeId) -> NodeId {
        self.block_down_to(id)[0]
    }

    pub(super) fn is_leaf(&self, id: NodeId) -> bool {
        !matches!(self.nodes[id].content, Content::Inner { .. })
    }

    /// The node's parent, if its sibling is the escape. The two then weigh the same.
    pub(super) fn parent_shared_with_escape(&self, id: NodeId) -> Option<NodeId> {
        self.nodes[id].parent.filter(|&parent| Some(parent) == self.nodes[Self::ESCAPE].parent)
    }

    /// Replaces the escape by a fork, with the escape on its left and a new leaf on its right.
    /// Returns the fork and the leaf, which both get `weight`.
    pub(super) fn split_escape(&mut self, symbol: Symbol, weight: u64) -> (NodeId, NodeId) {
        let (fork, leaf) = (self.nodes.len(), self.nodes.len() + 1);
        let Node { parent, place, .. } = self.nodes[Self::ESCAPE];
        let content = Content::Inner { left: Self::ESCAPE, right: leaf };
        self.nodes.push(Node { content, weight, parent, place });
        self.nodes.push(Node { content: Content::Leaf(symbol), weight, parent, place });
        self.leaves.insert(symbol, leaf);

        let end = self.row.len();
        self.row.extend([leaf, Self::ESCAPE]);
        self.hang(fork, parent, place);
        self.hang(leaf, Some(fork), end);
        self.hang(Self::ESCAPE, Some(fork), end + 1);
        (fork, leaf)
    }

    /// Exchanges two subtrees and the numbers of their roots. Neither may contain the other.
    pub(super) fn swap(&mut self, one: NodeId, other: NodeId) {
        let (was_one, was_other) = (self.nodes[one], self.nodes[other]);
        self.hang(one, was_other.parent, was_other.place);
        self.hang(other, was_one.parent, was_one.place);
    }

    /// Puts a node at `place` in the row, under `parent`.
    pub(super) fn hang(&mut self, id: NodeId, parent: Option<NodeId>, place: usize) {
        self.row[place] = id;
        self.nodes[id] = Node { parent, place, ..self.nodes[id] };
        if let Some(parent) = parent
            && let Content::Inner { left, right } = &mut self.nodes[parent].content
        {
            *(if place % 2 == 1 { right } else { left }) = id;
        }
    }

    fn write_subtree(&self, id: NodeId, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Node { content, weight, .. } = self.nodes[id];
        match content {
            Content::Escape => f.write_str("#"),
            Content::Leaf(symbol) => write!(f, "{symbol}{weight}"),
            Content::Inner { left, right } => {
                write!(f, "{weight}(")?;
                self.write_subtree(left, f)?;
                f.write_str(",")?;
                self.write_subtree(right, f)?;
                f.write_str(")")
            }
        }
    }
}

impl fmt::Display for Tree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write_subtree(self.root(), f)
    }
}
