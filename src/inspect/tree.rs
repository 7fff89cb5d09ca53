//! Draws a canonical code as the tree and the table that the Huffman view has.

use super::{
    canonical::{Canonical, Word},
    shown::InspectedStep,
};
use crate::{
    kit::{Cell, Figure, FigureNode, Glyph, Mark, Row, Shape, Table},
    message::Message,
};

/// What the symbols of a code are.
#[derive(Clone, Copy)]
pub struct Alphabet {
    /// The id of the message that titles its tree and its table.
    pub title: &'static str,
    pub glyph: fn(usize) -> Glyph,
    pub meaning: fn(usize) -> Message,
}

pub struct Drawn<'a> {
    pub alphabet: Alphabet,
    pub code: &'a Canonical,
    /// How often each symbol is used, if that is known.
    pub counts: Option<&'a [u32]>,
    /// The word that is being read.
    pub focus: Option<Word>,
}

impl Drawn<'_> {
    pub fn figure(&self) -> Figure {
        let words = self.code.words();
        let mut figure = Figure { id: self.alphabet.title, nodes: Vec::new() };
        self.add_subtree(&mut figure.nodes, 1, &words);
        if let Some(word) = self.focus {
            figure.mark_path_to(1 << word.length | word.value);
        }
        figure
    }

    /// A node's id is 1 followed by its path, and `words` are those that start with that path.
    fn add_subtree(&self, nodes: &mut Vec<FigureNode>, id: usize, words: &[Word]) {
        let depth = id.ilog2() as usize;
        let weight = |counts: &[u32]| words.iter().map(|word| counts[word.symbol]).sum::<u32>();
        let node = FigureNode {
            id,
            parent: (id > 1).then_some(id / 2),
            edge: (id > 1).then(|| (id % 2).to_string()),
            weight: self.counts.map(|counts| weight(counts).to_string()),
            ..FigureNode::default()
        };
        match words {
            [] => nodes.push(FigureNode { shape: Shape::Empty, weight: None, ..node }),
            [word] if word.length == depth => {
                let (glyph, note) = (Some((self.alphabet.glyph)(word.symbol)), Some(word.bits()));
                nodes.push(FigureNode { shape: Shape::Leaf, glyph, note, ..node });
            }
            _ => {
                nodes.push(node);
                let goes_left = |word: &Word| word.value >> (word.length - depth - 1) & 1 == 0;
                let (left, right) = words.split_at(words.partition_point(goes_left));
                self.add_subtree(nodes, 2 * id, left);
                self.add_subtree(nodes, 2 * id + 1, right);
            }
        }
    }

    pub fn table(&self) -> Table {
        let row = |word: &Word| {
            let mut cells = vec![
                Cell::Symbol((self.alphabet.glyph)(word.symbol)),
                Cell::Phrase((self.alphabet.meaning)(word.symbol)),
                Cell::Count(word.length as u64),
                Cell::Bits(word.bits()),
            ];
            cells.extend(self.counts.map(|counts| Cell::Count(counts[word.symbol].into())));
            let mark = (Some(*word) == self.focus).then_some(Mark::Focus);
            Row { cells, mark, step: None }
        };
        let mut columns = vec!["column-symbol", "inspect-meaning", "column-length", "column-code"];
        columns.extend(self.counts.map(|_| "column-count"));
        let rows: Vec<Row> = self.code.words().iter().map(row).collect();
        Table { id: self.alphabet.title, columns, first: 0, total: rows.len(), rows }
    }

    pub fn add_to(&self, step: &mut InspectedStep) {
        step.figures.push(self.figure());
        step.tables.push(self.table());
    }
}
