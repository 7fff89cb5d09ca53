//! Any number that decodes to the text is right, and so is the interval itself.

use super::{
    ArithmeticSteps,
    coder::{Coder, Method},
    given::ModelKind,
    narration::between,
    number::{self, Sent},
};
use crate::{
    arithmetic::{
        exact::{self, Ending, Fraction, Interval},
        registers::Flush,
    },
    bits::BitString,
    choice::Choice,
    input,
    kit::{
        check::{
            alternatives::{each, product, values},
            decoded_text,
        },
        *,
    },
    order,
};

/// How far from an interval's end a rounded one may be, as a part of the width.
const ROUNDING: f64 = 0.02;

impl Check for ArithmeticSteps {
    const ANSWERS: &str = "Bits or a number in the last interval, or that interval";

    fn check(run: &Run<Self>, given: &Submission) -> Result<Assessment, Error> {
        if run.text.is_empty() {
            return Err(PracticeError::NothingToAnswer.into());
        } else if run.decodes() {
            let before_end =
                run.text.strip_suffix(run.alphabet.end.as_slice()).unwrap_or(&run.text);
            let texts = [&run.text[..], before_end].map(|text| run.transcript_of(text));
            return Ok(decoded_text(&run.trace, given.answer, &texts, |_, position| 1 + position));
        }
        if given.answer.printable().is_some_and(|typed| typed.trim().is_empty()) {
            return Ok(Assessment::missing("number"));
        }
        let claims = match Claim::all(given.answer, run.has_registers()) {
            Ok(claims) => claims,
            Err(error) => return Ok(Assessment::unreadable("number", error)),
        };
        let marks = claims.iter().map(|claim| {
            let part = if let Claim::Ends(_) = claim { "interval" } else { "number" };
            let verdict = claim.judge(run);
            let others = if verdict.correct { Vec::new() } else { usual_options(run) };
            // A short text has so wide an interval that a wrong number may fall in it by luck.
            let is_telling =
                |other: &Run<Self>| other.information() > 4.0 && claim.judge(other).correct;
            verdict.unless_under(run, others, is_telling).on(part)
        });
        Ok(marks.reduce(Assessment::with).unwrap_or_else(|| Assessment::missing("number")))
    }

    fn main_part(&self) -> &'static str {
        if self.decodes() { "text" } else { "number" }
    }
}

enum Claim {
    Ends([Fraction; 2]),
    /// Each way to read one number, the likeliest first.
    Number(Vec<Sent>),
}

impl Claim {
    /// An interval, a number, or the one and then the other.
    fn all(answer: Answer, has_registers: bool) -> Result<Vec<Self>, Error> {
        let packed = answer.bytes().map(|bytes| Sent::of_bits(BitString::from_bytes(bytes)));
        let Some(typed) = answer.printable() else {
            return Ok(vec![Self::Number(Vec::from_iter(packed))]);
        };
        let (ends, rest) =
            read_interval(typed).map_or((None, typed), |(ends, rest)| (Some(ends), rest));
        let mut claims = Vec::from_iter(ends.map(Self::Ends));
        if rest.contains(|c: char| c.is_ascii_digit()) || claims.is_empty() {
            let rest = rest.trim_start_matches(|c: char| c.is_whitespace() || ",;:→".contains(c));
            let mut readings =
                Vec::from_iter([Sent::parse(rest)?].into_iter().chain(Sent::as_binary(rest)));
            // Registers read only bits, so for them `0.011` is binary.
            readings.rotate_right(usize::from(has_registers));
            claims.push(Self::Number(readings));
        }
        Ok(claims)
    }

    fn judge(&self, run: &Run<ArithmeticSteps>) -> Verdict {
        match self {
            Self::Ends(ends) => judge_ends(run, ends),
            Self::Number(readings) => {
                let verdicts = readings.iter().map(|sent| judge_number(run, sent));
                verdicts.min_by_key(|verdict| !verdict.correct).unwrap_or_default()
            }
        }
    }
}

/// `[0.4, 0.5)` or `[0,4 ; 0,5[`, and what follows it.
fn read_interval(typed: &str) -> Option<([Fraction; 2], &str)> {
    let inside = input::without_label(typed).trim_start().strip_prefix(['[', '('])?;
    let (inside, rest) = inside.split_once([')', '[', ']'])?;
    let (low, high) = [";", ", ", ","].iter().find_map(|mark| inside.split_once(mark))?;
    let ends = [number::parse_number(low)?, number::parse_number(high)?];
    inside.contains(['.', '/', ';']).then_some((ends, rest))
}

/// Whether these are the interval's ends, exact or rounded.
pub fn are_ends_of(interval: &Interval, ends: &[Fraction; 2]) -> [bool; 2] {
    [0, 1].map(|end| (number::along(&ends[end], interval) - end as f64).abs() <= ROUNDING)
}

fn judge_ends(run: &Run<ArithmeticSteps>, ends: &[Fraction; 2]) -> Verdict {
    if run.has_registers() {
        return Verdict::wrong(Message::new("check-wrong-form"));
    }
    // Both ends lie within every interval up to the first symbol that went wrong.
    let mut interval = exact::encode(&[]);
    let holds_both = |&&share: &&_| {
        interval.narrow(share);
        ends.iter().all(|end| (-ROUNDING..=1.0 + ROUNDING).contains(&number::along(end, &interval)))
    };
    let agreed = run.shares.iter().take_while(holds_both).count();
    if agreed == run.text.len() && are_ends_of(&interval, ends) == [true; 2] {
        return Verdict::right(between("check-arithmetic-interval", run.coder.ends(&interval)));
    }
    let position = agreed.min(run.text.len() - 1);
    Verdict::wrong(Message::new("check-arithmetic-ends").with("position", position + 1))
        .at(&run.trace, 1 + position)
}

pub fn judge_number(run: &Run<ArithmeticSteps>, sent: &Sent) -> Verdict {
    let decoded = match run.coder.method.decode(sent, run.alphabet.model()) {
        Ok(decoded) => decoded,
        Err(error) => return Verdict::unreadable(error.into()),
    };
    let differs = |(_, (read, due)): &(usize, (u32, &u32))| read != *due;
    if let Some((position, (read, _))) = decoded.zip(&run.text).enumerate().find(differs) {
        let message = (Message::new("check-arithmetic-outside").with("position", position + 1))
            .with("found", run.alphabet.source.palette.glyph(read))
            .with("symbol", run.glyph(position));
        return Verdict::wrong(message).at(&run.trace, 1 + position);
    }
    // The rule in force is named first, if several give these bits.
    let rules: Vec<(&str, Method)> = match run.coder.method {
        Method::Exact(own) => {
            [own].iter().chain(Ending::ALL).map(|&it| (it.name(), Method::Exact(it))).collect()
        }
        Method::Registers { range, flush } => {
            let method = |&flush: &Flush| (flush.name(), Method::Registers { range, flush });
            [flush].iter().chain(Flush::ALL).map(method).collect()
        }
    };
    let gives = |method| Coder::new(method, &run.shares).is_ok_and(|it| Some(it.bits) == sent.bits);
    let place = || match number::along(&sent.number, &exact::encode(&run.shares)) {
        0.0 => "lower-end",
        0.5 => "middle",
        _ => "other",
    };
    let rule = match rules.into_iter().find(|&(_, method)| gives(method)) {
        Some((name, _)) => name,
        None if run.has_registers() => "other",
        None => place(),
    };
    Verdict::right(Message::new("check-arithmetic-inside").with("rule", rule))
}

/// The other kind of model, the other usual orders of the symbols, and the usual registers.
fn usual_options(run: &Run<ArithmeticSteps>) -> Vec<Switch> {
    let (source, entries) = (&run.alphabet.source, run.alphabet.source.entries());
    let mut first_seen = vec![usize::MAX; entries.len()];
    (0..run.text.len())
        .rev()
        .for_each(|position| first_seen[run.text[position] as usize] = position);
    let orders = [
        order::by_key(entries.len(), |symbol| &source.labels[symbol]),
        order::by_key(entries.len(), |symbol| first_seen[symbol]),
        order::by_key(entries.len(), |symbol| std::cmp::Reverse(&source.weights[symbol])),
        (0..entries.len()).rev().collect(),
    ];
    let written = |order: &Vec<usize>| {
        input::format_pairs(
            &order.iter().map(|&symbol| entries[symbol].clone()).collect::<Vec<_>>(),
        )
    };
    let reordered = each("weights", orders.iter().filter(|order| !order.is_sorted()).map(written));
    let models =
        product(&[[vec![Switch::new()], reordered].concat(), values::<ModelKind>("model")]);
    [models, each("precision", ["", "8", "16", "32"])].concat()
}
