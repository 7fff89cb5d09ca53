//! The code that the view works with: built from a text or weights, or typed as a tree or table.

use std::collections::HashMap;

use num_bigint::BigUint;

use super::{conventions, scale::Scale};
use crate::{
    bits::BitString,
    huffman::{
        CodeTree, Construction, Conventions, HuffmanError, LeftBit, Node, NodeId,
        header::parse_preorder,
    },
    input,
    message::Message,
    symbol::{Symbol, SymbolKind, visible},
    trace::{Error, Glyph, MAX_DISTINCT, Scenario, Text, TraceError, check_length},
};

/// The most levels that a tree may have. A text within the limits needs fewer than 30.
pub const MAX_DEPTH: usize = 500;

/// What the user gave.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    Text,
    Weights,
    Tree,
    Table,
}

/// What stands on a leaf.
pub enum Label {
    Symbol(Symbol),
    /// Several characters, which only a typed table can give.
    Word(String),
}

/// The record of Huffman's algorithm.
pub struct Building {
    pub construction: Construction<BigUint>,
    pub conventions: Conventions,
    pub scale: Scale,
}

pub struct Code {
    pub origin: Origin,
    pub labels: Vec<Label>,
    pub tree: CodeTree,
    pub words: Vec<BitString>,
    pub building: Option<Building>,
    /// Every node, in preorder.
    pub preorder: Vec<NodeId>,
    /// The symbols, from the leftmost leaf to the rightmost.
    pub left_to_right: Vec<usize>,
    /// Each symbol's leaf.
    pub leaves: Vec<NodeId>,
    /// The weights or code words as they were typed.
    pub typed_values: Vec<String>,
    pub notes: Vec<Message>,
}

impl Code {
    /// The scenario's code, and its text as indices of that code's symbols.
    pub fn new(scenario: &Scenario) -> Result<(Self, Option<Vec<u32>>), Error> {
        let (conventions, kind) = (conventions(scenario), scenario.choice("symbols"));
        let code = match scenario.one_of(&["weights", "tree", "table"])? {
            Some(("weights", typed)) => Self::from_weights(typed, conventions)?,
            Some(("tree", typed)) => Self::from_preorder(typed, kind, conventions.left)?,
            Some((_, typed)) => Self::from_table(typed, conventions.left)?,
            None => {
                let typed = scenario.get("text");
                let text = Text::new(typed.unwrap_or_default(), kind)?;
                return Ok((Self::from_text(&text, conventions)?, typed.map(|_| text.indices)));
            }
        };
        let text = scenario.get("text").map(|text| code.split(text, kind)).transpose()?;
        Ok((code, text))
    }

    fn from_text(text: &Text, conventions: Conventions) -> Result<Self, Error> {
        let labels = text.alphabet.iter().copied().map(Label::Symbol).collect();
        let weights = text.counts(text.len()).into_iter().map(BigUint::from).collect();
        Self::build(Origin::Text, labels, weights, conventions, Scale::whole())
    }

    fn from_weights(typed: &str, conventions: Conventions) -> Result<Self, Error> {
        let table = input::parse_weights(typed)?;
        let labels = table.entries.iter().map(|entry| Label::new(&entry.label)).collect();
        let weights = table.entries.iter().map(|entry| entry.weight.clone()).collect();
        let code = Self::build(Origin::Weights, labels, weights, conventions, Scale::of(&table))?;
        let typed_values = table.entries.into_iter().map(|entry| entry.typed).collect();
        Ok(Self { typed_values, notes: table.notes, ..code })
    }

    fn from_preorder(typed: &str, kind: SymbolKind, left: LeftBit) -> Result<Self, Error> {
        check_length(typed.len())?;
        let codebook = parse_preorder(typed, kind, left)?;
        if codebook.symbols.len() > MAX_DISTINCT {
            return Err(TraceError::TooManyDistinct { limit: MAX_DISTINCT }.into());
        }
        let labels = codebook.symbols.into_iter().map(Label::Symbol).collect();
        Self::around(Origin::Tree, labels, codebook.tree)
    }

    fn from_table(typed: &str, left: LeftBit) -> Result<Self, Error> {
        check_length(typed.len())?;
        let table = input::parse_code(typed)?;
        let words: Vec<BitString> = table.entries.iter().map(|entry| entry.word.clone()).collect();
        let labels = table.entries.iter().map(|entry| Label::new(&entry.label)).collect();
        let code = Self::around(Origin::Table, labels, CodeTree::from_words(&words, left)?)?;
        let typed_values = words.iter().map(BitString::to_string).collect();
        Ok(Self { typed_values, notes: table.notes, ..code })
    }

    fn build(
        origin: Origin,
        labels: Vec<Label>,
        weights: Vec<BigUint>,
        conventions: Conventions,
        scale: Scale,
    ) -> Result<Self, Error> {
        let entries: Vec<_> = labels.iter().map(Label::bytes).zip(weights).collect();
        let construction = Construction::new(&entries, conventions);
        let code = Self::around(origin, labels, construction.tree.clone())?;
        Ok(Self { building: Some(Building { construction, conventions, scale }), ..code })
    }

    fn around(origin: Origin, labels: Vec<Label>, tree: CodeTree) -> Result<Self, Error> {
        let depth = tree.preorder().map(|(_, depth)| depth).max().unwrap_or(0);
        if depth > MAX_DEPTH {
            return Err(TraceError::TreeTooDeep { depth, limit: MAX_DEPTH }.into());
        }
        let preorder: Vec<NodeId> = tree.preorder().map(|(node, _)| node).collect();
        let (mut leaves, mut left_to_right) = (vec![0; labels.len()], Vec::new());
        for &node in &preorder {
            if let Node::Leaf(symbol) = tree.nodes()[node] {
                leaves[symbol] = node;
                left_to_right.push(symbol);
            }
        }
        Ok(Self {
            origin,
            labels,
            words: tree.codes(),
            tree,
            building: None,
            preorder,
            left_to_right,
            leaves,
            typed_values: Vec::new(),
            notes: Vec::new(),
        })
    }

    /// A text as indices of this code's symbols.
    fn split(&self, text: &str, kind: SymbolKind) -> Result<Vec<u32>, Error> {
        check_length(kind.count(text))?;
        let Some(symbols) = self.symbols().filter(|_| self.origin == Origin::Tree) else {
            let labels: Vec<String> = self.labels.iter().map(Label::text).collect();
            return Ok(input::split_labels(text, &labels)?
                .into_iter()
                .map(|at| at as u32)
                .collect());
        };
        let index_of: HashMap<Symbol, u32> = symbols.into_iter().zip(0..).collect();
        let index = |(symbol, position): (Symbol, usize)| {
            index_of.get(&symbol).copied().ok_or_else(|| {
                let symbol = visible(&symbol.to_string());
                HuffmanError::SymbolWithoutCode { symbol, position }.into()
            })
        };
        kind.split(text).into_iter().zip(1..).map(index).collect()
    }

    /// The labels, unless one of them is longer than a symbol.
    pub fn symbols(&self) -> Option<Vec<Symbol>> {
        let symbol = |label: &Label| match *label {
            Label::Symbol(symbol) => Some(symbol),
            Label::Word(_) => None,
        };
        self.labels.iter().map(symbol).collect()
    }

    /// What goes between decoded symbols: a space, if any of them is a word.
    pub fn separator(&self) -> &'static str {
        if self.labels.iter().any(|label| matches!(label, Label::Word(_))) { " " } else { "" }
    }

    pub fn glyph(&self, symbol: usize) -> Glyph {
        Glyph::new(symbol, &self.labels[symbol].text())
    }

    /// Each symbol's weight, for a code that Huffman's algorithm built.
    pub fn weights(&self) -> Option<&[BigUint]> {
        Some(&self.building.as_ref()?.construction.weights[..self.labels.len()])
    }
}

impl Label {
    fn new(typed: &str) -> Self {
        typed.parse().map_or_else(|_| Self::Word(typed.into()), |it| Self::Symbol(Symbol::Char(it)))
    }

    pub fn text(&self) -> String {
        match self {
            Self::Symbol(symbol) => symbol.to_string(),
            Self::Word(word) => word.clone(),
        }
    }

    /// Its UTF-8, which sorts as code points do.
    pub fn bytes(&self) -> Vec<u8> {
        match self {
            Self::Symbol(symbol) => symbol.utf8(),
            Self::Word(word) => word.clone().into_bytes(),
        }
    }
}
