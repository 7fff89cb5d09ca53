//! The `vitter` variant: algorithm Λ (1987).
//!
//! Among nodes of equal weight it keeps leaves before inner nodes, which gives the shallowest of
//! the Huffman trees for the counts so far.

use super::{NodeId, Operation, Tree, update::Update};
use crate::symbol::Symbol;

impl<O: FnMut(&Tree, Operation)> Update<'_, O> {
    pub(super) fn vitter(&mut self, symbol: Symbol) {
        let leaf = self.tree.leaf(symbol).unwrap_or_else(|| self.split(symbol, 0).1);
        self.swap_with_last_leaf(leaf);

        // The escape's sibling would slide past its own parent, so the parent goes first.
        let parent = self.tree.parent_shared_with_escape(leaf);
        if parent.is_some() {
            self.report(Operation::Postpone { leaf });
        }
        let mut current = parent.or(Some(leaf));
        while let Some(node) = current {
            current = self.slide_and_increment(node);
        }
        if parent.is_some() {
            self.slide_and_increment(leaf);
        }
    }

    /// Moves the node ahead of those that must come before it once it is heavier, then adds 1.
    /// Returns the fork whose children now weigh one more than it does.
    fn slide_and_increment(&mut self, node: NodeId) -> Option<NodeId> {
        let before = *self.tree.node(node);
        let is_leaf = self.tree.is_leaf(node);
        // A leaf passes the inner nodes of its weight; an inner node, the leaves of one more.
        let weight_to_pass = if is_leaf { before.weight } else { before.weight + 1 };

        let mut passed = 0;
        while let Some(next) = self.tree.next(node)
            && self.tree.is_leaf(next) != is_leaf
            && self.tree.node(next).weight == weight_to_pass
        {
            self.tree.swap(node, next);
            passed += 1;
        }
        if passed > 0 {
            self.report(Operation::Slide { node, passed });
        }

        // A heavier leaf has taken an inner node's old place, so it is the old parent that gained.
        let new_parent = self.increment(node);
        if is_leaf { new_parent } else { before.parent }
    }
}
