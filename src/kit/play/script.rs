//! A lesson whose questions are all known from the start, each with its blanks and its judge.

use std::rc::Rc;

use super::{Ask, Field, Lesson, Question, Walk, check_size, field};
use crate::{
    kit::{Error, Run, Scene, Stepwise, Trace, Unit},
    message::Message,
};

/// Why a reply is wrong, if it is.
type Judge = Box<dyn Fn(&[&str]) -> Option<Message>>;

pub struct Turn {
    prompt: Message,
    hint: Message,
    blanks: Vec<(Field, String)>,
    explanation: Vec<Message>,
    judge: Judge,
}

impl Turn {
    pub fn new(
        prompt: Message,
        hint: Message,
        judge: impl Fn(&[&str]) -> Option<Message> + 'static,
    ) -> Self {
        Self { prompt, hint, blanks: Vec::new(), explanation: Vec::new(), judge: Box::new(judge) }
    }

    /// Adds a blank that takes any text, with a right reply.
    pub fn blank(mut self, label: &'static str, solution: impl ToString) -> Self {
        let field = Field { label: Message::new(label), numeric: false };
        self.blanks.push((field, solution.to_string()));
        self
    }

    /// Adds a blank that takes digits.
    pub fn digits(mut self, label: &'static str, solution: impl ToString) -> Self {
        let field = Field { label: Message::new(label), numeric: true };
        self.blanks.push((field, solution.to_string()));
        self
    }

    /// Once it is played, says what the player says at this step.
    pub fn told_at(self, trace: &Trace, step: usize) -> Self {
        Self { explanation: trace.told([step]), ..self }
    }

    /// Asks for the text that the walk's piece stands for. `objection` is for any other text.
    pub fn decoding(walk: &Rc<Walk>, piece: usize, hint: Message, objection: Message) -> Self {
        let coded = &walk.transcript.coded;
        let prompt =
            Message::new("play-decode").with("coded", coded.unit.quote(coded.piece(piece)));
        let (solution, walk) = (walk.solution(piece), walk.clone());
        let judge = move |reply: &[&str]| match walk.read(field(reply, 0), Unit::Symbol) {
            said if said == walk.transcript.text.piece(piece) => None,
            _ if field(reply, 0) == walk.text(piece) => None,
            said if said.is_empty() => Some(Message::new("play-blank")),
            _ => Some(objection.clone()),
        };
        Self::new(prompt, hint, judge).blank("play-field-text", solution)
    }
}

pub struct Script {
    turns: Vec<Turn>,
    scene: Box<dyn Fn(usize) -> Scene>,
    conclusion: Vec<Message>,
}

impl Script {
    /// `scene` draws the work once so many turns are behind.
    pub fn lesson(
        trace: &Trace,
        turns: Vec<Turn>,
        scene: impl Fn(usize) -> Scene + 'static,
    ) -> Result<Box<dyn Lesson>, Error> {
        check_size(turns.len())?;
        let conclusion = trace.told([trace.last_step()]);
        Ok(Box::new(Self { turns, scene: Box::new(scene), conclusion }))
    }

    /// One turn for each piece of the transcript.
    pub fn piece_by_piece<T: Stepwise>(
        run: Rc<Run<T>>,
        turn: fn(Rc<Run<T>>, Rc<Walk>, usize) -> Turn,
    ) -> Result<Box<dyn Lesson>, Error> {
        let walk = Rc::new(Walk::new(&run)?);
        let told = |piece| Turn {
            explanation: walk.narration(piece),
            ..turn(run.clone(), walk.clone(), piece)
        };
        Self::lesson(&run.trace, (0..walk.pieces()).map(told).collect(), move |done| {
            walk.scene(done)
        })
    }
}

impl Lesson for Script {
    fn turns(&self) -> usize {
        self.turns.len()
    }

    fn question(&self, turn: usize) -> Question {
        let Turn { prompt, hint, blanks, explanation, .. } = &self.turns[turn];
        let (fields, solution) = blanks.iter().cloned().unzip();
        let (prompt, hint, explanation) = (prompt.clone(), hint.clone(), explanation.clone());
        let ask = Ask::Fields { fields };
        Question { prompt, ask, hint, hinted: Vec::new(), solution, explanation }
    }

    fn objection(&self, turn: usize, reply: &[&str]) -> Option<Message> {
        (self.turns[turn].judge)(reply)
    }

    fn scene(&self, turn: usize) -> Scene {
        (self.scene)(turn)
    }

    fn conclusion(&self) -> Vec<Message> {
        self.conclusion.clone()
    }
}
