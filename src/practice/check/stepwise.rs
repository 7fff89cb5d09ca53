//! Answers that follow an algorithm step by step: find the first step at which they leave it.

use super::{Answer, Reading, Switch, Verdict, alternatives};
use crate::{
    message::Message,
    practice::{
        sequence::{Sequence, Unit},
        transcript::{self, Transcript},
    },
    rle::packbits,
    trace::{Error, MAX_SYMBOLS, Scenario, Trace},
};

/// How many more steps an answer must follow under other options for that not to be luck.
const TELLING_LEAD: usize = 3;

pub fn check(scenario: &Scenario, trace: &Trace, answer: Answer) -> Result<Verdict, Error> {
    let transcript = Transcript::of(scenario)?;
    let attempts = Reading::all(answer, &transcript);
    let readings: Vec<&Reading> = attempts.iter().flatten().collect();
    if let Some(reading) = matching(&readings, &transcript) {
        let right = about("check-right", reading.unit)
            .with("count", transcript.answer_in(reading.unit).map_or(0, length));
        return Ok(Verdict::right(right).and(reading.note()));
    }

    let first = attempts[0].as_ref().map(|first| (first, transcript.answer_in(first.unit)));
    let mut verdict = match first {
        Ok((reading, Some(expected))) => match same_text(reading, &transcript) {
            Some(verdict) if verdict.correct => return Ok(verdict),
            remark => locate(reading, expected, &transcript, trace)
                .and(remark.into_iter().flat_map(|remark| remark.messages))
                .and(renumbering(reading, &transcript))
                .and(reading.note()),
        },
        Ok((_, None)) => Verdict::wrong(Message::new("check-wrong-form")),
        Err(error) => Verdict::unreadable(error.clone()),
    };

    let reach = |transcript: &Transcript| match first {
        Ok((reading, _)) => (transcript.answer_in(reading.unit))
            .map_or(0, |expected| expected.piece_at(expected.agreement(&reading.values))),
        Err(_) => 0,
    };
    let mut furthest = reach(&transcript) + TELLING_LEAD - 1;
    for switch in alternatives::of(scenario, &readings) {
        if alternatives::adds_to(&switch, &verdict.options) {
            continue;
        }
        let Ok(other) = alternatives::apply(scenario, &switch).and_then(|it| Transcript::of(&it))
        else {
            continue;
        };
        if matching(&readings, &other).is_some() {
            verdict.options.push(switch);
        } else if reach(&other) > furthest {
            (furthest, verdict.nearer) = (reach(&other), Some(switch));
        }
    }
    Ok(with_other_options(verdict, furthest))
}

fn with_other_options(mut verdict: Verdict, furthest: usize) -> Verdict {
    let naming =
        |kind, switch: &Switch| Message::new(kind).with("options", alternatives::name(switch));
    if let Some(switch) = verdict.options.first() {
        if verdict.unreadable.take().is_some() {
            verdict.messages.clear();
        }
        verdict.messages.insert(0, naming("check-right-otherwise", switch));
        verdict.nearer = None;
    } else if let Some(switch) = &verdict.nearer {
        verdict.messages.push(naming("check-nearer", switch).with("count", furthest));
    }
    verdict
}

fn matching<'a>(readings: &[&'a Reading], transcript: &Transcript) -> Option<&'a Reading> {
    readings.iter().copied().find(|reading| {
        transcript.answer_in(reading.unit).is_some_and(|expected| reading.matches(expected))
    })
}

/// Says where the answer leaves the expected one, and what the algorithm does there.
fn locate(
    reading: &Reading,
    expected: &Sequence,
    transcript: &Transcript,
    trace: &Trace,
) -> Verdict {
    let Reading { unit, values, .. } = reading;
    let agreed = expected.agreement(values);
    let piece = expected.piece_at(agreed);
    let position = agreed / unit.size() + 1;
    if piece == expected.pieces() {
        let message = about("check-too-long", *unit)
            .with("count", length(expected))
            .with("found", unit.quote(&values[agreed..]));
        return Verdict { step: Some(trace.step_count() - 1), ..Verdict::wrong(message) };
    }

    let (start, due) = (expected.start(piece), expected.piece(piece));
    let given = transcript.given();
    let detail = |kind| {
        Message::new(kind)
            .with("given", given.unit.quote(given.piece(piece)))
            .with("expected", unit.quote(due))
            .with("found", unit.quote(&values[start..values.len().min(start + due.len())]))
    };
    let messages = match values.get(agreed) {
        Some(_) => {
            [about("check-differs", *unit).with("position", position), detail("check-instead")]
        }
        None => [about("check-too-short", *unit).with("count", position - 1), detail("check-next")],
    };
    let step = transcript::item(trace, piece).and_then(|item| item.step);
    Verdict { step, ..Verdict::default() }.and(messages).and(transcript::narrations(trace, step))
}

/// Runs and packets can be cut in other ways. Any PackBits that is no longer is right too.
fn same_text(reading: &Reading, transcript: &Transcript) -> Option<Verdict> {
    let Reading { unit, values, .. } = reading;
    let bytes = |values: &[u32]| values.iter().map(|&value| value as u8).collect::<Vec<_>>();
    let ours = &transcript.coded.values;
    match unit {
        Unit::Byte => {
            let plain = |values| Some(packbits::unpack(&bytes(values), MAX_SYMBOLS).ok()?.plain);
            let sizes =
                |kind| Message::new(kind).with("count", values.len()).with("best", ours.len());
            (plain(values)? == plain(ours)?).then(|| match values.len() <= ours.len() {
                true => Verdict::right(sizes("check-right-packing")).and(reading.note()),
                false => Verdict::wrong(sizes("check-longer-packing")),
            })
        }
        Unit::Run => {
            let (runs, _) = values.as_chunks::<2>();
            let merged = runs.chunk_by(|one, next| one[0] == next[0]).flat_map(|same| {
                [same[0][0], same.iter().fold(0, |sum, run| run[1].saturating_add(sum))]
            });
            merged.eq(ours.iter().copied()).then(|| Verdict::wrong(Message::new("check-split-run")))
        }
        _ => None,
    }
}

/// Some LZW coders keep codes such as 256 for signals, which shifts every new entry.
fn renumbering(reading: &Reading, transcript: &Transcript) -> Option<Message> {
    let codes = &transcript.coded.values;
    if reading.unit != Unit::Code || reading.values.len() != codes.len() {
        return None;
    }
    let shifts = |of_letters: bool| {
        let pieces = (0..codes.len())
            .filter(move |&at| (transcript.text.piece(at).len() == 1) == of_letters);
        pieces.map(|at| i64::from(reading.values[at]) - i64::from(codes[at]))
    };
    let shift = shifts(false).next().filter(|_| shifts(false).count() > 1)?;
    (shifts(true).all(|it| it == 0) && shifts(false).all(|it| it == shift)).then(|| {
        Message::new("check-renumbered").with("shift", shift.unsigned_abs()).with("up", shift > 0)
    })
}

fn about(kind: &'static str, unit: Unit) -> Message {
    Message::new(kind).with("unit", unit.name())
}

fn length(sequence: &Sequence) -> usize {
    sequence.values.len() / sequence.unit.size()
}
