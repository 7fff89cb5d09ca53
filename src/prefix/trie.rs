//! The trie of a code: each word is a path from the root, one edge per bit.
//!
//! In the trie of `0`, `01` and `11`, the word `0` sits on an inner node, on the way to `01`.
//! A prefix code is one whose words all sit on leaves, one to a leaf.

use crate::bits::BitString;

/// A node, which stands for the bits on the path to it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct TrieNode {
    /// Where the bits 0 and 1 lead.
    pub children: [Option<usize>; 2],
    /// The symbols whose word ends here.
    pub symbols: Vec<usize>,
}

/// Every prefix of every word, as a tree. The root is node 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Trie {
    nodes: Vec<TrieNode>,
}

impl Trie {
    pub(super) fn new(words: &[BitString]) -> Self {
        let mut nodes = vec![TrieNode::default()];
        for (symbol, word) in words.iter().enumerate() {
            let mut at = 0;
            for bit in word.iter() {
                let fresh = nodes.len();
                at = *nodes[at].children[usize::from(bit)].get_or_insert(fresh);
                if at == fresh {
                    nodes.push(TrieNode::default());
                }
            }
            nodes[at].symbols.push(symbol);
        }
        Self { nodes }
    }

    /// The nodes, in the order that inserting the words one by one makes them.
    pub fn nodes(&self) -> &[TrieNode] {
        &self.nodes
    }

    /// The nodes that `bits` lead through from position `start`, for as long as there is an edge.
    /// The root is left out.
    pub fn path(&self, bits: &BitString, start: usize) -> impl Iterator<Item = usize> {
        (start..).scan(0, move |at: &mut usize, index| {
            *at = self.nodes[*at].children[usize::from(bits.get(index)?)]?;
            Some(*at)
        })
    }

    /// The words that stand in `bits` at `start`, shortest first: where each ends, and its symbols.
    pub fn words_at(
        &self,
        bits: &BitString,
        start: usize,
    ) -> impl Iterator<Item = (usize, &[usize])> {
        (start + 1..)
            .zip(self.path(bits, start))
            .map(|(end, node)| (end, self.nodes[node].symbols.as_slice()))
            .filter(|(_, symbols)| !symbols.is_empty())
    }

    /// One symbol for each word that begins with `prefix` and is longer, in the order of the words.
    pub(super) fn extensions(&self, prefix: &BitString) -> Vec<usize> {
        let end = std::iter::once(0).chain(self.path(prefix, 0)).nth(prefix.len());
        let below = |node: usize| self.nodes[node].children.into_iter().rev().flatten();
        let mut stack: Vec<usize> = end.into_iter().flat_map(below).collect();
        let mut symbols = Vec::new();
        while let Some(node) = stack.pop() {
            symbols.extend(self.nodes[node].symbols.first());
            stack.extend(below(node));
        }
        symbols
    }
}
