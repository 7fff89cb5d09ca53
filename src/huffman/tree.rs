//! A prefix code as a binary tree: a symbol's code is the path from the root to its leaf.

use super::{HuffmanError, LeftBit};
use crate::{
    bits::{BitReader, BitString},
    order,
};

/// A node's place in its [`CodeTree`].
pub type NodeId = usize;

/// A node of a [`CodeTree`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Node {
    /// The leaf of the symbol with this index.
    Leaf(usize),
    /// A fork.
    Inner {
        /// The left subtree.
        left: NodeId,
        /// The right subtree.
        right: NodeId,
    },
    /// A branch that no code word takes. A Huffman tree has none; a typed table may.
    Unused,
}

/// A code tree over symbols numbered from 0.
///
/// A lone symbol's leaf is the root. An empty word could not be counted, so its code is `0`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CodeTree {
    nodes: Vec<Node>,
    root: Option<NodeId>,
    left: LeftBit,
}

impl CodeTree {
    pub(super) fn new(nodes: Vec<Node>, root: Option<NodeId>, left: LeftBit) -> Self {
        Self { nodes, root, left }
    }

    /// The tree in which symbol i has the code `words[i]`.
    ///
    /// Fails when one word is the start of another, since it would not end on a leaf.
    pub fn from_words(words: &[BitString], left: LeftBit) -> Result<Self, HuffmanError> {
        let sorted = order::by_key(words.len(), |symbol| &words[symbol]);
        let sorted: Vec<&BitString> = sorted.into_iter().map(|symbol| &words[symbol]).collect();
        // Sorting puts a word just before those that start with it.
        if let Some(pair) = sorted.windows(2).find(|pair| pair[1].starts_with(pair[0])) {
            return Err(HuffmanError::NotPrefixFree {
                short: pair[0].clone(),
                long: pair[1].clone(),
            });
        }

        let mut tree = Self::new(vec![Node::Unused], (!words.is_empty()).then_some(0), left);
        for (symbol, word) in words.iter().enumerate() {
            let leaf = word.iter().fold(0, |node, bit| tree.child_or_new(node, bit));
            tree.nodes[leaf] = Node::Leaf(symbol);
        }
        Ok(tree)
    }

    fn child_or_new(&mut self, node: NodeId, bit: bool) -> NodeId {
        self.child(node, bit).unwrap_or_else(|| {
            let (left, right) = (self.nodes.len(), self.nodes.len() + 1);
            self.nodes.extend([Node::Unused; 2]);
            self.nodes[node] = Node::Inner { left, right };
            if bit == self.left_bit() { left } else { right }
        })
    }

    /// The root; an empty text has no tree.
    pub fn root(&self) -> Option<NodeId> {
        self.root
    }

    /// Every node, indexed by [`NodeId`].
    pub fn nodes(&self) -> &[Node] {
        &self.nodes
    }

    /// The bit on a left edge.
    pub fn left_bit(&self) -> bool {
        self.left == LeftBit::One
    }

    /// Where `bit` leads from an inner node.
    pub fn child(&self, node: NodeId, bit: bool) -> Option<NodeId> {
        match self.nodes[node] {
            Node::Inner { left, right } => Some(if bit == self.left_bit() { left } else { right }),
            Node::Leaf(_) | Node::Unused => None,
        }
    }

    /// The nodes with their depths: each before its children, left before right.
    pub fn preorder(&self) -> impl Iterator<Item = (NodeId, usize)> + '_ {
        let mut pending: Vec<_> = self.root.map(|root| (root, 0)).into_iter().collect();
        std::iter::from_fn(move || {
            let (node, depth) = pending.pop()?;
            if let Node::Inner { left, right } = self.nodes[node] {
                pending.extend([(right, depth + 1), (left, depth + 1)]);
            }
            Some((node, depth))
        })
    }

    /// Each symbol's code.
    pub fn codes(&self) -> Vec<BitString> {
        let leaves = self.nodes.iter().filter(|node| matches!(node, Node::Leaf(_))).count();
        let mut codes = vec![BitString::new(); leaves];
        let mut pending: Vec<_> = self.root.iter().map(|&root| (root, BitString::new())).collect();
        while let Some((node, path)) = pending.pop() {
            match self.nodes[node] {
                Node::Leaf(symbol) if path.is_empty() => codes[symbol].push(false),
                Node::Leaf(symbol) => codes[symbol] = path,
                _ => pending.extend([false, true].into_iter().filter_map(|bit| {
                    let mut longer = path.clone();
                    longer.push(bit);
                    Some((self.child(node, bit)?, longer))
                })),
            }
        }
        codes
    }

    /// Reads one code word, walking from the root down to a leaf.
    pub fn read_symbol(&self, reader: &mut BitReader) -> Result<usize, HuffmanError> {
        let start = reader.bits_read() + 1;
        let mut node = self.root.ok_or(HuffmanError::NoCode)?;
        loop {
            let end = reader.bits_read();
            let bit = reader.next().ok_or(HuffmanError::CutMidCode { start, end })?;
            let lone_leaf = (!bit).then_some(node);
            let next = self.child(node, bit).or(lone_leaf);
            match next.map(|next| (next, self.nodes[next])) {
                Some((_, Node::Leaf(symbol))) => return Ok(symbol),
                Some((inner, Node::Inner { .. })) => node = inner,
                _ => return Err(HuffmanError::NoSuchWord { start, end: end + 1 }),
            }
        }
    }
}
