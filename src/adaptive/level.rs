//! The `level` variant, which French courses teach as Modification, Traitement and finBloc.
//!
//! Nodes are always numbered level by level from the bottom, left to right (GDBH order).

use super::{Content, NodeId, Operation, Tree, update::Update};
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

impl Tree {
    /// Restores the level-by-level numbers after `one` and `other` were swapped.
    ///
    /// The row is in level order exactly when pairs of children come in the order of their
    /// parents. So only the children of the forks between the two nodes can be out of place, then
    /// those of the forks that this moves, and so on down.
    pub(super) fn renumber_by_level(&mut self, one: NodeId, other: NodeId) {
        if self.is_leaf(one) && self.is_leaf(other) {
            return;
        }
        let (a, b) = (self.nodes[one].place, self.nodes[other].place);
        let (mut first, mut last) = (a.min(b), a.max(b));
        while let Some(moved) = self.sort_children_of(first, last) {
            (first, last) = moved;
        }
    }

    /// Puts in order the children of the forks at places `first..=last`.
    /// Returns the first and last places beyond them that changed.
    fn sort_children_of(&mut self, first: usize, mut last: usize) -> Option<(usize, usize)> {
        let children_place = |tree: &Self, place: usize| match tree.nodes[tree.row[place]].content {
            Content::Inner { right, .. } => Some(tree.nodes[right].place),
            Content::Escape | Content::Leaf(_) => None,
        };
        let mut due = (first..=last).filter_map(|place| children_place(self, place)).min()?;
        let mut moved: Option<(usize, usize)> = None;
        let mut place = first;
        while place <= last {
            if let Some(found) = children_place(self, place) {
                if found != due {
                    self.exchange_pairs(due, found);
                    let (start, end) = moved.unwrap_or((due, due));
                    moved = Some((start, end.max(found + 1)));
                }
                due += 2;
            }
            // Where the moved children reach into the range, it grows to take them in.
            if let Some((_, end)) = moved.take_if(|&mut (start, _)| start <= last) {
                last = last.max(end);
            }
            place += 1;
        }
        moved
    }

    /// Exchanges the numbers of two pairs of siblings, leaving the tree's shape alone.
    fn exchange_pairs(&mut self, one: usize, other: usize) {
        for (a, b) in [(one, other), (one + 1, other + 1)] {
            self.row.swap(a, b);
            self.nodes[self.row[a]].place = a;
            self.nodes[self.row[b]].place = b;
        }
    }
}
