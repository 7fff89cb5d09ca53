//! Run-length encoding by hand: one run or one packet at a time.

use std::rc::Rc;

use super::RleSteps;
use crate::kit::{
    play::{Ask, Field, Question, Walk, field},
    *,
};

impl Play for RleSteps {
    fn lesson(run: Rc<Run<Self>>) -> Result<Box<dyn Lesson>, Error> {
        Ok(Box::new(Runs(Walk::new(&run)?)))
    }
}

struct Runs(Walk);

impl Runs {
    fn asks_for_pairs(&self) -> bool {
        matches!(self.0.transcript.answer().unit, Unit::Token(_))
    }
}

impl Lesson for Runs {
    fn turns(&self) -> usize {
        self.0.pieces()
    }

    fn question(&self, turn: usize) -> Question {
        let (walk, transcript) = (&self.0, &self.0.transcript);
        let (text, coded) = (transcript.text.piece(turn), transcript.coded.piece(turn));
        let is_copy = transcript.coded.unit == Unit::Byte && coded[0] <= 0x80;
        let field = |label, numeric| Field { label: Message::new(label), numeric };
        let (prompt, hint, fields) = match transcript.answer().unit {
            Unit::Token(_) => (
                "play-run",
                "play-run-hint",
                vec![field("column-symbol", false), field("column-length", true)],
            ),
            Unit::Byte => {
                ("play-packet", "play-packet-hint", vec![field("rle-column-packet", false)])
            }
            _ => ("play-expand", "play-expand-hint", vec![field("play-field-text", false)]),
        };
        let solution = match self.asks_for_pairs() {
            true => vec![Unit::Symbol.write(&coded[..1]), coded[1].to_string()],
            false => vec![walk.solution(turn)],
        };
        let facts = |kind| {
            Message::new(kind)
                .with("text", walk.text(turn))
                .with("length", text.len())
                .with("copy", is_copy)
        };
        Question {
            prompt: Message::new(prompt).with("unit", transcript.coded.unit.name()),
            ask: Ask::Fields { fields },
            hint: facts(hint),
            hinted: Vec::new(),
            solution,
            explanation: walk.narration(turn),
        }
    }

    fn objection(&self, turn: usize, reply: &[&str]) -> Option<Message> {
        let answer = self.0.transcript.answer();
        let (due, typed) = (answer.piece(turn), field(reply, 0));
        let is_as_drawn = |values| typed == Unit::Symbol.quote(values);
        let said =
            self.0.read(typed, if self.asks_for_pairs() { Unit::Symbol } else { answer.unit });
        let kind = match answer.unit {
            Unit::Token(_) if said != due[..1] && !is_as_drawn(&due[..1]) => "play-run-symbol",
            Unit::Token(_) => match field(reply, 1).trim().parse::<u32>() {
                Err(_) => "play-not-a-number",
                Ok(count) if count < due[1] => "play-run-short",
                Ok(count) if count > due[1] => "play-run-long",
                Ok(_) => return None,
            },
            _ if said == due || answer.unit == Unit::Symbol && is_as_drawn(due) => return None,
            Unit::Byte if said.is_empty() => "play-not-hex",
            Unit::Byte if said[0] != due[0] => "play-packet-header",
            Unit::Byte => "play-packet-body",
            _ if said.len() != due.len() => "play-expand-length",
            _ => "play-expand-symbols",
        };
        Some(Message::new(kind).with("length", said.len()))
    }

    fn scene(&self, turn: usize) -> Scene {
        self.0.scene(turn)
    }

    fn conclusion(&self) -> Vec<Message> {
        self.0.conclusion()
    }
}
