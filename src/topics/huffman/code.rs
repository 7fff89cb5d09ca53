//! The code that the view works with: built from a text or weights, or typed as a tree or table.

use std::collections::HashMap;

use num_bigint::BigUint;

use super::conventions;
use crate::{
    bits::BitString,
    choice::choice,
    huffman::{
        CodeTree, Construction, Conventions, HuffmanError, LeftBit, Node, NodeId,
        header::parse_preorder,
    },
    input::{self, CodeTable},
    kit::*,
    symbol::{Symbol, SymbolKind, visible},
};

const END: &str = "EOF";

choice! {
    /// How the decoder knows that the text is over: the `end` option.
    End {
        /// The bits run out.
        None = "none",
        /// An end symbol follows the text. It has weight 1, and sorts last.
        Eof = "eof",
    }
}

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
    End,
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
        let has_end = scenario.choice::<End>("end") == End::Eof;
        let typed_text = scenario.get("text");
        let (code, mut text) = match scenario.one_of(&["weights", "tree", "table"])? {
            Some(_) if TEXT_ONLY => return Err(TraceError::NeedsFullModule.into()),
            Some((input, typed)) => {
                let read = |pick| {
                    let code = match input {
                        "weights" => Self::from_weights(typed, pick, conventions, has_end)?,
                        "tree" => Self::from_tree(typed, pick, kind, conventions.left)?,
                        _ => Self::from_table(typed, pick, conventions.left)?,
                    };
                    let text = typed_text.map(|text| code.split(text, kind)).transpose()?;
                    Ok::<_, Error>((code.ending(has_end), text))
                };
                // The text shows that `97` stands for `a`.
                read(scenario.reading()).or_else(|error| read("characters").map_err(|_| error))?
            }
            None => {
                let text = Text::new(typed_text.unwrap_or_default(), kind)?;
                (Self::from_text(&text, conventions, has_end)?, typed_text.map(|_| text.indices))
            }
        };
        if let Some(text) = text.as_mut().filter(|_| has_end) {
            let lacking =
                HuffmanError::SymbolWithoutCode { symbol: END.into(), position: text.len() + 1 };
            text.push(code.end().ok_or(lacking)? as u32);
        }
        Ok((code, text))
    }

    fn from_text(text: &Text, conventions: Conventions, has_end: bool) -> Result<Self, Error> {
        let labels =
            text.alphabet.iter().copied().map(Label::Symbol).chain(has_end.then_some(Label::End));
        let counts = text.counts(text.len()).into_iter().chain(has_end.then_some(1));
        let weights = counts.map(BigUint::from).collect();
        Self::build(Origin::Text, labels.collect(), weights, conventions, Scale::whole())
    }

    fn from_weights(
        typed: &str,
        pick: &str,
        conventions: Conventions,
        has_end: bool,
    ) -> Result<Self, Error> {
        let mut table = input::read_weights(typed, pick)?;
        if table.entries.is_empty() {
            table.notes.push(Message::new("input-empty"));
        } else if has_end && table.entries.iter().all(|entry| entry.label != END) {
            let weight = table.denominator.clone();
            table.entries.push(input::WeightEntry { label: END.into(), weight, typed: "1".into() });
        }
        let label = |text: &str| if has_end && text == END { Label::End } else { Label::new(text) };
        let labels = table.entries.iter().map(|entry| label(&entry.label)).collect();
        let weights = table.entries.iter().map(|entry| entry.weight.clone()).collect();
        let code = Self::build(Origin::Weights, labels, weights, conventions, Scale::of(&table))?;
        let typed_values = table.entries.into_iter().map(|entry| entry.typed).collect();
        Ok(Self { typed_values, notes: table.notes, ..code })
    }

    fn from_tree(typed: &str, pick: &str, kind: SymbolKind, left: LeftBit) -> Result<Self, Error> {
        check_length(typed.len())?;
        let unquoted = input::unquoted(input::without_label(typed));
        let typed = unquoted.as_deref().unwrap_or(typed);
        let marks = input::without_label(typed);
        let is_preorder = !marks.trim_start().starts_with(|c| c != '#' && c != '*');
        let codebook = match is_preorder.then(|| parse_preorder(marks, kind, left)) {
            Some(Ok(codebook)) => codebook,
            preorder => {
                // A table will do, but not the pieces of a tree that could not be read.
                let is_table = |table: &CodeTable| {
                    table.entries.len() > 1
                        && typed.contains(['=', ':', ','])
                        && !typed.trim_end_matches([';', '\n']).ends_with(')')
                        && !typed.contains("((")
                };
                let code = match (input::read_trees(typed, left == LeftBit::One, pick), preorder) {
                    (Ok(mut trees), _) => trees.swap_remove(0).with_sums_checked(),
                    (_, Some(Err(fault))) => return Err(fault.into()),
                    (Err(fault), _) => {
                        input::read_code(typed, pick).ok().filter(is_table).ok_or(fault)?
                    }
                };
                return Self::from_words(Origin::Tree, code, kind, left);
            }
        };
        if codebook.symbols.len() > MAX_DISTINCT {
            return Err(TraceError::TooManyDistinct { limit: MAX_DISTINCT }.into());
        }
        let labels = codebook.symbols.into_iter().map(Label::Symbol).collect();
        Self::around(Origin::Tree, labels, codebook.tree)
    }

    fn from_table(typed: &str, pick: &str, left: LeftBit) -> Result<Self, Error> {
        check_length(typed.len())?;
        let table = input::read_table_or_tree(typed, left == LeftBit::One, pick)?;
        Self::from_words(Origin::Table, table, SymbolKind::Chars, left)
    }

    fn from_words(
        origin: Origin,
        table: CodeTable,
        kind: SymbolKind,
        left: LeftBit,
    ) -> Result<Self, Error> {
        let words: Vec<BitString> = table.entries.iter().map(|entry| entry.word.clone()).collect();
        let label = |text: &str| match (kind, input::character_numbered(text), text.as_bytes()) {
            (SymbolKind::Bytes, _, &[byte]) => Label::Symbol(Symbol::Byte(byte)),
            (SymbolKind::Bytes, Some(byte), [b'0', b'x', ..]) => {
                Label::Symbol(Symbol::Byte(byte as u8))
            }
            _ => Label::new(text),
        };
        let labels = table.entries.iter().map(|entry| label(&entry.label)).collect();
        let code = Self::around(origin, labels, CodeTree::from_words(&words, left)?)?;
        let typed_values = words.iter().map(BitString::to_string).collect();
        Ok(Self { typed_values, notes: table.notes, ..code })
    }

    /// With the label `EOF` as the end symbol, if there is to be one.
    fn ending(mut self, has_end: bool) -> Self {
        self.labels
            .iter_mut()
            .filter(|it| has_end && it.text() == END)
            .for_each(|it| *it = Label::End);
        self
    }

    pub fn end(&self) -> Option<usize> {
        self.labels.iter().rposition(|label| matches!(label, Label::End))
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
            return Ok(input::split_labels(text, &self.texts())?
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

    /// The labels, as text.
    pub fn texts(&self) -> Vec<String> {
        self.labels.iter().map(Label::text).collect()
    }

    /// The labels, unless one of them is longer than a symbol.
    pub fn symbols(&self) -> Option<Vec<Symbol>> {
        let symbol = |label: &Label| match *label {
            Label::Symbol(symbol) => Some(symbol),
            Label::Word(_) | Label::End => None,
        };
        self.labels.iter().map(symbol).collect()
    }

    /// What goes between decoded symbols: a space, if any of them is a word.
    pub fn separator(&self) -> &'static str {
        if self.labels.iter().any(|label| matches!(label, Label::Word(_))) { " " } else { "" }
    }

    /// The sentence `kind`, about a text's bits or else a cost with no unit.
    pub fn priced(&self, kind: &'static str) -> Message {
        Message::new(kind).with("weights", self.origin == Origin::Weights)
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
            Self::End => END.into(),
        }
    }

    /// What it adds to a text.
    pub fn spelling(&self) -> Vec<u8> {
        if let Self::End = self { Vec::new() } else { self.bytes() }
    }

    /// Its UTF-8, which sorts as code points do. The end symbol sorts last.
    pub fn bytes(&self) -> Vec<u8> {
        match self {
            Self::Symbol(symbol) => symbol.utf8(),
            Self::Word(word) => word.clone().into_bytes(),
            Self::End => vec![0xFF; 2],
        }
    }
}
