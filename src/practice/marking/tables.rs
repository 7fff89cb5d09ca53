//! Sheets of answers and of marks, as CSV in which no cell can become a formula.

use super::results::{ClassMarks, MarkedAnswer, MarkedStudent, Mistake};
use crate::{
    export::csv,
    message::{Message, Wording},
    practice::paper::{Drawn, Paper, PaperError, hundredths},
    trace::Cell,
};

impl Paper {
    /// A blank sheet of answers, with a row for each variant. A free question also has a column for
    /// the teacher's own mark.
    pub fn answer_sheet(&self, wording: &Wording) -> Result<String, PaperError> {
        let drawn = Drawn::new(self, 1)?;
        let headings = answer_headings(&drawn, true)?;
        let row = |number| {
            let mut row = vec![Cell::Empty, Cell::Count(number as u64), Cell::Text(drawn.stamp())];
            row.resize(headings.len(), Cell::Empty);
            row
        };
        let rows: Vec<_> = (1..=self.variant_count()).map(row).collect();
        Ok(file(headings, rows, wording))
    }

    /// One student's row, under its headings. `answers` has each question's answer, then any part
    /// that is asked for besides.
    #[cfg(feature = "wasm-full")]
    pub(crate) fn hand_in(
        &self,
        name: &str,
        variant: usize,
        answers: &[Vec<String>],
        wording: &Wording,
    ) -> Result<String, PaperError> {
        self.check_variant(variant)?;
        let drawn = Drawn::new(self, 1)?;
        let mut row = vec![
            Cell::Text(name.trim().into()),
            Cell::Count(variant as u64),
            Cell::Text(drawn.stamp()),
        ];
        for (index, setting) in drawn.first_settings()?.iter().enumerate() {
            let count = 1 + setting.iter().filter_map(|it| it.side()).count();
            let typed = |at| answers.get(index).and_then(|it: &Vec<String>| it.get(at)).cloned();
            row.extend((0..count).map(|at| Cell::Text(typed(at).unwrap_or_default())));
        }
        Ok(file(answer_headings(&drawn, false)?, [row], wording))
    }
}

fn answer_headings(drawn: &Drawn, has_hand_marks: bool) -> Result<Vec<Cell>, PaperError> {
    let mut headings = ["mark-name", "mark-variant", "mark-paper"].map(phrase).to_vec();
    for (index, setting) in drawn.first_settings()?.iter().enumerate() {
        headings.push(Cell::Text(format!("Q{}", index + 1)));
        headings.extend(match setting {
            Some(setting) => setting.side().map(|side| of_question(index, part(side))),
            None => has_hand_marks.then(|| of_question(index, Message::new("mark-by-hand-column"))),
        });
    }
    Ok(headings)
}

impl ClassMarks {
    /// A row for each student: the total, then each question's marks by part, its first mistake and
    /// the link to it. The total is left empty while an answer is set aside.
    pub fn csv(&self, wording: &Wording) -> String {
        let out_of = hundredths(self.out_of.iter().sum());
        let mut headings: Vec<Cell> = self.identity.iter().cloned().map(Cell::Text).collect();
        headings.extend([
            phrase("mark-variant"),
            Cell::Phrase(Message::new("mark-total").with("marks", out_of)),
        ]);
        headings.extend(["mark-so-far", "mark-undecided"].map(phrase));
        for (index, (&marks, parts)) in self.out_of.iter().zip(&self.parts).enumerate() {
            headings.push(of_question(index, Message::new("mark-out-of").with("marks", marks)));
            let of_part =
                |&name| of_question(index, Message::new("mark-of-part").with("part", part(name)));
            headings.extend(parts.iter().filter(|_| parts.len() > 1).map(of_part));
            let others = ["mark-answer", "mark-first-mistake", "mark-link"];
            headings.extend(others.map(|kind| of_question(index, Message::new(kind))));
        }
        file(headings, self.students.iter().map(|student| self.row(student, wording)), wording)
    }

    /// A row for each kind of mistake, the commonest first, with an example and its link.
    pub fn mistakes_csv(&self, wording: &Wording) -> String {
        let headings = ["mark-question", "mark-part", "mark-students", "mark-example", "mark-link"];
        let rows = self.mistakes.iter().map(|it| {
            let [question, count] =
                [it.question, it.count].map(|number| Cell::Count(number as u64));
            let [said, link] = it.example.cells(wording);
            vec![question, Cell::Phrase(part(it.example.part)), count, said, link]
        });
        file(headings.map(phrase).to_vec(), rows, wording)
    }

    fn row(&self, student: &MarkedStudent, wording: &Wording) -> Vec<Cell> {
        let mut row: Vec<Cell> = student.identity.iter().cloned().map(Cell::Text).collect();
        row.push(student.variant.map_or(Cell::Empty, |number| Cell::Count(number as u64)));
        row.push(student.total.map_or(Cell::Empty, Cell::Real));
        row.extend([student.marks, student.undecided].map(Cell::Real));
        for (answer, parts) in student.answers.iter().zip(&self.parts) {
            row.push(marks((!answer.is_set_aside).then_some(answer.marks)));
            row.extend(parts.iter().filter(|_| parts.len() > 1).map(|name| answer.part_cell(name)));
            // Each student stays on one line of the file.
            row.push(Cell::Text(answer.typed.replace('\n', " ↵ ")));
            row.extend(
                answer.mistake.as_ref().map_or([Cell::Empty, Cell::Empty], |it| it.cells(wording)),
            );
        }
        row
    }
}

impl MarkedAnswer {
    /// It is empty for a part that was not asked, and under the teacher's own mark.
    fn part_cell(&self, name: &str) -> Cell {
        let part = self.parts.iter().find(|part| part.name == name && !self.is_by_hand);
        part.map_or(Cell::Empty, |part| marks(part.marks))
    }
}

impl Mistake {
    /// Its sentences, one after another.
    pub fn said(&self, wording: &Wording) -> String {
        self.messages.iter().map(|message| wording.say(message)).collect::<Vec<_>>().join(" ")
    }

    fn cells(&self, wording: &Wording) -> [Cell; 2] {
        [self.said(wording), self.link.clone()].map(Cell::Text)
    }
}

fn marks(marks: Option<f64>) -> Cell {
    marks.map_or(phrase("mark-set-aside"), Cell::Real)
}

fn part(name: &'static str) -> Message {
    Message::new("paper-part").with("part", name)
}

fn of_question(index: usize, what: Message) -> Cell {
    Cell::Phrase(Message::new("mark-column").with("number", index + 1).with("what", what))
}

fn phrase(kind: &'static str) -> Cell {
    Cell::Phrase(Message::new(kind))
}

fn file(
    headings: Vec<Cell>,
    rows: impl IntoIterator<Item = Vec<Cell>>,
    wording: &Wording,
) -> String {
    [headings].into_iter().chain(rows).map(|row| csv::line(&row, wording)).collect()
}
