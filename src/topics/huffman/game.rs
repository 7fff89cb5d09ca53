//! Static Huffman coding by hand: join the trees, read the codes, then count the cost.

use std::rc::Rc;

use num_bigint::BigUint;

use super::{HuffmanSteps, conventions, forest::Forest, judge::judge};
use crate::{
    huffman::First,
    kit::{
        check::CodeAnswer,
        play::{Ask, Question, Walk, Words, check_size, field, object_to_bits, pair, sending},
        *,
    },
};

struct Joining {
    run: Rc<Run<HuffmanSteps>>,
    forest: Forest,
    joins: usize,
}

enum Turn {
    Join,
    /// The word of this symbol is read off the tree.
    Word(usize),
    Cost,
}

impl Play for HuffmanSteps {
    fn lesson(run: Rc<Run<Self>>) -> Result<Box<dyn Lesson>, Error> {
        let code = &run.code;
        if run.decodes() || run.encoded.is_some() && code.building.is_none() {
            return Ok(Box::new(Words { walk: Walk::new(&run)?, tree_changes: false }));
        }
        check_size(code.labels.len())?;
        let forest = match code.weights() {
            Some(weights @ [_, _, ..]) => Forest::of_leaves(weights),
            weights => Forest::of_words(code.words.iter().enumerate(), weights.unwrap_or_default()),
        };
        Ok(Box::new(Joining { joins: forest.roots.len() - 1, forest, run }))
    }
}

impl Joining {
    fn turn(&self, turn: usize) -> Turn {
        match turn.checked_sub(self.joins) {
            None => Turn::Join,
            Some(symbol) if symbol < self.run.code.labels.len() => Turn::Word(symbol),
            Some(_) => Turn::Cost,
        }
    }

    /// The two trees of a join, first taken first, when the statement has a rule for ties.
    fn ruled_pair(&self, join: usize) -> Option<[usize; 2]> {
        self.run.scenario.get("order").or(self.run.scenario.get("ties"))?;
        Some(self.run.code.building.as_ref()?.pair(join).into())
    }

    /// The trees, lightest first. Those of equal weight stay in the order given.
    fn by_weight(&self, trees: &[usize]) -> Vec<usize> {
        let mut trees = trees.to_vec();
        trees.sort_by_key(|&tree| &self.forest.nodes[tree].weight);
        trees
    }

    fn is_lighter_on_the_right(&self) -> bool {
        conventions(&self.run.scenario).first == First::Right
    }

    fn tree(&self, root: usize) -> Message {
        Message::new("play-tree")
            .with("name", self.forest.name(root, &self.run.code))
            .with("weight", self.weight(root))
    }

    fn weight(&self, node: usize) -> Message {
        Message::exact(self.forest.weight(node, &self.run.code).unwrap_or_default())
    }

    fn figure(&self, known: usize) -> Figure {
        self.forest.figure("figure-tree", &self.run.code, |symbol| symbol < known)
    }

    /// The cost, when the weights are whole numbers.
    fn cost(&self) -> Option<BigUint> {
        self.run.code.building.as_ref().filter(|building| building.scale.is_whole())?;
        let weights = self.run.code.weights()?.iter();
        Some(weights.zip(&self.run.code.words).map(|(weight, word)| weight * word.len()).sum())
    }

    fn table(&self, known: usize, focus: Option<usize>) -> Table {
        let words = if known > 0 { self.forest.words() } else { Vec::new() };
        let row = |symbol: usize| {
            let weight = self.run.code.building.as_ref().map(|it| Cell::exact(it.weight(symbol)));
            let word = if symbol < known { Cell::from(&words[symbol]) } else { Cell::Empty };
            vec![Cell::Symbol(self.run.code.glyph(symbol)), weight.unwrap_or(Cell::Empty), word]
                .into()
        };
        let columns = ["column-symbol", "column-weight", "column-code"];
        Table::new(
            "table-codes",
            &columns,
            self.run.code.labels.len(),
            focus,
            &Windows::whole(),
            row,
        )
    }
}

impl Lesson for Joining {
    fn turns(&self) -> usize {
        self.joins + self.run.code.labels.len() + usize::from(self.cost().is_some())
    }

    fn question(&self, turn: usize) -> Question {
        match self.turn(turn) {
            Turn::Join => {
                let roots = self.by_weight(&self.forest.roots);
                let lightest = self.ruled_pair(turn).unwrap_or([roots[0], roots[1]]);
                Question {
                    prompt: Message::new("play-join").with("right", self.is_lighter_on_the_right()),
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
                let (glyph, word) = (self.run.code.glyph(symbol), &self.forest.words()[symbol]);
                Question {
                    prompt: Message::new("play-word").with("symbol", &glyph),
                    explanation: vec![
                        Message::new("huffman-code").with("symbol", &glyph).with("code", word),
                    ],
                    ..sending(&self.figure(0), &glyph.text, &word.to_string())
                }
            }
            Turn::Cost => {
                let cost = self.cost().unwrap_or_default().to_string();
                let terms =
                    self.run.code.weights().unwrap_or_default().iter().zip(self.forest.words());
                let sum: Vec<_> =
                    terms.map(|(weight, word)| format!("{weight}×{}", word.len())).collect();
                Question {
                    prompt: self.run.code.priced("play-cost"),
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
                if self.forest.roots.iter().any(is_passed_over) {
                    return Some(Message::new("play-join-heavy").with("tree", self.tree(heavier)));
                }
                let due = self.ruled_pair(turn)?;
                let early = chosen.into_iter().find(|tree| !due.contains(tree))?;
                Some(Message::new("play-join-tie").with("tree", self.tree(early)))
            }
            Turn::Word(symbol) => {
                let word = self.forest.words()[symbol].to_string();
                object_to_bits(
                    &self.figure(0),
                    &self.run.code.glyph(symbol).text,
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
        let chosen = pair(reply, &self.forest.roots).filter(|_| turn < self.joins)?;
        // The statement fixes the sides, whichever tree was picked first.
        let chosen = self.by_weight(&chosen);
        let [first, second] = self.ruled_pair(turn).unwrap_or([chosen[0], chosen[1]]);
        let (left, right) =
            if self.is_lighter_on_the_right() { (second, first) } else { (first, second) };
        let message = Message::new("play-joined")
            .with("left", self.tree(left))
            .with("right", self.tree(right));
        let joined = self.forest.join(if self.run.code.tree.left_bit() {
            [right, left]
        } else {
            [left, right]
        });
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
        match self.run.code.building {
            Some(_) => {
                judge(&self.run, &CodeAnswer::of_words(self.forest.words(), true)).verdict.messages
            }
            None => vec![Message::new("check-right-words")],
        }
    }
}
