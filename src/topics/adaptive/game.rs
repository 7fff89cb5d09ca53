//! Adaptive Huffman coding by hand: each symbol's bits, then each swap of its update.

use std::rc::Rc;

use super::{AdaptiveSteps, Grain};
use crate::{
    adaptive::{NodeId, Operation, Tree, Variant},
    kit::{
        play::{Ask, Question, Walk, Words, bare_scene, pair},
        *,
    },
    symbol::Symbol,
};

impl Play for AdaptiveSteps {
    fn lesson(run: Rc<Run<Self>>) -> Result<Box<dyn Lesson>, Error> {
        let words = Words { walk: Walk::new(&run)?, tree_changes: true };
        Ok(if run.decoding { Box::new(words) } else { Box::new(Swaps::new(words, &run)) })
    }
}

struct Swaps {
    words: Words,
    /// The same run with a step for each operation.
    operations: Trace,
    variant: Variant,
    turns: Vec<Turn>,
}

enum Turn {
    /// The bits of the symbol at this position.
    Send(usize),
    Swap(Stage),
}

/// A point in an update at which the student says what moves next.
struct Stage {
    position: usize,
    symbol: Symbol,
    /// The tree as it is shown, and its step among the operations.
    tree: Tree,
    step: usize,
    is_first: bool,
    next: Option<Move>,
}

#[derive(Clone, Copy)]
struct Move {
    node: NodeId,
    /// The node whose place it takes.
    other: NodeId,
    step: usize,
    is_slide: bool,
}

impl Swaps {
    fn new(words: Words, run: &AdaptiveSteps) -> Self {
        let variant = run.recording.options.variant;
        let (mut tree, mut step, mut turns) = (Tree::default(), 0, Vec::new());
        for (position, symbol) in run.recording.text.symbols().into_iter().enumerate() {
            step += 1;
            turns.push(Turn::Send(position));
            let stage = |tree: &Tree, step, is_first| Stage {
                position,
                symbol,
                tree: tree.clone(),
                step,
                is_first,
                next: None,
            };
            let mut shown = stage(&tree, step, true);
            tree.update_observed(symbol, variant, |after, operation| {
                step += 1;
                let (node, other, is_slide) = match operation {
                    Operation::Split { .. } => {
                        shown = stage(after, step, true);
                        return;
                    }
                    Operation::Swap { node, other } => (node, Some(other), false),
                    Operation::Slide { node, .. } => {
                        (node, shown.tree.in_order().nth(after.number(node) - 1), true)
                    }
                    _ => return,
                };
                shown.next = other.map(|other| Move { node, other, step, is_slide });
                turns.push(Turn::Swap(std::mem::replace(&mut shown, stage(after, step, false))));
            });
            // The first symbol has nothing to swap with.
            turns.extend((position > 0).then_some(Turn::Swap(shown)));
        }
        let recording = run.recording.clone();
        let detailed = AdaptiveSteps {
            recording,
            grain: Grain::Operation,
            fault: None,
            notes: Vec::new(),
            update_told: Default::default(),
            ..*run
        };
        Self { words, operations: Trace::new(Rc::new(detailed)), variant, turns }
    }

    fn swapping(&self, stage: &Stage) -> Question {
        let Stage { tree, next, .. } = stage;
        let numbered = |kind, Move { node, other, .. }: Move| {
            Message::new(kind).with("node", tree.number(node)).with("other", tree.number(other))
        };
        let explanation = match *next {
            Some(next) if next.is_slide => {
                self.operations.narrate(next.step).ok().map(|it| it.message)
            }
            Some(next) => Some(numbered("play-swapped", next)),
            None => Some(Message::new("play-no-swap").with("first", stage.is_first)),
        };
        Question {
            prompt: Message::new("play-swap")
                .with("symbol", stage.symbol)
                .with("first", stage.is_first)
                .with("variant", self.variant.to_string()),
            ask: Ask::Pair { among: tree.in_order().collect(), optional: true },
            hint: next.map_or(Message::new("play-swap-hint-none"), |next| {
                numbered("play-swap-hint", next)
            }),
            hinted: next.iter().map(|next| next.node).collect(),
            solution: next
                .iter()
                .flat_map(|next| [next.node, next.other])
                .map(|id| id.to_string())
                .collect(),
            explanation: explanation.into_iter().collect(),
        }
    }

    fn object_to_swap(
        &self,
        Stage { tree, next, symbol, .. }: &Stage,
        reply: &[&str],
    ) -> Option<Message> {
        if reply.is_empty() {
            return next.map(|_| Message::new("play-swap-needed"));
        }
        let Some(mut chosen) = pair(reply, &tree.in_order().collect::<Vec<_>>()) else {
            return Some(Message::new("play-pick-two"));
        };
        chosen.sort_by_key(|&node| tree.number(node));
        let [low, high] = chosen;
        let is_chosen = |node| chosen.contains(&node);
        let is_on_the_way =
            tree.leaf(*symbol).is_some_and(|leaf| tree.path_up(leaf).any(is_chosen));
        let kind = match *next {
            Some(next) if is_chosen(next.node) && is_chosen(next.other) => return None,
            _ if tree.path_up(low).any(|above| above == high) => "play-swap-ancestor",
            Some(next) if is_chosen(next.node) && self.variant == Variant::Vitter => {
                "play-swap-partner"
            }
            _ if self.variant != Variant::Vitter
                && tree.node(low).weight != tree.node(high).weight =>
            {
                "play-swap-weights"
            }
            _ if !is_on_the_way => "play-swap-aside",
            Some(next) if is_chosen(next.node) => "play-swap-partner",
            _ => "play-swap-needless",
        };
        Some(
            Message::new(kind)
                .with("node", tree.number(low))
                .with("other", tree.number(high))
                .with("symbol", *symbol),
        )
    }
}

impl Lesson for Swaps {
    fn turns(&self) -> usize {
        self.turns.len()
    }

    fn question(&self, turn: usize) -> Question {
        match &self.turns[turn] {
            Turn::Swap(stage) => self.swapping(stage),
            &Turn::Send(position) => {
                // Told one operation at a time, the sending says nothing of the swaps to come.
                let step = self.operations.item(position).and_then(|it| it.step);
                Question {
                    explanation: self.operations.told(step),
                    ..self.words.question(position)
                }
            }
        }
    }

    fn objection(&self, turn: usize, reply: &[&str]) -> Option<Message> {
        match &self.turns[turn] {
            &Turn::Send(position) => self.words.objection(position, reply),
            Turn::Swap(stage) => self.object_to_swap(stage, reply),
        }
    }

    fn scene(&self, turn: usize) -> Scene {
        match self.turns.get(turn) {
            None => self.words.scene(self.words.turns()),
            Some(&Turn::Send(position)) => self.words.scene(position),
            Some(Turn::Swap(stage)) => {
                let Stage { position, tree, symbol, step, .. } = stage;
                let mut figures = bare_scene(&self.operations, *step).figures;
                for node in tree.leaf(*symbol).into_iter().flat_map(|leaf| tree.path_up(leaf)) {
                    figures[0].mark(node, Mark::Path);
                }
                // The symbol's bits are out, but it is still the one being worked on.
                let mut scene = self.words.scene(position + 1);
                for (index, item) in scene.strips[0].items.iter_mut().enumerate() {
                    item.progress = Progress::of(index, Some(*position));
                }
                Scene { figures, ..scene }
            }
        }
    }

    fn conclusion(&self) -> Vec<Message> {
        self.words.conclusion()
    }
}
