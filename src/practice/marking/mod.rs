//! Marks a class: a paper and CSV files of answers go in, and marks by part come out.

mod error;
mod headings;
mod judge;
mod records;
mod results;
mod sheet;
mod tables;

use std::collections::{BTreeMap, btree_map::Entry};

pub use results::{ClassMarks, CommonMistake, MarkedAnswer, MarkedPart, MarkedStudent, Mistake};

use self::{
    error::SheetError,
    sheet::{Class, Script},
};
use super::{
    paper::{Drawn, Paper, Setting, hundredths},
    worksheet::MAX_VARIANTS,
};
use crate::{kit::check::Outcome, message::Message, trace::Error};

/// A CSV file of answers, as a spreadsheet or Moodle's Responses report saves it.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct AnswerFile<'a> {
    /// What errors and notes call it.
    pub name: &'a str,
    /// Its text.
    pub text: &'a str,
}

impl<'a> AnswerFile<'a> {
    /// The file called `name`.
    pub fn new(name: &'a str, text: &'a str) -> Self {
        Self { name, text }
    }
}

/// The teacher's own mark for one answer, as typed in the page.
#[derive(serde::Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct HandMark {
    file: String,
    line: usize,
    /// From 1.
    question: usize,
    marks: String,
}

impl Paper {
    /// Marks each row of these files.
    ///
    /// ```
    /// use hufflab::practice::{AnswerFile, Paper};
    ///
    /// let paper = Paper::from_toml("[[question]]\ntopic = 'huffman'\ntext = 'aaaabcc'\nmarks = 4")?;
    /// let answers = "Name,Q1,Q1 Size\nA,a=1 b=00 c=01,12\nB,no idea,10";
    /// let students = paper.mark(&[AnswerFile::new("class.csv", answers)])?.students;
    /// assert_eq!(students[0].total, Some(2.0));
    /// // What cannot be read is left to the teacher.
    /// assert_eq!((students[1].marks, students[1].undecided, students[1].total), (2.0, 2.0, None));
    /// # Ok::<(), hufflab::trace::Error>(())
    /// ```
    pub fn mark(&self, files: &[AnswerFile]) -> Result<ClassMarks, Error> {
        self.mark_with(files, &[])
    }

    pub(crate) fn mark_with(
        &self,
        files: &[AnswerFile],
        by_hand: &[HandMark],
    ) -> Result<ClassMarks, Error> {
        // A question bank may have been written with more variants than the paper prints.
        let named =
            files.iter().flat_map(|file| sheet::references(file.text)).map(|(.., number)| number);
        let count =
            named.filter(|&number| number <= MAX_VARIANTS).fold(self.variant_count(), usize::max);
        let drawn = Drawn::new(self, count)?;
        let first = drawn.first_settings()?;
        let sides: Vec<_> = first.iter().map(|it| it.as_ref().and_then(Setting::side)).collect();
        let mut class = Class::new(&drawn, &sides);
        files.iter().try_for_each(|file| class.read(file))?;
        if class.scripts.is_empty() {
            return Err(SheetError::SheetNoStudents.into());
        }
        by_hand.iter().try_for_each(|mark| class.set_by_hand(mark))?;
        let Class { identity, mut scripts, mut notes, .. } = class;
        // A free question that nobody answered here was answered on paper.
        for index in (0..first.len()).filter(|&index| first[index].is_none()) {
            if scripts.iter().all(|script| script.replies[index].is_blank()) {
                scripts.iter_mut().for_each(|script| script.replies[index].main = None);
            }
        }
        let mut settings = BTreeMap::new();
        let students = scripts
            .into_iter()
            .map(|script| student(&drawn, script, identity.len(), &mut settings));
        let students = students.collect::<Result<Vec<_>, _>>()?;
        notes.extend(repeats(&students));
        let parts = |setting: &Option<Setting>| {
            let mut parts = setting.as_ref().map_or(vec![""], |it| it.scheme.parts.clone());
            parts.extend(setting.as_ref().and_then(Setting::side).filter(|it| !parts.contains(it)));
            parts
        };
        Ok(ClassMarks {
            identity: identity.into_iter().map(|(_, heading)| heading).collect(),
            out_of: self.questions.iter().map(|question| question.marks).collect(),
            parts: first.iter().map(parts).collect(),
            mistakes: commonest(&drawn, &students),
            students,
            notes,
        })
    }
}

/// `settings` keeps the exercises that have been solved, by question and variant.
fn student(
    drawn: &Drawn,
    script: Script,
    columns: usize,
    settings: &mut BTreeMap<[usize; 2], Option<Setting>>,
) -> Result<MarkedStudent, Error> {
    let mut answers = Vec::new();
    for (index, (question, reply)) in drawn.paper.questions.iter().zip(&script.replies).enumerate()
    {
        let number = reply.variant.filter(|_| question.is_drawn()).unwrap_or(1);
        let setting = match settings.entry([index, number]) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(new) => new.insert(drawn.setting(index, number)?),
        };
        answers.push(judge::answer(question, setting.as_ref(), reply, &drawn.paper.site)?);
    }
    let mut identity = vec![String::new(); columns];
    script.identity.into_iter().for_each(|(column, cell)| identity[column] = cell);
    let marks = hundredths(answers.iter().map(|answer| answer.marks).sum());
    Ok(MarkedStudent {
        file: script.file,
        line: script.line,
        identity,
        variant: script.variant,
        marks,
        undecided: hundredths(answers.iter().map(|answer| answer.undecided).sum()),
        total: answers.iter().all(|answer| !answer.is_set_aside).then_some(marks),
        answers,
    })
}

/// A student may have made two attempts, or handed in twice.
fn repeats(students: &[MarkedStudent]) -> Vec<Message> {
    let mut seen = BTreeMap::new();
    let named = students.iter().filter(|it| it.identity.iter().any(|cell| !cell.is_empty()));
    let again = named.filter(|it| seen.insert(&it.identity, ()).is_some());
    again
        .map(|it| {
            Message::new("mark-row-again").with("file", it.file.as_str()).with("line", it.line)
        })
        .collect()
}

/// Mistakes are of one kind if the same sentences are said of them, whatever their symbols. Where
/// all had the same exercise, they must also be at the same step.
fn commonest(drawn: &Drawn, students: &[MarkedStudent]) -> Vec<CommonMistake> {
    let mut kinds = BTreeMap::<_, CommonMistake>::new();
    for (index, answer) in students.iter().flat_map(|student| student.answers.iter().enumerate()) {
        let is_wrong =
            answer.parts.iter().any(|it| matches!(it.outcome, Outcome::Wrong | Outcome::Partial));
        let is_decided = answer.parts.iter().all(|part| part.marks.is_some());
        let Some(mistake) =
            answer.mistake.as_ref().filter(|_| is_wrong && is_decided && !answer.is_by_hand)
        else {
            continue;
        };
        let said = mistake.messages.iter().map(|it| it.kind).take(if mistake.options.is_some() {
            1
        } else {
            3
        });
        let step = mistake.step.filter(|_| drawn.pools[index].len() == 1);
        let key = (index, mistake.part, said.collect::<Vec<_>>(), &mistake.options, step);
        let new = || CommonMistake { question: index + 1, count: 0, example: mistake.clone() };
        kinds.entry(key).or_insert_with(new).count += 1;
    }
    let mut kinds: Vec<_> = kinds.into_values().collect();
    kinds.sort_by_key(|kind| std::cmp::Reverse(kind.count));
    kinds
}
