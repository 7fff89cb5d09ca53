//! Code words read off a tree: writing a symbol's bits, and following bits down to a symbol.

use std::collections::HashMap;

use super::{Ask, Lesson, Question, field, walk::Walk};
use crate::{
    kit::{Figure, FigureNode, Scene, Shape, Unit, check::parse_bits},
    message::Message,
};

pub struct Words {
    pub walk: Walk,
    /// Whether the tree changes with each symbol.
    pub tree_changes: bool,
}

impl Words {
    fn figure(&self, turn: usize) -> Figure {
        self.scene(turn).figures.swap_remove(0)
    }

    fn receiving(&self, turn: usize) -> Question {
        let bits = Unit::Bit.write(self.walk.transcript.coded.piece(turn));
        let figure = self.figure(turn);
        let code = route(&figure, &self.walk.text(turn)).map_or(String::new(), |(path, _)| path);
        let hint = match bits.strip_prefix(&code) {
            Some("") | None => Message::new("play-read-hint").with("code", code),
            Some(literal) => Message::new("play-read-hint-new")
                .with("length", code.len())
                .with("literal", literal),
        };
        Question {
            prompt: Message::new("play-read"),
            ask: Ask::one("column-symbol", false),
            hint,
            hinted: Vec::new(),
            solution: vec![self.walk.solution(turn)],
            explanation: Vec::new(),
        }
    }
}

impl Lesson for Words {
    fn turns(&self) -> usize {
        self.walk.pieces()
    }

    fn question(&self, turn: usize) -> Question {
        let (symbol, bits) = (self.walk.text(turn), self.walk.transcript.coded.piece(turn));
        let bits = Unit::Bit.write(bits);
        let question = match self.walk.transcript.decoding {
            true => self.receiving(turn),
            false => sending(&self.figure(turn), &symbol, &bits),
        };
        let explanation = match self.tree_changes {
            true => self.walk.narration(turn),
            false => {
                vec![Message::new("play-stands-for").with("code", bits).with("symbol", symbol)]
            }
        };
        Question { explanation, ..question }
    }

    fn objection(&self, turn: usize, reply: &[&str]) -> Option<Message> {
        let (figure, typed) = (self.figure(turn), field(reply, 0));
        if !self.walk.transcript.decoding {
            return object_to_bits(
                &figure,
                &self.walk.text(turn),
                &self.walk.solution(turn),
                typed,
            );
        }
        let said = self.walk.read(typed, Unit::Symbol);
        if said == self.walk.transcript.text.piece(turn) || typed == self.walk.text(turn) {
            return None;
        }
        let symbol = Unit::Symbol.quote(&said);
        let is_new =
            route(&figure, &self.walk.text(turn)).is_some_and(|(_, to)| to.shape == Shape::Escape);
        let message = match route(&figure, &symbol) {
            _ if said.is_empty() => Message::new("play-blank"),
            Some((code, to)) if to.shape == Shape::Leaf => {
                Message::new("play-read-other").with("code", code)
            }
            _ if is_new => Message::new("play-read-literal"),
            _ => Message::new("play-read-no-leaf"),
        };
        Some(message.with("symbol", symbol))
    }

    /// The tree alone: codes under its leaves, or in a table, would leave nothing to do.
    fn scene(&self, turn: usize) -> Scene {
        let mut scene = match self.tree_changes {
            true => self.walk.scene(turn),
            false => self.walk.scene_at(self.walk.trace.last_step(), turn),
        };
        let nodes = scene.figures.iter_mut().flat_map(|figure| &mut figure.nodes);
        nodes.for_each(|node| node.note = None);
        Scene { tables: Vec::new(), ..scene }
    }

    fn conclusion(&self) -> Vec<Message> {
        self.walk.conclusion()
    }
}

/// Asks for the `bits` that send `symbol`.
pub fn sending(figure: &Figure, symbol: &str, bits: &str) -> Question {
    let (code, node) = route(figure, symbol).map(|(code, node)| (code, node.id)).unzip();
    let length = code.map_or(bits.len(), |code| code.len());
    let hint = match bits.get(length..) {
        Some("") | None => Message::new("play-send-hint"),
        Some(literal) => Message::new("play-send-hint-new").with("literal", literal),
    };
    Question {
        prompt: Message::new("play-send").with("symbol", symbol),
        ask: Ask::one("play-field-bits", true),
        hint: hint.with("symbol", symbol).with("length", length),
        hinted: node.into_iter().collect(),
        solution: vec![bits.to_owned()],
        explanation: Vec::new(),
    }
}

/// Says where typed bits lead, unless they are the `due` ones.
pub fn object_to_bits(figure: &Figure, symbol: &str, due: &str, typed: &str) -> Option<Message> {
    let Ok(bits) = parse_bits(typed).map(|bits| bits.to_string()) else {
        return Some(Message::new("play-not-bits"));
    };
    let target = route(figure, symbol).map(|(_, node)| node);
    let reached = paths(figure).filter(|(path, _)| bits.starts_with(path)).last();
    let message = match reached {
        _ if bits == due => return None,
        _ if bits.is_empty() => Message::new("play-blank"),
        Some((path, node)) if Some(node) == target => Message::new(match node.shape {
            Shape::Escape if path == bits => "play-send-no-literal",
            Shape::Escape => "play-send-bad-literal",
            _ => "play-send-past",
        }),
        _ if target.is_some_and(|node| node.shape == Shape::Escape) => {
            Message::new("play-send-new")
        }
        Some((path, FigureNode { glyph: Some(other), .. })) => {
            Message::new("play-send-other").with("code", path).with("other", other)
        }
        Some((_, FigureNode { shape: Shape::Escape, .. })) => Message::new("play-send-known"),
        _ => Message::new("play-send-short"),
    };
    Some(message.with("symbol", symbol))
}

/// The path to a symbol's leaf or, if it has none, to the escape.
fn route<'a>(figure: &'a Figure, symbol: &str) -> Option<(String, &'a FigureNode)> {
    let is_its_leaf = |node: &FigureNode| node.glyph.as_ref().is_some_and(|it| it.text == symbol);
    let leaf = paths(figure).find(|(_, node)| is_its_leaf(node));
    leaf.or_else(|| paths(figure).find(|(_, node)| node.shape == Shape::Escape))
}

fn paths(figure: &Figure) -> impl Iterator<Item = (String, &FigureNode)> {
    let mut known: HashMap<usize, String> = HashMap::new();
    figure.nodes.iter().map(move |node| {
        let above = node.parent.and_then(|parent| known.get(&parent)).cloned().unwrap_or_default();
        let path = above + node.edge.as_deref().unwrap_or_default();
        known.insert(node.id, path.clone());
        (path, node)
    })
}
