//! Judges a student's code. Ties allow many codes, so it is judged by what it costs.

use num_bigint::BigUint;

use super::{
    Code, HuffmanSteps, conventions,
    forest::Forest,
    improvement::{Change, Improvement},
};
use crate::{
    bits::BitString,
    choice::Choice,
    huffman::{Construction, Conventions, First, LeftBit, Order, Ties},
    kit::{
        check::{CodeAnswer, alternatives, list},
        *,
    },
};

/// The most nodes in a tree that is worth drawing beside another.
const MAX_DRAWN: usize = 300;

/// The verdict on a student's code, for a run that built its own.
pub fn judge(run: &Run<HuffmanSteps>, table: &CodeAnswer) -> Assessment {
    let (scenario, code) = (&run.scenario, &run.code);
    let weights = code.weights().unwrap_or_default();
    let limit = run.sending.limited.as_ref().map(|(limit, _)| limit.length);
    let optimal = optimal_words(run);
    let forest = Forest::of_words(table.entries(), weights);
    let mut yours = forest.figure("check-yours", code, |_| true);
    let words: Vec<BitString> = table.words.iter().flatten().cloned().collect();

    let mut faults = table.faults(&code.texts());
    faults.extend(limit.and_then(|limit| too_long(code, table, limit)));
    let (spent, best) = (cost(weights, &words), cost(weights, optimal));
    let mut verdict = if !faults.is_empty() {
        for symbol in table.clash().into_iter().flatten() {
            let node = forest.nodes.iter().position(|node| node.symbol == Some(symbol));
            node.into_iter().for_each(|node| yours.mark(node, Mark::Fault));
        }
        Verdict::default().and(faults)
    } else if spent == best {
        let right = code.priced("check-optimal").with("cost", amount(code, &best));
        named(Verdict::right(right), scenario, code, &words, table.is_tree)
    } else {
        let excess = code
            .priced("check-costlier")
            .with("cost", amount(code, &spent))
            .with("best", amount(code, &best))
            .with("excess", amount(code, &(&spent - &best)));
        let fits = |it: &Improvement| {
            limit.is_none_or(|limit| it.words.iter().all(|word| word.len() <= limit))
        };
        let advice =
            Improvement::of(&forest).filter(fits).map(|it| advise(&it, code, &words, &mut yours));
        Verdict::wrong(excess).and(advice.into_iter().flatten())
    };

    let ours = Forest::of_words(optimal.iter().enumerate(), weights);
    if (2..=MAX_DRAWN).contains(&yours.nodes.len()) && ours.nodes.len() <= MAX_DRAWN {
        let other = (words != optimal).then(|| ours.figure("check-optimal-tree", code, |_| true));
        verdict.figures = [yours].into_iter().chain(other).collect();
    }
    verdict.and(table.notes.clone()).on("code")
}

/// Hufflab's own code, or the best one within `max-length`.
pub fn optimal_words(run: &Run<HuffmanSteps>) -> &[BitString] {
    let code = &run.code;
    match &run.sending.limited {
        Some((limit, words)) if code.words.iter().any(|word| word.len() > limit.length) => words,
        _ => &code.words,
    }
}

/// Adds the conventions that give these very words, if any do.
fn named(
    verdict: Verdict,
    scenario: &Scenario,
    code: &Code,
    words: &[BitString],
    is_tree: bool,
) -> Verdict {
    let current = conventions(scenario);
    let giving = Conventions::all()
        .filter(|it| (!is_tree || it.left == current.left) && words_under(code, *it) == words);
    let mut options = Vec::new();
    for switch in alternatives::changes(scenario, giving.map(switch_to)) {
        if !alternatives::adds_to(&switch, &options) {
            options.push(switch);
        }
    }
    let Some(Ok(nearest)) = options.first().map(|it| alternatives::apply(scenario, it)) else {
        return verdict.and([Message::new("check-no-convention")]);
    };
    let is_current = options[0].is_empty();
    if is_current {
        options.clear();
    }
    let message = naming("check-convention", conventions(&nearest)).with("current", is_current);
    Verdict { options, ..verdict }.and([message])
}

/// The sentence `kind`, with a flag for each convention that is not the default.
pub fn naming(
    kind: &'static str,
    Conventions { order, ties, first, left }: Conventions,
) -> Message {
    Message::new(kind)
        .with("appearance", order == Order::Appearance)
        .with("newest", ties == Ties::Newest)
        .with("right", first == First::Right)
        .with("one", left == LeftBit::One)
}

/// Says what to change and what that gives, and marks it in the student's tree.
fn advise(
    improvement: &Improvement,
    code: &Code,
    before: &[BitString],
    yours: &mut Figure,
) -> [Message; 2] {
    let Improvement { change, forest, words } = improvement;
    let weights = code.weights().unwrap_or_default();
    let tree = |node: usize, depth: usize| {
        Message::new("check-subtree")
            .with("name", forest.name(node, code))
            .with("weight", Message::exact(forest.weight(node, code).unwrap_or_default()))
            .with("depth", depth)
    };
    let advice = match *change {
        Change::Shorten { node, ref path } => {
            yours.mark(node, Mark::Focus);
            Message::new("check-shorten").with("name", forest.name(node, code)).with("path", path)
        }
        Change::Swap { heavy, light, regrouped } => {
            for (place, mark) in [(heavy, Mark::Focus), (light, Mark::Partner)] {
                // Regrouping moves inner nodes about; leaves stay where the student drew them.
                let is_drawn = |node: &usize| match regrouped {
                    true => forest.nodes[*node].symbol.is_some(),
                    false => *node == place.node,
                };
                let below = forest.walk(place.node).map(|(node, _)| node);
                below.filter(is_drawn).for_each(|node| yours.mark(node, mark));
            }
            Message::new(if regrouped { "check-regroup" } else { "check-swap" })
                .with("heavy", tree(heavy.node, heavy.depth))
                .with("light", tree(light.node, light.depth))
        }
    };
    let result = Message::new("check-improved")
        .with("table", entries(code, words, |symbol| words[symbol] != before[symbol]))
        .with("saving", amount(code, &(cost(weights, before) - cost(weights, words))));
    [advice, result]
}

fn too_long(code: &Code, table: &CodeAnswer, limit: usize) -> Option<Message> {
    let (symbol, word) = table.entries().find(|(_, word)| word.len() > limit)?;
    let message = Message::new("check-word-too-long").with("symbol", &code.glyph(symbol));
    Some(message.with("length", word.len()).with("limit", limit))
}

pub fn words_under(code: &Code, conventions: Conventions) -> Vec<BitString> {
    let weights = code.weights().unwrap_or_default().iter().cloned();
    let entries: Vec<_> = code.labels.iter().map(|label| label.bytes()).zip(weights).collect();
    Construction::new(&entries, conventions).tree.codes()
}

fn switch_to(Conventions { order, ties, first, left }: Conventions) -> Switch {
    [("order", order.name()), ("ties", ties.name()), ("first", first.name()), ("left", left.name())]
        .map(|(name, value)| (name, value.to_owned()))
        .into()
}

pub fn cost(weights: &[BigUint], words: &[BitString]) -> BigUint {
    weights.iter().zip(words).map(|(weight, word)| weight * word.len()).sum()
}

fn amount(code: &Code, cost: &BigUint) -> Message {
    Message::exact(code.building.as_ref().map(|it| it.scale.amount(cost)).unwrap_or_default())
}

pub fn entries(code: &Code, words: &[BitString], is_listed: impl Fn(usize) -> bool) -> String {
    let listed = (0..words.len()).filter(|&symbol| is_listed(symbol));
    list(listed.map(|symbol| format!("{}={}", code.glyph(symbol).text, words[symbol])))
}
