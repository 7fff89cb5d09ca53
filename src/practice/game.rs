//! Doing it yourself: the student makes each move, and a wrong one gets a reason, then a hint,
//! then the answer.

use serde::Serialize;

use crate::{
    kit::{
        Error, Lesson, Mark, Message, PracticeError, Scenario, Scene,
        play::{Ask, Question},
    },
    topics,
};

/// How the last reply went.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Tone {
    /// It was right.
    Right,
    /// It was wrong, for this reason.
    Reason,
    /// A hint is given.
    Hint,
    /// The answer is given, and the game moves on.
    Answer,
}

/// What is said of the last reply.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Feedback {
    /// How it went.
    pub tone: Tone,
    /// The sentences.
    pub messages: Vec<Message>,
}

/// Everything that a [`Game`] shows at one moment.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Board {
    /// How many questions are behind.
    pub turn: usize,
    /// How many there are, or may be.
    pub turns: usize,
    /// How many were answered at the first try.
    pub unaided: usize,
    /// The question or, at the end, the conclusion.
    pub messages: Vec<Message>,
    /// What the reply is made of; nothing at the end.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ask: Option<Ask>,
    /// What is said of the last reply.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub feedback: Option<Feedback>,
    /// The work so far.
    pub scene: Scene,
}

/// A scenario that a student works through.
///
/// ```
/// use hufflab::{practice::{Game, Tone}, trace::Scenario};
///
/// // Nodes 0, 1 and 2 are the leaves of a, b and c.
/// let mut game = Game::new(&Scenario::new("huffman", [("weights", "a:5 b:1 c:2")])?)?;
/// assert_eq!(game.reply(&["0", "1"]), Some(Tone::Reason));
/// assert_eq!(game.reply(&["2", "1"]), Some(Tone::Right));
/// # Ok::<(), hufflab::trace::Error>(())
/// ```
pub struct Game {
    lesson: Box<dyn Lesson>,
    turn: usize,
    unaided: usize,
    feedback: Option<Feedback>,
}

impl Game {
    /// Starts on a scenario, which must be short enough to do by hand.
    pub fn new(scenario: &Scenario) -> Result<Self, Error> {
        let view = scenario.view();
        let start = topics::game(view).ok_or(PracticeError::NoGame { view: view.name })?;
        let lesson = start(scenario.by_hand())?;
        Ok(Self { lesson, turn: 0, unaided: 0, feedback: None })
    }

    /// Plays a reply, in the form that [`Board::ask`] gives. Once the game is over, does nothing.
    pub fn reply(&mut self, reply: &[&str]) -> Option<Tone> {
        let question = self.question()?;
        let Some(objection) = self.lesson.objection(self.turn, reply) else {
            self.unaided += usize::from(self.help_given().is_none());
            return self.advance(Tone::Right, reply, question.explanation);
        };
        match self.help_given() {
            None => self.say(Tone::Reason, vec![objection]),
            Some(Tone::Reason) => self.say(Tone::Hint, vec![objection, question.hint]),
            Some(_) => self.help(),
        }
    }

    /// Gives the hint or, after that, the answer.
    pub fn help(&mut self) -> Option<Tone> {
        let Question { hint, solution, explanation, .. } = self.question()?;
        if self.help_given() != Some(Tone::Hint) {
            return self.say(Tone::Hint, vec![hint]);
        }
        self.advance(
            Tone::Answer,
            &solution.iter().map(String::as_str).collect::<Vec<_>>(),
            explanation,
        )
    }

    /// One right reply to the current question.
    pub fn solution(&self) -> Option<Vec<String>> {
        Some(self.question()?.solution)
    }

    /// What to show now.
    pub fn board(&self) -> Board {
        let mut scene = self.lesson.scene(self.turn);
        let (messages, ask) = match self.question() {
            Some(Question { prompt, ask, hinted, .. }) => {
                let is_shown = self.help_given() == Some(Tone::Hint);
                for figure in scene.figures.iter_mut().filter(|_| is_shown) {
                    hinted.iter().for_each(|&node| figure.mark(node, Mark::Block));
                }
                (vec![prompt], Some(ask))
            }
            None => (self.lesson.conclusion(), None),
        };
        let (turn, feedback) = (self.turn, self.feedback.clone());
        let turns = if ask.is_some() { self.lesson.most_turns() } else { turn };
        Board { turn, turns, unaided: self.unaided, messages, ask, feedback, scene }
    }

    fn question(&self) -> Option<Question> {
        (self.turn < self.lesson.turns()).then(|| self.lesson.question(self.turn))
    }

    /// The most that has been said about the current question.
    fn help_given(&self) -> Option<Tone> {
        Some(self.feedback.as_ref()?.tone).filter(|tone| matches!(tone, Tone::Reason | Tone::Hint))
    }

    fn advance(&mut self, tone: Tone, reply: &[&str], explanation: Vec<Message>) -> Option<Tone> {
        let done = self.lesson.accept(self.turn, reply);
        self.turn += 1;
        self.say(tone, done.into_iter().chain(explanation).collect())
    }

    fn say(&mut self, tone: Tone, messages: Vec<Message>) -> Option<Tone> {
        self.feedback = Some(Feedback { tone, messages });
        Some(tone)
    }
}
