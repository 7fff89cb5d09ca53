//! A code's trie, with the words that sit on inner nodes marked.

use super::{CodeSteps, Moment};
use crate::kit::*;

/// Words stop being drawn once the trie has this many nodes.
const MAX_NODES: usize = 300;

impl CodeSteps {
    pub(super) fn figure(&self, moment: Moment, focus: Option<usize>) -> Figure {
        let trie = self.code.trie().nodes();
        let added = self.words_added(moment);
        let clash = self.clash.filter(|_| moment == Moment::Prefix || moment == Moment::Result);
        let wanted =
            focus.into_iter().chain(clash.into_iter().flat_map(|it| [it.prefix, it.longer]));
        let mut is_drawn = vec![false; trie.len()];
        let (mut count, mut is_whole) = (0, true);
        for symbol in wanted.chain(0..added) {
            is_whole = count < MAX_NODES;
            if !is_whole {
                break;
            }
            for node in self.code.trie().path(&self.code.words()[symbol], 0) {
                count += usize::from(!std::mem::replace(&mut is_drawn[node], true));
            }
        }

        let mut figure =
            Figure { id: if is_whole { "code-trie" } else { "code-trie-part" }, nodes: Vec::new() };
        let mut waiting: Vec<FigureNode> =
            (added > 0).then(FigureNode::default).into_iter().collect();
        while let Some(mut node) = waiting.pop() {
            if node.shape != Shape::Empty {
                let children =
                    trie[node.id].children.map(|child| child.filter(|&child| is_drawn[child]));
                let is_inner = children != [None, None];
                self.describe(&mut node, added, is_inner);
                for bit in [1, 0].into_iter().filter(|_| is_inner) {
                    let is_hidden = !is_whole && children[bit] != trie[node.id].children[bit];
                    waiting.push(FigureNode {
                        // A free branch keeps its id when a word takes it later.
                        id: trie[node.id].children[bit].unwrap_or(trie.len() + 2 * node.id + bit),
                        parent: Some(node.id),
                        edge: Some(bit.to_string()),
                        shape: if children[bit].is_some() { Shape::Inner } else { Shape::Empty },
                        note: is_hidden.then(|| "…".into()),
                        ..FigureNode::default()
                    });
                }
            }
            figure.nodes.push(node);
        }
        self.mark(
            &mut figure,
            focus.or(clash.filter(|_| moment == Moment::Prefix).map(|it| it.longer)),
        );
        figure
    }

    /// How many words the trie holds at this moment.
    pub(super) fn words_added(&self, moment: Moment) -> usize {
        match moment {
            Moment::Split(_) => 0,
            Moment::Word(symbol) => symbol + 1,
            _ => self.labels.len(),
        }
    }

    /// Puts on `node` the word that ends there, if one does.
    fn describe(&self, node: &mut FigureNode, added: usize, is_inner: bool) {
        let symbols = &self.code.trie().nodes()[node.id].symbols;
        let [symbol, twins @ ..] = &symbols[..symbols.partition_point(|&symbol| symbol < added)]
        else {
            return;
        };
        let word = self.word(*symbol);
        node.shape = Shape::Leaf;
        node.glyph = Some(self.glyph(*symbol).clone());
        node.note = match twins {
            // Under an inner node, the word would run into the bits on the edges.
            [] => (!is_inner).then_some(word),
            [twin] => Some(format!("{word} = {}", self.glyph(*twin).text)),
            [twin, ..] => Some(format!("{word} = {}…", self.glyph(*twin).text)),
        };
        node.mark = (is_inner || !twins.is_empty() || node.id == 0).then_some(Mark::Fault);
    }

    /// Marks the path to a symbol's word, and leaves the faults on the way marked as faults.
    fn mark(&self, figure: &mut Figure, symbol: Option<usize>) {
        let Some(symbol) = symbol else { return };
        let end = self.code.trie().path(&self.code.words()[symbol], 0).last().unwrap_or(0);
        let on_the_way = figure.nodes.iter().filter(|node| node.mark.is_some() && node.id != end);
        let faults: Vec<usize> = on_the_way.map(|node| node.id).collect();
        figure.mark_path_to(end);
        faults.into_iter().for_each(|id| figure.mark(id, Mark::Fault));
    }
}
