//! LZW by hand: one row of the table at a time.

use super::{Ask, Field, Lesson, Question, field, walk::Walk};
use crate::{
    lzw::{Coding, Entry},
    message::Message,
    practice::{
        sequence::{Unit, symbol_values},
        transcript::lzw_coding,
    },
    trace::{Error, Scenario, Scene, Trace},
};

pub struct Phrases {
    walk: Walk,
    coding: Coding,
}

impl Phrases {
    pub fn new(scenario: &Scenario, trace: Trace) -> Result<Self, Error> {
        Ok(Self { walk: Walk::new(scenario, trace)?, coding: lzw_coding(scenario)? })
    }

    fn is_decoding(&self) -> bool {
        self.walk.transcript.decoding
    }

    /// The entry that the row adds, with its phrase.
    fn added(&self, turn: usize) -> Option<(&Entry, Vec<u32>)> {
        let entry = self.coding.added(&self.coding.steps()[turn])?;
        Some((entry, symbol_values(&self.coding.text()[entry.span.clone()]).collect()))
    }

    fn object_to_phrase(&self, turn: usize, said: &[u32]) -> Option<Message> {
        let (text, step) = (&self.walk.transcript.text, &self.coding.steps()[turn]);
        let kind = match text.piece(turn) {
            due if due == said => return None,
            _ if said.is_empty() => "play-blank",
            _ if self.is_decoding() && step.not_yet_defined => "play-lzw-undefined",
            _ if self.is_decoding() => "play-lzw-other-phrase",
            _ if !text.values[text.start(turn)..].starts_with(said) => "play-lzw-not-next",
            due if said.len() < due.len() => "play-lzw-short",
            _ => "play-lzw-unknown",
        };
        Some(
            Message::new(kind)
                .with("phrase", Unit::Symbol.quote(said))
                .with("code", step.code.to_string()),
        )
    }
}

impl Lesson for Phrases {
    fn turns(&self) -> usize {
        self.walk.pieces()
    }

    fn question(&self, turn: usize) -> Question {
        let (step, phrase) = (&self.coding.steps()[turn], self.walk.transcript.text.piece(turn));
        let code = step.code.to_string();
        let blank = |label, numeric, solution| (Field { label, numeric }, solution);
        let written = Unit::Symbol.write(phrase);
        let mut blanks = match self.is_decoding() {
            true => vec![blank(Message::new("lzw-column-written"), false, written)],
            false => vec![
                blank(Message::new("lzw-column-phrase"), false, written),
                blank(Message::new("lzw-column-sent"), true, code.clone()),
            ],
        };
        blanks.extend(self.added(turn).map(|(entry, phrase)| {
            let label = Message::new("play-field-entry").with("code", entry.code.to_string());
            blank(label, false, Unit::Symbol.write(&phrase))
        }));
        let hint = match turn.checked_sub(1) {
            _ if !self.is_decoding() => Message::new("play-lzw-hint").with("length", phrase.len()),
            None => Message::new("play-lzw-hint-first"),
            Some(previous) => Message::new("play-lzw-hint-read")
                .with("previous", self.walk.text(previous))
                .with("undefined", step.not_yet_defined),
        };
        let (fields, solution) = blanks.into_iter().unzip();
        Question {
            prompt: Message::new(if self.is_decoding() {
                "play-lzw-read"
            } else {
                "play-lzw-send"
            })
            .with("code", code),
            ask: Ask::Fields { fields },
            hint,
            hinted: Vec::new(),
            solution,
            explanation: self.walk.narration(turn),
        }
    }

    fn objection(&self, turn: usize, reply: &[&str]) -> Option<Message> {
        let phrase = |index| self.walk.read(field(reply, index), Unit::Symbol);
        let code = || {
            let is_right = self.is_decoding()
                || self.walk.read(field(reply, 1), Unit::Code) == [self.coding.steps()[turn].code];
            (!is_right)
                .then(|| Message::new("play-lzw-other-code").with("phrase", self.walk.text(turn)))
        };
        let entry = || {
            let said = phrase(if self.is_decoding() { 1 } else { 2 });
            (said != self.added(turn)?.1)
                .then(|| Message::new("play-lzw-other-entry").with("decoding", self.is_decoding()))
        };
        self.object_to_phrase(turn, &phrase(0)).or_else(code).or_else(entry)
    }

    fn scene(&self, turn: usize) -> Scene {
        Scene { figures: Vec::new(), ..self.walk.scene(turn) }
    }

    fn conclusion(&self) -> Vec<Message> {
        self.walk.conclusion()
    }
}
