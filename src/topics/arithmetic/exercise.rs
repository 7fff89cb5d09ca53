//! Exercises: find a short text's interval and bits, or the text of a number.

use std::f64::consts::LOG10_2;

use super::{ArithmeticSteps, coder::Method, number};
use crate::{
    arithmetic::exact::{self, Ending, Fraction},
    choice::Choice,
    kit::{
        exercise::{Candidate, Finished, Gap, Scheme},
        *,
    },
    symbol::visible,
};

/// A quiz compares floating-point numbers.
const MAX_DECIMALS: usize = 12;

impl Exercises for ArithmeticSteps {
    const TASKS: &[Task] = &[Task::new("encode", None), Task::new("decode", None)];

    fn draw(draw: &mut Draw) -> Candidate {
        // With tenths, each symbol adds one decimal to the ends.
        let (symbols, length) = draw.by_difficulty([(3, 3), (3, 5), (4, 6)]);
        let weights = draw.probabilities(symbols, 10);
        let text: String =
            (0..length).map(|_| char::from(b'A' + draw.random.below(symbols) as u8)).collect();
        let run = Run::<Self>::new(draw.with(&[("text", &text), ("weights", &weights)])?)?;
        // The text must be varied, and a short number must not fall in its interval by luck.
        let interval = exact::encode(&run.shares);
        let is_varied = ('A'..='C').all(|letter| text.contains(letter));
        if !is_varied || interval.bits(Ending::Point).len() + 1 < interval.resolution() as usize {
            return Ok(None);
        } else if draw.task != "decode" {
            return Ok(Some(run.scenario));
        }
        let sent =
            if run.has_registers() { run.bits().to_string() } else { round_number(&interval) };
        let length = run.text.len().to_string();
        Ok(Some(draw.with(&[("decode", &sent), ("weights", &weights), ("length", &length)])?))
    }

    fn pose(run: &Run<Self>) -> Result<Exercise, Error> {
        let (precision, rule) = match run.coder.method {
            Method::Exact(ending) => (0, ending.name()),
            Method::Registers { range, flush } => (range.size().ilog2(), flush.name()),
        };
        let sentence = |kind| {
            Block::Sentence(
                (Message::new(kind).with("precision", precision).with("rule", rule))
                    .with("adaptive", run.alphabet.is_adaptive)
                    .with("length", run.text.len()),
            )
        };
        let (ask, given, answer, phases) = if run.decodes() {
            let given = Block::Data(run.scenario.get("decode").unwrap_or_default().trim().into());
            ("ask-arithmetic-decode", vec![given], run.spelt(), &["decode"][..])
        } else {
            (
                "ask-arithmetic",
                Block::text(&run.spelt()),
                run.bits().to_string(),
                &["encode", "ending"][..],
            )
        };
        let model = Block::Table(play::bare_scene(&run.trace, 0).tables.remove(1));
        let mut statement =
            [vec![sentence(ask)], given, vec![sentence("given-arithmetic"), model]].concat();
        statement.extend(run.has_registers().then(|| sentence("given-arithmetic-registers")));
        let shown = Block::Data(visible(&answer));
        let key = vec![shown, Block::steps(&run.trace, phases), Finished::of(&run.trace).result];
        Ok(Exercise::on(run, statement, key, answer))
    }

    fn scheme(run: &Run<Self>) -> Scheme {
        let scheme = Scheme::of(run);
        if run.decodes() {
            // Labels of several letters, or an end symbol, can be written in too many ways.
            let is_plain =
                run.alphabet.end.is_none() && run.spelt().chars().count() == run.text.len();
            return scheme.with(Gap::text("text", &[run.spelt()]).filter(|_| is_plain));
        } else if run.has_registers() {
            let label = Message::new("paper-part").with("part", "bits");
            return scheme
                .with([Gap::spelt("number", "bits", [run.bits().to_string()]).labelled(label)]);
        }
        // Any number inside the interval is right, but it has only two ends.
        let interval = exact::encode(&run.shares);
        let ends =
            [interval.low(), interval.high()].map(|it| ratio(&it.numerator, &it.denominator));
        let decimals = (run.information() * LOG10_2 + 2.0).ceil() as usize;
        let end = |index: usize, before, after| {
            let label = Message::new("quiz-interval-end").with("upper", index == 1);
            Gap::real("number", ends[index], decimals).labelled(label).framed(before, after)
        };
        match decimals {
            ..=MAX_DECIMALS => scheme.asking("interval").with([end(0, "[", "; "), end(1, "", ")")]),
            _ => scheme,
        }
    }
}

/// The shortest decimal strictly inside the interval.
fn round_number(interval: &exact::Interval) -> String {
    let (Fraction { numerator: low, denominator }, high) =
        (interval.low(), interval.high().numerator);
    let inside = |places: usize| {
        let scale = num_bigint::BigUint::from(10_u8).pow(places as u32);
        let numerator = &low * &scale / &denominator + 1_u8;
        let is_inside = &numerator * &denominator < &high * &scale;
        is_inside.then(|| number::exactly(&Fraction { numerator, denominator: scale }, places))
    };
    (1..).find_map(inside).unwrap_or_default()
}
