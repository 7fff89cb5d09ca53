//! Arithmetic coding by hand: the new ends for each symbol and then the bits, or each symbol read.

use std::rc::Rc;

use super::{
    ArithmeticSteps,
    check::{are_ends_of, judge_number},
    narration::between,
    number::{self, Sent},
};
use crate::{
    arithmetic::exact,
    kit::{
        check::Reading,
        play::{Script, Turn, bare_scene, check_size, field},
        *,
    },
};

type ArithmeticRun = Rc<Run<ArithmeticSteps>>;

impl Play for ArithmeticSteps {
    fn lesson(run: ArithmeticRun) -> Result<Box<dyn Lesson>, Error> {
        check_size(run.text.len())?;
        let turn = if run.decodes() { reading } else { narrowing };
        let turns = (0..run.text.len()).map(|position| turn(&run, position));
        let turns = turns.chain((!run.decodes()).then(|| ending(&run))).zip(1..);
        let turns = turns.map(|(turn, step)| turn.told_at(&run.trace, step)).collect();
        let trace = run.trace.share();
        Script::lesson(&trace, turns, move |done| {
            let mut scene = bare_scene(&run.trace, done);
            // An adaptive model has changed since the last step, and the next one uses it so.
            scene.tables[1] = bare_scene(&run.trace, done + 1).tables.remove(1);
            scene
        })
    }
}

/// The facts of the interval that the symbol at `position` is taken from.
fn before(run: &ArithmeticRun, kind: &'static str, position: usize) -> Message {
    let interval = run.coder.intervals(&run.shares, position..position + 1).remove(0);
    between(kind, run.coder.ends(&interval)).with("registers", run.has_registers())
}

fn narrowing(run: &ArithmeticRun, position: usize) -> Turn {
    let (interval, has_registers) = (exact::encode(&run.shares[..=position]), run.has_registers());
    let [low, high] = match has_registers {
        true => run.coder.ends_for(&run.shares, position),
        false => [interval.low(), interval.high()].map(|end| number::exactly(&end, 40)),
    };
    let due = [low.clone(), high.clone()];
    let judge = move |reply: &[&str]| {
        let [Some(low), Some(high)] = [0, 1].map(|end| number::parse_number(field(reply, end)))
        else {
            return Some(Message::new("play-arithmetic-not-numbers"));
        };
        let said = [low, high];
        let are_right = match has_registers {
            true => [0, 1].map(|end| said[end].to_string() == due[end]),
            false => are_ends_of(&interval, &said),
        };
        let wrong = are_right.iter().position(|is_right| !is_right)?;
        Some(Message::new("play-arithmetic-other-end").with("low", wrong == 0))
    };
    let prompt = before(run, "play-arithmetic", position).with("symbol", run.glyph(position));
    let hint = run.about("play-arithmetic-hint", position).with("registers", has_registers);
    Turn::new(prompt, hint, judge)
        .blank("arithmetic-column-low", low)
        .blank("arithmetic-column-high", high)
}

fn ending(run: &ArithmeticRun) -> Turn {
    let judged = run.clone();
    let judge = move |reply: &[&str]| match field(reply, 0).parse().map(Sent::of_bits) {
        Ok(_) if field(reply, 0).trim().is_empty() => Some(Message::new("play-blank")),
        Ok(sent) => {
            Some(judge_number(&judged, &sent)).filter(|it| !it.correct)?.messages.into_iter().next()
        }
        Err(_) => Some(Message::new("play-not-bits")),
    };
    let [prompt, hint] = ["play-arithmetic-ending", "play-arithmetic-ending-hint"]
        .map(|kind| before(run, kind, run.text.len()).with("count", run.bits().len()));
    Turn::new(prompt, hint, judge).digits("column-bits", run.bits())
}

fn reading(run: &ArithmeticRun, position: usize) -> Turn {
    let (transcript, drawn) = (run.transcript_of(&run.text), run.glyph(position).text.clone());
    let solution = Unit::Symbol.write(transcript.text.piece(position));
    let judge = move |reply: &[&str]| {
        let is_due = |typed: &str| {
            let said = Reading::plain(typed, Unit::Symbol, &transcript);
            typed == drawn || said.is_ok_and(|said| said.values == transcript.text.piece(position))
        };
        let typed = field(reply, 0);
        (!is_due(typed) && !is_due(typed.trim()))
            .then(|| Message::new("play-arithmetic-other-symbol"))
    };
    let interval = run.coder.intervals(&run.shares, position..position + 1).remove(0);
    let number = match run.value(position) {
        Some(value) => {
            exact::Fraction { numerator: value.into(), denominator: interval.scale.clone() }
        }
        None => run.number().clone(),
    };
    let shown = run.value(position).map(|value| value.to_string());
    let shown = shown.unwrap_or_else(|| number::shown(&number, number::places(&interval) + 2));
    let prompt =
        before(run, "play-arithmetic-read", position).with("number", Message::exact(shown));
    let hint =
        Message::new("play-arithmetic-read-hint").with("along", number::along(&number, &interval));
    Turn::new(prompt, hint, judge).blank("column-symbol", solution)
}
