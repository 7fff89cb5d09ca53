//! Links. They end up in handouts, so what they mean never changes.

mod packed;
mod route;

use std::fmt;

pub use route::Route;

use super::{Kind, Scenario, TraceError};

/// Keys that any link may carry. They tell the page how to show it, and change no result.
const PRESENTATION_KEYS: [&str; 2] = ["embed", "lang"];

/// A scenario and a step.
///
/// ```
/// use hufflab::trace::Link;
///
/// let link = Link::parse("https://example.org/lab/#/huffman?ties=oldest&step=3&text=a%20b")?;
/// assert_eq!(link.scenario.get("text"), Some("a b"));
/// assert_eq!(link.to_string(), "#/huffman?text=a%20b&step=3");
/// # Ok::<(), hufflab::trace::TraceError>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Link {
    /// What is shown.
    pub scenario: Scenario,
    /// The step, from 0; `None` is the finished result.
    pub step: Option<usize>,
}

impl Link {
    /// Reads a whole address, or only its part from the `#`.
    pub fn parse(link: &str) -> Result<Self, TraceError> {
        Self::from_route(&Route::parse(link)?)
    }

    /// Reads a route. One that gives no input gets that of its view's first example.
    pub fn from_route(route: &Route) -> Result<Self, TraceError> {
        let mut scenario = match route.path.split_once('/') {
            Some(("example", name)) => Scenario::example(name)?,
            _ if route.path.is_empty() => Scenario::of(crate::topics::VIEWS[0]),
            _ => Scenario::new(&route.path, [])?,
        };
        let mut step = None;
        for (name, value) in &route.parameters {
            if name == "step" {
                step = Some(TraceError::read_number(name, value)? as usize);
            } else if !PRESENTATION_KEYS.contains(&name.as_str()) {
                scenario.set(name, value)?;
            }
        }
        if !scenario.has_input() {
            let view = scenario.view();
            for &(name, value) in view.examples.iter().take(1).flat_map(|first| first.parameters) {
                if matches!(view.parameter(name)?.kind, Kind::Input) {
                    scenario.set(name, value)?;
                }
            }
        }
        Ok(Self { scenario, step })
    }
}

impl fmt::Display for Link {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let given = self.scenario.parameters().map(|(name, value)| (name.into(), value.into()));
        let step = self.step.map(|step| ("step".to_owned(), step.to_string()));
        let path = self.scenario.view().name.to_owned();
        Route { path, parameters: given.chain(step).collect() }.fmt(f)
    }
}
