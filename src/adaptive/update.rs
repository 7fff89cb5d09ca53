//! Updating the tree for one more occurrence of a symbol: what the three variants share.

use super::{NodeId, Tree};
use crate::{choice::choice, symbol::Symbol};

choice! {
    /// The `variant` option. Each keeps the sibling property, and each sends different bits.
    Variant {
        /// Nodes are numbered level by level, and renumbered after every swap (GDBH order).
        Level = "level",
        /// Faller, Gallager and Knuth: a swap exchanges two numbers and nothing else.
        Fgk = "fgk",
        /// Vitter's algorithm Λ: among equal weights, leaves come before inner nodes.
        Vitter = "vitter",
    }
}

/// One thing that an update did or noticed. The observer sees the tree just after it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "each variant's comment names its fields")]
pub enum Operation {
    /// The escape gave its place to `fork`, whose right child is the new `leaf`.
    Split { fork: NodeId, leaf: NodeId },
    /// `node` cannot be incremented where it is: its block goes on up to `end`.
    BlockEnd { node: NodeId, end: NodeId },
    /// `end` is the highest-numbered leaf with the weight of the leaf `node` (`fgk`, `vitter`).
    LastLeaf { node: NodeId, end: NodeId },
    /// `node` is the escape's sibling, and its block ends at its own `parent` (`level`).
    EndsAtParent { node: NodeId, parent: NodeId },
    /// `leaf` is the escape's sibling, so it is incremented last (`vitter`).
    Postpone { leaf: NodeId },
    /// The subtrees of `node` and `other` changed places.
    Swap { node: NodeId, other: NodeId },
    /// `node` moved ahead of the `passed` nodes that followed it (`vitter`).
    Slide { node: NodeId, passed: usize },
    /// The weight of `node` went up by 1.
    Increment { node: NodeId },
}

impl Tree {
    /// Counts one more `symbol`, and restores the sibling property.
    pub fn update(&mut self, symbol: Symbol, variant: Variant) {
        self.update_observed(symbol, variant, |_, _| {});
    }

    /// As [`update`](Self::update), calling `observer` after each operation.
    pub fn update_observed(
        &mut self,
        symbol: Symbol,
        variant: Variant,
        observer: impl FnMut(&Tree, Operation),
    ) {
        let mut update = Update { tree: self, variant, observer };
        match variant {
            Variant::Level => update.level(symbol),
            Variant::Fgk => update.fgk(symbol),
            Variant::Vitter => update.vitter(symbol),
        }
    }
}

/// An update in progress.
pub(super) struct Update<'a, O> {
    pub tree: &'a mut Tree,
    variant: Variant,
    observer: O,
}

impl<O: FnMut(&Tree, Operation)> Update<'_, O> {
    pub fn report(&mut self, operation: Operation) {
        (self.observer)(self.tree, operation);
    }

    /// Gives a new symbol its leaf; returns the new fork and that leaf.
    pub fn split(&mut self, symbol: Symbol, weight: u64) -> (NodeId, NodeId) {
        let (fork, leaf) = self.tree.split_escape(symbol, weight);
        self.report(Operation::Split { fork, leaf });
        (fork, leaf)
    }

    pub fn swap(&mut self, node: NodeId, other: NodeId) {
        self.tree.swap(node, other);
        if self.variant == Variant::Level {
            self.tree.renumber_by_level(node, other);
        }
        self.report(Operation::Swap { node, other });
    }

    /// Swaps the leaf with the highest-numbered leaf of its weight, unless it is that leaf.
    pub fn swap_with_last_leaf(&mut self, node: NodeId) {
        let mut block = self.tree.block_down_to(node).iter().copied();
        if let Some(end) = block.find(|&other| self.tree.is_leaf(other)).filter(|&end| end != node)
        {
            self.report(Operation::LastLeaf { node, end });
            self.swap(node, end);
        }
    }

    /// Adds 1 to the node's weight, and returns its parent.
    pub fn increment(&mut self, node: NodeId) -> Option<NodeId> {
        self.tree.nodes[node].weight += 1;
        self.report(Operation::Increment { node });
        self.tree.nodes[node].parent
    }

    /// Adds 1 to each node from `start` to the root ("Traitement" in French courses).
    ///
    /// A node first moves to the end of its block, where one more keeps the weights in order.
    /// That end is never its ancestor: an ancestor weighs more, unless the sibling is the escape,
    /// and the variants settle that case before they come here.
    pub fn climb(&mut self, start: Option<NodeId>) {
        let mut current = start;
        while let Some(node) = current {
            let end = self.tree.block_end(node);
            if end != node {
                self.report(Operation::BlockEnd { node, end });
                self.swap(node, end);
            }
            current = self.increment(node);
        }
    }
}
