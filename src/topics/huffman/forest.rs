//! The student's own trees. Unlike a Huffman tree, one may be unfinished, wasteful or no prefix code.

use num_bigint::BigUint;

use super::Code;
use crate::{bits::BitString, kit::*};

/// The most symbols that a sentence lists for one tree.
const LISTED: usize = 8;

#[derive(Clone, Default)]
pub struct Node {
    pub symbol: Option<usize>,
    /// Where the bits 0 and 1 lead.
    pub children: [Option<usize>; 2],
    pub weight: BigUint,
}

/// Trees over the symbols of a [`Code`].
#[derive(Clone)]
pub struct Forest {
    pub nodes: Vec<Node>,
    pub roots: Vec<usize>,
}

impl Forest {
    /// One tree for each symbol. Node i is the leaf of symbol i.
    pub fn of_leaves(weights: &[BigUint]) -> Self {
        let leaf = |(symbol, weight): (usize, &BigUint)| Node {
            symbol: Some(symbol),
            weight: weight.clone(),
            ..Node::default()
        };
        let nodes = weights.iter().enumerate().map(leaf).collect();
        Self { nodes, roots: (0..weights.len()).collect() }
    }

    /// The one tree in which each symbol stands at the end of its word.
    pub fn of_words<'a>(
        words: impl IntoIterator<Item = (usize, &'a BitString)>,
        weights: &[BigUint],
    ) -> Self {
        let mut nodes = vec![Node::default()];
        for (symbol, word) in words {
            let weight = weights.get(symbol).cloned().unwrap_or_default();
            let mut at = 0;
            for bit in word.iter() {
                nodes[at].weight += &weight;
                let unused = nodes.len();
                at = *nodes[at].children[usize::from(bit)].get_or_insert(unused);
                nodes.resize(unused.max(at + 1), Node::default());
            }
            nodes[at].weight += weight;
            nodes[at].symbol = Some(symbol);
        }
        Self { nodes, roots: vec![0] }
    }

    /// Puts two of the trees under a new root, on the bits 0 and 1, and gives that root.
    pub fn join(&mut self, trees: [usize; 2]) -> usize {
        let weight = trees.iter().map(|&tree| &self.nodes[tree].weight).sum();
        self.nodes.push(Node { symbol: None, children: trees.map(Some), weight });
        let joined = self.nodes.len() - 1;
        // The new tree stands where one of its halves did, so that the others stay in place.
        self.roots.retain(|&root| root != trees[1]);
        self.roots.iter_mut().filter(|root| **root == trees[0]).for_each(|root| *root = joined);
        joined
    }

    /// The nodes from `top` down, each with its path from there, 0 before 1.
    pub fn walk(&self, top: usize) -> impl Iterator<Item = (usize, BitString)> {
        let mut pending = vec![(top, BitString::new())];
        std::iter::from_fn(move || {
            let (node, path) = pending.pop()?;
            for bit in [true, false] {
                let below = self.nodes[node].children[usize::from(bit)];
                pending.extend(below.map(|below| (below, path.iter().chain([bit]).collect())));
            }
            Some((node, path))
        })
    }

    /// Each symbol's path in the first tree.
    pub fn words(&self) -> Vec<BitString> {
        let word = |(node, path): (usize, BitString)| Some((self.nodes[node].symbol?, path));
        let mut words: Vec<_> = self.walk(self.roots[0]).filter_map(word).collect();
        words.sort();
        words.into_iter().map(|(_, word)| word).collect()
    }

    /// A leaf as its symbol, and a larger tree as its symbols in braces.
    pub fn name(&self, top: usize, code: &Code) -> String {
        let symbols = self.walk(top).filter_map(|(node, _)| self.nodes[node].symbol);
        let mut names: Vec<String> =
            symbols.take(LISTED + 1).map(|symbol| code.glyph(symbol).text).collect();
        names.iter_mut().skip(LISTED).for_each(|name| *name = "…".into());
        match self.nodes[top].symbol {
            Some(_) => names.swap_remove(0),
            None => format!("{{{}}}", names.join(", ")),
        }
    }

    /// The node's weight, written as the user wrote the weights.
    pub fn weight(&self, node: usize, code: &Code) -> Option<String> {
        Some(code.building.as_ref()?.scale.weight(&self.nodes[node].weight))
    }

    /// The trees, with its word under each symbol for which `is_known` holds.
    pub fn figure(
        &self,
        id: &'static str,
        code: &Code,
        is_known: impl Fn(usize) -> bool,
    ) -> Figure {
        let left = code.tree.left_bit();
        let mut nodes = Vec::new();
        let mut pending: Vec<_> =
            self.roots.iter().rev().map(|&root| (Some(root), None, String::new())).collect();
        while let Some((place, parent, path)) = pending.pop() {
            let edge = path.chars().last().map(String::from);
            let Some(id) = place else {
                let id = self.nodes.len() + nodes.len();
                nodes.push(FigureNode {
                    id,
                    parent,
                    edge,
                    shape: Shape::Empty,
                    ..Default::default()
                });
                continue;
            };
            let Node { symbol, children, .. } = self.nodes[id];
            if children != [None; 2] {
                let below =
                    |bit: u8| (children[usize::from(bit)], Some(id), format!("{path}{bit}"));
                pending.extend([!left, left].map(u8::from).map(below));
            }
            nodes.push(FigureNode {
                id,
                parent,
                edge,
                shape: if symbol.is_some() { Shape::Leaf } else { Shape::Inner },
                glyph: symbol.map(|symbol| code.glyph(symbol)),
                weight: self.weight(id, code),
                note: symbol.is_some_and(&is_known).then_some(path),
                ..FigureNode::default()
            });
        }
        Figure { id, nodes }
    }
}
