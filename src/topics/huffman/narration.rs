//! The sentence for each step of static Huffman coding.

use super::{
    HuffmanSteps,
    code::{Building, Origin},
    moment::Moment,
};
use crate::{
    choice::Choice,
    huffman::{Node, NodeId, Order, Ties},
    kit::*,
};

/// How many of its leaves name a joined tree.
const LEAVES_NAMED: usize = 5;

/// How many symbols of a decoded text the last sentence quotes.
const SYMBOLS_QUOTED: usize = 40;

/// The lines of each phase, in the order of the phases.
pub const PSEUDOCODE: [&[&str]; 7] = [
    &["huffman-line-count"],
    &["huffman-line-queue", "huffman-line-while", "  huffman-line-take", "  huffman-line-join"],
    &["huffman-line-read", "  huffman-line-read-inner", "  huffman-line-read-leaf"],
    &["huffman-line-codes"],
    &["huffman-line-encode"],
    &["huffman-line-write", "  huffman-line-write-inner", "  huffman-line-write-leaf"],
    &["huffman-line-decode", "  huffman-line-down", "  huffman-line-leaf"],
];

impl HuffmanSteps {
    pub(super) fn narration(&self, moment: Moment) -> Narration {
        let code = &self.code;
        let symbol = self.focus(moment);
        let alone = code.preorder.len() == 1;
        let (message, line) = match moment {
            Moment::Count { text, position } => {
                let count = text.count_so_far(position);
                (Message::new("huffman-count").with("count", count), "huffman-line-count")
            }
            Moment::Queue { .. } => (
                Message::new("huffman-queue").with("count", code.labels.len()),
                "huffman-line-queue",
            ),
            Moment::Take { building, join } => (self.take(building, join), "huffman-line-take"),
            Moment::Join { building, join } => (self.join(building, join), "huffman-line-join"),
            Moment::Rebuild { rank } if symbol.is_some() => {
                let last = rank + 1 == code.preorder.len();
                (Message::new("huffman-rebuild-leaf").with("last", last), "huffman-line-read-leaf")
            }
            Moment::Rebuild { .. } => {
                (Message::new("huffman-rebuild-inner"), "huffman-line-read-inner")
            }
            Moment::Codes { .. } if alone => {
                (Message::new("huffman-code-alone"), "huffman-line-codes")
            }
            Moment::Codes { .. } => (Message::new("huffman-code"), "huffman-line-codes"),
            Moment::Encode { text, position } => {
                let total = text.span(position).end;
                (Message::new("huffman-encode").with("total", total), "huffman-line-encode")
            }
            Moment::Header { .. } => match symbol {
                Some(symbol) => {
                    let bits = 1 + 8 * code.labels[symbol].bytes().len();
                    (
                        Message::new("huffman-header-leaf").with("bits", bits),
                        "huffman-line-write-leaf",
                    )
                }
                None => (Message::new("huffman-header-inner"), "huffman-line-write-inner"),
            },
            Moment::Decode { text, position, read, .. } => {
                let bit = text.bits.get(text.bits_before(position) + read - 1) == Some(true);
                let (kind, line) = match symbol {
                    Some(_) if alone => ("huffman-decode-alone", "huffman-line-leaf"),
                    Some(_) => ("huffman-decode-leaf", "huffman-line-leaf"),
                    None => ("huffman-decode-down", "huffman-line-down"),
                };
                let side = if bit == code.tree.left_bit() { "left" } else { "right" };
                (
                    Message::new(kind).with("bit", if bit { "1" } else { "0" }).with("side", side),
                    line,
                )
            }
            Moment::Result => (self.result(), ""),
        };
        let message = match symbol {
            Some(symbol) => {
                message.with("symbol", &code.glyph(symbol)).with("code", &code.words[symbol])
            }
            None => message,
        };
        Narration { message, line }
    }

    fn take(&self, building: &Building, join: usize) -> Message {
        let (first, second) = building.pair(join);
        let (taken, weights) = (&building.construction.taken, &building.construction.weights);
        let third =
            taken[2 * join + 2..].iter().copied().find(|&node| node < building.joined(join));
        // A tie for second place changes the tree; one for first place only swaps its sides.
        let rivals = third.map(|third| (second, third)).into_iter().chain([(first, second)]);
        match rivals.into_iter().find(|&(winner, loser)| weights[winner] == weights[loser]) {
            Some((winner, loser)) => (self.about_pair("huffman-take-tie", building, join))
                .with("winner", self.name(winner))
                .with("loser", self.name(loser))
                .with("reason", Message::new(tie_reason(building, winner, loser))),
            None => self.about_pair("huffman-take", building, join),
        }
    }

    fn join(&self, building: &Building, join: usize) -> Message {
        let joined = building.joined(join);
        let is_last = Some(joined) == self.code.tree.root();
        self.about_pair(if is_last { "huffman-join-last" } else { "huffman-join" }, building, join)
            .with("side", building.conventions.first.name())
            .with("weight", Message::exact(building.weight(joined)))
    }

    fn about_pair(&self, kind: &'static str, building: &Building, join: usize) -> Message {
        let (first, second) = building.pair(join);
        (Message::new(kind).with("first", self.name(first)).with("second", self.name(second)))
            .with("firstWeight", Message::exact(building.weight(first)))
            .with("secondWeight", Message::exact(building.weight(second)))
    }

    /// A leaf's symbol, or a tree's first leaves in braces.
    fn name(&self, tree: NodeId) -> String {
        let (mut names, mut pending) = (Vec::new(), vec![tree]);
        while let Some(node) = pending.pop() {
            match self.code.tree.nodes()[node] {
                _ if names.len() == LEAVES_NAMED => return format!("{{{} …}}", names.join(" ")),
                Node::Leaf(symbol) if node == tree => return self.code.glyph(symbol).text,
                Node::Leaf(symbol) => names.push(self.code.glyph(symbol).text),
                Node::Inner { left, right } => pending.extend([right, left]),
                Node::Unused => {}
            }
        }
        format!("{{{}}}", names.join(" "))
    }

    fn result(&self) -> Message {
        match (&self.typed, &self.encoded, self.cost()) {
            _ if self.code.labels.is_empty() => Message::new("huffman-result-empty"),
            (Some(typed), ..) if typed.len() > 0 => (Message::new("huffman-result-decoded"))
                .with("bits", typed.bits_used())
                .with("text", self.quote(typed)),
            (_, Some(text), _) if text.len() > 0 => (Message::new("huffman-result"))
                .with("symbols", text.len())
                .with("bits", text.bits.len())
                .with("optimal", self.code.origin == Origin::Text),
            (.., Some(cost)) => {
                Message::new("huffman-result-cost").with("cost", Message::exact(cost.0))
            }
            _ => Message::new("huffman-result-code").with("symbols", self.code.labels.len()),
        }
    }

    fn quote(&self, text: &Passage) -> String {
        let glyph = |position| self.code.glyph(text.symbol(position)).text;
        let start: Vec<String> = (0..text.len().min(SYMBOLS_QUOTED)).map(glyph).collect();
        start.join(self.code.separator()) + if text.len() > SYMBOLS_QUOTED { "…" } else { "" }
    }
}

fn tie_reason(building: &Building, winner: NodeId, loser: NodeId) -> &'static str {
    let is_leaf = |node| node < building.construction.leaves();
    match (is_leaf(winner), is_leaf(loser), building.conventions) {
        (true, true, conventions) if conventions.order == Order::Symbol => "huffman-tie-symbol",
        (true, true, _) => "huffman-tie-appearance",
        (true, false, _) => "huffman-tie-leaf-first",
        (false, true, _) => "huffman-tie-tree-first",
        (false, false, conventions) if conventions.ties == Ties::Oldest => "huffman-tie-older",
        (false, false, _) => "huffman-tie-newer",
    }
}
