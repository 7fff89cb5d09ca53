//! One variant of one question, before it is written in either format.

use super::rich::Rich;
use crate::{
    export::html,
    input,
    kit::{Block, exercise::Gap},
    message::{Message, Wording},
    practice::paper::{Drawn, PaperError, Question, Setting},
};

/// A larger bank shows only the last of a series of trees, so as to fit in Moodle's upload box.
const MOST_WITH_ALL_TREES: usize = 100;

pub(super) struct Item {
    pub name: String,
    pub marks: f64,
    pub statement: Rich,
    /// With none, it is an essay.
    pub gaps: Vec<Gap>,
    pub feedback: Rich,
}

impl Item {
    pub fn new(
        drawn: &Drawn,
        index: usize,
        number: usize,
        has_one_gap: bool,
        wording: &Wording,
    ) -> Result<Self, PaperError> {
        let question = &drawn.paper.questions[index];
        let name = drawn.reference(index, number);
        let (mut statement, mut feedback) = (Rich::default(), Rich::default());
        statement.prose(&question.ask);
        let gaps = match drawn.setting(index, number)? {
            None => {
                feedback.prose(&question.answers.join("\n"));
                Vec::from_iter(free_gap(question))
            }
            Some(Setting { mut exercise, mut scheme, .. }) => {
                if has_one_gap && !scheme.gaps.is_empty() {
                    scheme.gaps = vec![scheme.gaps.swap_remove(scheme.chief)];
                }
                if !scheme.gaps.is_empty() {
                    if let Some(ask) = scheme.ask {
                        exercise.statement[0] = Block::Sentence(ask);
                    }
                    exercise.statement.extend(scheme.rules.into_iter().map(Block::Sentence));
                }
                for block in &mut exercise.key {
                    if let Block::Trees(trees) = block
                        && drawn.pools[index].len() > MOST_WITH_ALL_TREES
                    {
                        trees.drain(..trees.len().saturating_sub(1));
                    }
                }
                statement.blocks(&exercise.statement, wording);
                feedback.blocks(&exercise.key, wording);
                if !drawn.paper.site.is_empty() {
                    let [link, label] =
                        [exercise.link, wording.term("quiz-open")].map(|it| html::text(&it));
                    feedback.html += &format!("<p><a href=\"{link}\">{label}</a></p>");
                }
                scheme.gaps
            }
        };
        // The report of responses repeats the statement, and so tells the marker which variant it was.
        statement.html.insert_str(0, &format!("<p><small>{name}</small></p>"));
        let mut hints: Vec<&Message> = gaps.iter().filter_map(|gap| gap.hint.as_ref()).collect();
        hints.dedup();
        for hint in hints {
            statement.html += &format!("<p>{}</p>", html::text(&wording.say(hint)));
        }
        Ok(Self { name, marks: question.marks, statement, gaps, feedback })
    }

    /// The statement of a question with at most one gap, which ends on what is asked for.
    pub fn asking(&self, wording: &Wording) -> Rich {
        let label =
            self.gaps.first().filter(|gap| !gap.part.is_empty()).map(|gap| prompt(gap, wording));
        let label = label.map(|label| format!("<p>{label}</p>")).unwrap_or_default();
        Rich {
            html: self.statement.html.clone() + &label,
            pictures: self.statement.pictures.clone(),
        }
    }
}

/// A gap's label, with its colon.
pub(super) fn prompt(gap: &Gap, wording: &Wording) -> String {
    html::sentence(&Message::new("quiz-prompt").with("label", gap.label.clone()), wording)
}

/// A number, a word or bits can be compared. Anything else can be written in other ways.
fn free_gap(question: &Question) -> Option<Gap> {
    let is_word = |answer: &String| answer.chars().all(|c| c.is_alphabetic() || c == '-');
    let is_bits = |answer: &String| input::is_bits(answer);
    let decimals = |answer: &str| {
        let (whole, decimals) = answer.split_once(['.', ',']).unwrap_or((answer, ""));
        // `0010` is bits, and `1,200` may be a whole number.
        let is_whole = whole.parse::<i32>().is_ok_and(|number| number.to_string() == whole);
        let is_clear = decimals.len() != 3 || !answer.contains(',') || whole == "0";
        (is_whole && is_clear && decimals.bytes().all(|it| it.is_ascii_digit()))
            .then_some(decimals.len())
    };
    let gap = match &question.answers[..] {
        [only] if decimals(only) == Some(0) => {
            Gap::count("", only.trim_end_matches(['.', ','])).hinting_at("whole")
        }
        [only] if let Some(decimals @ ..=9) = decimals(only) => {
            Gap::real("", only.replace(',', ".").parse().ok()?, decimals)
        }
        answers @ [_, ..] if answers.iter().all(is_word) => {
            Gap::spelt("", "word", answers.iter().map(|answer| answer.to_lowercase()))
        }
        answers @ [_, ..] if answers.iter().all(is_bits) => {
            Gap::spelt("", "bits", answers.to_vec())
        }
        _ => return None,
    };
    Some(gap).filter(Gap::can_be_imported)
}
