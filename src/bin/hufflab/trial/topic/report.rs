//! The results of a program's cases, for people and as JSON.

use std::io;

use hufflab::{
    message::Message,
    symbol::visible,
    trace::{Kind, Link},
};
use serde_json::{Map, Value, json};

use super::{
    cases::Case,
    convention::Convention,
    judge::{Judged, Outcome},
};
use crate::{
    console::Screen,
    language::{explain, say, wording},
    terminal::print_columns,
    trial::quote,
};

/// How many characters of a text the table shows.
const EXCERPT: usize = 24;
/// How much of the shortest text, or of a line that the program printed, is shown.
const QUOTATION: usize = 300;
const QUOTED_LINES: usize = 12;

pub struct Report {
    /// A case is not judged if the program had hung too often to be given it.
    pub cases: Vec<(Case, Option<Judged>)>,
    pub convention: Convention,
    /// What the program follows, if that goes against the options that were given.
    pub instead: Option<Convention>,
    pub shortest: Option<Judged>,
}

impl Report {
    fn outcomes(&self) -> impl Iterator<Item = Outcome> {
        self.cases.iter().filter_map(|(_, judged)| Some(judged.as_ref()?.outcome))
    }

    /// How many cases passed, failed, were left undecided, and were not tried.
    fn tally(&self) -> [usize; 4] {
        let count = |wanted: fn(Outcome) -> bool| self.outcomes().filter(|&it| wanted(it)).count();
        let (passed, failed, tried) =
            (count(Outcome::is_pass), count(Outcome::is_failure), count(|_| true));
        [passed, failed, tried - passed - failed, self.cases.len() - tried]
    }

    /// An option whose value the program chooses for each text.
    fn own_option(&self) -> Option<&'static str> {
        self.outcomes().find_map(|outcome| match outcome {
            Outcome::RightWithOwn(name) => Some(name),
            _ => None,
        })
    }

    /// The convention that the answers bear out. A few right ones fit nearly any.
    fn followed(&self) -> Option<&Convention> {
        let [passed, failed, ..] = self.tally();
        let is_borne_out = passed > failed && self.convention.is_exact;
        self.instead.as_ref().or(is_borne_out.then_some(&self.convention))
    }

    fn findings(&self) -> Vec<Message> {
        let [passed, failed, undecided, untried] = self.tally();
        let naming = |kind, convention: &Convention| {
            let named = settings(convention).map(|(name, value)| format!("{name}={value}"));
            let options = named.collect::<Vec<_>>().join(", ");
            (!options.is_empty()).then(|| Message::new(kind).with("options", options))
        };
        let convention = match self.followed() {
            Some(other) if self.instead.is_some() => naming("trial-follows-instead", other),
            Some(convention) => naming("trial-follows", convention),
            None if failed == 0 => Some(Message::new("trial-follows-none")),
            None => naming("trial-judged-under", &self.convention),
        };
        let findings = [
            Some(
                Message::new("trial-total").with("passed", passed).with("count", self.cases.len()),
            ),
            (undecided > 0).then(|| Message::new("trial-undecided").with("count", undecided)),
            (untried > 0).then(|| Message::new("trial-untried").with("count", untried)),
            convention,
            self.own_option().map(|name| Message::new("trial-own-option").with("option", name)),
        ];
        findings.into_iter().flatten().collect()
    }

    pub fn print(&self) -> io::Result<()> {
        let (mut out, wording) = (Screen::stdout(), wording());
        let headings = ["trial-column-case", "trial-column-text", "trial-column-outcome"];
        let mut lines = vec![headings.map(|heading| wording.term(heading)).to_vec()];
        for (case, judged) in &self.cases {
            lines.push(vec![
                say(&Message::new("trial-case").with("name", case.name)),
                visible(&excerpt(&case.text, EXCERPT)),
                say(&Message::new("trial-outcome").with("name", outcome_name(judged))),
            ]);
        }
        print_columns(&mut out, &lines, |_| false)?;
        out.blank()?;
        self.findings().iter().try_for_each(|finding| out.line(say(finding)))?;
        if let Some(failure) = &self.shortest {
            out.blank()?;
            print_failure(&mut out, failure)?;
        }
        out.flush()
    }

    pub fn json(&self) -> Value {
        let [passed, failed, undecided, untried] = self.tally();
        let case = |(case, judged): &(Case, _)| {
            let outcome = outcome_name(judged);
            json!({ "name": case.name, "text": case.text, "outcome": outcome })
        };
        let convention = self.followed().map(|convention| {
            Map::from_iter(settings(convention).map(|(name, value)| (name.into(), value.into())))
        });
        let failure = self.shortest.as_ref();
        let sentences = self
            .findings()
            .iter()
            .map(say)
            .chain(failure.into_iter().flat_map(reasons))
            .collect::<Vec<_>>();
        json!({
            "passed": passed,
            "failed": failed,
            "undecided": undecided,
            "untried": untried,
            "convention": convention,
            "shortest": failure.map(|it| &it.text),
            "outcome": failure.map(|it| it.outcome.name()),
            "link": failure.map(link),
            "stdout": failure.map(|it| String::from_utf8_lossy(&it.attempt.printed)),
            "stderr": failure.map(|it| &it.attempt.run.complaint),
            "sentences": sentences,
            "cases": self.cases.iter().map(case).collect::<Vec<_>>(),
        })
    }
}

fn outcome_name(judged: &Option<Judged>) -> &'static str {
    judged.as_ref().map_or("untried", |judged| judged.outcome.name())
}

/// Every choice with its value, default or not, and the other options that are set.
fn settings(convention: &Convention) -> impl Iterator<Item = (&'static str, &str)> {
    let options = &convention.question.options;
    options.view().conventions().filter_map(|parameter| {
        let default = match parameter.kind {
            Kind::Choice(values) => Some(values()[0]),
            _ => None,
        };
        Some((parameter.name, options.get(parameter.name).or(default)?))
    })
}

fn print_failure(out: &mut Screen, failure: &Judged) -> io::Result<()> {
    let (text, attempt) = (&failure.text, &failure.attempt);
    let shortest = Message::new("trial-shortest").with("count", text.chars().count());
    out.line(say(&shortest.with("text", visible(&excerpt(text, QUOTATION)))))?;
    if attempt.run.mishap.is_none() {
        let printed = String::from_utf8_lossy(&attempt.printed);
        out.line(say(&Message::new("trial-printed").with("any", !printed.trim().is_empty())))?;
        let mut lines: Vec<_> =
            printed.lines().take(QUOTED_LINES).map(|line| excerpt(line, QUOTATION)).collect();
        lines.extend(printed.lines().nth(QUOTED_LINES).map(|_| "…".into()));
        quote(out, &lines)?;
    }
    reasons(failure).into_iter().try_for_each(|reason| out.line(reason))?;
    if !attempt.run.complaint.is_empty() {
        out.line(wording().term("trial-complained"))?;
        quote(out, &attempt.run.complaint)?;
    }
    out.line(say(&Message::new("trial-link").with("link", link(failure))))
}

fn reasons(failure: &Judged) -> Vec<String> {
    let mishap = failure
        .attempt
        .run
        .mishap
        .map(|it| Message::new("trial-mishap").with("cause", it.message()));
    let messages =
        mishap.iter().chain(failure.verdict.iter().flat_map(|verdict| &verdict.messages));
    let unreadable = failure.verdict.iter().flat_map(|verdict| &verdict.unreadable);
    messages.map(say).chain(unreadable.map(explain)).collect()
}

/// To the step where the answer goes wrong, or to the result if no one step is at fault.
fn link(failure: &Judged) -> String {
    let step = failure.verdict.as_ref().and_then(|verdict| verdict.step);
    Link { scenario: failure.scenario.clone(), step }.to_string()
}

fn excerpt(text: &str, length: usize) -> String {
    text.chars().take(length).chain(text.chars().nth(length).map(|_| '…')).collect()
}
