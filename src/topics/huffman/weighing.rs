//! The weights that a student writes: a table of counts, or the numbers on a tree's nodes.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::Code;
use crate::{
    bits::BitString,
    input::{self, Amount, WeightTable},
    kit::{
        check::{CodeAnswer, Naming, list},
        *,
    },
    symbol::visible,
};

/// The run's weights as numbers, and the ways in which they may be scaled.
struct Scales {
    weights: Vec<BigUint>,
    total: BigUint,
    /// What the total is: as given, as a probability, or in percent.
    totals: [f64; 3],
}

impl Scales {
    fn of(code: &Code) -> Option<Self> {
        let weights = code.weights()?.to_vec();
        let total: BigUint = weights.iter().sum();
        let totals = [code.building.as_ref()?.scale.approximate(&total), 1.0, 100.0];
        Some(Self { weights, total, totals })
    }

    /// The places among `written` that are wrong, on the scale that makes the fewest so. Each is a
    /// typed number, and the symbols whose weights it adds up, each of which may have been rounded.
    fn mistakes(&self, written: &[(&str, Vec<usize>)]) -> Vec<usize> {
        let amounts: Vec<Option<Amount>> = written.iter().map(|it| Amount::parse(it.0)).collect();
        // `1` at the root of a tree of hundredths is no coarser than they are.
        let step =
            amounts.iter().flatten().map(|it| it.step).filter(|&it| it > 0.0).fold(1.0, f64::min);
        let on_scale = |total: f64| {
            let is_rounded = step < 1.0 || total == 100.0 && total != self.totals[0];
            let bounds = |weight: &BigUint| {
                let due = ratio(weight, &self.total) * total;
                match is_rounded {
                    true => [(due / step + 1e-9).floor() * step, (due / step - 1e-9).ceil() * step],
                    false => [due, due],
                }
            };
            let bounds: Vec<[f64; 2]> = self.weights.iter().map(bounds).collect();
            let is_wrong = |&at: &usize| {
                let sum =
                    |side: usize| written[at].1.iter().map(|&it| bounds[it][side]).sum::<f64>();
                let allowed = sum(0) * (1.0 - 1e-9)..=sum(1) * (1.0 + 1e-9);
                amounts[at].is_none_or(|amount| !allowed.contains(&amount.value))
            };
            (0..written.len()).filter(is_wrong).collect::<Vec<_>>()
        };
        self.totals.into_iter().map(on_scale).min_by_key(Vec::len).unwrap_or_default()
    }
}

/// Marks a table of counts or frequencies.
pub fn counts(code: &Code, table: &WeightTable) -> Option<Assessment> {
    let (scales, labels) = (Scales::of(code)?, code.texts());
    let naming = Naming::new(&labels, table.entries.iter().map(|entry| entry.label.as_str()));
    let placed = table
        .entries
        .iter()
        .zip(&naming.symbols)
        .filter_map(|(entry, symbol)| Some(((*symbol)?, entry)));
    let (symbols, written): (Vec<usize>, Vec<_>) =
        placed.map(|(at, it)| (at, (it.typed.as_str(), vec![at]))).unzip();
    let mut faults: Vec<Message> = (scales.mistakes(&written).iter().take(3))
        .map(|&at| {
            let due = code.building.as_ref().map(|it| it.weight(symbols[at])).unwrap_or_default();
            let message =
                Message::new("check-other-count").with("symbol", &code.glyph(symbols[at]));
            message
                .with("expected", Message::exact(due))
                .with("found", input::excerpt(written[at].0))
        })
        .collect();
    let mut is_given = vec![false; labels.len()];
    symbols.iter().for_each(|&symbol| is_given[symbol] = true);
    let lacking = (0..labels.len())
        .filter(|&at| !is_given[at] && Some(at) != code.end())
        .map(|at| visible(&labels[at]));
    // An array of all 256 counts lists the absent symbols too.
    let strangers = table
        .entries
        .iter()
        .zip(&naming.symbols)
        .filter(|(entry, symbol)| symbol.is_none() && entry.weight != BigUint::ZERO);
    for (kind, symbols) in [
        ("check-no-count", lacking.collect::<Vec<_>>()),
        ("check-stranger", strangers.map(|it| visible(&it.0.label)).collect()),
    ] {
        if !symbols.is_empty() {
            faults.push(
                Message::new(kind)
                    .with("count", symbols.len())
                    .with("symbols", list(symbols.into_iter())),
            );
        }
    }
    let verdict = if faults.is_empty() {
        Verdict::right(Message::new("check-right-counts"))
    } else {
        Verdict::default().and(faults)
    };
    Some(verdict.and(naming.note()).on("counts"))
}

/// Marks a table as the lengths of an optimal code's words, if it is that.
pub fn lengths(code: &Code, table: &WeightTable, best: &BigUint) -> Option<Assessment> {
    let (weights, labels) = (code.weights()?, code.texts());
    let naming = Naming::new(&labels, table.entries.iter().map(|entry| entry.label.as_str()));
    let mut lengths = vec![0; labels.len()];
    for (entry, symbol) in table.entries.iter().zip(naming.symbols) {
        lengths[symbol?] = entry
            .weight
            .to_usize()
            .filter(|&it| it <= MAX_DEPTH && entry.typed == it.to_string())?;
    }
    let cost: BigUint = weights.iter().zip(&lengths).map(|(weight, &length)| weight * length).sum();
    let is_optimal = !lengths.contains(&0)
        && cost == *best
        && crate::huffman::canonical_codes(&lengths).is_some();
    is_optimal.then(|| Assessment::marked("lengths", true, Message::new("check-right-lengths")))
}

/// Marks the weights on a tree's nodes, if it has any: each is the sum of the leaves below it.
pub fn on_nodes(code: &Code, tree: &CodeAnswer) -> Option<Assessment> {
    let scales = Scales::of(code)
        .filter(|_| !tree.weights.is_empty() && tree.words.iter().all(Option::is_some))?;
    let mut leaves: Vec<(&BitString, usize)> =
        tree.entries().map(|(symbol, word)| (word, symbol)).collect();
    leaves.sort();
    let below = |path: &BitString| {
        let first = leaves.partition_point(|(word, _)| *word < path);
        leaves[first..]
            .iter()
            .take_while(|(word, _)| word.starts_with(path))
            .map(|leaf| leaf.1)
            .collect::<Vec<_>>()
    };
    let written: Vec<_> =
        tree.weights.iter().map(|(path, typed)| (typed.as_str(), below(path))).collect();
    // A slip spoils every sum above it, so the lowest one is named.
    let Some(at) = scales.mistakes(&written).into_iter().min_by_key(|&at| written[at].1.len())
    else {
        return Some(Assessment::marked("weights", true, Message::new("check-right-weights")));
    };
    let leaves = &written[at].1;
    let weight = leaves.iter().map(|&it| &scales.weights[it]).sum();
    let symbols = list(leaves.iter().map(|&it| code.glyph(it).text));
    let due = code.building.as_ref()?.scale.weight(&weight);
    let message =
        Message::new("check-other-weight").with("symbols", symbols).with("count", leaves.len());
    let share = ratio(&weight, &scales.total);
    let message = message
        .with("expected", Message::exact(due))
        .with("share", share)
        .with("found", input::excerpt(written[at].0));
    Some(Assessment::marked("weights", false, message))
}
