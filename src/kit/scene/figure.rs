//! A tree or a forest, without coordinates.

use serde::Serialize;

use super::{Glyph, Mark};

/// A forest. Its nodes are in preorder: each before its children, and left before right.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Figure {
    /// The id of the message that titles it.
    pub id: &'static str,
    /// The nodes.
    pub nodes: Vec<FigureNode>,
}

/// A node of a [`Figure`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct FigureNode {
    /// The same at every step, so that the node can glide from one to the next.
    pub id: usize,
    /// The parent's id; a root has none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub parent: Option<usize>,
    /// The label on the edge from the parent.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub edge: Option<String>,
    /// How it is drawn.
    pub shape: Shape,
    /// The symbol that it stands for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub glyph: Option<Glyph>,
    /// Its weight, or any short value, written exactly.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub weight: Option<String>,
    /// Its number in the sibling order.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub number: Option<usize>,
    /// A caption below it, such as its code.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
    /// Why it stands out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mark: Option<Mark>,
}

/// How a node is drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Shape {
    /// A circle around its weight.
    #[default]
    Inner,
    /// A box around its glyph. In a trie, it may have children.
    Leaf,
    /// The escape leaf, drawn `#`.
    Escape,
    /// A place with nothing in it.
    Empty,
}

impl Figure {
    /// Whether it is only a part of a larger tree. Its id then ends in `-part`.
    #[cfg(feature = "wording")]
    pub(crate) fn is_part(&self) -> bool {
        self.id.ends_with("-part")
    }

    /// Marks the node `id`, if it is there.
    pub fn mark(&mut self, id: usize, mark: Mark) {
        self.nodes.iter_mut().filter(|node| node.id == id).for_each(|node| node.mark = Some(mark));
    }

    /// Marks the node `id` as the focus, and its ancestors as the path to it.
    pub fn mark_path_to(&mut self, id: usize) {
        let mut wanted = Some(id);
        for node in self.nodes.iter_mut().rev() {
            if Some(node.id) == wanted {
                node.mark = Some(if node.id == id { Mark::Focus } else { Mark::Path });
                wanted = node.parent;
            }
        }
    }

    /// For each node, in the order of `nodes`, whether the edge from its parent is on the lit path.
    ///
    /// The path runs through the nodes marked [`Mark::Path`] and ends on the focus. A node that is
    /// marked as a fault does not break it.
    pub fn lit_edges(&self) -> Vec<bool> {
        let mut lit = vec![false; self.nodes.len()];
        let mut ancestors: Vec<usize> = Vec::new();
        for (index, depth) in self.depths().into_iter().enumerate() {
            ancestors.truncate(depth);
            let above = ancestors.last().and_then(|&parent| self.nodes[parent].mark);
            ancestors.push(index);
            if let (Some(Mark::Path), _) | (Some(Mark::Focus), Some(Mark::Path | Mark::Fault)) =
                (self.nodes[index].mark, above)
            {
                ancestors[1..].iter().for_each(|&node| lit[node] = true);
            }
        }
        lit
    }

    /// Each node's depth, in the order of `nodes`. Roots are at 0.
    pub fn depths(&self) -> Vec<usize> {
        let mut ancestors: Vec<usize> = Vec::new();
        let depth = |node: &FigureNode| {
            while ancestors.last().is_some_and(|&last| Some(last) != node.parent) {
                ancestors.pop();
            }
            ancestors.push(node.id);
            ancestors.len() - 1
        };
        self.nodes.iter().map(depth).collect()
    }
}
