//! Hands an answer to its topic's checker.

use crate::{
    kit::{
        Answer, Assessment, Error, Kind, Parameter, PracticeError, Scenario, Submission, Trials,
        Verdict, View,
    },
    topics,
};

/// Checks an answer to the question that a scenario asks.
///
/// | Scenario | Answer |
/// | --- | --- |
/// | `huffman` with a text or weights | a code table, a tree, or the text's bits |
/// | `adaptive`, `lzw` or `rle` with a text | bits, codes, runs or packets; also in hex, or as a file |
/// | `code` with a text | its bits |
/// | `code` alone | `prefix`, `decodable`, `ambiguous`, or bits that read in two ways |
/// | any view with `decode` | the text; for `code`, any reading or the number of readings |
///
/// It fails only when the scenario does. An answer that cannot be read gets a verdict.
pub fn check(scenario: &Scenario, answer: Answer) -> Result<Verdict, Error> {
    Ok(assess(scenario, &Submission::new(answer))?.verdict)
}

/// As [`check`], with a mark for each part of the answer and, for a file, its layout.
///
/// ```
/// use hufflab::practice::{Answer, Outcome, Submission, assess};
/// use hufflab::trace::Scenario;
///
/// let scenario = Scenario::new("huffman", [("text", "aaaabcc")])?;
/// let marks = assess(&scenario, &Submission::new(Answer::Typed("((b,c),a)\nSize: 12 bits")))?;
/// assert_eq!(marks.outcome, Outcome::Partial);
/// assert_eq!((marks.parts[1].name, marks.parts[1].outcome), ("size", Outcome::Wrong));
/// # Ok::<(), hufflab::trace::Error>(())
/// ```
pub fn assess(scenario: &Scenario, given: &Submission) -> Result<Assessment, Error> {
    let view = scenario.view();
    let (check, _) = topics::checker(view).ok_or(PracticeError::NoChecker { view: view.name })?;
    check(scenario, given)
}

impl View {
    /// How a student's own program is tried. It is empty if none can be.
    pub fn trials(&self) -> &'static [Trials] {
        topics::trials(self)
    }

    /// The options on which a right answer depends.
    pub fn conventions(&self) -> impl Iterator<Item = &'static Parameter> {
        self.exercise_parameters().filter(|it| !matches!(it.kind, Kind::Input))
    }

    /// One line for the command's help on what an answer may be, if answers are checked.
    pub fn answers(&self) -> Option<&'static str> {
        topics::checker(self).map(|(_, answers)| answers)
    }
}
