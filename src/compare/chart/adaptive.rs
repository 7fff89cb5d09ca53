//! Adaptive Huffman along a text. These run the readable coders over characters where there are
//! any, so their bits are those of the step-by-step views.

use std::collections::{HashMap, HashSet};

use super::{Chart, ChartKind, Series};
use crate::{
    adaptive::{Operation, Tree, Variant},
    choice::Choice,
    compare::profile::text_start,
    huffman::{Codebook, Conventions, header::HeaderForm},
    symbol::{Symbol, SymbolKind, join},
};

/// The text stops at either limit: an update's cost grows with the number of leaves.
const MOST_SYMBOLS: usize = 32_768;
const MOST_DISTINCT: usize = 1_000;

/// How many stretches the text is cut into, at most.
const STRETCHES: usize = 48;

pub fn costs(kind: ChartKind, sample: &[u8]) -> Chart {
    let (mut chart, text) = start(kind, sample);
    let stretch = text.len().div_ceil(STRETCHES).max(1);
    // Equal stretches but for one symbol: a short last one would end the curve on noise.
    let count = text.len().div_ceil(stretch);
    let ends: Vec<usize> = (0..=count).map(|index| index * text.len() / count.max(1)).collect();

    let (header, lengths) = static_costs(&text);
    let adaptive =
        Variant::ALL.iter().map(|&variant| (variant.name(), 0, adaptive_costs(&text, variant)));
    for (name, header, costs) in [("static", header, lengths)].into_iter().chain(adaptive) {
        let bits = |from: usize, to: usize| costs[from..to].iter().sum::<usize>() as f64;
        chart.series.push(if kind == ChartKind::TotalCost {
            Series::new(name, ends.iter().map(|&end| Some(header as f64 + bits(0, end))))
        } else {
            let mean = |pair: &[usize]| Some(bits(pair[0], pair[1]) / (pair[1] - pair[0]) as f64);
            Series::new(name, ends.windows(2).map(mean))
        });
    }
    chart.x = ends[usize::from(kind == ChartKind::Cost)..].to_vec();
    chart
}

pub fn swaps(kind: ChartKind, sample: &[u8]) -> Chart {
    let (mut chart, text) = start(kind, sample);
    let tallies: Vec<_> = Variant::ALL.iter().map(|&variant| tally(kind, &text, variant)).collect();
    chart.x = (0..tallies.iter().map(Vec::len).max().unwrap_or(0)).collect();
    for (variant, mut tally) in Variant::ALL.iter().zip(tallies) {
        tally.resize(chart.x.len(), Tally::default());
        let mean = |at: &Tally| (at.updates > 0).then(|| at.swaps as f64 / at.updates as f64);
        chart.series.push(Series {
            updates: Some(tally.iter().map(|at| at.updates).collect()),
            ..Series::new(variant.name(), tally.iter().map(mean))
        });
    }
    chart
}

/// The text to study, and a chart of it with nothing plotted yet.
fn start(kind: ChartKind, sample: &[u8]) -> (Chart, Vec<Symbol>) {
    let (symbols, mut text) = match text_start(sample).filter(|text| !text.is_empty()) {
        Some(text) => (SymbolKind::Chars, SymbolKind::Chars.split(text)),
        None => (SymbolKind::Bytes, sample.iter().copied().map(Symbol::Byte).collect()),
    };
    let mut seen = HashSet::new();
    let too_many =
        text.iter().position(|&symbol| seen.insert(symbol) && seen.len() > MOST_DISTINCT);
    text.truncate(too_many.unwrap_or(usize::MAX).min(MOST_SYMBOLS));
    let bytes_used = join(&text).len();
    (Chart { kind, symbols, bytes_used, x: Vec::new(), series: Vec::new() }, text)
}

/// The bits of the preorder header, and of each symbol.
fn static_costs(text: &[Symbol]) -> (usize, Vec<usize>) {
    let codebook = Codebook::for_text(text, Conventions::default());
    let header = HeaderForm::Preorder.write(&codebook).expect("any tree has a preorder");
    let codes: HashMap<_, _> = codebook.entries().into_iter().collect();
    (header.len(), text.iter().map(|symbol| codes[symbol].len()).collect())
}

/// The bits of each symbol: its code, or the escape's and then its UTF-8.
fn adaptive_costs(text: &[Symbol], variant: Variant) -> Vec<usize> {
    let mut tree = Tree::default();
    let cost = |&symbol: &Symbol| {
        let literal = if tree.leaf(symbol).is_some() { 0 } else { 8 * symbol.utf8().len() };
        let code = leaf_depth(&tree, symbol);
        tree.update(symbol, variant);
        code + literal
    };
    text.iter().map(cost).collect()
}

#[derive(Clone, Copy, Default)]
struct Tally {
    updates: u64,
    swaps: u64,
}

/// For each depth, taken before the update. One of Vitter's slides counts as one swap.
fn tally(kind: ChartKind, text: &[Symbol], variant: Variant) -> Vec<Tally> {
    let (mut tree, mut tallies) = (Tree::default(), Vec::new());
    let mut known_tree_depth = None;
    for &symbol in text {
        let depth = match kind {
            ChartKind::SwapsByLeaf => leaf_depth(&tree, symbol),
            _ => *known_tree_depth.get_or_insert_with(|| tree_depth(&tree)),
        };
        tallies.resize(tallies.len().max(depth + 1), Tally::default());
        tallies[depth].updates += 1;
        tree.update_observed(symbol, variant, |_, operation| match operation {
            Operation::Swap { .. } | Operation::Slide { .. } => {
                tallies[depth].swaps += 1;
                known_tree_depth = None;
            }
            Operation::Split { .. } => known_tree_depth = None,
            _ => {}
        });
    }
    tallies
}

/// A new symbol starts from the escape.
fn leaf_depth(tree: &Tree, symbol: Symbol) -> usize {
    tree.path_up(tree.leaf(symbol).unwrap_or(Tree::ESCAPE)).count() - 1
}

fn tree_depth(tree: &Tree) -> usize {
    let mut depths = vec![0; tree.in_order().len()];
    // A parent has a higher number than its children, so its depth is known before theirs.
    for node in tree.in_order().rev() {
        depths[node] = tree.node(node).parent.map_or(0, |parent| depths[parent] + 1);
    }
    depths.into_iter().max().unwrap_or(0)
}
