//! One question of a paper: an exercise to draw, one on the teacher's input, or a free one.

use super::{
    draft::Section,
    error::{Fault, PaperError},
};
use crate::{
    kit::{Exercise, exercise::Random, quoted},
    practice::recipe::Recipe,
    trace::{Error, Kind, View},
};

const OWN_KEYS: [&str; 3] = ["ask", "answer", "marks"];
const MAX_MARKS: usize = 1000;

#[derive(Clone, Debug)]
pub(crate) struct Question {
    pub marks: f64,
    /// The teacher's own words: the whole of a free question, or what leads to an exercise.
    pub ask: String,
    /// What a free question expects. Any of them is right.
    pub answers: Vec<String>,
    pub recipe: Option<Recipe>,
}

impl Question {
    /// `words` and `seed` are the paper's, and `earlier` the questions before this one.
    pub fn read(
        section: &Section,
        words: &str,
        seed: u32,
        earlier: &[Self],
    ) -> Result<Self, PaperError> {
        let typed = section.get("marks").unwrap_or("1");
        let marks = typed.trim().replace(',', ".").parse::<f64>().ok();
        let marks = marks.filter(|it| (0.0..=MAX_MARKS as f64).contains(it)).ok_or_else(|| {
            section.fault("marks", Fault::PaperMarks { found: quoted(typed), limit: MAX_MARKS })
        })?;
        let ask = section.get("ask").unwrap_or_default().trim().to_owned();
        let answers = section.entry("answer").into_iter().flat_map(|entry| &entry.values);
        let answers: Vec<String> =
            answers.map(|it| it.trim().to_owned()).filter(|it| !it.is_empty()).collect();
        let mut others = section.entries.iter().filter(|it| !OWN_KEYS.contains(&it.key.as_str()));
        let recipe = match (section.get("topic"), others.next()) {
            (Some(_), _) if !answers.is_empty() => {
                return Err(section.fault("answer", Fault::PaperAnswerGiven));
            }
            (Some(topic), _) => {
                // Moving a question past those on other topics does not change its exercises.
                let recipes = earlier.iter().filter_map(|question| question.recipe.as_ref());
                let rank = recipes.filter(|recipe| recipe.view().name == topic).count();
                let seed =
                    Random::new(u64::from(seed) << 32 | rank as u64).number() % 1_000_000_000;
                Some(recipe(section, words, &seed.to_string()).map_err(|it| placed(section, it))?)
            }
            (None, Some(other)) => {
                let known = format!("topic, {}", OWN_KEYS.join(", "));
                return Err(
                    section.fault(&other.key, Fault::PaperKey { found: quoted(&other.key), known })
                );
            }
            (None, None) if ask.is_empty() => {
                return Err(section.fault("ask", Fault::PaperEmptyQuestion));
            }
            (None, None) => None,
        };
        Ok(Self { marks: marks.abs(), ask, answers, recipe })
    }

    /// Whether it changes from one variant to the next.
    pub fn is_drawn(&self) -> bool {
        self.recipe.as_ref().is_some_and(|recipe| !recipe.has_own_input())
    }
}

fn recipe(section: &Section, words: &str, seed: &str) -> Result<Recipe, Error> {
    let given = section.entries.iter().filter(|it| !OWN_KEYS.contains(&it.key.as_str()));
    let given = given.filter_map(|it| Some((it.key.as_str(), it.values.first()?.as_str())));
    let recipe = Recipe::new([("words", words), ("seed", seed)].into_iter().chain(given))?;
    Exercise::new(&recipe)?;
    Ok(recipe)
}

/// A recipe's error, on the line of the key that it is about.
fn placed(section: &Section, error: Error) -> PaperError {
    let facts = error.described();
    let fact = |name: &str| facts.get(name).and_then(|it| it.as_str()).unwrap_or_default();
    if error.kind() == "unknown-option" {
        let known = format!("{}, {}", OWN_KEYS.join(", "), fact("known"));
        return section
            .fault(fact("found"), Fault::PaperKey { found: quoted(fact("found")), known });
    }
    let parameters = View::named(section.get("topic").unwrap_or_default()).map(|it| it.parameters);
    let inputs = parameters.into_iter().flatten().filter(|it| matches!(it.kind, Kind::Input));
    let given: Vec<&str> =
        inputs.map(|it| it.name).filter(|it| section.entry(it).is_some()).collect();
    let key = match (error.kind(), &given[..]) {
        ("no-such-task" | "task-needs-other-input", _) => "task",
        ("cannot-require" | "requirement-not-met", _) => "require",
        ("bad-seed", _) => "seed",
        _ if !fact("option").is_empty() => fact("option"),
        (_, [only]) => only,
        _ => "",
    };
    section.fault(key, error)
}
