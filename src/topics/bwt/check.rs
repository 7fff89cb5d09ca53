//! A last column with its row, or the text that they stand for.

use super::{
    BwtSteps,
    given::{FirstRow, SentinelOrder},
};
use crate::{
    bwt::fast::period,
    input,
    kit::{
        check::{
            Reading,
            alternatives::{each, product, values},
            decoded_text, stepwise,
        },
        *,
    },
};

/// What courses end a text with.
const USUAL_SENTINELS: &str = "$#~|@^";

/// A column that is this short may have a row's number before it or after it.
const MAX_DIGITS: usize = 7;

impl Check for BwtSteps {
    const ANSWERS: &str = "The last column, then the row unless there is a sentinel";

    const TRIALS: &[Trials] = &[Trials::of_texts(
        "A program that prints a text's last column, then its row",
        // Rotations are equal, and differ only at their ends.
        &["abab", "aaab", "banana", "mississippi"],
    )];

    fn check(run: &Run<Self>, given: &Submission) -> Result<Assessment, Error> {
        if run.decoding {
            return Ok(check_text(run, given.answer));
        }
        let typed = match given.answer.text() {
            Ok(typed) => typed,
            Err(error) => return Ok(Assessment::unreadable("column", error)),
        };
        let (column, row) = run.read(typed);
        let mut marks = judge_column(run, &column).on("column");
        if let Some(row) = row.filter(|_| marks.is_right()) {
            marks = marks.with(judge_row(run, row).on("row"));
        } else if marks.is_right() && run.rules.sentinel.is_none() {
            // The decoder needs the row, but a question may well ask for the column alone.
            let reminder = Message::new("check-bwt-no-row");
            marks = match given.is_exercise {
                true => marks.with(Assessment::marked("row", false, reminder)),
                false => marks.and([reminder]),
            };
        }
        if !marks.is_right() {
            let is_right = |other: &Run<Self>| {
                let (column, row) = other.read(typed);
                let has_row =
                    row.map_or(other.rules.sentinel.is_some(), |row| other.holds_text(row));
                has_row && column == other.column_transcript().text.values
            };
            let signs = USUAL_SENTINELS.chars().filter(|&sign| typed.contains(sign));
            let current = run.scenario.get("sentinel").unwrap_or_default().to_owned();
            let others = product(&[
                each("sentinel", signs.map(String::from).chain([String::new(), current])),
                values::<SentinelOrder>("sentinel-order"),
                values::<FirstRow>("first-row"),
            ]);
            marks.verdict = marks.verdict.unless_under(run, others, is_right);
        }
        Ok(marks)
    }

    fn main_part(&self) -> &'static str {
        // Like a decoded text, a column may hold any word, and so is not cut at labels.
        "text"
    }
}

/// The decoder works from the end, so the step to show is that of the last symbol that differs.
fn check_text(run: &Run<BwtSteps>, answer: Answer) -> Assessment {
    let texts =
        [run.without_sentinel(), run.text.symbols()].map(|it| Transcript::of_text(it.chunks(1)));
    decoded_text(&run.trace, answer, &texts, |said, _| {
        let has_sentinel = said.last() == texts[1].text.values.last();
        let due = &texts[usize::from(has_sentinel)].text.values;
        let agreed = said.iter().rev().zip(due.iter().rev()).take_while(|(a, b)| a == b).count();
        run.step_of("decode", run.len() - due.len() + agreed)
    })
}

fn judge_column(run: &Run<BwtSteps>, said: &[u32]) -> Verdict {
    let transcript = run.column_transcript();
    if said == transcript.text.values {
        return Verdict::right(Message::new("check-bwt-column"));
    }
    let (mut messages, row) = stepwise::departure(said, &transcript.text, &transcript);
    let is_first_column = said.len() == run.len() && said.len() > 1 && said.is_sorted();
    let step = if row < run.len() { run.step_of("encode", row) } else { run.trace.last_step() };
    let remark = is_first_column.then(|| Message::new("check-bwt-first-column"));
    Verdict::wrong(messages.swap_remove(0)).and(remark).at(&run.trace, step)
}

fn judge_row(run: &Run<BwtSteps>, said: usize) -> Verdict {
    match run.holds_text(said) {
        true => Verdict::right(Message::new("check-bwt-row")),
        false => Verdict::wrong(Message::new("check-bwt-other-row").with("row", said))
            .at(&run.trace, run.step_of("sort", 0)),
    }
}

impl BwtSteps {
    pub(super) fn column_transcript(&self) -> Transcript {
        Transcript::of_text(self.column().chunks(1))
    }

    /// A text that repeats a word is in several rows, and each of them decodes.
    pub(super) fn holds_text(&self, number: usize) -> bool {
        let start =
            number.checked_sub(self.rules.first_row).and_then(|it| self.transform.starts.get(it));
        start.is_some_and(|start| start.is_multiple_of(period(&self.text.indices)))
    }

    /// The column and the row of `ARD!RC 3`, `(3, "ARD!RC")` or `L = ARD!RC, row 3`. Since a column
    /// may itself hold digits and punctuation, the reading that follows ours furthest is taken.
    fn read(&self, typed: &str) -> (Vec<u32>, Option<usize>) {
        let transcript = self.column_transcript();
        let has_space = transcript.text.values.contains(&' '.into());
        let mut readings = Vec::new();
        for (written, row) in cuts(typed) {
            for column in spellings(written) {
                let spaced_out =
                    (!has_space).then(|| column.split_whitespace().collect::<String>());
                for column in [column].into_iter().chain(spaced_out.as_deref()) {
                    let reading = Reading::plain(column, Unit::Symbol, &transcript);
                    readings.extend(reading.map(|reading| (reading.values, row)));
                }
            }
        }
        let merit = |(values, _): &(Vec<u32>, _)| {
            let common = values.iter().zip(&transcript.text.values).filter(|(a, b)| a == b).count();
            (std::cmp::Reverse(common), values.len().abs_diff(self.len()))
        };
        readings.into_iter().min_by_key(merit).unwrap_or_default()
    }
}

/// What stands between the column and the row's number in a sentence.
const ROW_PHRASES: [&str; 4] = [" and the row is", " and row", " et la ligne est", " et la ligne"];

/// The ways to take a row's number off either end, or not at all.
fn cuts(typed: &str) -> Vec<(&str, Option<usize>)> {
    let is_mark = |c: char| c.is_whitespace() || ",;:=".contains(c);
    let line = typed.trim_end_matches(['\r', '\n']);
    let bare = typed.trim();
    let inside = bare.strip_prefix(['(', '[', '{']).and_then(|it| it.strip_suffix([')', ']', '}']));
    let mut cuts = vec![(line, None)];
    for whole in [line, bare].into_iter().chain(inside.map(str::trim)).chain(bare.strip_suffix(')'))
    {
        let number = |digits: &str| digits.parse().ok().filter(|_| digits.len() <= MAX_DIGITS);
        let before = whole.trim_end_matches(|c: char| c.is_ascii_digit());
        if let row @ Some(_) = number(&whole[before.len()..]) {
            let unmarked = before.trim_end_matches(is_mark);
            let unlabelled = unmarked.rsplit_once(is_mark).map(|it| it.0.trim_end_matches(is_mark));
            // A column may itself end with spaces.
            let exact = [before.strip_suffix(is_mark), before.strip_suffix(", ")];
            let phrased = ROW_PHRASES.iter().find_map(|phrase| unmarked.strip_suffix(phrase));
            let columns = exact.into_iter().chain([Some(unmarked), unlabelled, phrased]);
            cuts.extend(columns.flatten().map(|column| (column, row)));
        }
        let start = after_label(whole).trim_start();
        let after = start.trim_start_matches(|c: char| c.is_ascii_digit());
        if let row @ Some(_) = number(&start[..start.len() - after.len()]) {
            let columns = [after.strip_prefix(is_mark), Some(after.trim_start_matches(is_mark))];
            cuts.extend(columns.into_iter().flatten().map(|column| (column, row)));
        }
    }
    cuts
}

/// A column as it stands, without a label, and without quotes.
fn spellings(written: &str) -> impl Iterator<Item = &str> {
    let bare = after_label(written).trim();
    let unquoted = bare.strip_prefix(['"', '\'']).and_then(|it| it.strip_suffix(['"', '\'']));
    [written, bare, input::without_label(written).trim()].into_iter().chain(unquoted)
}

/// What follows a label, even a short one such as `L =` or `"last":`.
fn after_label(text: &str) -> &str {
    let is_wordy = |c: char| c.is_alphabetic() || c.is_whitespace() || c == '"';
    text.trim_start_matches(is_wordy).strip_prefix([':', '=']).unwrap_or(text)
}
