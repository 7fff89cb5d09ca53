//! What an exercise is made from. A link and the command's flags are two spellings of it.

use std::fmt;

use crate::{
    choice::{Choice, choice},
    message::{Language, Message},
    practice::{DISPLAY_OPTIONS, PracticeError},
    trace::{Error, Parameter, Route, Scenario, TraceError, VIEWS, View},
};

choice! {
    /// What an exercise is about. Each is also the name of a view.
    Topic {
        /// Static Huffman coding.
        Huffman = "huffman",
        /// Adaptive Huffman coding.
        Adaptive = "adaptive",
        /// Prefix codes, and codes that are not.
        Code = "code",
        /// LZW.
        Lzw = "lzw",
        /// Run-length encoding.
        Rle = "rle",
    }
}

choice! {
    /// What the student has to do.
    Task {
        /// Encode a text.
        Encode = "encode",
        /// Build a Huffman code from weights.
        Weights = "weights",
        /// Say whether a code is a prefix code, uniquely decodable or ambiguous.
        Classify = "classify",
        /// Decode a message.
        Decode = "decode",
    }
}

choice! {
    /// How long the text is, and how many different symbols it has.
    Difficulty {
        /// A few steps.
        Easy = "easy",
        /// About half as long again.
        Medium = "medium",
        /// Two to three times as long.
        Hard = "hard",
    }
}

choice! {
    /// What an exercise must have.
    Requirement {
        /// Nothing special.
        Nothing = "nothing",
        /// No two trees in Huffman's queue ever weigh the same, so there is one answer.
        NoTies = "no-ties",
        /// An update of the adaptive tree moves a node.
        Swap = "swap",
        /// LZW's decoder meets a code before it has defined it.
        UndefinedCode = "undefined-code",
    }
}

const OWN_KEYS: [&str; 6] = ["topic", "task", "difficulty", "require", "words", "seed"];

/// Keys of a link that say how the page shows an exercise, and not which one.
const PAGE_KEYS: [&str; 6] = ["embed", "lang", "tab", "variants", "side", "layout"];

impl Topic {
    /// The view that plays this topic.
    pub fn view(self) -> &'static View {
        VIEWS.into_iter().find(|view| view.name == self.name()).expect("each topic names a view")
    }

    /// Its name, as a heading.
    pub fn title(self) -> Message {
        Message::new("sheet-title").with("topic", self.name())
    }

    /// Its tasks, the default first.
    pub fn tasks(self) -> &'static [Task] {
        match self {
            Self::Huffman => &[Task::Encode, Task::Weights, Task::Decode],
            Self::Code => &[Task::Classify, Task::Encode, Task::Decode],
            Self::Adaptive | Self::Lzw | Self::Rle => &[Task::Encode, Task::Decode],
        }
    }

    /// What can be required of one of its tasks.
    pub fn requirement(self, task: Task) -> Option<Requirement> {
        match self {
            Self::Huffman if task != Task::Decode => Some(Requirement::NoTies),
            Self::Adaptive => Some(Requirement::Swap),
            Self::Lzw => Some(Requirement::UndefinedCode),
            _ => None,
        }
    }

    /// The view's inputs and options that bear on an exercise.
    pub fn parameters(self) -> impl Iterator<Item = &'static Parameter> {
        self.view().parameters.iter().filter(|it| !DISPLAY_OPTIONS.contains(&it.name))
    }
}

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
    pub(super) topic: Topic,
    pub(super) task: Task,
    pub(super) difficulty: Difficulty,
    pub(super) require: Requirement,
    /// The language of the words to encode, whatever the language of the statement.
    pub(super) words: Language,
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
        let topic: Topic = read("topic", get("topic"))?.unwrap_or_default();
        let known = || OWN_KEYS.into_iter().chain(topic.view().parameters.iter().map(|it| it.name));
        if let Some((found, _)) = parameters.iter().find(|it| known().all(|name| name != it.0)) {
            let known = known().collect::<Vec<_>>().join(", ");
            return Err(TraceError::UnknownOption { found: (*found).into(), known }.into());
        }
        let seed = get("seed").unwrap_or("1");
        let recipe = Self {
            topic,
            task: read("task", get("task"))?.unwrap_or(topic.tasks()[0]),
            difficulty: read("difficulty", get("difficulty"))?.unwrap_or_default(),
            require: read("require", get("require"))?.unwrap_or_default(),
            words: read("words", get("words"))?.unwrap_or_default(),
            seed: seed
                .parse()
                .map_err(|_| PracticeError::BadSeed { found: seed.into(), limit: u32::MAX })?,
            passed_on: (topic.parameters())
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

    /// The topic.
    pub fn topic(&self) -> Topic {
        self.topic
    }

    /// The names and values of its link. Defaults are left out, but for the topic and the seed.
    pub fn parameters(&self) -> Vec<(&'static str, String)> {
        let mut parameters = vec![("topic", self.topic.to_string())];
        if !self.has_own_input() {
            let chosen = [
                ("task", self.task.name(), self.topic.tasks()[0].name()),
                ("difficulty", self.difficulty.name(), Difficulty::default().name()),
                ("require", self.require.name(), Requirement::default().name()),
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

    /// The view's own parameters.
    pub(super) fn scenario(&self) -> Result<Scenario, TraceError> {
        let passed_on = self.passed_on.iter().map(|(name, value)| (*name, value.as_str()));
        let mut scenario = Scenario::new(self.topic.name(), passed_on.clone())?;
        // Drawn texts have only the letters a to z, and five bits are easier by hand than eight.
        let has_literal = passed_on.clone().any(|(name, _)| name == "literal");
        if self.topic == Topic::Adaptive && !has_literal && !scenario.has_input() {
            scenario.set("literal", "letters5")?;
        }
        Ok(scenario)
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
        let (topic, task) = (self.topic.name(), self.task.name());
        if !self.topic.tasks().contains(&self.task) {
            let known: Vec<_> = self.topic.tasks().iter().map(|task| task.name()).collect();
            return Err(PracticeError::NoSuchTask { topic, found: task, known: known.join(", ") });
        }
        match self.require {
            Requirement::Nothing => Ok(()),
            wanted if Some(wanted) == self.topic.requirement(self.task) => Ok(()),
            wanted => Err(PracticeError::CannotRequire { found: wanted.name(), topic, task }),
        }
    }
}

/// The link, from its `#`.
impl fmt::Display for Recipe {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parameters = self.parameters().into_iter().map(|(name, value)| (name.into(), value));
        Route { path: Self::PATH.into(), parameters: parameters.collect() }.fmt(f)
    }
}

fn read<C: Choice>(option: &str, value: Option<&str>) -> Result<Option<C>, TraceError> {
    let unknown = |found: &str| TraceError::UnknownValue {
        option: option.into(),
        found: found.into(),
        known: C::names().join(", "),
    };
    value.map(|value| C::from_name(value).ok_or_else(|| unknown(value))).transpose()
}
