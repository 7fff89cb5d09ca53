//! "Adaptive Huffman".

use super::{Bits, require};

const ROOT: usize = 512;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Escape,
    Leaf(u8),
    /// With the number of its even child.
    Inner(usize),
}

/// Each number's node and weight.
struct Tree {
    nodes: Vec<(Kind, u64)>,
    escape: usize,
}

pub fn decode(payload: &[u8], n: usize, method: u8) -> Option<Vec<u8>> {
    let mut bits = Bits { bytes: payload, read: 0, high_first: true };
    let mut tree = Tree { nodes: vec![(Kind::Escape, 0); ROOT + 1], escape: ROOT };
    let mut out = Vec::new();
    while out.len() < n {
        let mut q = ROOT;
        while let Kind::Inner(even) = tree.nodes[q].0 {
            q = even + bits.bit()?;
        }
        if let Kind::Leaf(byte) = tree.nodes[q].0 {
            out.push(byte);
        } else {
            let byte = (bits.number(8)? as u8).reverse_bits();
            require(!out.contains(&byte))?;
            tree.nodes[q].0 = Kind::Inner(q - 2);
            tree.nodes[q - 1].0 = Kind::Leaf(byte);
            (tree.escape, q) = (q - 2, q - 1);
            out.push(byte);
        }
        match method {
            2 => tree.update_fgk(q),
            3 => tree.update_vitter(q),
            _ => tree.update_level(q),
        }
    }
    bits.rest()?.is_empty().then_some(out)
}

impl Tree {
    fn is_leaf(&self, q: usize) -> bool {
        !matches!(self.nodes[q].0, Kind::Inner(_))
    }

    fn parent(&self, q: usize) -> Option<usize> {
        (q + 1..=ROOT).find(|&above| self.nodes[above].0 == Kind::Inner(q & !1))
    }

    /// Swaps `q` with the highest-numbered node, or leaf, of its weight. Gives its new number.
    fn swap_with_highest(&mut self, q: usize, leaf: bool) -> usize {
        let fits = |&other: &usize| {
            self.nodes[other].1 == self.nodes[q].1 && (!leaf || self.is_leaf(other))
        };
        let highest = (q..=ROOT).rfind(fits).unwrap();
        self.nodes.swap(q, highest);
        highest
    }

    fn update_fgk(&mut self, leaf: usize) {
        let mut next = Some(leaf);
        if leaf == self.escape + 1 {
            let q = self.swap_with_highest(leaf, true);
            self.nodes[q].1 += 1;
            next = self.parent(q);
        }
        while let Some(q) = next {
            let q = self.swap_with_highest(q, false);
            self.nodes[q].1 += 1;
            next = self.parent(q);
        }
    }

    fn update_level(&mut self, leaf: usize) {
        let highest =
            |tree: &Self, q: usize| (q..=ROOT).rfind(|&it| tree.nodes[it].1 == tree.nodes[q].1);
        let (parent, mut next) = (self.parent(leaf).unwrap(), Some(leaf));
        if self.nodes[leaf].1 == 0 {
            (self.nodes[leaf].1, self.nodes[parent].1) = (1, 1);
            next = self.parent(parent);
        } else if leaf == self.escape + 1 && highest(self, leaf) == Some(parent) {
            if leaf == parent - 1 {
                self.nodes[leaf].1 += 1;
                next = Some(parent);
            } else {
                next = Some(self.swap_and_renumber(leaf, parent - 1));
            }
        }
        while let Some(q) = next {
            let q = self.swap_and_renumber(q, highest(self, q).unwrap());
            self.nodes[q].1 += 1;
            next = self.parent(q);
        }
    }

    /// Gives the new number of the node that was `q`.
    fn swap_and_renumber(&mut self, q: usize, other: usize) -> usize {
        self.nodes.swap(q, other);
        if q == other || self.is_leaf(q) && self.is_leaf(other) {
            return other;
        }
        let (old, mut order) = (self.nodes.clone(), vec![ROOT]);
        for place in 0..=ROOT - self.escape {
            let (mut kind, weight) = old[order[place]];
            if let Kind::Inner(even) = kind {
                order.extend([even + 1, even]);
                kind = Kind::Inner(ROOT + 1 - order.len());
            }
            self.nodes[ROOT - place] = (kind, weight);
        }
        ROOT - order.iter().position(|&number| number == other).unwrap()
    }

    fn update_vitter(&mut self, leaf: usize) {
        let leaf = self.swap_with_highest(leaf, true);
        let set_aside = leaf == self.escape + 1;
        let mut next = if set_aside { self.parent(leaf) } else { Some(leaf) };
        while let Some(q) = next {
            let former_parent = self.parent(q);
            let q = self.slide(q);
            next = if self.is_leaf(q) { self.parent(q) } else { former_parent };
        }
        if set_aside {
            self.slide(leaf);
        }
    }

    fn slide(&mut self, mut q: usize) -> usize {
        let (is_leaf, w) = (self.is_leaf(q), self.nodes[q].1);
        let passes = if is_leaf { (false, w) } else { (true, w + 1) };
        while q < ROOT && (self.is_leaf(q + 1), self.nodes[q + 1].1) == passes {
            self.nodes.swap(q, q + 1);
            q += 1;
        }
        self.nodes[q].1 += 1;
        q
    }
}
