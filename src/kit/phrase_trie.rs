//! A dictionary as a trie: each phrase hangs under the one that it extends.

use std::ops::Range;

use super::{Figure, FigureNode, Glyph, Mark, Shape};

/// The most phrases of a trie that is drawn whole.
const MAX_NODES: usize = 120;

/// About how many are drawn of a larger one: the newest.
const NEWEST_NODES: usize = 36;

/// The most ancestors drawn above a phrase, when not everything fits.
const MAX_ANCESTORS: usize = 16;

/// With more letters than this, each is the root of its own trie, so that they can fill several rows.
const MAX_UNDER_ONE_ROOT: usize = 5;

/// The id of the empty phrase. The others' is their place in the dictionary, from 1.
const ROOT: usize = 0;

pub struct PhraseTrie<'a> {
    /// The figure's id when it shows every phrase, and when it does not.
    pub titles: [&'static str; 2],
    /// The phrases that the dictionary starts with, and those added since.
    pub letters: Vec<usize>,
    pub entries: Range<usize>,
    /// The phrase that one extends, unless that is the empty one.
    pub parent: &'a dyn Fn(usize) -> Option<usize>,
    /// A phrase's last symbol, and its code.
    pub label: &'a dyn Fn(usize) -> (Glyph, String),
    /// The phrase that the step uses, and the one that it adds.
    pub used: Option<usize>,
    pub added: Option<usize>,
    /// The place of a phrase that is not known yet.
    pub pending: Option<FigureNode>,
}

impl PhraseTrie<'_> {
    pub fn figure(self) -> Figure {
        let is_whole = self.letters.len() + self.entries.len() <= MAX_NODES;
        let drawn = match is_whole {
            true => self.letters.iter().copied().chain(self.entries.clone()).collect(),
            false => self.newest(),
        };
        let mut nodes: Vec<FigureNode> = drawn.iter().map(|&id| self.node(id, &drawn)).collect();
        nodes.extend(self.pending);
        let mut figure = Figure { id: self.titles[usize::from(!is_whole)], nodes: Vec::new() };
        let mut waiting = roots(&nodes);
        while let Some(node) = waiting.pop() {
            waiting
                .extend(nodes.iter().rev().filter(|child| child.parent == Some(node.id)).cloned());
            figure.nodes.push(node);
        }
        self.added.into_iter().for_each(|added| figure.mark(added, Mark::Partner));
        self.used.into_iter().for_each(|used| figure.mark_path_to(used));
        figure
    }

    /// The used phrase, then the newest, then the letters, each with its ancestors, in code order.
    fn newest(&self) -> Vec<usize> {
        let wanted = self.used.into_iter().chain(self.entries.clone().rev());
        let mut drawn = Vec::new();
        for id in wanted.chain(self.letters.iter().copied()).take(MAX_NODES) {
            for id in std::iter::successors(Some(id), |&id| (self.parent)(id)).take(MAX_ANCESTORS) {
                if let Err(place) = drawn.binary_search(&id) {
                    drawn.insert(place, id);
                }
            }
            if drawn.len() >= NEWEST_NODES {
                break;
            }
        }
        drawn
    }

    /// A node whose parent is not drawn hangs from the root by an edge marked `…`.
    fn node(&self, id: usize, drawn: &[usize]) -> FigureNode {
        let (parent, (glyph, code)) = ((self.parent)(id), (self.label)(id));
        let is_cut = parent.is_some_and(|parent| !drawn.contains(&parent));
        let root = (is_cut || self.letters.len() <= MAX_UNDER_ONE_ROOT).then_some(ROOT);
        FigureNode {
            id,
            parent: parent.filter(|_| !is_cut).or(root),
            edge: is_cut.then(|| "…".into()),
            shape: Shape::Leaf,
            glyph: Some(glyph),
            weight: Some(code),
            ..FigureNode::default()
        }
    }
}

/// The roots of `nodes`, last first.
fn roots(nodes: &[FigureNode]) -> Vec<FigureNode> {
    let has_root = nodes.is_empty() || nodes.iter().any(|node| node.parent == Some(ROOT));
    let root = has_root.then(|| FigureNode { id: ROOT, ..FigureNode::default() });
    let letters = nodes.iter().rev().filter(|node| node.parent.is_none()).cloned();
    root.into_iter().chain(letters).collect()
}
