//! The mark of one answer. What the checker cannot read or decide is set aside, never given 0.

use super::{
    headings,
    results::{MarkedAnswer, MarkedPart, Mistake},
    sheet::{Reply, is_blank},
};
use crate::{
    input,
    kit::{
        Answer, Assessment, Submission,
        check::Outcome,
        exercise::{Expected, Gap},
    },
    message::{Fact, Message},
    practice::{
        check::assess,
        paper::{Question, Setting, hundredths},
    },
    trace::{Error, Link},
};

/// What a student may add to an answer without its being the answer.
const EXTRAS: &str =
    "size cost ratio average entropy counts lengths efficiency redundancy variance";
const MAX_SENTENCES: usize = 3;

/// An answer as the checker takes it.
struct Given<'a> {
    main: String,
    side: String,
    /// The gaps that were asked, each with what was typed in it. There are none on paper.
    gaps: Vec<(&'a Gap, &'a str)>,
}

pub(super) fn answer(
    question: &Question,
    setting: Option<&Setting>,
    reply: &Reply,
    site: &str,
) -> Result<MarkedAnswer, Error> {
    let cells = [&reply.main, &reply.side].into_iter().flatten().filter(|cell| !is_blank(cell));
    let typed = cells.map(|cell| cell.trim()).collect::<Vec<_>>().join("\n");
    let names = setting.map_or(&[""][..], |it| &it.scheme.parts);
    let all = |outcome| names.iter().map(|&name| (name, outcome)).collect();
    let link = setting
        .filter(|_| reply.doubt.is_none())
        .map(|it| it.exercise.link.clone())
        .unwrap_or_default();
    let aside = |reason| (all(Outcome::Undecided), Some(Mistake::new(vec![reason], link.clone())));
    let (outcomes, mistake) = match (&reply.doubt, setting) {
        (Some(doubt), _) => aside(doubt.clone()),
        _ if reply.main.is_none() && reply.is_blank() => aside(Message::new("mark-not-in-file")),
        _ if reply.is_blank() => (all(Outcome::Missing), None),
        _ if let Some(reason) = damage(&typed, expected(question, setting)) => aside(reason),
        (None, Some(setting)) => match Given::new(setting, reply) {
            Some(given) => given.judge(setting, site)?,
            None => aside(Message::new("mark-other-paper")),
        },
        (None, None) => match compare(&typed, &question.answers) {
            Some(true) => (all(Outcome::Right), None),
            Some(false) => {
                let wrong = Message::new("mark-other-number")
                    .with("expected", question.answers[0].as_str());
                (all(Outcome::Wrong), Some(Mistake::new(vec![wrong], String::new())))
            }
            None => {
                aside(Message::new("mark-by-hand").with("expected", !question.answers.is_empty()))
            }
        },
    };
    let share = question.marks / outcomes.len() as f64;
    let worth = |outcome| match outcome {
        Outcome::Right => Some(share),
        Outcome::Partial => Some(share / 2.0),
        Outcome::Wrong | Outcome::Missing => Some(0.0),
        Outcome::Unreadable | Outcome::Undecided => None,
    };
    let part = |&(name, outcome): &(&'static str, Outcome)| MarkedPart {
        name,
        outcome,
        marks: worth(outcome).map(hundredths),
    };
    let is_set_aside = reply.by_hand.is_none() && outcomes.iter().any(|it| worth(it.1).is_none());
    let given: f64 = outcomes.iter().filter_map(|it| worth(it.1)).sum();
    let open = outcomes.iter().filter(|it| worth(it.1).is_none()).count();
    Ok(MarkedAnswer {
        variant: reply.variant,
        typed,
        marks: hundredths(reply.by_hand.unwrap_or(given)),
        is_set_aside,
        undecided: if is_set_aside { hundredths(share * open as f64) } else { 0.0 },
        is_by_hand: reply.by_hand.is_some(),
        parts: outcomes.iter().map(part).collect(),
        mistake,
    })
}

type Judged = (Vec<(&'static str, Outcome)>, Option<Mistake>);

impl<'a> Given<'a> {
    /// Nothing if a quiz's response has another number of gaps than the question.
    fn new(setting: &'a Setting, reply: &'a Reply) -> Option<Self> {
        let [main, side] = [&reply.main, &reply.side]
            .map(|it| it.as_deref().filter(|it| !is_blank(it)).unwrap_or_default());
        let gaps = &setting.scheme.gaps;
        // Several numbers in one cell are given in the order that they are asked for.
        let numbers: Vec<&str> = main
            .split([' ', ';', '\n'])
            .map(|it| it.trim_end_matches(','))
            .filter(|it| !it.is_empty())
            .collect();
        let are_numbers = gaps.iter().all(|gap| matches!(gap.expected, Expected::Number { .. }))
            && numbers.iter().all(|it| input::Amount::parse(it).is_some())
            && [numbers.len(), setting.scheme.parts.len()] == [gaps.len(); 2]
            && gaps.len() > 1
            && side.is_empty();
        // Without its statement, a response of Moodle's is told from an essay by its form.
        let fits = |gap: &Gap| match gap.expected {
            Expected::Number { .. } => input::Amount::parse(main.trim()).is_some(),
            _ => gap.expected.accepts(main),
        };
        let chief = gaps.get(setting.scheme.chief);
        let chief = chief.filter(|gap| reply.is_from_quiz || reply.is_from_moodle && fits(gap));
        let asked: Vec<(&Gap, &str)> = match cloze_responses(main) {
            Some(responses) if responses.len() == gaps.len() => {
                gaps.iter().zip(responses).collect()
            }
            Some(_) => return None,
            None if let Some(gap) = chief => vec![(gap, main)],
            None if are_numbers => gaps.iter().zip(numbers).collect(),
            None => return Some(Self { main: main.into(), side: side.into(), gaps: Vec::new() }),
        };
        let mut given = Self { main: String::new(), side: String::new(), gaps: Vec::new() };
        for gap in gaps {
            let typed = asked.iter().find(|it| std::ptr::eq(it.0, gap)).map(|it| it.1);
            let value =
                typed.filter(|it| !gap.expected.accepts(it)).unwrap_or(gap.expected.written());
            let cell =
                if setting.side() == Some(gap.part) { &mut given.side } else { &mut given.main };
            if !value.trim().is_empty() {
                *cell += &[&gap.frame[0], value, &gap.frame[1]].concat();
            }
        }
        Some(Self { gaps: asked, ..given })
    }

    fn judge(&self, setting: &Setting, site: &str) -> Result<Judged, Error> {
        let (scenario, names) = (&setting.exercise.scenario, &setting.scheme.parts);
        // A proof is only asked of an ambiguous code.
        let side = setting
            .side()
            .filter(|side| names.contains(side))
            .map(|side| (side, self.side.as_str()));
        let side = Vec::from_iter(side.filter(|it| !it.1.is_empty()));
        let submission = Submission {
            parts: &side,
            is_exercise: true,
            ..Submission::new(Answer::Typed(&self.main))
        };
        let marks = assess(scenario, &submission)?;
        let is_unclear = matches!(marks.outcome, Outcome::Unreadable | Outcome::Undecided);
        let on_paper = |name| match outcome_of(name, names, &marks) {
            Outcome::Right => Outcome::Right,
            _ if self.main.is_empty() && setting.side() != Some(name) => Outcome::Missing,
            // The part may be somewhere in what could not be read.
            Outcome::Missing if is_unclear && !self.main.is_empty() => marks.outcome,
            found => found,
        };
        let in_gaps = |name| {
            let gaps = || self.gaps.iter().filter(|(gap, _)| gap.part == name);
            gaps().next().map(|_| match outcome_of(name, names, &marks) {
                _ if gaps().all(|(gap, typed)| gap.expected.accepts(typed)) => Outcome::Right,
                _ if gaps().all(|(_, typed)| typed.trim().is_empty()) => Outcome::Missing,
                Outcome::Missing => Outcome::Wrong,
                found => found,
            })
        };
        let outcome =
            |name| Some((name, if self.gaps.is_empty() { on_paper(name) } else { in_gaps(name)? }));
        let outcomes: Vec<_> = names.iter().copied().filter_map(outcome).collect();
        let faulty = outcomes.iter().find(|it| !matches!(it.1, Outcome::Right | Outcome::Missing));
        let lacking = outcomes.iter().find(|it| it.1 == Outcome::Missing);
        let Some(&(part, outcome)) = faulty.or(lacking) else { return Ok((outcomes, None)) };
        let is_main = part == names[0] && outcome != Outcome::Missing;
        let messages = match outcome {
            Outcome::Missing => vec![
                Message::new("mark-part-missing")
                    .with("part", Message::new("paper-part").with("part", part)),
            ],
            _ => sentences(&marks, is_main),
        };
        let link = Link { scenario: scenario.clone(), step: marks.verdict.step };
        let mistake = Mistake {
            part,
            step: link.step,
            cause: marks.verdict.unreadable.map(|error| error.described()),
            options: marks.verdict.options.into_iter().next().filter(|_| is_main),
            ..Mistake::new(messages, format!("{site}{link}"))
        };
        Ok((outcomes, Some(mistake)))
    }
}

/// The main part may be given in other terms: a code by its bits, or a number by its interval.
fn outcome_of(name: &str, names: &[&str], marks: &Assessment) -> Outcome {
    let named = |name: &str| marks.parts.iter().find(|it| it.name == name).map(|it| it.outcome);
    if let Some(outcome) = named(name).filter(|&it| it != Outcome::Missing || name != names[0]) {
        return outcome;
    } else if name != names[0] {
        return Outcome::Missing;
    }
    let is_extra = |name| EXTRAS.split(' ').any(|it| it == name);
    let others = marks.parts.iter().filter(|it| !names.contains(&it.name) && !is_extra(it.name));
    let others: Vec<Outcome> = others.map(|it| it.outcome).collect();
    let has = |outcome| others.contains(&outcome);
    match others[..] {
        // Bits that read in two ways say what kind a code is.
        [] if let Some(proof) = named("proof").filter(|&it| it != Outcome::Missing) => proof,
        // What was given in its place is wrong, or cannot be read.
        [] if marks.parts.iter().all(|it| !names.contains(&it.name)) && !marks.is_right() => {
            marks.outcome
        }
        [] => Outcome::Missing,
        _ if has(Outcome::Unreadable) || has(Outcome::Undecided) => Outcome::Undecided,
        _ if others.iter().all(|&it| it == Outcome::Right) => Outcome::Right,
        _ if has(Outcome::Right) => Outcome::Partial,
        _ => Outcome::Wrong,
    }
}

/// What the verdict says of the main part, or else of the other one, which comes last.
fn sentences(marks: &Assessment, is_main: bool) -> Vec<Message> {
    let says = |message: &Message, is_right: bool| {
        message.facts.get("right") == Some(&Fact::from(is_right))
    };
    let is_aside = |it: &Message| {
        ["check-partial", "check-part-missing", "check-unchecked"].contains(&it.kind)
    };
    let all: Vec<&Message> =
        marks.verdict.messages.iter().filter(|it| !is_aside(it) && !says(it, true)).collect();
    let chosen: Vec<&Message> = match is_main {
        true => all
            .iter()
            .take(1)
            .chain(all.iter().skip(1).filter(|it| !says(it, false)))
            .copied()
            .collect(),
        false if let Some(measure) = all.iter().rfind(|it| says(it, false)) => vec![measure],
        // The player's own sentence may follow the checker's.
        false => {
            all[all.iter().rposition(|it| it.kind.starts_with("check-")).unwrap_or(0)..].into()
        }
    };
    chosen.into_iter().take(MAX_SENTENCES).cloned().collect()
}

/// The gaps of `part 1: 010; part 2: 23`, as Moodle reports them in English or French.
fn cloze_responses(cell: &str) -> Option<Vec<&str>> {
    let word = ["partie", "part"].into_iter().find(|word| cell.trim_start().starts_with(word))?;
    let after_colon = |text| str::trim_start(text).strip_prefix(':');
    let mut rest =
        after_colon(cell.trim_start().strip_prefix(word)?.trim_start().strip_prefix('1')?)?;
    let mut responses = Vec::new();
    while let Some((response, after)) =
        rest.split_once(&format!("; {word} {}", responses.len() + 2))
    {
        responses.push(response.trim());
        rest = after_colon(after)?;
    }
    responses.push(rest.trim());
    Some(responses)
}

fn expected<'a>(question: &'a Question, setting: Option<&'a Setting>) -> &'a str {
    setting.map(|it| &it.exercise.answer).or(question.answers.first()).map_or("", String::as_str)
}

/// A spreadsheet takes bits for a number: it drops their first zeros, and keeps 15 digits.
fn damage(typed: &str, expected: &str) -> Option<Message> {
    const DIGITS_KEPT: usize = 15;
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|it| it.is_ascii_digit());
    let is_rounded = typed.split_once(['E', 'e']).is_some_and(|(digits, power)| {
        power.strip_prefix('+').is_some_and(is_digits) && is_digits(&digits.replace(['.', ','], ""))
    });
    let is_error = ["#NAME?", "#NOM?", "#VALUE!", "#VALEUR!", "#REF!", "#ERROR!"].contains(&typed);
    let due = expected.replace(' ', "");
    let kept = due.trim_start_matches('0').chars().enumerate();
    let as_number: String =
        kept.map(|(at, digit)| if at < DIGITS_KEPT { digit } else { '0' }).collect();
    let is_shortened = is_digits(&due)
        && typed != due
        && [&as_number, due.trim_start_matches('0')].contains(&typed);
    ((is_rounded || is_error || is_shortened) && typed != expected)
        .then(|| Message::new("mark-altered"))
}

/// Words can be right in ways that the teacher did not list. Only a whole number is surely wrong.
fn compare(typed: &str, answers: &[String]) -> Option<bool> {
    let plain = |text: &str| {
        let plain = headings::plain(text).replace(',', ".");
        // A spreadsheet may write 11 as 11.0. But 11,000 may be thousands.
        let is_padded =
            plain.parse::<f64>().is_ok() && plain.split_once('.').is_some_and(|it| it.1.len() != 3);
        plain.trim_end_matches(|c| is_padded && c == '0').trim_end_matches('.').to_owned()
    };
    let is_whole = |text: &str| text.parse::<i64>().is_ok_and(|number| number.to_string() == text);
    let typed = plain(typed);
    if answers.iter().any(|answer| plain(answer) == typed) {
        return Some(true);
    }
    (is_whole(&typed) && !answers.is_empty() && answers.iter().all(|it| is_whole(it)))
        .then_some(false)
}
