//! LZW by hand: one row of the table at a time.

use std::rc::Rc;

use super::{Base, LzwSteps};
use crate::{
    kit::{
        play::{Ask, Field, Question, Walk, field},
        transcript::symbol_values,
        *,
    },
    lzw::Entry,
};

impl Play for LzwSteps {
    fn lesson(run: Rc<Run<Self>>) -> Result<Box<dyn Lesson>, Error> {
        Ok(Box::new(Phrases { walk: Walk::new(&run)?, run }))
    }
}

struct Phrases {
    walk: Walk,
    run: Rc<Run<LzwSteps>>,
}

impl Phrases {
    /// The entry that the row adds, with its phrase.
    fn added(&self, turn: usize) -> Option<(&Entry, Vec<u32>)> {
        let entry = self.run.coding.added(&self.run.coding.steps()[turn])?;
        Some((entry, symbol_values(&self.run.coding.text()[entry.span.clone()]).collect()))
    }

    fn object_to_phrase(&self, turn: usize, said: &[u32]) -> Option<Message> {
        let (text, step) = (&self.walk.transcript.text, &self.run.coding.steps()[turn]);
        let kind = match text.piece(turn) {
            due if due == said => return None,
            _ if said.is_empty() => "play-blank",
            _ if self.run.decoding && step.not_yet_defined => "play-lzw-undefined",
            _ if self.run.decoding => "play-lzw-other-phrase",
            _ if !text.values[text.start(turn)..].starts_with(said) => "play-lzw-not-next",
            due if said.len() < due.len() => "play-lzw-short",
            _ => "play-lzw-unknown",
        };
        Some(
            Message::new(kind)
                .with("phrase", Unit::Symbol.quote(said))
                .with("code", self.run.written(step.code)),
        )
    }
}

impl Lesson for Phrases {
    fn turns(&self) -> usize {
        self.walk.pieces()
    }

    fn question(&self, turn: usize) -> Question {
        let (step, phrase) =
            (&self.run.coding.steps()[turn], self.walk.transcript.text.piece(turn));
        let code = self.run.written(step.code);
        let blank = |label, numeric, solution| (Field { label, numeric }, solution);
        let written = Unit::Symbol.write(phrase);
        let mut blanks = match self.run.decoding {
            true => vec![blank(Message::new("lzw-column-written"), false, written)],
            false => vec![
                blank(Message::new("lzw-column-phrase"), false, written),
                blank(
                    Message::new("lzw-column-sent"),
                    self.run.base == Base::Decimal,
                    code.clone(),
                ),
            ],
        };
        blanks.extend(self.added(turn).map(|(entry, phrase)| {
            let label = Message::new("play-field-entry").with("code", self.run.written(entry.code));
            blank(label, false, Unit::Symbol.write(&phrase))
        }));
        let hint = match turn.checked_sub(1) {
            _ if phrase.is_empty() => Message::new("play-lzw-hint-signal"),
            _ if !self.run.decoding => Message::new("play-lzw-hint").with("length", phrase.len()),
            None => Message::new("play-lzw-hint-first"),
            Some(previous) => Message::new("play-lzw-hint-read")
                .with("previous", self.walk.text(previous))
                .with("undefined", step.not_yet_defined),
        };
        let (fields, solution) = blanks.into_iter().unzip();
        Question {
            prompt: Message::new(if self.run.decoding { "play-lzw-read" } else { "play-lzw-send" })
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
            let is_right = self.run.decoding
                || self.walk.read(field(reply, 1), self.run.base.unit())
                    == [self.run.coding.steps()[turn].code];
            (!is_right)
                .then(|| Message::new("play-lzw-other-code").with("phrase", self.walk.text(turn)))
        };
        let entry = || {
            let said = phrase(if self.run.decoding { 1 } else { 2 });
            (said != self.added(turn)?.1)
                .then(|| Message::new("play-lzw-other-entry").with("decoding", self.run.decoding))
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
