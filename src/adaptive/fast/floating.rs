//! Vitter's variant for large alphabets, on what he calls a floating tree.
//!
//! A slide takes a leaf past forks, or a fork past leaves, and in a [`Tree`] each node passed gets
//! a new parent. Here leaves and forks are two lists, and each fork knows how many leaves come
//! before it. That is enough: counting from the root, fork `k` has its children at places `2k + 1`
//! (right) and `2k + 2` (left). So a fork passes thousands of leaves by changing one number.

use std::collections::HashMap;

use crate::{
    adaptive::{Content, Node, NodeId, Operation, Tree},
    symbol::Symbol,
};

/// Nodes have the ids of a [`Tree`]: the escape is 0, and the `k`-th new symbol, from 0, brings the
/// fork `2k + 1` and the leaf `2k + 2`. Forks never pass each other, so they stay in that order.
#[derive(Clone)]
pub struct Floating {
    /// From the highest number down to the escape.
    leaves: Vec<Leaf>,
    fork_weights: Vec<u64>,
    /// For each fork, how many leaves have a higher number.
    leaves_before: Vec<u32>,
    /// For each leaf, by half its id, its index in `leaves`.
    ranks: Vec<usize>,
    ids: HashMap<Symbol, NodeId>,
}

#[derive(Clone, Copy)]
struct Leaf {
    id: NodeId,
    content: Content,
    weight: u64,
}

impl Default for Floating {
    fn default() -> Self {
        let leaves = vec![Leaf { id: Tree::ESCAPE, content: Content::Escape, weight: 0 }];
        let (fork_weights, leaves_before, ids) = Default::default();
        Self { leaves, fork_weights, leaves_before, ranks: vec![0], ids }
    }
}

fn is_fork(id: NodeId) -> bool {
    id % 2 == 1
}

/// The fork whose child is at `place`.
fn parent_at(place: usize) -> Option<NodeId> {
    place.checked_sub(1).map(|place| place | 1)
}

impl Floating {
    pub fn leaf(&self, symbol: Symbol) -> Option<NodeId> {
        self.ids.get(&symbol).copied()
    }

    pub fn len(&self) -> usize {
        self.leaves.len() + self.fork_weights.len()
    }

    /// How many nodes have a higher number.
    pub fn place(&self, id: NodeId) -> usize {
        if is_fork(id) {
            return id / 2 + self.leaves_before[id / 2] as usize;
        }
        let rank = self.ranks[id / 2];
        rank + self.leaves_before.partition_point(|&before| before as usize <= rank)
    }

    /// The inverse of [`place`](Self::place).
    pub fn at(&self, place: usize) -> NodeId {
        let (mut forks_before, mut at_most) = (0, self.fork_weights.len().min(place + 1));
        while forks_before < at_most {
            let middle = forks_before.midpoint(at_most);
            match self.place(2 * middle + 1).cmp(&place) {
                std::cmp::Ordering::Less => forks_before = middle + 1,
                std::cmp::Ordering::Equal => return 2 * middle + 1,
                std::cmp::Ordering::Greater => at_most = middle,
            }
        }
        self.leaves[place - forks_before].id
    }

    pub fn weight(&self, id: NodeId) -> u64 {
        if is_fork(id) { self.fork_weights[id / 2] } else { self.leaves[self.ranks[id / 2]].weight }
    }

    pub fn content(&self, id: NodeId) -> Content {
        match is_fork(id) {
            true => Content::Inner { left: self.at(id + 1), right: self.at(id) },
            false => self.leaves[self.ranks[id / 2]].content,
        }
    }

    /// The path from the node up to the root: true for a right child.
    pub fn bits_up(&self, id: NodeId) -> impl Iterator<Item = bool> {
        let above = |&place: &usize| parent_at(place).map(|parent| self.place(parent));
        let places = std::iter::successors(Some(self.place(id)), above);
        places.take_while(|&place| place > 0).map(|place| place % 2 == 1)
    }

    /// Follows `bits` from the root to a leaf, unless they end first.
    pub fn descend(&self, bits: &mut impl Iterator<Item = bool>) -> Option<Content> {
        let mut node = self.at(0);
        while is_fork(node) {
            node = self.at(if bits.next()? { node } else { node + 1 });
        }
        Some(self.content(node))
    }

    /// The same tree, with every link written out.
    pub fn to_tree(&self) -> Tree {
        let mut row = vec![Tree::ESCAPE; self.len()];
        (0..self.len()).for_each(|id| row[self.place(id)] = id);
        let node = |id| {
            let content = match is_fork(id) {
                true => Content::Inner { left: row[id + 1], right: row[id] },
                false => self.content(id),
            };
            let place = self.place(id);
            Node { content, weight: self.weight(id), parent: parent_at(place), place }
        };
        Tree { nodes: (0..self.len()).map(node).collect(), row, leaves: self.ids.clone() }
    }

    /// The update of `vitter.rs`, operation for operation.
    pub fn update(&mut self, symbol: Symbol, report: &mut impl FnMut(&Self, Operation)) {
        let leaf = self.leaf(symbol).unwrap_or_else(|| self.split(symbol, report));
        self.swap_with_last_leaf(leaf, report);

        // The escape has the last place, and its sibling the one before.
        let place = self.place(leaf);
        let parent = parent_at(place).filter(|_| place + 2 == self.len());
        if parent.is_some() {
            report(self, Operation::Postpone { leaf });
        }
        let mut current = parent.or_else(|| self.raise_leaf(leaf, report));
        while let Some(fork) = current {
            current = self.raise_fork(fork, report);
        }
        if parent.is_some() {
            self.raise_leaf(leaf, report);
        }
    }

    fn split(&mut self, symbol: Symbol, report: &mut impl FnMut(&Self, Operation)) -> NodeId {
        let (fork, leaf, rank) = (self.len(), self.len() + 1, self.leaves.len() - 1);
        self.fork_weights.push(0);
        self.leaves_before.push(rank as u32);
        self.leaves.insert(rank, Leaf { id: leaf, content: Content::Leaf(symbol), weight: 0 });
        self.ranks.push(rank);
        self.ranks[Tree::ESCAPE] += 1;
        self.ids.insert(symbol, leaf);
        report(self, Operation::Split { fork, leaf });
        leaf
    }

    fn swap_with_last_leaf(&mut self, node: NodeId, report: &mut impl FnMut(&Self, Operation)) {
        let rank = self.ranks[node / 2];
        let first = self.leaves_heavier_than(self.weight(node), rank);
        if first < rank {
            let other = self.leaves[first].id;
            report(self, Operation::LastLeaf { node, end: other });
            self.leaves.swap(rank, first);
            self.ranks.swap(node / 2, other / 2);
            report(self, Operation::Swap { node, other });
        }
    }

    /// Slides a leaf past the forks of its weight, adds 1, and returns its new parent.
    fn raise_leaf(
        &mut self,
        node: NodeId,
        report: &mut impl FnMut(&Self, Operation),
    ) -> Option<NodeId> {
        let (rank, weight) = (self.ranks[node / 2], self.weight(node));
        let before = self.place(node) - rank;
        let heavier = self.fork_weights[..before].partition_point(|&other| other > weight);
        if heavier < before {
            self.leaves_before[heavier..before].fill(rank as u32 + 1);
            report(self, Operation::Slide { node, passed: before - heavier });
        }
        self.leaves[rank].weight += 1;
        report(self, Operation::Increment { node });
        parent_at(rank + heavier)
    }

    /// Slides a fork past the leaves that weigh one more, adds 1, and returns its old parent.
    fn raise_fork(
        &mut self,
        node: NodeId,
        report: &mut impl FnMut(&Self, Operation),
    ) -> Option<NodeId> {
        let (parent, before) = (parent_at(self.place(node)), self.leaves_before[node / 2] as usize);
        let heavier = self.leaves_heavier_than(self.weight(node) + 1, before);
        if heavier < before {
            self.leaves_before[node / 2] = heavier as u32;
            report(self, Operation::Slide { node, passed: before - heavier });
        }
        self.fork_weights[node / 2] += 1;
        report(self, Operation::Increment { node });
        parent
    }

    /// How many of the `first` leaves weigh more than `weight`. Usually they all do.
    fn leaves_heavier_than(&self, weight: u64, first: usize) -> usize {
        match &self.leaves[..first] {
            [.., last] if last.weight > weight => first,
            leaves => leaves.partition_point(|leaf| leaf.weight > weight),
        }
    }
}
