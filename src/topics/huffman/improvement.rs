//! One change that makes a prefix code cheaper. Every code that is not optimal has one.
//!
//! Either a fork has only one branch, or a subtree lies deeper than a lighter one. The second may
//! only show once each level is regrouped with its lightest nodes together, which costs nothing.
//! If neither shows even then, the tree has the sibling property, so it is a Huffman tree.

use super::forest::Forest;
use crate::bits::BitString;

/// A node and how deep it lies.
#[derive(Clone, Copy)]
pub struct Place {
    pub node: usize,
    pub depth: usize,
}

pub enum Change {
    /// `node`, at `path`, has no sibling, so the last bit of that path says nothing.
    Shorten { node: usize, path: BitString },
    /// `heavy` lies deeper than `light`, perhaps once the levels are regrouped.
    Swap { heavy: Place, light: Place, regrouped: bool },
}

pub struct Improvement {
    pub change: Change,
    /// The tree after the change. Its nodes keep their numbers.
    pub forest: Forest,
    pub words: Vec<BitString>,
}

impl Improvement {
    pub fn of(tree: &Forest) -> Option<Self> {
        let mut forest = tree.clone();
        let change = shorten(&mut forest)
            .or_else(|| swap(&mut forest, false))
            .or_else(|| swap(regroup(&mut forest), true))?;
        Some(Self { change, words: forest.words(), forest })
    }
}

fn shorten(forest: &mut Forest) -> Option<Change> {
    let root = forest.roots[0];
    let (fork, node, path) = forest.walk(root).find_map(|(fork, mut path)| {
        let (node, bit) = match forest.nodes[fork].children {
            [Some(only), None] => (only, false),
            [None, Some(only)] => (only, true),
            _ => return None,
        };
        path.push(bit);
        let empties_a_word = fork == root && forest.nodes[node].symbol.is_some();
        (forest.nodes[node].weight.bits() > 0 && !empties_a_word).then_some((fork, node, path))
    })?;
    relink(forest, |other| if other == fork { node } else { other });
    Some(Change::Shorten { node, path })
}

/// Makes the exchange that saves most. Two leaves are easier to follow, so they come first.
fn swap(forest: &mut Forest, regrouped: bool) -> Option<Change> {
    let levels = levels(forest);
    let weight = |place: &Place| &forest.nodes[place.node].weight;
    let best = |leaves_only: bool| {
        let extremes = levels.iter().enumerate().filter_map(|(depth, level)| {
            let nodes =
                level.iter().filter(|&&node| !leaves_only || forest.nodes[node].symbol.is_some());
            let places = nodes.map(|&node| Place { node, depth });
            Some((places.clone().min_by_key(weight)?, places.max_by_key(weight)?))
        });
        let extremes: Vec<(Place, Place)> = extremes.collect();
        let pairs = extremes
            .iter()
            .flat_map(|(_, heavy)| extremes.iter().map(|(light, _)| (*heavy, *light)));
        pairs
            .filter(|(heavy, light)| heavy.depth > light.depth && weight(heavy) > weight(light))
            .max_by_key(|(heavy, light)| {
                (weight(heavy) - weight(light)) * (heavy.depth - light.depth)
            })
    };
    let (heavy, light) = best(true).or_else(|| best(false))?;
    relink(forest, |node| match node {
        _ if node == heavy.node => light.node,
        _ if node == light.node => heavy.node,
        _ => node,
    });
    Some(Change::Swap { heavy, light, regrouped })
}

/// From the bottom up, hands each level's nodes to the forks above, lightest first.
fn regroup(forest: &mut Forest) -> &mut Forest {
    let levels = levels(forest);
    for pair in levels.windows(2).rev() {
        let (mut forks, mut below) = (pair[0].clone(), pair[1].clone());
        forks.retain(|&node| forest.nodes[node].symbol.is_none());
        // A fork that still has one branch weighs nothing, and must go on weighing nothing.
        forks.sort_by_key(|&fork| forest.nodes[fork].children.iter().flatten().count());
        below.sort_by_key(|&node| &forest.nodes[node].weight);
        let mut below = below.into_iter();
        for fork in forks {
            let children =
                forest.nodes[fork].children.map(|child| child.and_then(|_| below.next()));
            let weight = children.iter().flatten().map(|&child| &forest.nodes[child].weight).sum();
            (forest.nodes[fork].children, forest.nodes[fork].weight) = (children, weight);
        }
    }
    forest
}

fn levels(forest: &Forest) -> Vec<Vec<usize>> {
    let below = |level: &Vec<usize>| {
        let children = level.iter().flat_map(|&node| forest.nodes[node].children).flatten();
        Some(children.collect::<Vec<_>>()).filter(|level| !level.is_empty())
    };
    std::iter::successors(Some(forest.roots.clone()), below).collect()
}

/// Makes every link to a node lead to its replacement.
fn relink(forest: &mut Forest, replacement: impl Fn(usize) -> usize) {
    let children = forest.nodes.iter_mut().flat_map(|node| &mut node.children).flatten();
    children.chain(&mut forest.roots).for_each(|link| *link = replacement(*link));
}
