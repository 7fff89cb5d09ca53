//! From names to topics, through the registry.

use crate::{
    kit::{Error, Scenario, Trace, TraceError, View},
    topics::{self, Capabilities},
};

impl View {
    /// Every view, in the order of the page's menu.
    pub fn all() -> impl Iterator<Item = &'static Self> + Clone {
        topics::VIEWS.iter().copied()
    }

    /// The view called `name`.
    pub fn named(name: &str) -> Result<&'static Self, TraceError> {
        Self::all().find(|view| view.name == name).ok_or_else(|| TraceError::UnknownView {
            found: name.to_owned(),
            known: topics::VIEWS.map(|view| view.name).join(", "),
        })
    }

    /// What it offers beside its steps.
    pub fn capabilities(&self) -> Capabilities {
        topics::capabilities(self)
    }

    /// Whether this build can run it. Only the page's wasm modules leave topics out.
    pub fn runs(&self) -> bool {
        topics::runner(self).is_some()
    }
}

impl Scenario {
    /// Checks the view's name, and each parameter's name and value.
    pub fn new<'a>(
        view: &str,
        parameters: impl IntoIterator<Item = (&'a str, &'a str)>,
    ) -> Result<Self, TraceError> {
        Self::of(View::named(view)?).with(parameters)
    }

    /// The gallery's example called `name`.
    pub fn example(name: &str) -> Result<Self, TraceError> {
        for view in View::all() {
            if let Some(example) = view.examples.iter().find(|example| example.name == name) {
                return Self::of(view).with(example.parameters.iter().copied());
            }
        }
        Err(TraceError::UnknownExample { found: name.to_owned() })
    }

    /// Runs the algorithm.
    pub fn run(&self) -> Result<Trace, Error> {
        topics::runner(self.view()).ok_or(TraceError::NeedsFullModule)?(self)
    }
}
