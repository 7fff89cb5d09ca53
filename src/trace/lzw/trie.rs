//! The dictionary as a trie: each entry hangs under the phrase that it extends.

use super::{LzwSteps, Side};
use crate::{
    lzw::Entry,
    trace::{Figure, FigureNode, Mark, Shape},
};

/// The most entries drawn. Of a larger dictionary, the trie shows the newest.
const MAX_NODES: usize = 120;

/// The most ancestors drawn above an entry, when not everything fits.
const MAX_ANCESTORS: usize = 16;

/// With more letters than this, each is the root of its own trie, so that they can fill several rows.
const MAX_UNDER_ONE_ROOT: usize = 5;

/// The id of the root. The others' is their place in the dictionary, from 1.
const ROOT: usize = 0;

impl LzwSteps {
    pub(super) fn trie(&self, side: Side) -> Figure {
        let trie = Trie { steps: self, entries: side.coding.entries_after(side.done) };
        let step = side.step();
        let used = step.map(|step| trie.id(step.code)).filter(|&id| id <= trie.last());
        let is_whole = self.letters.len() + trie.entries.len() <= MAX_NODES;
        let mut drawn: Vec<usize> =
            self.letters.iter().map(|&letter| letter as usize + 1).collect();
        if is_whole {
            drawn.extend(trie.entries.iter().map(|entry| trie.id(entry.code)));
        } else {
            drawn = trie.newest(used, &drawn);
        }

        let mut nodes: Vec<FigureNode> = drawn.iter().map(|&id| trie.node(id, &drawn)).collect();
        nodes.extend(side.pending().map(|entry| FigureNode {
            id: trie.id(entry.code),
            parent: used,
            shape: Shape::Empty,
            note: Some(format!("{} ?", entry.code)),
            ..FigureNode::default()
        }));
        let mut figure =
            Figure { id: if is_whole { "lzw-trie" } else { "lzw-trie-part" }, nodes: Vec::new() };
        let mut waiting = roots(&nodes);
        while let Some(node) = waiting.pop() {
            waiting
                .extend(nodes.iter().rev().filter(|child| child.parent == Some(node.id)).cloned());
            figure.nodes.push(node);
        }
        if let Some(entry) = step.and_then(|step| side.coding.added(step)) {
            figure.mark(trie.id(entry.code), Mark::Partner);
        }
        if let Some(used) = used {
            figure.mark_path_to(used);
        }
        figure
    }
}

/// The roots of `nodes`, last first.
fn roots(nodes: &[FigureNode]) -> Vec<FigureNode> {
    let has_root = nodes.is_empty() || nodes.iter().any(|node| node.parent == Some(ROOT));
    let root = has_root.then(|| FigureNode { id: ROOT, ..FigureNode::default() });
    let letters = nodes.iter().rev().filter(|node| node.parent.is_none()).cloned();
    root.into_iter().chain(letters).collect()
}

struct Trie<'a> {
    steps: &'a LzwSteps,
    entries: &'a [Entry],
}

impl Trie<'_> {
    fn id(&self, code: u32) -> usize {
        (code - self.steps.options.first_code) as usize + 1
    }

    fn last(&self) -> usize {
        self.steps.text.alphabet.len() + self.entries.len()
    }

    /// The entry with this id; a letter has none.
    fn entry(&self, id: usize) -> Option<&Entry> {
        self.entries.get(id.checked_sub(self.steps.text.alphabet.len() + 1)?)
    }

    fn parent(&self, id: usize) -> Option<usize> {
        self.entry(id).map(|entry| self.id(entry.prefix))
    }

    /// `used`, then the newest entries, then the letters, each with its ancestors, in code order.
    fn newest(&self, used: Option<usize>, letters: &[usize]) -> Vec<usize> {
        let entries = self.entries.iter().rev().map(|entry| self.id(entry.code));
        let mut drawn = Vec::new();
        for id in used.into_iter().chain(entries).chain(letters.iter().copied()).take(MAX_NODES) {
            for id in std::iter::successors(Some(id), |&id| self.parent(id)).take(MAX_ANCESTORS) {
                if let Err(place) = drawn.binary_search(&id) {
                    drawn.insert(place, id);
                }
            }
            if drawn.len() >= MAX_NODES / 2 {
                break;
            }
        }
        drawn
    }

    /// A node whose parent is not drawn hangs from the root by an edge marked `…`.
    fn node(&self, id: usize, drawn: &[usize]) -> FigureNode {
        let LzwSteps { text, options, letters, .. } = self.steps;
        let symbol = self.entry(id).map_or_else(|| text.alphabet[id - 1], |entry| entry.symbol);
        let parent = self.parent(id);
        let is_cut = parent.is_some_and(|parent| !drawn.contains(&parent));
        let root = (is_cut || letters.len() <= MAX_UNDER_ONE_ROOT).then_some(ROOT);
        FigureNode {
            id,
            parent: parent.filter(|_| !is_cut).or(root),
            edge: is_cut.then(|| "…".into()),
            shape: Shape::Leaf,
            glyph: Some(text.glyph(symbol)),
            weight: Some((options.first_code + id as u32 - 1).to_string()),
            ..FigureNode::default()
        }
    }
}
