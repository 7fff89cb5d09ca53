//! Files of answers, read into one script for each student.

use super::{
    AnswerFile, HandMark,
    error::SheetError,
    headings::{self, Column},
    records::{DELIMITERS, record, unguarded},
};
use crate::{kit::quoted, message::Message, practice::paper::Drawn};

const MAX_ROWS: usize = 10_000;
/// Headings are looked for in so many bytes of each row.
const MAX_HEADINGS: usize = 20_000;
const SUMMARY_ROWS: [&str; 6] =
    ["total", "average", "mean", "overall average", "moyenne", "moyenne globale"];

/// One student's row.
pub(super) struct Script {
    pub file: String,
    pub line: usize,
    /// By the index of each of [`Class::identity`].
    pub identity: Vec<(usize, String)>,
    pub variant: Option<usize>,
    pub replies: Vec<Reply>,
}

/// What a row has for one question.
#[derive(Clone, Default)]
pub(super) struct Reply {
    /// Nothing where the file has no such column.
    pub main: Option<String>,
    pub side: Option<String>,
    pub variant: Option<usize>,
    /// Whether it is known to answer the gaps of a quiz, and whether it is at least in Moodle's report.
    pub is_from_quiz: bool,
    pub is_from_moodle: bool,
    /// Why it cannot be marked, whatever it says.
    pub doubt: Option<Message>,
    pub by_hand: Option<f64>,
}

pub(super) struct Class<'a> {
    drawn: &'a Drawn<'a>,
    sides: &'a [Option<&'static str>],
    /// The key and the heading of each column that says who a student is.
    pub identity: Vec<(String, String)>,
    pub scripts: Vec<Script>,
    pub notes: Vec<Message>,
}

/// The headings that rows are under.
struct Head {
    delimiter: char,
    line: usize,
    titles: Vec<String>,
    columns: Vec<Column>,
}

impl<'a> Class<'a> {
    pub fn new(drawn: &'a Drawn<'a>, sides: &'a [Option<&'static str>]) -> Self {
        Self { drawn, sides, identity: Vec::new(), scripts: Vec::new(), notes: Vec::new() }
    }

    /// Headings may come again, in another language, as when students' files are joined.
    pub fn read(&mut self, AnswerFile { name, text }: &AnswerFile) -> Result<(), SheetError> {
        let file = || (*name).to_owned();
        if text.starts_with("PK\u{3}\u{4}") || text.contains('\0') {
            return Err(SheetError::SheetNotText { file: file() });
        }
        let text = text.trim_end_matches('\u{1a}').replace("\r\n", "\n").replace('\r', "\n");
        let (mut rest, mut line, mut head) = (text.as_str(), 1, None::<Head>);
        let earlier = self.scripts.len();
        while !rest.is_empty() {
            let row = rest.trim_start_matches('\u{feff}');
            rest = match (self.head_of(row, line, head.is_none()), &head) {
                (Some((found, after)), _) => {
                    head = Some(found);
                    after
                }
                (None, None) => row.split_once('\n').map_or("", |(_, after)| after),
                (None, Some(head)) => {
                    let open_quote = || SheetError::SheetOpenQuote { file: file(), line };
                    let (cells, after) = record(row, head.delimiter).ok_or_else(open_quote)?;
                    self.add(name, line, head, &cells)?;
                    after
                }
            };
            line += row[..row.len() - rest.len()].matches('\n').count();
        }
        let head = head.ok_or_else(|| SheetError::SheetNoAnswers { file: file() })?;
        let replies = || self.scripts[earlier..].iter().flat_map(|script| &script.replies);
        let is_lost =
            |reply: &Reply| reply.doubt.as_ref().is_some_and(|it| it.kind == "mark-no-variant");
        if !head.columns.contains(&Column::Variant)
            && replies().any(is_lost)
            && !replies().any(|it| it.is_from_quiz)
        {
            return Err(SheetError::SheetNoVariants { file: file() });
        }
        Ok(())
    }

    /// The row as headings, with the delimiter that makes the most of it, and what follows.
    fn head_of<'b>(&self, text: &'b str, line: usize, is_first: bool) -> Option<(Head, &'b str)> {
        let start = &text[..text.floor_char_boundary(MAX_HEADINGS)];
        let heads = DELIMITERS.into_iter().rev().filter_map(|delimiter| {
            let (titles, after) = record(start, delimiter)?;
            let columns = headings::read(&titles, self.sides, is_first);
            let after = &text[start.len() - after.len()..];
            headings::are_headings(&columns, is_first)
                .then_some((Head { delimiter, line, titles, columns }, after))
        });
        heads.max_by_key(|(head, _)| head.columns.len())
    }

    fn add(
        &mut self,
        file: &str,
        line: usize,
        head: &Head,
        cells: &[String],
    ) -> Result<(), SheetError> {
        let cells: Vec<String> = cells.iter().map(|cell| unguarded(cell)).collect();
        let cell = |at: usize| cells.get(at).map_or("", String::as_str);
        let is_filled = |at: &usize| !cell(*at).trim().is_empty();
        let mut filled = (0..cells.len()).filter(is_filled).map(|at| head.columns.get(at));
        // A row of the blank sheet that nobody used has its variant and its stamp, and no more.
        if filled.all(|column| matches!(column, Some(Column::Variant | Column::Stamp))) {
            return Ok(());
        }
        let skipped = || Message::new("mark-row-skipped").with("file", file).with("line", line);
        if cells.len() == 1 && head.columns.len() > 1
            || SUMMARY_ROWS.contains(&headings::plain(cell(0)).as_str())
        {
            self.note(skipped());
            return Ok(());
        }
        if self.scripts.len() == MAX_ROWS {
            return Err(SheetError::SheetTooManyRows { limit: MAX_ROWS });
        }
        head.check(file)?;
        let find = |wanted: Column| head.columns.iter().position(|it| *it == wanted).map(cell);
        let typed = find(Column::Variant).unwrap_or_default().trim();
        let count = self.drawn.paper.variant_count();
        let variant = variant_number(typed).filter(|it| (1..=count).contains(it));
        let variant = variant.or((count == 1 && typed.is_empty()).then_some(1));
        let stamp =
            find(Column::Stamp).map(str::trim).filter(|it| it.to_uppercase().starts_with("P-"));
        let has_extra_cells = (head.columns.len()..cells.len()).any(|at| is_filled(&at));
        let doubt = if has_extra_cells {
            Some(
                Message::new("mark-extra-cells")
                    .with("count", cells.len())
                    .with("headings", head.columns.len()),
            )
        } else {
            stamp
                .filter(|it| !it.eq_ignore_ascii_case(&self.drawn.stamp()))
                .map(|_| Message::new("mark-other-paper"))
        };

        let is_from_moodle = head.columns.contains(&Column::Attempt);
        let mut replies =
            vec![Reply { variant, doubt, is_from_moodle, ..Reply::default() }; self.sides.len()];
        let reference =
            |index| find(Column::Statement(index)).and_then(|text| references(text).next());
        let is_quiz = head
            .columns
            .iter()
            .any(|it| matches!(*it, Column::Answer(index) if reference(index).is_some()));
        let mut identity = Vec::new();
        for (at, column) in head.columns.iter().enumerate() {
            match *column {
                Column::Identity { ref key } if key.is_empty() && !is_filled(&at) => {}
                Column::Identity { ref key } => {
                    identity.push((
                        self.identity_column(key, &head.titles[at], &identity),
                        cell(at).trim().into(),
                    ));
                }
                // A quiz may shuffle its questions, and hold others.
                Column::Answer(index) if is_quiz => {
                    reference(index)
                        .into_iter()
                        .for_each(|it| self.place(it, cell(at), &mut replies));
                }
                Column::Answer(index) if index < replies.len() => {
                    replies[index].main = Some(cell(at).into())
                }
                Column::Side(index) => replies[index].side = Some(cell(at).into()),
                // Cells that have slipped are not the teacher's marks.
                Column::Hand(_) if has_extra_cells => {}
                Column::Hand(index) if index < replies.len() => {
                    replies[index].by_hand = self.hand_mark(file, line, index, cell(at))?;
                }
                Column::Answer(_) | Column::Hand(_) | Column::Unknown => {
                    self.note(
                        Message::new("mark-column-skipped")
                            .with("heading", quoted(head.titles[at].trim())),
                    );
                }
                Column::Variant
                | Column::Stamp
                | Column::Statement(_)
                | Column::Attempt
                | Column::Ignored => {}
            }
        }
        for (reply, question) in replies.iter_mut().zip(&self.drawn.paper.questions) {
            if reply.variant.is_none() && question.is_drawn() && !reply.is_blank() {
                let lost = Message::new("mark-no-variant").with("blank", typed.is_empty());
                reply.doubt.get_or_insert(lost.with("found", quoted(typed)).with("last", count));
            }
        }
        let is_nameless = identity.iter().all(|(_, cell)| cell.is_empty());
        if is_nameless && replies.iter().all(|it| it.is_blank() && it.by_hand.is_none()) {
            self.note(skipped());
            return Ok(());
        }
        let variant = variant.filter(|_| !is_quiz);
        self.scripts.push(Script { file: file.into(), line, identity, variant, replies });
        Ok(())
    }

    pub fn set_by_hand(
        &mut self,
        HandMark { file, line, question, marks }: &HandMark,
    ) -> Result<(), SheetError> {
        let row = self.scripts.iter().position(|it| it.file == *file && it.line == *line);
        if let Some(row) = row.filter(|_| (1..=self.sides.len()).contains(question)) {
            self.scripts[row].replies[question - 1].by_hand =
                self.hand_mark(file, *line, question - 1, marks)?;
        }
        Ok(())
    }

    /// Gives a quiz's response to the question that its statement names.
    fn place(
        &mut self,
        (name, index, number): (&str, usize, usize),
        response: &str,
        replies: &mut [Reply],
    ) {
        let Some(reply) = replies.get_mut(index) else {
            return self.note(
                Message::new("mark-column-skipped").with("heading", format!("Q{}", index + 1)),
            );
        };
        let is_ours =
            (1..=self.drawn.count).contains(&number) && self.drawn.reference(index, number) == name;
        if !is_ours || reply.main.is_some() {
            reply.doubt = Some(Message::new(if is_ours {
                "mark-answered-twice"
            } else {
                "mark-other-paper"
            }));
        }
        (reply.main, reply.variant, reply.is_from_quiz) =
            (Some(response.into()), is_ours.then_some(number), true);
    }

    fn hand_mark(
        &self,
        file: &str,
        line: usize,
        index: usize,
        typed: &str,
    ) -> Result<Option<f64>, SheetError> {
        let limit = self.drawn.paper.questions[index].marks;
        match typed.trim().replace(',', ".").parse::<f64>() {
            _ if typed.trim().is_empty() => Ok(None),
            Ok(marks) if (0.0..=limit).contains(&marks) => Ok(Some(marks)),
            _ => Err(SheetError::SheetBadMark {
                file: file.into(),
                line,
                question: index + 1,
                limit: limit.to_string(),
                found: quoted(typed),
            }),
        }
    }

    /// The first column with this key that the row has not `filled` yet.
    fn identity_column(&mut self, key: &str, title: &str, filled: &[(usize, String)]) -> usize {
        let is_free =
            |&at: &usize| self.identity[at].0 == key && filled.iter().all(|it| it.0 != at);
        (0..self.identity.len()).find(is_free).unwrap_or_else(|| {
            self.identity.push((key.into(), title.trim().into()));
            self.identity.len() - 1
        })
    }

    fn note(&mut self, note: Message) {
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }
}

impl Head {
    fn check(&self, file: &str) -> Result<(), SheetError> {
        let is_single = |it: &Column| {
            !matches!(
                it,
                Column::Identity { .. } | Column::Unknown | Column::Attempt | Column::Ignored
            )
        };
        for (at, column) in self.columns.iter().enumerate().filter(|(_, it)| is_single(it)) {
            if let Some(first) = self.columns[..at].iter().position(|other| other == column) {
                let [one, other] = [first, at].map(|it| quoted(self.titles[it].trim()));
                return Err(SheetError::SheetColumnTwice {
                    file: file.into(),
                    line: self.line,
                    one,
                    other,
                });
            }
        }
        Ok(())
    }
}

impl Reply {
    pub fn is_blank(&self) -> bool {
        [&self.main, &self.side].into_iter().flatten().all(|cell| is_blank(cell))
    }
}

/// Moodle writes a dash for no answer.
pub(super) fn is_blank(cell: &str) -> bool {
    matches!(cell.trim(), "" | "-")
}

/// `3`, `3.0`, `V3` or `Sujet 3`.
fn variant_number(typed: &str) -> Option<usize> {
    let number = typed
        .trim_start_matches(|c: char| c.is_alphabetic() || c.is_whitespace() || "#°".contains(c));
    let (whole, decimals) = number.split_once(['.', ',']).unwrap_or((number, ""));
    whole
        .parse()
        .ok()
        .filter(|_| decimals.len() != 3 && decimals.bytes().all(|digit| digit == b'0'))
}

/// Each name such as `Q2-V17-A3F9` in a statement, with the question's index and the variant.
pub(super) fn references(statement: &str) -> impl Iterator<Item = (&str, usize, usize)> {
    statement.match_indices('Q').filter_map(|(at, _)| {
        let start = &statement[at..statement.floor_char_boundary(at + 20)];
        let (question, rest) = start[1..].split_once("-V")?;
        let (variant, rest) = rest.split_once('-')?;
        let name = start.get(..start.len() - rest.len() + 4)?;
        Some((name, question.parse::<usize>().ok()?.checked_sub(1)?, variant.parse().ok()?))
    })
}
