//! Is it a prefix code? If not, is it uniquely decodable? If not, which bits prove it?

use super::{Ask, Lesson, Question, check_size, field, walk::bare_scene};
use crate::{
    message::Message,
    practice::{
        check::{Class, judge_witness, parse_bits},
        transcript::{code_table, narrations, steps_of},
    },
    prefix::{Code, SardinasPatterson},
    trace::{Error, Scenario, Scene, Trace},
};

pub struct Classifying {
    trace: Trace,
    code: Code,
    class: Class,
}

impl Classifying {
    pub fn new(scenario: &Scenario, trace: Trace) -> Result<Self, Error> {
        let code = Code::new(code_table(scenario)?.1)?;
        check_size(code.words().len())?;
        Ok(Self { class: Class::of(&code), trace, code })
    }

    fn is_yes(&self, turn: usize) -> bool {
        self.class == if turn == 0 { Class::Prefix } else { Class::Decodable }
    }

    fn told(&self, phase: &str) -> Vec<Message> {
        narrations(&self.trace, steps_of(&self.trace, phase).last())
    }

    /// A shortest string with two readings. The empty word makes a code ambiguous without one.
    fn witness(&self) -> Option<String> {
        let has_empty_word = self.code.words().iter().any(|word| word.is_empty());
        Some(
            SardinasPatterson::of(&self.code).witness.filter(|_| !has_empty_word)?.bits.to_string(),
        )
    }
}

impl Lesson for Classifying {
    fn turns(&self) -> usize {
        1 + usize::from(self.class != Class::Prefix) + usize::from(self.witness().is_some())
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
        match parse_bits(typed).and_then(|bits| judge_witness(&self.code, &bits)) {
            Ok(verdict) => verdict.messages.into_iter().find(|_| !verdict.correct),
            Err(_) => Some(Message::new("play-not-bits")),
        }
    }

    fn scene(&self, turn: usize) -> Scene {
        let phase = if turn == self.turns() { "verdict" } else { "words" };
        let mut scene =
            bare_scene(&self.trace, steps_of(&self.trace, phase).last().unwrap_or_default());
        // The trie answers the first question at a glance.
        scene.figures.retain(|_| turn > 0);
        scene
    }

    fn conclusion(&self) -> Vec<Message> {
        vec![Message::new("play-class").with("class", self.class.to_string())]
    }
}
