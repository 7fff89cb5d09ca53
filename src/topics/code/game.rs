//! Is it a prefix code? If not, is it uniquely decodable? If not, which bits prove it?

use std::rc::Rc;

use super::{
    CodeSteps,
    check::{Class, judge_witness},
};
use crate::{
    huffman::{CodeTree, LeftBit},
    kit::{
        check::parse_bits,
        play::{Ask, Question, Walk, Words, bare_scene, check_size, field},
        *,
    },
};

impl Play for CodeSteps {
    fn lesson(run: Rc<Run<Self>>) -> Result<Box<dyn Lesson>, Error> {
        match &run.reading {
            None if run.passage.is_none() => {
                check_size(run.labels.len())?;
                return Ok(Box::new(Classifying(run)));
            }
            Some(_) if run.clash.is_some() => return Err(PracticeError::NotPlayable.into()),
            Some(reading) if reading.readings.stuck.is_some() => {
                // A student follows the tree, so the tree says where the bits go wrong.
                let tree = CodeTree::from_words(run.code.words(), LeftBit::Zero)?;
                Passage::decode(reading.bits.clone(), &tree)?.1.map_or(Ok(()), Err)?;
            }
            _ => {}
        }
        Ok(Box::new(Words { walk: Walk::new(&run)?, tree_changes: false }))
    }
}

struct Classifying(Rc<Run<CodeSteps>>);

impl Classifying {
    fn is_yes(&self, turn: usize) -> bool {
        self.0.class() == if turn == 0 { Class::Prefix } else { Class::Decodable }
    }

    fn told(&self, phase: &str) -> Vec<Message> {
        self.0.trace.told(self.0.trace.steps_in(phase).last())
    }

    /// A shortest string with two readings. The empty word makes a code ambiguous without one.
    fn witness(&self) -> Option<String> {
        let has_empty_word = self.0.code.words().iter().any(|word| word.is_empty());
        Some(self.0.test.witness.as_ref().filter(|_| !has_empty_word)?.bits.to_string())
    }
}

impl Lesson for Classifying {
    fn turns(&self) -> usize {
        1 + usize::from(self.0.class() != Class::Prefix) + usize::from(self.witness().is_some())
    }

    fn most_turns(&self) -> usize {
        3
    }

    fn question(&self, turn: usize) -> Question {
        let yes_or_no = |prompt, hint, explanation| Question {
            prompt: Message::new(prompt),
            ask: Ask::YesNo,
            hint: Message::new(hint),
            hinted: Vec::new(),
            solution: vec![if self.is_yes(turn) { "yes" } else { "no" }.into()],
            explanation,
        };
        let witness = self.witness().unwrap_or_default();
        match turn {
            0 => yes_or_no("play-prefix", "play-prefix-hint", self.told("checks")),
            // The player's verdict would give the witness away.
            1 => {
                let verdict = Message::new("play-decodable-is").with("decodable", self.is_yes(1));
                yes_or_no("play-decodable", "play-decodable-hint", vec![verdict])
            }
            _ => Question {
                prompt: Message::new("play-witness"),
                ask: Ask::one("play-field-bits", true),
                hint: Message::new("play-witness-hint")
                    .with("length", witness.len())
                    .with("start", &witness[..witness.len().div_ceil(2)]),
                hinted: Vec::new(),
                solution: vec![witness],
                explanation: self.told("verdict"),
            },
        }
    }

    fn objection(&self, turn: usize, reply: &[&str]) -> Option<Message> {
        let typed = field(reply, 0);
        if turn < 2 {
            let kind = if turn == 0 { "play-prefix-reason" } else { "play-decodable-reason" };
            return (typed != if self.is_yes(turn) { "yes" } else { "no" })
                .then(|| Message::new(kind));
        }
        match parse_bits(typed).and_then(|bits| judge_witness(&self.0.code, &bits)) {
            Ok(verdict) => verdict.messages.into_iter().find(|_| !verdict.correct),
            Err(_) => Some(Message::new("play-not-bits")),
        }
    }

    fn scene(&self, turn: usize) -> Scene {
        let phase = if turn == self.turns() { "verdict" } else { "words" };
        let mut scene =
            bare_scene(&self.0.trace, self.0.trace.steps_in(phase).last().unwrap_or_default());
        // The trie answers the first question at a glance.
        scene.figures.retain(|_| turn > 0);
        scene
    }

    fn conclusion(&self) -> Vec<Message> {
        vec![Message::new("play-class").with("class", self.0.class().to_string())]
    }
}
