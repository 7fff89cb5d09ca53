//! Question banks for Moodle. Each question's variants share a category, from which a quiz draws
//! one at random.

mod gift;
mod item;
mod moodle;
mod rich;

use self::item::Item;
use super::{
    paper::{Draft, Drawn, Paper, PaperError},
    recipe::Recipe,
    worksheet::Worksheet,
};
use crate::{choice::choice, message::Wording, trace::Error};

choice! {
    /// A format that Moodle imports questions from.
    #[non_exhaustive]
    QuizFormat {
        /// Moodle XML, in which a question may have several gaps.
        Moodle = "moodle",
        /// GIFT, in which it has one.
        Gift = "gift",
    }
}

/// The variants of one question.
struct Category {
    /// With `/` between its levels.
    path: String,
    items: Vec<Item>,
}

impl Paper {
    /// Every different variant of each question, with its worked answer as feedback. Only what has
    /// one answer is asked for, and any other question is an essay.
    pub fn quiz(&self, format: QuizFormat, wording: &Wording) -> Result<String, PaperError> {
        let drawn = Drawn::new(self, self.variant_count())?;
        let title = level(&self.shown_title(wording));
        let paths = self.questions.iter().enumerate().map(|(index, question)| {
            format!("{title}/{}", level(&wording.say(&question.heading(index))))
        });
        bank(&drawn, paths, format, wording)
    }
}

impl Worksheet {
    /// The variants that [`new`](Self::new) gives, as in [`Paper::quiz`]. Unless `site` is
    /// empty, the feedback links to each exercise there. Needs the feature `wording`.
    pub fn quiz(
        recipe: &Recipe,
        variants: usize,
        format: QuizFormat,
        site: &str,
        wording: &Wording,
    ) -> Result<String, Error> {
        Self::check_count(recipe, variants)?;
        let paper = Paper::new(Draft::of_one(recipe.parameters(), variants))
            .map_err(|it| it.cause)?
            .on_site(site);
        let drawn = Drawn::new(&paper, variants).map_err(|it| it.cause)?;
        Self::check_found(drawn.pools[0].len(), variants)?;
        // Two worksheets on one topic must not land in the same category.
        let [title, stamp] =
            [wording.say(&recipe.view().title()), drawn.stamp()].map(|it| level(&it));
        let path = format!("Hufflab/{title} ({stamp})");
        bank(&drawn, [path].into_iter(), format, wording).map_err(|it| it.cause)
    }
}

fn bank(
    drawn: &Drawn,
    paths: impl Iterator<Item = String>,
    format: QuizFormat,
    wording: &Wording,
) -> Result<String, PaperError> {
    let category = |(index, path): (usize, String)| {
        let item = |number| Item::new(drawn, index, number, format == QuizFormat::Gift, wording);
        let items = (1..=drawn.pools[index].len().max(1)).map(item).collect::<Result<_, _>>()?;
        Ok(Category { path: format!("$course$/top/{path}"), items })
    };
    let categories = paths.enumerate().map(category).collect::<Result<Vec<_>, _>>()?;
    Ok(match format {
        QuizFormat::Moodle => moodle::write(&categories, wording),
        QuizFormat::Gift => gift::write(&categories, wording),
    })
}

/// One level of a category's path: a short line, in which `//` stands for a slash.
fn level(name: &str) -> String {
    const LONGEST: usize = 200;
    let words: Vec<&str> =
        name.split(|c: char| c.is_control() || c == ' ').filter(|it| !it.is_empty()).collect();
    let line: String = words.join(" ").chars().take(LONGEST).collect();
    // Moodle would take these for a tag, or for an escape of GIFT.
    let line = line.replace('<', "‹").replace('>', "›").replace('\\', "/");
    Some(line.trim_matches(['/', ' ']).replace('/', "//"))
        .filter(|it| !it.is_empty())
        .unwrap_or("Hufflab".into())
}

/// A short answer's pattern, in which `*` would otherwise match anything.
fn pattern(spelling: &str) -> String {
    spelling.replace('*', "\\*")
}
