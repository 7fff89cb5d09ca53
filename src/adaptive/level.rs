//! The `level` variant, which French courses teach as Modification, Traitement and finBloc.
//!
//! Nodes are always numbered level by level from the bottom, left to right (GDBH order).

use super::{NodeId, Operation, Tree, update::Update};
use crate::symbol::Symbol;

impl<O: FnMut(&Tree, Operation)> Update<'_, O> {
    pub(super) fn level(&mut self, symbol: Symbol) {
        let start = match self.tree.leaf(symbol) {
            Some(leaf) => self.step_aside_from_parent(leaf),
            None => {
                let (fork, _) = self.split(symbol, 1);
                self.tree.node(fork).parent
            }
        };
        self.climb(start);
    }

    /// Settles the one case where a block ends at an ancestor, and says where the climb starts.
    /// Handouts often leave out one of its two branches, which breaks the sibling property.
    fn step_aside_from_parent(&mut self, leaf: NodeId) -> Option<NodeId> {
        if let Some(parent) = self.tree.parent_shared_with_escape(leaf)
            && self.tree.block_end(leaf) == parent
        {
            self.report(Operation::EndsAtParent { node: leaf, parent });
            match self.tree.previous(parent) {
                previous if previous == leaf => return self.increment(leaf),
                previous => self.swap(leaf, previous),
            }
        }
        Some(leaf)
    }
}
