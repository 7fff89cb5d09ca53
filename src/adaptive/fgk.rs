//! The `fgk` variant: Faller, Gallager and Knuth's update, as Sayood's textbook gives it.

use super::{Operation, Tree, update::Update};
use crate::symbol::Symbol;

impl<O: FnMut(&Tree, Operation)> Update<'_, O> {
    pub(super) fn fgk(&mut self, symbol: Symbol) {
        let leaf = self.tree.leaf(symbol).unwrap_or_else(|| self.split(symbol, 0).1);
        let mut start = Some(leaf);
        if self.tree.parent_shared_with_escape(leaf).is_some() {
            // The parent is in the leaf's block, so only leaves are candidates for a swap.
            self.swap_with_last_leaf(leaf);
            start = self.increment(leaf);
        }
        self.climb(start);
    }
}
