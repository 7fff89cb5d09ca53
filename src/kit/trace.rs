//! A scenario that has been run: [`Trace`] for any topic, and [`Run`] for one that is known.

use std::{
    ops::{Deref, Range},
    rc::Rc,
};

use serde::Serialize;
use serde_json::value::RawValue;

use super::{
    AnswerForm, At, Detail, Error, Item, Line, Narration, Scenario, Scene, Steps, TraceError,
    Windows,
};
use crate::message::Message;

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

/// What goes with a run on the page, beside its [`Outline`].
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Guide {
    /// The lines that the steps carry out.
    pub pseudocode: Vec<Line>,
    /// Whether the user gave the coded form, rather than a text.
    pub decodes: bool,
    /// What an answer looks like, if the topic has a checker.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub question: Option<AnswerForm>,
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
    steps: Rc<dyn Steps>,
    phases: Vec<Phase>,
}

impl Trace {
    pub(crate) fn new(steps: Rc<dyn Steps>) -> Self {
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

    /// The bits, codes or text in one piece each, ready to be copied: a message's id, and the
    /// `value` that it takes.
    pub fn results(&self) -> Vec<(&'static str, String)> {
        self.steps.results().into_iter().filter_map(|(kind, value)| Some((kind, value?))).collect()
    }

    /// The pseudocode, the direction and the kind of question.
    pub fn guide(&self) -> Guide {
        let steps = &self.steps;
        Guide {
            pseudocode: steps.pseudocode(),
            decodes: steps.decodes(),
            question: steps.question(),
        }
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
        let mut scene = self.steps.scene(at, windows);
        scene.extra = self.steps.diagram(at, &scene).map(|diagram| diagram.json());
        Ok(Snapshot { step, phase: at.phase, narration: self.steps.narrate(at), scene })
    }

    /// A step's scene for whatever draws only figures, tables and strips: what the page draws
    /// from [`Scene::extra`] comes as more tables.
    pub fn plain_scene(&self, step: usize, windows: &Windows) -> Result<Scene, TraceError> {
        let at = self.locate(step)?;
        let mut scene = self.steps.scene(at, windows);
        let diagram = self.steps.diagram(at, &scene);
        scene.tables.extend(diagram.iter().flat_map(|diagram| diagram.tables()));
        Ok(scene)
    }

    /// Another handle on the same run.
    pub(crate) fn share(&self) -> Self {
        Self::new(self.steps.clone())
    }

    pub(crate) fn last_step(&self) -> usize {
        self.step_count() - 1
    }

    /// The steps of the phase called `name`.
    pub(crate) fn steps_in(&self, name: &str) -> Range<usize> {
        let phase = self.phases.iter().find(|phase| phase.name == name);
        phase.map_or(0..0, |phase| phase.start..phase.start + phase.count)
    }

    /// What the player says at these steps.
    pub(crate) fn told(&self, steps: impl IntoIterator<Item = usize>) -> Vec<Message> {
        steps.into_iter().filter_map(|step| Some(self.narrate(step).ok()?.message)).collect()
    }

    /// The scene as a step leaves it, without the topic's own diagram.
    pub(crate) fn scene(&self, step: usize, windows: &Windows) -> Scene {
        self.locate(step).map(|at| self.steps.scene(at, windows).settled()).unwrap_or_default()
    }

    /// A piece of the transcript, as the result's first strip draws it. Its `step` is the one that
    /// handles the piece.
    pub(crate) fn item(&self, piece: usize) -> Option<Item> {
        let strip = |windows| self.scene(self.last_step(), &windows).strips.into_iter().next();
        let whole = strip(Windows::of_size(1)).filter(|strip| piece < strip.total)?;
        strip(Windows::of_size(1).showing(whole.id, piece))?.items.pop()
    }

    fn locate(&self, step: usize) -> Result<At, TraceError> {
        (self.phases.iter().find(|phase| step < phase.start + phase.count))
            .map(|phase| At { phase: phase.name, index: step - phase.start })
            .ok_or(TraceError::NoSuchStep { step, last: self.last_step() })
    }
}

/// One run of the topic `T`, with no fault. It dereferences to the typed results, and `trace`
/// numbers and narrates those same results.
pub struct Run<T> {
    pub scenario: Scenario,
    pub trace: Trace,
    steps: Rc<T>,
}

impl<T: Steps> Run<T> {
    pub fn new(scenario: Scenario) -> Result<Self, Error> {
        let steps = Rc::new(T::new(&scenario)?);
        match steps.fault() {
            Some(fault) => Err(fault.clone()),
            None => Ok(Self { scenario, trace: Trace::new(steps.clone()), steps }),
        }
    }
}

impl<T> Deref for Run<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.steps
    }
}
