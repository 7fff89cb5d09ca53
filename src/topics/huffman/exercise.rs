//! Exercises: build a code from a text or weights, or use one that is given.

use super::{
    HuffmanSteps,
    code::{Building, Origin},
    conventions,
    judge::naming,
};
use crate::{
    bits::BitString,
    input,
    kit::{
        exercise::{Candidate, Difficulty, Finished, Gap, Scheme, typed_table},
        *,
    },
    symbol::visible,
};

impl Exercises for HuffmanSteps {
    const TASKS: &[Task] = &[
        Task::new("encode", Some("no-ties")),
        Task::new("weights", Some("no-ties")),
        Task::new("decode", None),
    ];

    fn draw(draw: &mut Draw) -> Candidate {
        let (input, typed) = match draw.task {
            "weights" => ("weights", Some(weights(draw))),
            // Counts that all differ take a longer text.
            _ if draw.is_required => (
                "text",
                draw.text(draw.shape([(18..=24, 4..=4), (25..=36, 5..=5), (37..=56, 6..=6)])),
            ),
            _ => (
                "text",
                draw.text(draw.shape([(8..=12, 4..=5), (14..=20, 6..=7), (24..=34, 8..=10)])),
            ),
        };
        let Some(typed) = typed else { return Ok(None) };
        let run = Run::<Self>::new(draw.with(&[(input, &typed)])?)?;
        let Self { code, sending, .. } = &*run;
        if draw.is_required && !Self::meets_requirement(&run) {
            return Ok(None);
        }
        let entry = |&symbol: &usize| (code.labels[symbol].text(), code.words[symbol].clone());
        let (labels, words): (Vec<_>, Vec<_>) = sending.sorted.iter().map(entry).unzip();
        match (draw.difficulty, &sending.preorder) {
            (Difficulty::Hard, Some(tree)) => draw.either_way(&run, &[("tree", tree)]),
            _ => draw.either_way(&run, &[("table", &typed_table(labels, &words))]),
        }
    }

    fn meets_requirement(run: &Run<Self>) -> bool {
        !run.code.building.as_ref().is_some_and(has_ties)
    }

    fn pose(run: &Run<Self>) -> Result<Exercise, Error> {
        let Finished { tree, table, strip, result } = Finished::of(&run.trace);
        let answer = typed_table(run.code.texts(), &run.code.words);
        Ok(match &run.code.building {
            Some(building) if !run.decodes() => {
                // After the queue, steps take two trees and join them in turn. The tree shows the joins.
                let takes = run.trace.told(run.trace.steps_in("join").skip(1).step_by(2));
                let work = [Block::Steps(takes), tree, table].into_iter().chain(strip);
                let key = work.chain([result, Block::says("key-any-optimal")]).collect();
                Exercise::on(run, to_build(run, building), key, answer)
            }
            _ if run.received().is_none() => {
                let statement = [vec![Block::says("ask-words")], given_code(run)].concat();
                Exercise::on(run, statement, vec![tree, table], answer)
            }
            _ => {
                let work = [tree].into_iter().chain(strip).chain([result]).collect();
                Exercise::stepwise(run, "ask-coded", given_code(run), work)
            }
        })
    }

    fn scheme(run: &Run<Self>) -> Scheme {
        let code = &run.code;
        let word = |(label, word): (String, &BitString)| {
            let name = Message::new("quiz-word-of").with("symbol", visible(&label));
            let pair = input::format_pairs(&[(label, "0".into())]);
            let gap = Gap::spelt("code", "bits", [word.to_string()]).labelled(name);
            gap.framed(pair.trim_end_matches('0'), " ")
        };
        let words = code.texts().into_iter().zip(&code.words).map(word);
        let Some(building) = code.building.as_ref().filter(|_| !run.decodes()) else {
            return match run.received() {
                Some(_) => Scheme::stepwise(run, ""),
                None => Scheme::of(run).with(words),
            };
        };
        // The statement fixes the sides, so only a tie leaves a choice of words.
        let is_only_code = !has_ties(building) && code.words.len() > 1;
        let total = match run.measures() {
            Measures { cost: Some((written, _)), .. } if written.parse::<u32>().is_ok() => {
                Gap::count("cost", written)
            }
            Measures { cost: Some((_, cost)), .. } => Gap::real("cost", cost, 2),
            Measures { sizes, .. } => Gap::count("size", sizes.map_or(0, |it| it.payload)),
        };
        let total =
            Gap { label: Message::new("quiz-huffman-total").with("part", total.part), ..total };
        let scheme = Scheme::of(run).asking(total.part).with(words.filter(|_| is_only_code));
        Scheme { chief: scheme.gaps.len(), ..scheme.with([total]) }
    }
}

fn weights(draw: &mut Draw) -> String {
    let (count, heaviest) = draw.by_difficulty([(4..=5, 12), (6..=7, 25), (8..=10, 45)]);
    let letters = ('a'..).take(draw.random.within(&count));
    let entries = letters.map(|letter| format!("{letter}:{}", draw.random.within(&(1..=heaviest))));
    entries.collect::<Vec<_>>().join(" ")
}

/// Whether two trees of the same weight ever wait in the queue together.
fn has_ties(Building { construction, .. }: &Building) -> bool {
    // Trees leave the queue lightest first, so equal ones leave one after the other.
    let weights = &construction.weights;
    construction.taken.windows(2).any(|pair| weights[pair[0]] == weights[pair[1]])
}

fn to_build(run: &Run<HuffmanSteps>, building: &Building) -> Vec<Block> {
    let (scenario, code) = (&run.scenario, &run.code);
    let mut blocks = if code.origin == Origin::Weights {
        let weights = (0..code.labels.len()).map(|it| (code.glyph(it), building.weight(it)));
        vec![Block::says("ask-weights"), Block::pairs("column-weight", weights)]
    } else {
        [vec![Block::says("ask-huffman")], Block::text(scenario.get("text").unwrap_or_default())]
            .concat()
    };
    blocks.extend(code.end().map(|_| Block::says("given-end")));
    blocks.push(convention("given-sides", scenario));
    if scenario.get("order").or(scenario.get("ties")).is_some() {
        blocks.push(convention("given-ties", scenario));
    }
    blocks
}

/// The code as a table, or as the tree in preorder if it came so.
fn given_code(run: &Run<HuffmanSteps>) -> Vec<Block> {
    match run.scenario.get("tree") {
        Some(tree) if tree.trim_start().starts_with(['#', '*']) => vec![
            convention("given-preorder", &run.scenario),
            Block::Data(visible(tree.trim_start())),
        ],
        _ => vec![Block::code(&run.code.texts(), &run.code.words)],
    }
}

fn convention(kind: &'static str, scenario: &Scenario) -> Block {
    Block::Sentence(naming(kind, conventions(scenario)))
}
