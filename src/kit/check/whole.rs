//! Marks a whole answer: cuts it into parts, has each one marked, and adds up.

use super::{
    Trials, alternatives,
    assessment::{Assessment, Outcome, Submission},
    measures::Measures,
    packed::Assumptions,
    verdict::{Answer, Switch},
};
use crate::{
    input::{self, Section, Subject},
    kit::{Error, PracticeError, Run, Scenario, Steps, TraceError},
    message::Message,
};

/// A labelled answer has a handful of parts. More of them are the fields of a table's rows.
const MAX_SECTIONS: usize = 12;

/// An answer may have so many bytes, and so many more for each byte of the question.
const MAX_ANSWER: [usize; 2] = [5_000_000, 64];

/// A topic whose answers can be checked.
pub trait Check: Steps + Sized {
    /// One line for the command's help: what an answer may be.
    const ANSWERS: &'static str;

    /// How a student's program is tried. The first whose input the user leaves open is used.
    const TRIALS: &'static [Trials] = &[];

    /// Marks one part of an answer. Fails only when there is no question: an answer that cannot be
    /// read gets a verdict.
    fn check(run: &Run<Self>, given: &Submission) -> Result<Assessment, Error>;

    /// The name of the part that the question is about.
    fn main_part(&self) -> &'static str;

    /// The other parts that an exercise must be given.
    fn asked(&self) -> &'static [&'static str] {
        self.question().map_or(&[], |form| form.parts)
    }

    fn measures(&self) -> Measures {
        Measures::default()
    }

    /// Marks a table that is labelled as the text's counts.
    fn check_counts(_run: &Run<Self>, _typed: &str, _reading: &str) -> Option<Assessment> {
        None
    }

    /// Changes of options that make another question, which the student may have answered.
    fn near_questions(_run: &Run<Self>) -> Vec<Switch> {
        Vec::new()
    }
}

pub fn assess<T: Check>(scenario: &Scenario, given: &Submission) -> Result<Assessment, Error> {
    Assumptions::parse(given.layout)?;
    let run = Run::<T>::new(scenario.clone())?;
    let limit = MAX_ANSWER[0]
        + MAX_ANSWER[1] * scenario.parameters().map(|(_, it)| it.len()).sum::<usize>();
    if given.answer.size() > limit {
        return Ok(Assessment::unreadable(run.main_part(), PracticeError::AnswerTooLong { limit }));
    }
    let original = scenario.get("text").filter(|_| !run.decodes());
    let has_escapes = run.decodes() || original.is_some_and(|text| text.contains('\u{1b}'));
    let plain = given.answer.text().ok().filter(|_| !has_escapes).and_then(input::without_colours);
    let answer = plain.as_deref().map_or(given.answer, Answer::Typed);
    let whole = answer.printable().filter(|_| !run.decodes());
    let lines = whole.map(input::plain_lines);
    let rest = lines.as_deref().map(|it| input::without_dialogue(it, original.unwrap_or_default()));
    // A file of one word may be packed bytes, of which a carriage return is one.
    let rest = rest.filter(|&it| Some(it) != whole && (answer.bytes().is_none() || it.len() > 8));
    let answer = rest.map_or(answer, Answer::Typed);
    let bytes = answer.printable().and_then(input::packed_bytes);
    let answer = bytes.as_ref().map_or(answer, |bytes| Answer::File { bytes, text: None });
    let given = &Submission { answer, ..*given };
    let mut marks = of_parts(&run, given)?;
    if !holds_the_answer(&run, &marks) {
        marks = without_asides(&run, given).unwrap_or(marks);
    }
    if matches!(marks.outcome, Outcome::Wrong | Outcome::Undecided)
        && marks.verdict.options.is_empty()
        && !given.is_brief
        && let Some(mut other) = under_other_questions(&run, given)
    {
        other.verdict.step = marks.verdict.step;
        marks = other;
    }
    let asked = if given.is_exercise { run.asked() } else { &[] };
    for &name in asked {
        if !marks.has(name) && marks.outcome != Outcome::Unreadable {
            // `correct` speaks of what was given.
            let correct = marks.verdict.correct;
            marks = marks.with(Assessment::missing(name));
            marks.verdict.correct = correct;
        }
    }
    if marks.outcome == Outcome::Partial {
        marks.verdict.messages.insert(0, Message::new("check-partial"));
    }
    Ok(marks)
}

fn of_parts<T: Check>(run: &Run<T>, given: &Submission) -> Result<Assessment, Error> {
    let is_symbol = |label: &str| {
        let mut tables = run.scenario.parameters().filter(|&(name, _)| name != "text");
        tables.any(|(_, table)| table.split(|c: char| !c.is_alphabetic()).any(|word| word == label))
    };
    let mut sections = match given.answer.printable() {
        // A decoded text or a sentence may hold any word.
        Some(text) if !["text", "kind"].contains(&run.main_part()) => {
            input::sections(text, &is_symbol)
        }
        _ => Vec::new(),
    };
    if sections.iter().filter(|it| it.subject != Subject::Original).count() > MAX_SECTIONS
        || matches!(&sections[..], [only] if only.subject == Subject::Unnamed)
    {
        sections.clear();
    }
    let mut apart = Vec::new();
    for &(label, text) in given.parts.iter().filter(|(_, text)| !text.trim().is_empty()) {
        let subject = if label == "proof" { Some(Subject::Coded) } else { Subject::of(label) };
        let subject = subject.ok_or_else(|| TraceError::UnknownOption {
            found: label.into(),
            known: "size, cost, ratio, average, entropy, counts, bits, proof".into(),
        })?;
        apart.push(Section { subject, label, text });
    }

    let measures = run.measures();
    let is_blank =
        given.answer.text().is_ok_and(|text| text.trim().is_empty()) && !apart.is_empty();
    let mut marked = Vec::new();
    if sections.is_empty() && !is_blank {
        marked.push((None, of_one_part(run, given, &measures)?));
    }
    let mut earlier = given.answer.printable().filter(|_| !marked.is_empty());
    let is_labelled = |it: &Section| matches!(it.subject, Subject::Code | Subject::Coded);
    let has_labels = sections.iter().any(is_labelled);
    let mut unchecked = Vec::new();
    sections.extend(apart);
    sections.sort_by_key(|section| section.subject.is_number());
    let strings: Vec<_> = sections.iter().map(|section| input::unquoted(section.text)).collect();
    for (Section { subject, label, text }, string) in sections.into_iter().zip(&strings) {
        let text = string.as_deref().unwrap_or(text);
        let is_length = subject == Subject::Size
            && label.eq_ignore_ascii_case("total")
            && measures.is_length(text);
        let mark = match subject {
            Subject::Original => None,
            Subject::Counts => T::check_counts(run, text, given.reading),
            _ if subject.is_number() => {
                measures.mark(subject, text).filter(|it| it.is_right() || !is_length)
            }
            _ => {
                Some(T::check(run, &Submission { answer: Answer::Typed(text), earlier, ..*given })?)
            }
        };
        let name = input::excerpt(if label.is_empty() { text.trim() } else { label });
        let Some(mark) = mark else {
            unchecked.push(name);
            continue;
        };
        let is_readable = mark.outcome != Outcome::Unreadable;
        if is_readable && mark.has(run.main_part()) {
            earlier = Some(text);
        }
        // Beside its labelled results, a program may print anything: a banner, a dictionary, a tree.
        let may_be_aside = match subject {
            Subject::Unnamed => has_labels && !mark.is_right(),
            Subject::Code => !is_readable,
            _ => false,
        };
        marked.push((may_be_aside.then_some(name), mark));
    }
    let answers = |mark: &Assessment| {
        mark.has(run.main_part()) || mark.parts.iter().any(|part| !is_side_part(part.name))
    };
    let is_answered = marked.iter().any(|(aside, mark)| aside.is_none() && answers(mark));
    let has_main = marked.iter().any(|(aside, mark)| aside.is_none() && mark.has(run.main_part()));
    marked.retain(|(aside, mark)| {
        let adds = !has_main && mark.has(run.main_part()) && mark.outcome != Outcome::Unreadable;
        let aside = aside.as_ref().filter(|_| is_answered && !adds);
        unchecked.extend(aside.cloned());
        aside.is_none()
    });
    let Some(mut marks) = marked.into_iter().map(|(_, mark)| mark).reduce(Assessment::with) else {
        return T::check(run, given);
    };
    if !answers(&marks) {
        marks = marks.with(Assessment::missing(run.main_part()));
    }
    let note = |found| Message::new("check-unchecked").with("found", found);
    Ok(marks.and(unchecked.into_iter().take(3).map(note)))
}

fn is_side_part(name: &str) -> bool {
    ["size", "cost", "ratio", "average", "entropy", "counts", "lengths"].contains(&name)
}

/// An answer with no labels. If it is one number, that may be a size rather than bits or a code.
fn of_one_part<T: Check>(
    run: &Run<T>,
    given: &Submission,
    measures: &Measures,
) -> Result<Assessment, Error> {
    let marks = T::check(run, given)?;
    let number = given.answer.printable().filter(|text| input::is_lone_number(text));
    let alone = number
        .filter(|_| !marks.is_right() && marks.verdict.options.is_empty() && !run.decodes())
        .and_then(|text| {
            let may_be_bits = text.trim().bytes().all(|byte| b"01,".contains(&byte));
            let is_a_start = marks.verdict.messages.iter().any(|it| it.kind == "check-too-short");
            let is_explained = may_be_bits || is_a_start || is_side_part(run.main_part());
            measures.mark_alone(text).filter(|mark| mark.is_right() || !is_explained)
        });
    Ok(alone.unwrap_or(marks))
}

/// Whether what was asked is there and right, if only under other options.
fn holds_the_answer<T: Check>(run: &Run<T>, marks: &Assessment) -> bool {
    let is_asked = |name| !is_side_part(name) || is_side_part(run.main_part());
    let mut right = marks.parts.iter().filter(|part| part.outcome == Outcome::Right);
    right.any(|part| is_asked(part.name)) || !marks.verdict.options.is_empty()
}

/// The marks of a right answer that has other words around it.
fn without_asides<T: Check>(run: &Run<T>, given: &Submission) -> Option<Assessment> {
    let in_question = |word: &str| run.scenario.parameters().any(|(_, value)| value.contains(word));
    // In a sentence, any word may turn the meaning round.
    let typed = given.answer.printable().filter(|_| run.main_part() != "kind")?;
    let listed = input::without_and(typed).filter(|_| !run.decodes());
    let trimmings = input::trimmings(typed, &in_question).into_iter().skip(1);
    let trimmings =
        trimmings.chain(listed.iter().flat_map(|it| input::trimmings(it, &in_question)));
    // What follows a decoded text may be more of it, wrongly decoded.
    let mut trimmings = trimmings.filter(|[.., after]| after.is_empty() || !run.decodes());
    trimmings.find_map(|[before, kept, after]| {
        let marks = of_parts(run, &Submission { answer: Answer::Typed(kept), ..*given }).ok()?;
        let asides = [before, after].map(str::trim).into_iter().filter(|it| !it.is_empty());
        let note = |aside| Message::new("check-unchecked").with("found", input::excerpt(aside));
        holds_the_answer(run, &marks).then(|| marks.and(asides.map(note)))
    })
}

/// Says so if the answer is right for a question that is nearly this one.
fn under_other_questions<T: Check>(run: &Run<T>, given: &Submission) -> Option<Assessment> {
    let text = run.scenario.get("text").unwrap_or_default();
    let line = text.strip_suffix('\n').map(|line| line.strip_suffix('\r').unwrap_or(line));
    let without_break = line.map(|line| Switch::from([("text", line.to_owned())]));
    without_break.into_iter().chain(T::near_questions(run)).find_map(|switch| {
        let other = Run::<T>::new(alternatives::apply(&run.scenario, &switch).ok()?).ok()?;
        let marks = of_parts(&other, given).ok().filter(Assessment::is_right)?;
        let message = match switch.contains_key("text") {
            true => Message::new("check-right-without-break"),
            false => {
                Message::new("check-right-otherwise").with("options", alternatives::name(&switch))
            }
        };
        let mut wrong = Assessment::marked(marks.parts[0].name, false, message);
        wrong.verdict.options.push(switch);
        Some(Assessment { file: marks.file, ..wrong })
    })
}
