//! Static Huffman coding by hand: join the trees, read the codes, then count the cost.

use num_bigint::BigUint;

use super::{Ask, Lesson, Question, check_size, field, pair, words};
use crate::{
    message::Message,
    practice::{check::judge_code, forest::Forest},
    trace::{Cell, Error, Figure, Mark, Scenario, Scene, Table, Windows, huffman::Code},
};

pub struct Joining {
    scenario: Scenario,
    code: Code,
    forest: Forest,
    joins: usize,
}

enum Turn {
    Join,
    /// The word of this symbol is read off the tree.
    Word(usize),
    Cost,
}

impl Joining {
    pub fn new(scenario: &Scenario) -> Result<Self, Error> {
        let (code, _) = Code::new(scenario)?;
        check_size(code.labels.len())?;
        let forest = match code.weights() {
            Some(weights @ [_, _, ..]) => Forest::of_leaves(weights),
            weights => Forest::of_words(code.words.iter().enumerate(), weights.unwrap_or_default()),
        };
        Ok(Self { scenario: scenario.clone(), joins: forest.roots.len() - 1, code, forest })
    }

    fn turn(&self, turn: usize) -> Turn {
        match turn.checked_sub(self.joins) {
            None => Turn::Join,
            Some(symbol) if symbol < self.code.labels.len() => Turn::Word(symbol),
            Some(_) => Turn::Cost,
        }
    }

    fn lightest_first(&self) -> Vec<usize> {
        let mut roots = self.forest.roots.clone();
        roots.sort_by_key(|&root| &self.forest.nodes[root].weight);
        roots
    }

    fn tree(&self, root: usize) -> Message {
        Message::new("play-tree")
            .with("name", self.forest.name(root, &self.code))
            .with("weight", self.weight(root))
    }

    fn weight(&self, node: usize) -> Message {
        Message::exact(self.forest.weight(node, &self.code).unwrap_or_default())
    }

    fn figure(&self, known: usize) -> Figure {
        self.forest.figure("figure-tree", &self.code, |symbol| symbol < known)
    }

    /// The cost, when the weights are whole numbers.
    fn cost(&self) -> Option<BigUint> {
        self.code.building.as_ref().filter(|building| building.scale.is_whole())?;
        let weights = self.code.weights()?.iter();
        Some(weights.zip(&self.code.words).map(|(weight, word)| weight * word.len()).sum())
    }

    fn costing(&self, kind: &'static str) -> Message {
        Message::new(kind).with("weights", self.scenario.get("weights").is_some())
    }

    fn table(&self, known: usize, focus: Option<usize>) -> Table {
        let words = if known > 0 { self.forest.words() } else { Vec::new() };
        let row = |symbol: usize| {
            let weight = self.code.building.as_ref().map(|it| Cell::exact(it.weight(symbol)));
            let word = if symbol < known { Cell::from(&words[symbol]) } else { Cell::Empty };
            vec![Cell::Symbol(self.code.glyph(symbol)), weight.unwrap_or(Cell::Empty), word].into()
        };
        let columns = ["column-symbol", "column-weight", "column-code"];
        Table::new("table-codes", &columns, self.code.labels.len(), focus, &Windows::whole(), row)
    }
}

impl Lesson for Joining {
    fn turns(&self) -> usize {
        self.joins + self.code.labels.len() + usize::from(self.cost().is_some())
    }

    fn question(&self, turn: usize) -> Question {
        match self.turn(turn) {
            Turn::Join => {
                let lightest = &self.lightest_first()[..2];
                Question {
                    prompt: Message::new("play-join"),
                    ask: Ask::Pair { among: self.forest.roots.clone(), optional: false },
                    hint: Message::new("play-join-hint")
                        .with("one", self.weight(lightest[0]))
                        .with("other", self.weight(lightest[1])),
                    hinted: lightest[..1].to_vec(),
                    solution: lightest.iter().map(usize::to_string).collect(),
                    explanation: Vec::new(),
                }
            }
            Turn::Word(symbol) => {
                let (glyph, word) = (self.code.glyph(symbol), &self.forest.words()[symbol]);
                Question {
                    prompt: Message::new("play-word").with("symbol", &glyph),
                    explanation: vec![
                        Message::new("huffman-code").with("symbol", &glyph).with("code", word),
                    ],
                    ..words::sending(&self.figure(0), &glyph.text, &word.to_string())
                }
            }
            Turn::Cost => {
                let cost = self.cost().unwrap_or_default().to_string();
                let terms = self.code.weights().unwrap_or_default().iter().zip(self.forest.words());
                let sum: Vec<_> =
                    terms.map(|(weight, word)| format!("{weight}×{}", word.len())).collect();
                Question {
                    prompt: self.costing("play-cost"),
                    ask: Ask::one("column-cost", true),
                    hint: Message::new("play-cost-hint").with("term", sum[0].as_str()),
                    hinted: Vec::new(),
                    explanation: vec![
                        Message::new("play-cost-is")
                            .with("sum", sum.join(" + "))
                            .with("cost", Message::exact(cost.clone())),
                    ],
                    solution: vec![cost],
                }
            }
        }
    }

    fn objection(&self, turn: usize, reply: &[&str]) -> Option<Message> {
        match self.turn(turn) {
            Turn::Join => {
                let Some(chosen) = pair(reply, &self.forest.roots) else {
                    return Some(Message::new("play-pick-two"));
                };
                let weight = |node: &usize| &self.forest.nodes[*node].weight;
                let heavier = chosen.into_iter().max_by_key(weight)?;
                let is_passed_over =
                    |root: &usize| !chosen.contains(root) && weight(root) < weight(&heavier);
                (self.forest.roots.iter().any(is_passed_over))
                    .then(|| Message::new("play-join-heavy").with("tree", self.tree(heavier)))
            }
            Turn::Word(symbol) => {
                let word = self.forest.words()[symbol].to_string();
                words::object_to_bits(
                    &self.figure(0),
                    &self.code.glyph(symbol).text,
                    &word,
                    field(reply, 0),
                )
            }
            Turn::Cost => {
                let digits = field(reply, 0).replace(|c: char| c.is_whitespace() || c == ',', "");
                let Ok(said) = digits.parse::<BigUint>() else {
                    return Some(Message::new("play-not-a-number"));
                };
                let cost = self.cost()?;
                (said != cost).then(|| Message::new("play-cost-off").with("high", said > cost))
            }
        }
    }

    fn accept(&mut self, turn: usize, reply: &[&str]) -> Option<Message> {
        let [left, right] = pair(reply, &self.forest.roots).filter(|_| turn < self.joins)?;
        let message = Message::new("play-joined")
            .with("left", self.tree(left))
            .with("right", self.tree(right));
        let joined =
            self.forest.join(if self.code.tree.left_bit() { [right, left] } else { [left, right] });
        Some(message.with("weight", self.weight(joined)))
    }

    fn scene(&self, turn: usize) -> Scene {
        let known = turn.saturating_sub(self.joins);
        let focus = if let Turn::Word(symbol) = self.turn(turn) { Some(symbol) } else { None };
        let mut figure = self.figure(known);
        if (1..=self.joins).contains(&turn) {
            figure.mark(self.forest.nodes.len() - 1, Mark::Path);
        }
        Scene { figures: vec![figure], tables: vec![self.table(known, focus)], ..Scene::default() }
    }

    fn conclusion(&self) -> Vec<Message> {
        match self.code.building {
            Some(_) => judge_code(&self.scenario, &self.code, self.forest.words())
                .map_or(Vec::new(), |verdict| verdict.messages),
            None => vec![Message::new("check-right-words")],
        }
    }
}
