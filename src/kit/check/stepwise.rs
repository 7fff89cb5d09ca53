//! Answers that follow an algorithm step by step: find the first step at which they leave it.

use super::{
    alternatives,
    assessment::{Assessment, Submission},
    packed::Assumptions,
    payload::{framed, payload},
    reading::Reading,
    verdict::{Switch, Verdict},
};
use crate::{
    kit::{Run, Sequence, Steps, Transcript, Unit},
    message::Message,
};

/// How many more steps an answer must follow under other options for that not to be luck.
const TELLING_LEAD: usize = 3;

/// A topic that goes through a text piece by piece.
pub trait Stepwise: Steps + Sized {
    /// The result's first strip must have one item for each of its pieces.
    fn transcript(&self) -> Transcript;

    /// Other options that may give the answer, smallest change first.
    fn alternatives(_run: &Run<Self>, _readings: &[&Reading]) -> Vec<Switch> {
        Vec::new()
    }

    /// The options that write an answer as this one was written.
    fn notation(_reading: &Reading) -> Switch {
        Switch::new()
    }

    /// On an answer that leaves the transcript: why it is right all the same, or a remark on it.
    fn second_opinion(_reading: &Reading, _transcript: &Transcript) -> Option<Verdict> {
        None
    }

    /// What happened before `piece` that may explain why an answer leaves it after `agreed` values.
    fn earlier_causes(_run: &Run<Self>, _piece: usize, _agreed: usize) -> Vec<Message> {
        Vec::new()
    }
}

pub fn check<T: Stepwise>(run: &Run<T>, given: &Submission) -> Assessment {
    let transcript = run.transcript();
    let part = if transcript.decoding { "text" } else { transcript.coded.unit.name() };
    let assumed = Assumptions::parse(given.layout).unwrap_or_default();
    let bytes = given.answer.bytes().filter(|_| !transcript.decoding);
    let is_packed = given.answer.printable().is_none() || !assumed.is_empty();
    let mut attempts = Reading::all(given.answer, &transcript);
    if bytes.is_some() && !assumed.is_empty() && transcript.answer_in(Unit::Bit).is_some() {
        attempts.clear();
    }
    let held = |transcript: &Transcript| {
        let file = bytes.and_then(|bytes| framed(bytes, transcript, &assumed));
        file.filter(|file| is_packed || file.unknown_bits() == 0)
    };
    let right = |unit| {
        about("check-right", unit).with("count", transcript.answer_in(unit).map_or(0, length))
    };
    if let Some(reading) = matching(attempts.iter().flatten(), &transcript) {
        let file = if is_packed && reading.unit == Unit::Bit { held(&transcript) } else { None };
        return Assessment {
            file,
            ..Verdict::right(right(reading.unit)).and(reading.note()).on(part)
        };
    } else if let file @ Some(_) = held(&transcript) {
        return Assessment { file, ..Verdict::right(right(Unit::Bit)).on(part) };
    }

    let mut file = None;
    if let Some((reading, anatomy)) =
        bytes.filter(|_| is_packed).and_then(|it| payload(it, &transcript, &assumed))
    {
        let has_trailer =
            transcript.answer_in(Unit::Bit).is_some_and(|it| reading.ends_a_byte_with(it));
        if has_trailer && assumed.number("trailer").is_none() {
            let marks = Assessment::undecided(part, Message::new("check-file-trailer"));
            return Assessment { file: Some(anatomy), ..marks };
        }
        attempts.insert(0, Ok(reading));
        file = Some(anatomy);
    }
    let first = attempts[0].as_ref().map(|first| (first, transcript.answer_in(first.unit)));
    let mut verdict = match first {
        Ok((reading, Some(expected))) => match T::second_opinion(reading, &transcript) {
            Some(verdict) if verdict.correct => return verdict.on(part),
            remark => locate(run, &reading.values, expected, &transcript)
                .and(remark.into_iter().flat_map(|remark| remark.messages))
                .and(reading.note()),
        },
        Ok((_, None)) => Verdict::wrong(Message::new("check-wrong-form")),
        Err(error) => Verdict::unreadable(error.clone()),
    };
    if given.is_brief {
        return Assessment { file, ..verdict.on(part) };
    }

    let reach = |transcript: &Transcript| {
        let Ok((reading, _)) = first else { return 0 };
        let under = reading.under(transcript);
        let values = &under.as_ref().unwrap_or(reading).values;
        transcript.answer_in(reading.unit).map_or(0, |it| it.piece_at(it.agreement(values)))
    };
    let mut furthest = reach(&transcript) + TELLING_LEAD - 1;
    // A file that reads as text is no packed one under any options.
    let is_typed = !is_packed && attempts[0].is_ok();
    let readings: Vec<&Reading> =
        attempts.iter().flatten().filter(|it| !is_typed || !it.is_of_file()).collect();
    for mut switch in T::alternatives(run, &readings) {
        if switch.is_empty() || alternatives::adds_to(&switch, &verdict.options) {
            continue;
        }
        let Ok(other) = alternatives::apply(&run.scenario, &switch).and_then(Run::<T>::new) else {
            continue;
        };
        let other = other.transcript();
        let anatomy = held(&other);
        let reading = matching(readings.iter().copied(), &other);
        if anatomy.is_some() || reading.is_some() {
            if verdict.options.is_empty() {
                file = anatomy;
            }
            switch.extend(reading.map(T::notation).unwrap_or_default());
            if !alternatives::adds_to(&switch, &verdict.options) {
                verdict.options.push(switch);
            }
        } else if reach(&other) > furthest {
            (furthest, verdict.nearer) = (reach(&other), Some(switch));
        }
    }
    Assessment { file, ..with_other_options(verdict, furthest).on(part) }
}

pub(super) fn with_other_options(mut verdict: Verdict, furthest: usize) -> Verdict {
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

fn matching<'a>(
    mut readings: impl Iterator<Item = &'a Reading>,
    transcript: &Transcript,
) -> Option<&'a Reading> {
    readings.find(|reading| {
        // Codes are the same in either base.
        let unit = if reading.unit.name() == transcript.answer().unit.name() {
            transcript.answer().unit
        } else {
            reading.unit
        };
        let under = reading.under(transcript);
        transcript
            .answer_in(unit)
            .is_some_and(|expected| under.as_ref().unwrap_or(reading).matches(expected))
    })
}

/// Says where the answer leaves the expected one, and what the algorithm does there.
fn locate<T: Stepwise>(
    run: &Run<T>,
    values: &[u32],
    expected: &Sequence,
    transcript: &Transcript,
) -> Verdict {
    let (messages, piece) = departure(values, expected, transcript);
    let verdict = Verdict::default().and(messages);
    if piece == expected.pieces() {
        return Verdict { step: Some(run.trace.last_step()), ..verdict };
    }
    let (step, agreed) =
        (run.trace.item(piece).and_then(|item| item.step), expected.agreement(values));
    let causes = (agreed < values.len())
        .then(|| T::earlier_causes(run, piece, agreed - expected.start(piece)));
    Verdict { step, ..verdict }.and(run.trace.told(step)).and(causes.into_iter().flatten())
}

/// Says where `values` leave the expected ones, and gives that piece.
pub fn departure(
    values: &[u32],
    expected: &Sequence,
    transcript: &Transcript,
) -> (Vec<Message>, usize) {
    let (unit, agreed) = (expected.unit, expected.agreement(values));
    let piece = expected.piece_at(agreed);
    let position = agreed / unit.size() + 1;
    if piece == expected.pieces() {
        let message = about("check-too-long", unit).with("count", length(expected));
        return (vec![message.with("found", unit.quote(&values[agreed..]))], piece);
    }

    let (start, due) = (expected.start(piece), expected.piece(piece));
    let given = transcript.given();
    let detail = |kind| {
        // A signal is sent for no symbol at all.
        Message::new(if given.piece(piece).is_empty() { "check-signal" } else { kind })
            .with("given", given.unit.quote(given.piece(piece)))
            .with("expected", unit.quote(due))
            .with("found", unit.quote(&values[start..values.len().min(start + due.len())]))
    };
    let messages = match values.get(agreed) {
        Some(_) => {
            [about("check-differs", unit).with("position", position), detail("check-instead")]
        }
        None => [about("check-too-short", unit).with("count", position - 1), detail("check-next")],
    };
    (messages.into(), piece)
}

fn about(kind: &'static str, unit: Unit) -> Message {
    Message::new(kind).with("unit", unit.name())
}

fn length(sequence: &Sequence) -> usize {
    sequence.values.len() / sequence.unit.size()
}
