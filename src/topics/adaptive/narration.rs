//! The sentence for each adaptive step.

use super::{AdaptiveSteps, Moment, Sides};
use crate::{
    adaptive::{Content, NodeId, Operation, Variant, fast::Numbered},
    kit::*,
};

pub fn pseudocode(variant: Variant, decoding: bool) -> Vec<Line> {
    let exchange: &[_] = match decoding {
        false => {
            &["  adaptive-line-send-known", "  adaptive-line-send-new", "  adaptive-line-split"]
        }
        true => {
            &["  adaptive-line-read-known", "  adaptive-line-read-new", "  adaptive-line-split"]
        }
    };
    let before_climbing: &[_] = match variant {
        Variant::Level => &[
            "  adaptive-line-ends-at-parent",
            "    adaptive-line-before-parent",
            "    adaptive-line-far-from-parent",
        ],
        Variant::Fgk => &["  adaptive-line-last-leaf"],
        Variant::Vitter => {
            &["  adaptive-line-leader", "    adaptive-line-swap", "  adaptive-line-postpone"]
        }
    };
    let climb: &[_] = match variant {
        Variant::Vitter => &["  adaptive-line-climb", "    adaptive-line-slide"],
        _ => &["  adaptive-line-climb", "    adaptive-line-block", "    adaptive-line-swap"],
    };
    let start = &["adaptive-line-start", "adaptive-line-each"];
    Line::all(&[start, exchange, before_climbing, climb, &["    adaptive-line-increment"]])
}

impl AdaptiveSteps {
    pub(super) fn narration(&self, moment: Moment) -> Narration {
        let recording = &self.recording;
        match moment {
            Moment::Start => {
                Narration { message: Message::new("adaptive-start"), line: "adaptive-line-start" }
            }
            Moment::Whole { position } => {
                let swaps = recording.swaps_for(position);
                self.transmission(
                    position,
                    Message::new("adaptive-then-update").with("swaps", swaps),
                )
            }
            Moment::Within { position, operations: 0 } => {
                self.transmission(position, Message::new("adaptive-full-stop"))
            }
            Moment::Within { position, operations } => {
                let (told, sentences) = &mut *self.update_told.borrow_mut();
                if told.replace(position) != Some(position) {
                    sentences.clear();
                    recording.replay(position, &mut |tree, operation| {
                        sentences.push(self.operation(tree, operation));
                    });
                }
                sentences[operations - 1].clone()
            }
            Moment::Result => {
                let symbols = recording.text.len();
                let kind = match (symbols, self.decoding) {
                    (0, _) => "adaptive-result-empty",
                    (_, true) => "adaptive-result-decoded",
                    (_, false) => "adaptive-result",
                };
                let message = Message::new(kind)
                    .with("symbols", symbols)
                    .with("bits", recording.bits_before(symbols));
                Narration { message, line: "" }
            }
        }
    }

    fn transmission(&self, position: usize, ending: Message) -> Narration {
        let sent = self.recording.sent(position);
        let role = match self.sides {
            Sides::Both => "both",
            Sides::One if self.decoding => "decoder",
            Sides::One => "encoder",
        };
        let kind = match &sent.literal {
            None => "adaptive-known",
            Some(_) if position == 0 => "adaptive-first",
            Some(_) => "adaptive-new",
        };
        let line = match (self.decoding, sent.literal.is_some()) {
            (false, false) => "adaptive-line-send-known",
            (false, true) => "adaptive-line-send-new",
            (true, false) => "adaptive-line-read-known",
            (true, true) => "adaptive-line-read-new",
        };
        let message = Message::new(kind)
            .with("role", role)
            .with("symbol", self.recording.text.symbol(position))
            .with("code", &sent.code)
            .with("literal", &sent.literal.unwrap_or_default())
            .with("ending", ending);
        Narration { message, line }
    }

    fn operation(&self, tree: &dyn Numbered, operation: Operation) -> Narration {
        let variant = self.recording.options.variant;
        let about = |kind, node| {
            Message::new(kind).with("node", name(tree, node)).with("weight", tree.weight(node))
        };
        let (message, line) = match operation {
            Operation::Split { leaf, .. } => (about("adaptive-split", leaf), "adaptive-line-split"),
            Operation::BlockEnd { node, end } => {
                (about("adaptive-block", node).with("end", name(tree, end)), "adaptive-line-block")
            }
            Operation::LastLeaf { node, end } => {
                let (kind, line) = match variant {
                    Variant::Vitter => ("adaptive-leader", "adaptive-line-leader"),
                    _ => ("adaptive-last-leaf", "adaptive-line-last-leaf"),
                };
                (about(kind, node).with("end", name(tree, end)), line)
            }
            Operation::EndsAtParent { node, parent } => {
                let adjacent = tree.next(node) == Some(parent);
                let (kind, line) = match adjacent {
                    true => ("adaptive-before-parent", "adaptive-line-before-parent"),
                    false => ("adaptive-far-from-parent", "adaptive-line-far-from-parent"),
                };
                (about(kind, node).with("parent", tree.number(parent)), line)
            }
            Operation::Postpone { leaf } => {
                (about("adaptive-postpone", leaf), "adaptive-line-postpone")
            }
            Operation::Swap { node, other } => {
                let message = about("adaptive-swap", node)
                    .with("other", name(tree, other))
                    .with("renumber", variant == Variant::Level);
                (message, "adaptive-line-swap")
            }
            Operation::Slide { node, passed } => {
                let is_leaf = matches!(tree.content(node), Content::Leaf(_));
                let kind = if is_leaf { "adaptive-slide-leaf" } else { "adaptive-slide-inner" };
                (about(kind, node).with("passed", passed), "adaptive-line-slide")
            }
            Operation::Increment { node } => (increment(tree, node), "adaptive-line-increment"),
        };
        Narration { message, line }
    }
}

fn increment(tree: &dyn Numbered, node: NodeId) -> Message {
    let weight = tree.weight(node);
    let message = match tree.next(node).map(|next| tree.weight(next)) {
        None => Message::new("adaptive-increment-root"),
        Some(next) if next < weight => Message::new("adaptive-increment-ahead"),
        Some(next) => Message::new("adaptive-increment").with("next", next),
    };
    message.with("node", name(tree, node)).with("before", weight - 1).with("weight", weight)
}

/// "leaf a (no. 4)" or "node no. 5", by the numbers that the step shows.
fn name(tree: &dyn Numbered, node: NodeId) -> Message {
    let message = match tree.content(node) {
        Content::Leaf(symbol) => Message::new("adaptive-leaf").with("symbol", symbol),
        Content::Escape | Content::Inner { .. } => Message::new("adaptive-node"),
    };
    message.with("number", tree.number(node))
}
