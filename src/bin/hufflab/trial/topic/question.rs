//! What a program is asked: a topic and its options, with one input left open.

use hufflab::{
    input,
    practice::{self, Answer, Assessment, Submission, Switch, Trials},
    trace::{Error, Scenario},
};

#[derive(Clone)]
pub struct Question {
    pub options: Scenario,
    pub trials: &'static Trials,
}

impl Question {
    /// The scenario for one text. Fails if the options rule that text out.
    pub fn scenario(&self, text: &str) -> Result<Scenario, Error> {
        let mut scenario = self.options.clone();
        scenario.set(self.trials.input, text)?;
        scenario.run()?.fault().cloned().map_or(Ok(scenario), Err)
    }

    /// The same question under other options.
    pub fn with(&self, switch: &Switch) -> Option<Self> {
        let mut changed = self.clone();
        switch.iter().try_for_each(|(name, value)| changed.options.set(name, value)).ok()?;
        Some(changed)
    }
}

/// The marks of what a program printed. There are none when there is nothing to answer, as for
/// the code of an empty text. Brief ones do not name other options.
pub fn check(scenario: &Scenario, printed: &[u8], is_brief: bool) -> Option<Assessment> {
    let text = input::decode_text(printed).ok().map(|(text, _)| text);
    let mut given = Submission::new(Answer::File { bytes: printed, text: text.as_deref() });
    given.is_brief = is_brief;
    practice::assess(scenario, &given).ok()
}
