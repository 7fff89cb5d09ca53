//! A paper: questions on any topics, with marks, in numbered variants.

mod draft;
mod drawn;
mod error;
mod latex;
mod question;

pub(crate) use draft::Draft;
#[cfg(feature = "wasm-full")]
pub(crate) use draft::{Entry, Section};
pub(super) use drawn::{Drawn, Setting};
pub use drawn::{PaperQuestion, PaperVariant};
pub use error::PaperError;
pub(super) use question::Question;

use self::error::Fault;
use super::worksheet::MAX_VARIANTS;
use crate::{
    choice::Choice,
    kit::{PracticeError, quoted},
    message::{Language, Message},
    trace::TraceError,
};

const KEYS: [&str; 5] = ["title", "heading", "variants", "seed", "words"];
const MAX_QUESTIONS: usize = 50;

/// A paper, read from TOML or from a link. It gives the same exercises in every release. Needs the
/// feature `wording`.
///
/// ```
/// use hufflab::practice::Paper;
///
/// let paper = Paper::from_toml(r#"
///     title = "Midterm"
///     variants = 120
///
///     [[question]]
///     topic = "lzw"
///     marks = 3
///
///     [[question]]
///     ask = "Why can no method shorten every file?"
/// "#)?;
/// assert_eq!(paper.marks(), 4.0);
/// assert_eq!(paper.variants(1..=2)?[1].number, 2);
/// # Ok::<(), hufflab::practice::PaperError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Paper {
    draft: Draft,
    variants: usize,
    pub(super) questions: Vec<Question>,
    /// What goes before each link's `#`.
    pub(super) site: String,
}

impl Paper {
    /// What follows `#/` in a link to a paper.
    pub const PATH: &str = draft::PATH;

    /// Reads a paper's file, and checks that each of its exercises can be made.
    pub fn from_toml(source: &str) -> Result<Self, PaperError> {
        Self::new(Draft::from_toml(source)?)
    }

    /// Reads a link to `#/paper`: a whole address, or only its part from the `#`.
    pub fn from_link(link: &str) -> Result<Self, PaperError> {
        Self::new(Draft::from_link(link)?)
    }

    pub(crate) fn new(draft: Draft) -> Result<Self, PaperError> {
        let settings = &draft.settings;
        if let Some(other) = settings.entries.iter().find(|it| !KEYS.contains(&it.key.as_str())) {
            let known = format!("version, {}", KEYS.join(", "));
            return Err(
                settings.fault(&other.key, Fault::PaperKey { found: quoted(&other.key), known })
            );
        }
        let [variants, seed] =
            ["variants", "seed"].map(|key| settings.get(key).unwrap_or("1").trim());
        let count = variants.parse().ok().filter(|count| (1..=MAX_VARIANTS).contains(count));
        let variants = count.ok_or_else(|| {
            settings.fault(
                "variants",
                Fault::PaperVariants { found: quoted(variants), limit: MAX_VARIANTS },
            )
        })?;
        let seed = seed.parse().map_err(|_| {
            settings.fault("seed", PracticeError::BadSeed { found: quoted(seed), limit: u32::MAX })
        })?;
        let words = settings.get("words").unwrap_or(Language::default().name());
        if Language::from_name(words).is_none() {
            let (found, known) = (quoted(words), Language::names().join(", "));
            return Err(settings.fault(
                "words",
                TraceError::UnknownValue { option: "words".into(), found, known },
            ));
        }
        let found = draft.questions.len();
        if !(1..=MAX_QUESTIONS).contains(&found) {
            return Err(PaperError::new(Fault::PaperQuestionCount { found, limit: MAX_QUESTIONS }));
        }
        let mut questions = Vec::new();
        for (index, section) in draft.questions.iter().enumerate() {
            let question = Question::read(section, words, seed, &questions);
            questions.push(question.map_err(|error| error.within(index))?);
        }
        Ok(Self { draft, variants, questions, site: String::new() })
    }

    /// Starts each link with the address of the site. Whatever `address` has from its `#` on is left out.
    #[must_use]
    pub fn on_site(self, address: &str) -> Self {
        Self { site: address.trim().split('#').next().unwrap_or_default().into(), ..self }
    }

    /// The same paper, in another number of variants. Those that both have are the same.
    pub fn with_variants(mut self, count: &str) -> Result<Self, PaperError> {
        let entries = &mut self.draft.settings.entries;
        entries.retain(|entry| entry.key != "variants");
        entries.push(draft::Entry::new("variants", vec![count.into()]));
        Ok(Self::new(self.draft)?.on_site(&self.site))
    }

    /// Its title, which may be empty.
    pub fn title(&self) -> &str {
        self.draft.settings.get("title").unwrap_or_default().trim()
    }

    /// The lines under the title: the course, the date, instructions.
    pub fn heading(&self) -> &str {
        self.draft.settings.get("heading").unwrap_or_default().trim()
    }

    /// How many variants it has.
    pub fn variant_count(&self) -> usize {
        self.variants
    }

    /// The marks of all its questions together.
    pub fn marks(&self) -> f64 {
        hundredths(self.questions.iter().map(|question| question.marks).sum())
    }

    /// Its file, which [`from_toml`](Self::from_toml) reads back.
    pub fn toml(&self) -> String {
        self.draft.toml()
    }

    /// The link to the whole paper, with its expected answers.
    pub fn link(&self) -> String {
        self.site.clone() + &self.draft.link()
    }

    /// The link at which students answer it, each choosing a variant unless one is given. It leaves
    /// out the free questions' answers. The exercises' own can be worked out from any link.
    pub fn student_link(&self, variant: Option<usize>) -> Result<String, PaperError> {
        variant.map(|number| self.check_variant(number)).transpose()?;
        let mut draft = self.draft.clone();
        draft.questions.iter_mut().for_each(|it| it.entries.retain(|entry| entry.key != "answer"));
        let variant = variant.map(|number| format!("&variant={number}")).unwrap_or_default();
        Ok(format!("{}{}&tab=answer{variant}", self.site, draft.link()))
    }

    /// A remark on each question that has fewer different exercises than the paper has variants.
    pub fn notes(&self) -> Result<Vec<Message>, PaperError> {
        Ok(Drawn::new(self, self.variants)?.notes())
    }

    pub(super) fn check_variant(&self, number: usize) -> Result<(), PaperError> {
        match (1..=self.variants).contains(&number) {
            true => Ok(()),
            false => {
                Err(PaperError::new(Fault::NoSuchVariant { found: number, last: self.variants }))
            }
        }
    }
}

/// Marks are rounded to this.
pub(super) fn hundredths(marks: f64) -> f64 {
    (marks * 100.0).round() / 100.0 + 0.0
}
