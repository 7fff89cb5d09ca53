//! For topics that judge an answer themselves, because more than one is right.

use super::{
    alternatives,
    assessment::Assessment,
    reading::Reading,
    stepwise::{departure, with_other_options},
    verdict::{Answer, Switch, Verdict},
};
use crate::{
    kit::{Run, Steps, Trace, Transcript, Unit},
    message::Message,
};

impl Verdict {
    /// A wrong answer's verdict, with those of the `wanted` options under which it is right.
    pub(crate) fn unless_under<T: Steps>(
        mut self,
        run: &Run<T>,
        wanted: Vec<Switch>,
        is_right: impl Fn(&Run<T>) -> bool,
    ) -> Self {
        for switch in alternatives::changes(&run.scenario, wanted) {
            let other = || alternatives::apply(&run.scenario, &switch).and_then(Run::new);
            if !switch.is_empty()
                && !alternatives::adds_to(&switch, &self.options)
                && other().is_ok_and(|other| is_right(&other))
            {
                self.options.push(switch);
            }
        }
        with_other_options(self, 0)
    }

    /// Points to a step, and says what the algorithm does there.
    pub(crate) fn at(self, trace: &Trace, step: usize) -> Self {
        Self { step: Some(step), ..self }.and(trace.told([step]))
    }
}

/// Marks a decoded text that has no pieces of code to be held against. Any of `texts` is right.
/// `blame` gives the step for a wrong one, from its values and the first piece that differs.
pub fn decoded_text(
    trace: &Trace,
    answer: Answer,
    texts: &[Transcript],
    blame: impl Fn(&[u32], usize) -> usize,
) -> Assessment {
    for transcript in texts {
        if Reading::all(answer, transcript).iter().flatten().any(|it| it.matches(&transcript.text))
        {
            let right = Message::new("check-right").with("unit", Unit::Symbol.name());
            return Assessment::marked("text", true, right.with("count", transcript.text.pieces()));
        }
    }
    match Reading::all(answer, &texts[0]).swap_remove(0) {
        Err(error) => Assessment::unreadable("text", error),
        Ok(Reading { values, .. }) => {
            let (mut messages, piece) = departure(&values, &texts[0].text, &texts[0]);
            let step = blame(&values, piece).min(trace.last_step());
            Verdict::wrong(messages.swap_remove(0)).at(trace, step).on("text")
        }
    }
}
