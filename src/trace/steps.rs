//! A run of an algorithm, cut into phases and numbered steps.

use serde::Serialize;
use serde_json::value::RawValue;

use super::{Error, Scene, TraceError, Windows};
use crate::message::Message;

/// A place in a run: a phase, and a step within it from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct At {
    pub phase: &'static str,
    pub index: usize,
}

/// What each view implements. `at` is always a step that exists.
pub(crate) trait Steps {
    /// Each phase's name and number of steps; empty ones are dropped. The message `phase-NAME`
    /// titles it. A last phase, `result`, with one step, is added to these.
    fn phases(&self) -> Vec<(&'static str, usize)>;

    /// The view's own summary type, through [`to_json`].
    fn summary(&self, detail: Detail) -> Box<RawValue>;

    /// The results as sentences, for the command to print.
    fn findings(&self) -> Vec<Message>;

    /// The step's sentence. It must be cheap, since `--steps` asks for all of them.
    fn narrate(&self, at: At) -> Narration;

    /// What to draw at the step.
    fn scene(&self, at: At, windows: &Windows) -> Scene;

    /// Remarks on how the input was understood.
    fn notes(&self) -> Vec<Message> {
        Vec::new()
    }

    /// What stopped the run early. The steps up to there are still worth showing.
    fn fault(&self) -> Option<&Error> {
        None
    }
}

pub(crate) fn to_json(value: &impl Serialize) -> Box<RawValue> {
    serde_json::value::to_raw_value(value).expect("summaries and facts have only text as keys")
}

/// How much a summary holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    /// Everything.
    Full,
    /// Everything but what grows with the text: bits, decoded text, lists of codes or runs.
    Brief,
}

/// What a step says.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Narration {
    /// One sentence.
    pub message: Message,
    /// The line of pseudocode that it carries out: the id of that line's message, or empty.
    pub line: &'static str,
}

/// A named stretch of steps.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Phase {
    /// Such as `count` or `decode`.
    pub name: &'static str,
    /// Its first step.
    pub start: usize,
    /// How many steps it has.
    pub count: usize,
}

/// What holds for a whole run.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Outline {
    /// The number of steps; the last one is the result.
    pub step_count: usize,
    /// The phases, in order.
    pub phases: Vec<Phase>,
    /// The results, as sentences.
    pub findings: Vec<Message>,
    /// Remarks on how the input was understood.
    pub notes: Vec<Message>,
}

/// Everything that one step shows.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Snapshot {
    /// The step, from 0.
    pub step: usize,
    /// The name of its phase.
    pub phase: &'static str,
    /// What it says.
    #[serde(flatten)]
    pub narration: Narration,
    /// What it draws.
    #[serde(flatten)]
    pub scene: Scene,
}

/// A scenario that has been run.
pub struct Trace {
    steps: Box<dyn Steps>,
    phases: Vec<Phase>,
}

impl Trace {
    pub(super) fn new(steps: Box<dyn Steps>) -> Self {
        let mut end = 0;
        let phases = (steps.phases().into_iter().chain([("result", 1)]))
            .filter(|&(_, count)| count > 0)
            .map(|(name, count)| {
                end += count;
                Phase { name, start: end - count, count }
            })
            .collect();
        Self { steps, phases }
    }

    /// The results: what `hufflab --json` prints.
    pub fn summary(&self) -> serde_json::Value {
        serde_json::from_str(self.summary_json(Detail::Full).get()).unwrap_or_default()
    }

    /// The results as JSON text.
    pub fn summary_json(&self, detail: Detail) -> Box<RawValue> {
        self.steps.summary(detail)
    }

    /// The number of steps, which is at least 1.
    pub fn step_count(&self) -> usize {
        self.phases.iter().map(|phase| phase.count).sum()
    }

    /// The phases, findings and notes.
    pub fn outline(&self) -> Outline {
        Outline {
            step_count: self.step_count(),
            phases: self.phases.clone(),
            findings: self.steps.findings(),
            notes: self.steps.notes(),
        }
    }

    /// What stopped the run early, such as bits that end in the middle of a code.
    /// The summary and the steps then cover only what came before.
    pub fn fault(&self) -> Option<&Error> {
        self.steps.fault()
    }

    /// The sentence of a step, without the cost of drawing it.
    pub fn narrate(&self, step: usize) -> Result<Narration, TraceError> {
        Ok(self.steps.narrate(self.locate(step)?))
    }

    /// A step, with `windows` on its tables and strips.
    pub fn snapshot(&self, step: usize, windows: &Windows) -> Result<Snapshot, TraceError> {
        let at = self.locate(step)?;
        let (narration, scene) = (self.steps.narrate(at), self.steps.scene(at, windows));
        Ok(Snapshot { step, phase: at.phase, narration, scene })
    }

    fn locate(&self, step: usize) -> Result<At, TraceError> {
        (self.phases.iter().find(|phase| step < phase.start + phase.count))
            .map(|phase| At { phase: phase.name, index: step - phase.start })
            .ok_or(TraceError::NoSuchStep { step, last: self.step_count() - 1 })
    }
}

/// The first step of the phase called `name`, among phases as [`Steps::phases`] gives them.
pub(crate) fn phase_start(phases: &[(&str, usize)], name: &str) -> usize {
    phases.iter().take_while(|&&(other, _)| other != name).map(|(_, count)| count).sum()
}
