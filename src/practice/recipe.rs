//! What an exercise is made from. A link and the command's flags are two spellings of it.

use std::fmt;

use crate::{
    choice::Choice,
    kit::{
        Draw, Error, Exercise, Kind, PracticeError, Scenario, Task, TraceError, View,
        exercise::Difficulty, quoted, topic::Setter,
    },
    message::Language,
    released::Topic,
    topics,
    trace::Route,
};

/// Far more than the rarest kind of exercise needs.
const MAX_TRIES: usize = 20_000;

/// The longest text in UTF-8. Any other input this long has too many steps for an exercise.
const MAX_VALUE_BYTES: usize = 4 * crate::kit::MAX_SYMBOLS;

/// The value of `require` that requires nothing.
const NOTHING: &str = "nothing";

const OWN_KEYS: [&str; 6] = ["topic", "task", "difficulty", "require", "words", "seed"];

/// Keys of a link that say how the page shows an exercise, and not which one.
const PAGE_KEYS: [&str; 6] = ["embed", "lang", "tab", "variants", "side", "layout"];

/// A topic, a seed, and the conventions of a course.
///
/// It also takes the parameters of the topic's view. Options are passed on to the exercise, and an
/// input takes the place of the one that would be drawn.
///
/// ```
/// use hufflab::practice::Recipe;
///
/// let recipe = Recipe::new([("topic", "adaptive"), ("variant", "fgk"), ("difficulty", "easy")])?;
/// assert_eq!(recipe.to_string(), "#/practice?topic=adaptive&seed=1&variant=fgk");
/// # Ok::<(), hufflab::trace::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Recipe {
    topic: &'static str,
    task: &'static str,
    difficulty: Difficulty,
    require: &'static str,
    /// The language of the words to encode, whatever the language of the statement.
    words: Language,
    pub(super) seed: u32,
    passed_on: Vec<(&'static str, String)>,
}

impl Recipe {
    /// Checks each name and value. Without a `seed`, it is 1.
    pub fn new<'a>(
        parameters: impl IntoIterator<Item = (&'a str, &'a str)>,
    ) -> Result<Self, Error> {
        let parameters: Vec<_> = parameters.into_iter().collect();
        let get = |name| parameters.iter().rfind(|it| it.0 == name).map(|&(_, value)| value);
        let views = || View::all().filter(|view| view.capabilities().exercises);
        let view = View::named(read("topic", get("topic"), views().map(|view| view.name))?)?;
        let tasks = || view.tasks().iter().chain(views().flat_map(View::tasks));
        let requirements = [NOTHING]
            .into_iter()
            .chain(views().flat_map(View::tasks).filter_map(|task| task.requirement));
        let known = || OWN_KEYS.into_iter().chain(view.parameters.iter().map(|it| it.name));
        if let Some((found, _)) = parameters.iter().find(|it| known().all(|name| name != it.0)) {
            let known = known().collect::<Vec<_>>().join(", ");
            return Err(TraceError::UnknownOption { found: (*found).into(), known }.into());
        }
        if let Some((option, _)) = parameters.iter().find(|it| it.1.len() > MAX_VALUE_BYTES) {
            return Err(TraceError::OptionTooLong {
                option: (*option).into(),
                limit: MAX_VALUE_BYTES,
            }
            .into());
        }
        let seed = get("seed").unwrap_or("1");
        let recipe = Self {
            topic: view.name,
            task: read("task", get("task"), tasks().map(|task| task.name))?,
            difficulty: choose("difficulty", get("difficulty"))?,
            require: read("require", get("require"), requirements)?,
            words: choose("words", get("words"))?,
            seed: seed
                .parse()
                .map_err(|_| PracticeError::BadSeed { found: quoted(seed), limit: u32::MAX })?,
            passed_on: (view.exercise_parameters())
                .filter_map(|it| Some((it.name, get(it.name)?.to_owned())))
                .collect(),
        };
        recipe.check_task()?;
        Ok(recipe.without_defaults()?)
    }

    /// Reads a link to `#/practice`: a whole address, or only its part from the `#`.
    pub fn from_link(link: &str) -> Result<Self, Error> {
        let Route { path, parameters } = Route::parse(link)?;
        if path != Self::PATH {
            return Err(PracticeError::NotAnExerciseLink.into());
        }
        let pairs = parameters.iter().map(|(name, value)| (name.as_str(), value.as_str()));
        Self::new(pairs.filter(|(name, _)| !PAGE_KEYS.contains(name)))
    }

    /// What follows `#/` in a link to an exercise.
    pub const PATH: &str = "practice";

    /// The topic's view.
    pub fn view(&self) -> &'static View {
        View::named(self.topic).expect("the topic was checked")
    }

    /// The topic, if it is one of the first five, and otherwise the default. [`view`](Self::view)
    /// tells them all apart.
    pub fn topic(&self) -> Topic {
        Topic::from_name(self.topic).unwrap_or_default()
    }

    /// The names and values of its link. Defaults are left out, but for the topic and the seed.
    pub fn parameters(&self) -> Vec<(&'static str, String)> {
        let mut parameters = vec![("topic", self.topic.to_string())];
        if !self.has_own_input() {
            let chosen = [
                ("task", self.task, self.view().tasks()[0].name),
                ("difficulty", self.difficulty.name(), Difficulty::default().name()),
                ("require", self.require, NOTHING),
                ("words", self.words.name(), Language::default().name()),
            ];
            let changed = chosen.into_iter().filter(|(_, value, default)| value != default);
            parameters.extend(changed.map(|(name, value, _)| (name, value.to_owned())));
            parameters.push(("seed", self.seed.to_string()));
        }
        parameters.extend(self.passed_on.iter().cloned());
        parameters
    }

    pub(super) fn has_own_input(&self) -> bool {
        self.scenario().is_ok_and(|scenario| scenario.has_input())
    }

    /// The scenario of its exercise: the user's own, or the one that the seed draws.
    pub(super) fn posed(&self) -> Result<Scenario, Error> {
        match self.scenario()? {
            own if own.has_input() => self.check_own(&own).map(|()| own),
            options => self.draw(options),
        }
    }

    /// States and solves what [`posed`](Self::posed) gave.
    pub(super) fn exercise_on(&self, scenario: Scenario) -> Result<Exercise, Error> {
        let exercise = (self.setter().pose)(scenario, self.has_own_input())?;
        Ok(Exercise { link: self.to_string(), ..exercise })
    }

    #[cfg(feature = "wording")]
    pub(super) fn scheme(
        &self,
        exercise: &Exercise,
    ) -> Result<crate::kit::exercise::Scheme, Error> {
        (self.setter().scheme)(exercise.scenario.clone())
    }

    fn setter(&self) -> Setter {
        topics::exercises(self.view()).expect("the topic was checked")
    }

    /// The view's own parameters.
    fn scenario(&self) -> Result<Scenario, TraceError> {
        let passed_on = self.passed_on.iter().map(|(name, value)| (*name, value.as_str()));
        match Scenario::of(self.view()).with(passed_on.clone())? {
            own if own.has_input() => Ok(own),
            options => options.with(self.setter().drawn_with.iter().copied().chain(passed_on)),
        }
    }

    /// Draws from the seed until a scenario with these options suits.
    fn draw(&self, options: Scenario) -> Result<Scenario, Error> {
        let Self { task, require, difficulty, words, seed, .. } = *self;
        let mut draw =
            Draw::new(options.clone(), task, require != NOTHING, difficulty, words, seed);
        let mut has_refused_any = false;
        for _ in 0..MAX_TRIES {
            match (self.setter().draw)(&mut draw) {
                Ok(Some(scenario)) => return Ok(scenario),
                Ok(None) => {}
                Err(_) => has_refused_any = true,
            }
        }
        // The errors were about texts that the user never saw, unless the options fail on their own.
        options.run()?;
        if !has_refused_any {
            return Err(PracticeError::NoExercise.into());
        }
        let given = self.passed_on.iter().map(|(name, value)| format!("{name}={}", quoted(value)));
        Err(PracticeError::OptionsRuleOutWords { options: given.collect::<Vec<_>>().join(", ") }
            .into())
    }

    /// Fails if the user's own input is not what the task or the requirement asks for.
    fn check_own(&self, scenario: &Scenario) -> Result<(), Error> {
        let Self { task, require: requirement, .. } = *self;
        // A task such as `decode` is named after the input that it works on.
        let inputs = self.view().parameters.iter().filter(|it| matches!(it.kind, Kind::Input));
        let given: Vec<_> =
            inputs.map(|it| it.name).filter(|name| scenario.get(name).is_some()).collect();
        if self.view().parameter(task).is_ok() && !given.iter().any(|name| name.starts_with(task)) {
            return Err(PracticeError::TaskNeedsOtherInput { task, input: given[0] }.into());
        }
        if requirement != NOTHING && !(self.setter().meets_requirement)(scenario.clone())? {
            return Err(PracticeError::RequirementNotMet { requirement }.into());
        }
        Ok(())
    }

    fn without_defaults(mut self) -> Result<Self, TraceError> {
        let scenario = self.scenario()?;
        for index in (0..self.passed_on.len()).rev() {
            let mut shorter = self.clone();
            shorter.passed_on.remove(index);
            if shorter.scenario()? == scenario {
                self = shorter;
            }
        }
        Ok(self)
    }

    fn check_task(&self) -> Result<(), PracticeError> {
        let (Self { topic, task, require, .. }, tasks) = (self, self.view().tasks());
        let Some(found) = tasks.iter().find(|known| known.name == *task) else {
            let known: Vec<_> = tasks.iter().map(|task| task.name).collect();
            return Err(PracticeError::NoSuchTask { topic, found: task, known: known.join(", ") });
        };
        if *require == NOTHING || found.requirement == Some(require) {
            return Ok(());
        }
        Err(PracticeError::CannotRequire { found: require, topic, task })
    }
}

/// The link, from its `#`.
impl fmt::Display for Recipe {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parameters = self.parameters().into_iter().map(|(name, value)| (name.into(), value));
        Route { path: Self::PATH.into(), parameters: parameters.collect() }.fmt(f)
    }
}

impl Exercise {
    /// The exercise that a recipe stands for. It is the same in every version.
    pub fn new(recipe: &Recipe) -> Result<Self, Error> {
        recipe.exercise_on(recipe.posed()?)
    }
}

impl View {
    /// What its exercises can ask for, the default first. It is empty if there are none.
    pub fn tasks(&self) -> &'static [Task] {
        topics::exercises(self).map_or(&[], |setter| setter.tasks)
    }
}

/// The one of `names` that `value` is, or the first.
fn read(
    option: &str,
    value: Option<&str>,
    names: impl Iterator<Item = &'static str>,
) -> Result<&'static str, TraceError> {
    let mut known = Vec::new();
    for name in names {
        if value.is_none_or(|value| value == name) {
            return Ok(name);
        }
        known.extend((!known.contains(&name)).then_some(name));
    }
    let found = quoted(value.unwrap_or_default());
    Err(TraceError::UnknownValue { option: option.into(), found, known: known.join(", ") })
}

fn choose<C: Choice>(option: &str, value: Option<&str>) -> Result<C, TraceError> {
    Ok(C::from_name(read(option, value, C::names().into_iter())?).unwrap_or_default())
}
