//! Numbering the nodes level by level again after a swap.
//!
//! By hand, one numbers the whole tree afresh. This gives the same numbers, but visits only the
//! nodes whose numbers can have changed.

use super::{Content, NodeId, Tree};

impl Tree {
    /// Restores the level-by-level numbers after `one` and `other` were swapped.
    ///
    /// The row is in level order exactly when pairs of children come in the order of their
    /// parents. So only the children of the forks between the two nodes can be out of place, then
    /// those of the forks that this moves, and so on down.
    pub(super) fn renumber_by_level(&mut self, one: NodeId, other: NodeId) {
        if self.have_same_shape(one, other) {
            return self.exchange_numbers_below(one, other);
        }
        let (a, b) = (self.nodes[one].place, self.nodes[other].place);
        let (mut first, mut last) = (a.min(b), a.max(b));
        while let Some(moved) = self.sort_children_of(first, last) {
            (first, last) = moved;
        }
    }

    fn have_same_shape(&self, one: NodeId, other: NodeId) -> bool {
        match (self.children(one), self.children(other)) {
            (Some([a, b]), Some([c, d])) => {
                self.have_same_shape(a, c) && self.have_same_shape(b, d)
            }
            (one, other) => one.is_none() && other.is_none(),
        }
    }

    /// In two subtrees of the same shape, each node takes its counterpart's number, and no other
    /// node's number changes.
    fn exchange_numbers_below(&mut self, one: NodeId, other: NodeId) {
        if let (Some([a, b]), Some([c, d])) = (self.children(one), self.children(other)) {
            self.exchange_pairs(self.nodes[b].place, self.nodes[d].place);
            self.exchange_numbers_below(a, c);
            self.exchange_numbers_below(b, d);
        }
    }

    fn children(&self, id: NodeId) -> Option<[NodeId; 2]> {
        match self.nodes[id].content {
            Content::Inner { left, right } => Some([left, right]),
            Content::Escape | Content::Leaf(_) => None,
        }
    }

    /// Puts in order the children of the forks at places `first..=last`.
    /// Returns the first and last places beyond them that changed.
    fn sort_children_of(&mut self, first: usize, mut last: usize) -> Option<(usize, usize)> {
        let children_place = |tree: &Self, place: usize| {
            tree.children(tree.row[place]).map(|[_, right]| tree.nodes[right].place)
        };
        // Where the next fork's pair of children belongs. Pairs take consecutive places.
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
            // A child that moved may stand within `first..=last` itself. Its own children then need
            // sorting in this same pass, so the pass goes on up to the last child that moved.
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
