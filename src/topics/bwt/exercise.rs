//! Exercises: transform a text, or find it again.

use super::BwtSteps;
use crate::{
    choice::Choice,
    kit::{
        exercise::{Candidate, Expected, Finished, Gap, Scheme, TextShape},
        *,
    },
    symbol::{Symbol, visible},
};

impl Exercises for BwtSteps {
    const TASKS: &[Task] = &[Task::new("encode", None), Task::new("decode", None)];

    fn draw(draw: &mut Draw) -> Candidate {
        let shape = draw.shape([(5..=7, 3..=4), (8..=10, 3..=5), (11..=14, 4..=6)]);
        let Some(text) = draw.text(TextShape { separator: "", ..shape }) else { return Ok(None) };
        let run = Run::<Self>::new(draw.with(&[("text", &text)])?)?;
        // The transform should be seen to bring equal symbols together.
        let [before, after] = run.runs();
        if after >= before {
            return Ok(None);
        } else if draw.task != "decode" {
            return Ok(Some(run.scenario));
        }
        let row =
            run.rules.sentinel.map_or(run.number(run.transform.row).to_string(), |_| "".into());
        Ok(Some(draw.with(&[("decode", &run.written_column()), ("row", &row)])?))
    }

    fn pose(run: &Run<Self>) -> Result<Exercise, Error> {
        let (rules, row) = (&run.rules, run.number(run.transform.row));
        let sentence = |kind| {
            Block::Sentence(
                (Message::new(kind).with("ended", rules.sentinel.is_some()))
                    .with("sentinel", rules.sentinel.map_or(String::new(), |it| it.to_string()))
                    .with("order", rules.order.name())
                    .with("first", rules.first_row)
                    .with("row", row),
            )
        };
        let Finished { table, result, .. } = Finished::of(&run.trace);
        let (ask, given, answer, work) = if run.decoding {
            let work = vec![table, Block::steps(&run.trace, &["decode"])];
            ("ask-bwt-decode", run.written_column(), run.spelt(), work)
        } else {
            let row = rules.sentinel.map_or(format!(", {row}"), |_| String::new());
            ("ask-bwt", run.spelt(), run.written_column() + &row, vec![table])
        };
        let shown =
            match answer.rsplit_once(", ").filter(|_| !run.decoding && rules.sentinel.is_none()) {
                Some((column, row)) => format!("{}, {row}", visible(column)),
                None => visible(&answer),
            };
        let statement = [vec![sentence(ask)], Block::text(&given), vec![sentence("given-bwt")]];
        let key = [vec![Block::Data(shown)], work, vec![result]];
        Ok(Exercise::on(run, statement.concat(), key.concat(), answer))
    }

    fn scheme(run: &Run<Self>) -> Scheme {
        if run.decoding {
            let ended = run.rules.sentinel.map(|sentinel| format!("{}{sentinel}", run.spelt()));
            let texts: Vec<String> = [run.spelt()].into_iter().chain(ended).collect();
            return Scheme::of(run).with(Gap::text("text", &texts).filter(|_| is_text(run)));
        }
        let has_row = run.rules.sentinel.is_none();
        let scheme =
            Scheme::of_parts(["column"].into_iter().chain(has_row.then_some("row")).collect());
        let Some(column) = Gap::text("column", &[run.written_column()]).filter(|_| is_text(run))
        else {
            return scheme;
        };
        // A text that repeats a word is in several rows.
        let rows = (0..run.len()).map(|row| run.number(row)).filter(|&row| run.holds_text(row));
        let row = Gap::new("row", Expected::Text(rows.map(|row| row.to_string()).collect()));
        scheme
            .asking("bwt")
            .with([column])
            .with(has_row.then(|| row.labelled(Message::new("quiz-text-row")).framed(", ", "")))
    }
}

/// Whether no symbol is a part of a character.
fn is_text(run: &BwtSteps) -> bool {
    run.text.alphabet.iter().all(|it| matches!(it, Symbol::Char(_) | Symbol::Byte(..0x80)))
}
