//! Rows of lengths, checked, played and set as exercises.

use std::rc::Rc;

use super::{BREAKS, Rows, is_filler, rows_of};
use crate::{
    input,
    kit::{
        check::{Reading, stepwise},
        exercise::{Candidate, Finished, Gap, Scheme},
        play::{Script, Turn, Walk, field},
        *,
    },
};

const LENGTH: Unit = Unit::Token(&transcript::Token {
    name: "runs",
    size: 1,
    write: |length| length[0].to_string(),
    read: |typed, _| {
        let rows = rows_of(typed).map(input::parse_numbers);
        Ok(rows.collect::<Result<Vec<_>, _>>()?.concat())
    },
    unpack: (|bytes| vec![transcript::byte_values(bytes).collect()], "check-read-file"),
});

impl Check for Rows {
    const ANSWERS: &str = "Lengths, row by row";

    fn check(run: &Run<Self>, given: &Submission) -> Result<Assessment, Error> {
        let Some(rows) = given.answer.text().ok().filter(|_| run.decodes()) else {
            return Ok(stepwise::check(run, given));
        };
        let pixels = rows.replace(|c| is_filler(c) || BREAKS.contains(&c), "");
        Ok(stepwise::check(run, &Submission::new(Answer::Typed(&pixels))))
    }

    fn main_part(&self) -> &'static str {
        if self.decodes() { "text" } else { "runs" }
    }

    fn measures(&self) -> Measures {
        Measures::of(&self.sizes())
    }
}

impl Stepwise for Rows {
    fn transcript(&self) -> Transcript {
        let (mut transcript, pixels) =
            (Transcript::new(self.decodes(), LENGTH), self.text.symbols());
        for run in 0..self.exchange.pieces {
            transcript.push(&pixels[self.span(run..run + 1)], [self.length(run) as u32]);
        }
        transcript
    }

    fn second_opinion(reading: &Reading, transcript: &Transcript) -> Option<Verdict> {
        let without_empty = transcript.coded.values.iter().filter(|&&length| length > 0);
        (reading.unit == LENGTH && without_empty.eq(&reading.values))
            .then(|| Verdict::wrong(Message::new("check-no-empty-run")))
    }
}

impl Play for Rows {
    fn lesson(run: Rc<Run<Self>>) -> Result<Box<dyn Lesson>, Error> {
        Script::piece_by_piece(run, turn)
    }
}

fn turn(run: Rc<Run<Rows>>, _: Rc<Walk>, index: usize) -> Turn {
    let (length, hint) = (run.length(index), Message::new("rle-start-lengths"));
    if run.decodes() {
        let colour = ((index - run.row_ends[run.row_of(index)]) % 2).to_string();
        let due = colour.clone();
        let judge = move |reply: &[&str]| {
            (field(reply, 0).trim() != due).then(|| Message::new("play-other-colour"))
        };
        return Turn::new(run.about("play-colour", index), hint, judge)
            .digits("column-symbol", colour);
    }
    let judge = move |reply: &[&str]| {
        Some(Message::new(match field(reply, 0).trim().parse::<usize>() {
            Ok(said) if said == length => return None,
            Ok(_) if length == 0 => "check-no-empty-run",
            Ok(said) if said < length => "play-run-short",
            Ok(_) => "play-run-long",
            Err(_) => "play-not-a-number",
        }))
    };
    Turn::new(run.about("play-length", index), hint, judge).digits("column-length", length)
}

impl Exercises for Rows {
    const TASKS: &[Task] = &[Task::new("encode", None), Task::new("decode", None)];

    /// Each row is the same read from either end, so that the picture looks like something.
    fn draw(draw: &mut Draw) -> Candidate {
        let (rows, half) = draw.by_difficulty([(2, 4), (4, 5), (6, 6)]);
        let row = |_| {
            let mut pixel = draw.random.below(2);
            let next = |_| {
                pixel ^= usize::from(draw.random.below(3) == 0);
                ['0', '1'][pixel]
            };
            let left: Vec<char> = (0..half).map(next).collect();
            left.iter().chain(left.iter().rev()).collect::<String>()
        };
        let text = (0..rows).map(row).collect::<Vec<_>>().join("\n");
        let run = Run::<Self>::new(draw.with(&[("text", &text)])?)?;
        // Some row must start with 1, for the run of length 0.
        if !text.lines().any(|row| row.starts_with('1')) {
            return Ok(None);
        }
        match draw.task {
            "decode" => draw.with(&[("decode", &run.lines(true).join("\n"))]).map(Some),
            _ => Ok(Some(run.scenario)),
        }
    }

    fn pose(run: &Run<Self>) -> Result<Exercise, Error> {
        let decodes = run.decodes();
        let lines = |are_coded| run.lines(are_coded).into_iter().map(Block::Data);
        let ask = Block::Sentence(Message::new("ask-lengths").with("decoding", decodes));
        let statement = [ask].into_iter().chain(lines(decodes)).collect();
        let key = lines(!decodes).chain([Finished::of(&run.trace).result]).collect();
        Ok(Exercise::on(run, statement, key, run.lines(!decodes).join(" / ")))
    }

    fn scheme(run: &Run<Self>) -> Scheme {
        let rows = run.lines(!run.decodes());
        let spellings = [" / ", "/"].map(|between| rows.join(between));
        let form = if run.decodes() { "pixels" } else { "lengths" };
        Scheme::of(run).with([Gap::spelt(run.main_part(), form, spellings)])
    }
}
