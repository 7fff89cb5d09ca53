//! Makes a code from weights, and shows how.

use std::{cmp::Reverse, ops::Range};

use num_bigint::BigUint;
use serde::Serialize;

use super::{CodeSteps, Moment, Weights, comparison::shannon_fano};
use crate::{
    bits::BitString,
    choice::choice,
    kit::*,
    order,
    prefix::{self, Code, Cut, TiedCut},
    symbol::visible,
};

choice! {
    /// How the code is made, when none is typed.
    Build {
        /// By Shannon–Fano, with no step of its own.
        AtOnce = "at-once",
        /// By Shannon–Fano, cut by cut.
        ShannonFano = "shannon-fano",
        /// From the sum of the heavier weights.
        Shannon = "shannon",
        /// From the midpoint of each symbol's share.
        Elias = "elias",
    }
}

/// The most cuts that the tree draws, beside those that lead to the current one.
const MAX_DRAWN_CUTS: usize = 150;

#[derive(Debug, Serialize, thiserror::Error)]
#[serde(tag = "kind", rename = "code-zero-weight")]
#[error("“{label}” has weight 0, so its word would never end: leave it out")]
struct ZeroWeight {
    label: String,
}

/// The work of making a code. Symbols are in the order in which the method takes them.
pub struct Building {
    pub build: Build,
    pub cuts: Vec<Cut>,
    weights: Vec<BigUint>,
    /// The sum of the weights before each symbol, and last the total.
    sums: Vec<BigUint>,
    scale: Scale,
}

type Made = (Vec<String>, Vec<BitString>, Building);

impl Building {
    /// The labels, their words, and the work.
    pub fn of(table: &Weights, scenario: &Scenario) -> Result<Made, Error> {
        Code::check_size(table.entries.len())?;
        let (build, tied) = (scenario.choice("build"), scenario.choice::<TiedCut>("cut"));
        let sorts = matches!(build, Build::ShannonFano | Build::Shannon);
        let rank = |symbol: usize| Reverse(sorts.then_some(&table.entries[symbol].1));
        let order = order::by_key(table.entries.len(), rank);
        let (labels, weights): (Vec<_>, Vec<_>) =
            order.into_iter().map(|symbol| table.entries[symbol].clone()).unzip();
        let words = match (build, weights.iter().position(|weight| *weight == BigUint::ZERO)) {
            (Build::Shannon | Build::Elias, Some(symbol)) => {
                return Err(ZeroWeight { label: visible(&labels[symbol]) }.into());
            }
            (Build::Shannon, None) => prefix::shannon(&weights),
            (Build::Elias, None) => prefix::elias(&weights),
            _ => shannon_fano(&weights, scenario),
        };
        let cuts = if build == Build::ShannonFano { prefix::cuts(&weights, tied) } else { vec![] };
        let mut sums = vec![BigUint::ZERO];
        weights.iter().for_each(|weight| sums.push(&sums[sums.len() - 1] + weight));
        Ok((labels, words, Self { build, cuts, weights, sums, scale: table.scale.clone() }))
    }

    pub fn pseudocode(&self) -> &'static [&'static str] {
        match self.build {
            Build::AtOnce => &[],
            Build::ShannonFano => &["code-line-cut"],
            Build::Shannon => &["code-line-shannon"],
            Build::Elias => &["code-line-elias"],
        }
    }

    pub fn is_cumulative(&self) -> bool {
        matches!(self.build, Build::Shannon | Build::Elias)
    }

    fn weight_of(&self, part: &Range<usize>) -> String {
        self.scale.weight(&(&self.sums[part.end] - &self.sums[part.start]))
    }

    /// A symbol's probability, and the number whose first bits are its word.
    fn numbers(&self, symbol: usize) -> [f64; 2] {
        let share = |weight| ratio(weight, &self.sums[self.weights.len()]);
        let (probability, before) = (share(&self.weights[symbol]), share(&self.sums[symbol]));
        [probability, if self.build == Build::Elias { before + probability / 2.0 } else { before }]
    }

    /// How many bits of a symbol's word the cuts up to this one have given.
    fn depth(&self, symbol: usize, last: usize) -> usize {
        self.cuts[..=last].iter().filter(|cut| cut.part.contains(&symbol)).count()
    }
}

impl CodeSteps {
    fn bit_after(&self, building: &Building, symbol: usize, cut: usize) -> String {
        let word = &self.code.words()[symbol];
        u8::from(word.iter().nth(building.depth(symbol, cut) - 1) == Some(true)).to_string()
    }

    pub(super) fn building_narration(&self, moment: Moment) -> Option<Narration> {
        let building = self.building.as_ref()?;
        let message = match moment {
            Moment::Split(index) => {
                let Cut { part, at } = &building.cuts[index];
                let named = |part: Range<usize>| {
                    self.palette.excerpt(&Vec::from_iter(part.start as u32..part.end as u32))
                };
                Message::new("code-split")
                    .with("first", named(part.start..*at))
                    .with("second", named(*at..part.end))
                    .with("firstWeight", Message::exact(building.weight_of(&(part.start..*at))))
                    .with("secondWeight", Message::exact(building.weight_of(&(*at..part.end))))
                    .with("firstBit", self.bit_after(building, part.start, index))
                    .with("secondBit", self.bit_after(building, *at, index))
            }
            Moment::Word(symbol) if building.is_cumulative() => {
                let [probability, number] = building.numbers(symbol);
                let is_elias = building.build == Build::Elias;
                Message::new(if is_elias { "code-word-elias" } else { "code-word-shannon" })
                    .with("symbol", self.glyph(symbol))
                    .with("probability", probability)
                    .with("number", number)
                    .with("length", self.code.words()[symbol].len())
                    .with("word", self.word(symbol))
            }
            _ => return None,
        };
        Some(Narration { message, line: building.pseudocode()[0] })
    }

    pub(super) fn building_table(&self, moment: Moment, windows: &Windows) -> Option<Table> {
        let building = self.building.as_ref()?;
        let symbol_cell = |symbol| Cell::Symbol(self.glyph(symbol).clone());
        if let Moment::Split(index) = moment {
            let Cut { part, at } = &building.cuts[index];
            let row = |symbol: usize| {
                let word = &self.word(symbol)[..building.depth(symbol, index)];
                let weight = Cell::exact(building.scale.weight(&building.weights[symbol]));
                let mark = if symbol < *at { Mark::Focus } else { Mark::Partner };
                let cells = vec![symbol_cell(symbol), weight, Cell::Bits(word.into())];
                Row { cells, mark: part.contains(&symbol).then_some(mark), step: None }
            };
            let columns = ["column-symbol", "column-weight", "code-column-word"];
            let count = self.labels.len();
            return Some(Table::new("table-codes", &columns, count, Some(at - 1), windows, row));
        }
        let focus = match moment {
            Moment::Word(symbol) if building.is_cumulative() => Some(symbol),
            Moment::Result if building.is_cumulative() => None,
            _ => return None,
        };
        let row = |symbol: usize| {
            let [probability, number] = building.numbers(symbol).map(Cell::Real);
            let length = Cell::Count(self.code.words()[symbol].len() as u64);
            let word = Cell::Bits(self.word(symbol));
            let cells = vec![symbol_cell(symbol), probability, number, length, word];
            Row { cells, mark: None, step: Some(symbol) }
        };
        let is_elias = building.build == Build::Elias;
        let number = if is_elias { "code-column-midpoint" } else { "code-column-before" };
        let columns = [
            "column-symbol",
            "code-column-probability",
            number,
            "column-length",
            "code-column-word",
        ];
        Some(Table::new("code-sums", &columns, self.words_added(moment), focus, windows, row))
    }

    /// The parts that the cuts up to this one have made.
    pub(super) fn cuts_figure(&self, last: usize) -> Option<Figure> {
        let building = self.building.as_ref()?;
        let (cuts, trie) = (&building.cuts[..=last], self.code.trie());
        let current = &cuts[last].part;
        let mut figure = Figure { id: "code-cuts", nodes: Vec::new() };
        let mut waiting = vec![(0..self.labels.len(), 0, FigureNode::default())];
        while let Some((part, depth, mut node)) = waiting.pop() {
            let word = &self.code.words()[part.start];
            let is_drawn = |index| {
                index < MAX_DRAWN_CUTS || part.start <= current.start && current.end <= part.end
            };
            let cut = cuts.iter().position(|cut| cut.part == part).filter(|&it| is_drawn(it));
            node.weight = Some(building.weight_of(&part));
            match cut.map(|index| cuts[index].at) {
                Some(at) => {
                    for half in [at..part.end, part.start..at] {
                        let bit = self.code.words()[half.start].iter().nth(depth) == Some(true);
                        let mark = if half.start == at { Mark::Partner } else { Mark::Focus };
                        let child = FigureNode {
                            // The trie's own id, so that each part stays where it is afterwards.
                            id: trie.nodes()[node.id].children[usize::from(bit)]?,
                            parent: Some(node.id),
                            edge: Some(u8::from(bit).to_string()),
                            mark: (part == *current).then_some(mark),
                            ..FigureNode::default()
                        };
                        waiting.push((half, depth + 1, child));
                    }
                }
                None if part.len() == 1 => {
                    node.shape = Shape::Leaf;
                    node.glyph = Some(self.glyph(part.start).clone());
                    node.note = Some(word.to_string());
                }
                None => {
                    let [first, last] = [part.start, part.end - 1].map(|it| &self.glyph(it).text);
                    node.note =
                        Some(format!("{first}{}{last}", if part.len() > 2 { "…" } else { " " }));
                }
            }
            figure.nodes.push(node);
        }
        Some(figure)
    }
}
