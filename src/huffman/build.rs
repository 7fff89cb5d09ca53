//! Huffman's algorithm.

use std::{
    cmp::Reverse,
    collections::{BinaryHeap, HashMap},
    ops::Add,
};

use super::{CodeTree, Conventions, First, Node, NodeId, Order, Ties};
use crate::{order, symbol::Symbol};

/// What can weigh a symbol: an exact number such as `u64` or `BigUint`. Floats would miss ties.
pub trait Weight: Clone + Ord + Add<Output = Self> {}
impl<W: Clone + Ord + Add<Output = W>> Weight for W {}

/// Each distinct symbol with its number of occurrences, in order of first appearance.
pub fn count(text: &[Symbol]) -> Vec<(Symbol, u64)> {
    let mut counts = Vec::new();
    let mut places = HashMap::new();
    for &symbol in text {
        let place = *places.entry(symbol).or_insert_with(|| {
            counts.push((symbol, 0));
            counts.len() - 1
        });
        counts[place].1 += 1;
    }
    counts
}

/// A Huffman tree and the record of how it was built.
///
/// With n symbols, node i is the leaf of symbol i for i < n, and node n + j is the j-th join.
///
/// ```
/// use hufflab::huffman::{Construction, Conventions};
///
/// let weights = [('a', 20), ('b', 15), ('c', 7), ('d', 14), ('e', 44)];
/// let codes = Construction::new(&weights, Conventions::default()).tree.codes();
/// assert_eq!(codes.iter().map(|code| code.to_string()).collect::<Vec<_>>(),
///            ["111", "110", "100", "101", "0"]);
/// ```
#[derive(Clone, Debug)]
pub struct Construction<W> {
    /// The finished tree.
    pub tree: CodeTree,
    /// The weight of each node.
    pub weights: Vec<W>,
    /// The nodes in the order that they left the queue: two for each join, then the root.
    pub taken: Vec<NodeId>,
}

impl<W: Weight> Construction<W> {
    /// Builds the tree for symbols and weights listed in order of appearance, in O(n log n).
    pub fn new<S: Ord>(entries: &[(S, W)], conventions: Conventions) -> Self {
        let leaves = entries.len();
        let mut nodes: Vec<Node> = (0..leaves).map(Node::Leaf).collect();
        let mut weights: Vec<W> = entries.iter().map(|(_, weight)| weight.clone()).collect();
        let mut taken = Vec::new();

        // Between equal weights the lower rank leaves first. Leaves rank from 0 to n - 1.
        let ranked: Vec<NodeId> = match conventions.order {
            Order::Symbol => order::by_key(leaves, |leaf| &entries[leaf].0),
            _ => (0..leaves).collect(),
        };
        let mut queue: BinaryHeap<_> = (ranked.into_iter().zip(0_isize..))
            .map(|(leaf, rank)| Reverse((weights[leaf].clone(), rank, leaf)))
            .collect();

        while let Some(Reverse((first_weight, _, first))) = queue.pop() {
            taken.push(first);
            let Some(Reverse((second_weight, _, second))) = queue.pop() else { break };
            taken.push(second);

            let joined = nodes.len();
            nodes.push(match conventions.first {
                First::Left => Node::Inner { left: first, right: second },
                First::Right => Node::Inner { left: second, right: first },
            });
            weights.push(first_weight + second_weight);
            let rank = match conventions.ties {
                Ties::Oldest => joined as isize,
                Ties::Newest => -(joined as isize),
            };
            queue.push(Reverse((weights[joined].clone(), rank, joined)));
        }

        let tree = CodeTree::new(nodes, taken.last().copied(), conventions.left);
        Self { tree, weights, taken }
    }

    /// The number of symbols.
    pub fn leaves(&self) -> usize {
        self.weights.len().div_ceil(2)
    }

    /// The trees that wait in the queue after `joins` joins, next to leave first.
    pub fn queue_after(&self, joins: usize) -> Vec<NodeId> {
        let made = self.leaves() + joins;
        self.taken.iter().skip(2 * joins).copied().filter(|&node| node < made).collect()
    }
}
