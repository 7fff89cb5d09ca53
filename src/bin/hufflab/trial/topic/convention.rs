//! Finds the options under which most of a program's answers are right.
//!
//! A checker names the other options that would give an answer. One short text fits many of them,
//! so each is only a proposal, to be tried on all the answers.

use std::{cmp::Reverse, rc::Rc};

use hufflab::{
    practice::{Switch, Verdict},
    trace::Kind,
};

use super::{
    program::Attempt,
    question::{Question, check},
};

/// Each proposal costs a check of every answer, so only the commonest are tried.
const MOST_PROPOSALS: usize = 8;

/// Short texts, with what the program printed for each.
pub struct Evidence<'a>(pub Vec<(&'a str, Rc<Attempt>)>);

/// A question, and the verdicts on those answers whose texts it allows.
struct Fit {
    question: Question,
    verdicts: Vec<Verdict>,
}

pub struct Convention {
    pub question: Question,
    /// False if some right answers are not the very ones that these options give, as when ties
    /// are broken in another way.
    pub is_exact: bool,
    /// Whether all the answers are right under it.
    pub is_complete: bool,
}

impl Evidence<'_> {
    /// The convention that the program follows, without changing the options that are `fixed`.
    pub fn convention(&self, question: &Question, fixed: &[&str]) -> Convention {
        let right = self.climb(self.fit(question.clone(), false), fixed, |fit| (fit.right(), 0));
        let plain = right.question.clone();
        let exact = self.climb(right, fixed, |fit| (fit.right(), fit.exact()));
        let (is_exact, is_complete) =
            (exact.exact() == exact.right(), exact.right() == exact.verdicts.len());
        Convention {
            question: if is_exact { exact.question } else { plain },
            is_exact,
            is_complete,
        }
    }

    fn fit(&self, question: Question, is_brief: bool) -> Fit {
        let verdict = |(text, attempt): &(&str, Rc<Attempt>)| {
            Some(check(&question.scenario(text).ok()?, &attempt.printed, is_brief)?.verdict)
        };
        Fit { verdicts: self.0.iter().filter_map(verdict).collect(), question }
    }

    /// Takes the best proposal again and again, until none scores higher.
    fn climb(&self, mut best: Fit, fixed: &[&str], score: fn(&Fit) -> (usize, usize)) -> Fit {
        while best.exact() < best.verdicts.len() {
            let questions =
                best.proposals(fixed).into_iter().filter_map(|it| best.question.with(&it));
            // The first among equals is the likeliest.
            let fits = questions.map(|question| self.fit(question, true));
            match fits.min_by_key(|fit| Reverse(score(fit))) {
                Some(better) if score(&better) > score(&best) => {
                    best = self.fit(better.question, false)
                }
                _ => break,
            }
        }
        best
    }
}

impl Fit {
    fn right(&self) -> usize {
        self.verdicts.iter().filter(|verdict| verdict.correct).count()
    }

    fn exact(&self) -> usize {
        self.verdicts.iter().filter(|verdict| is_exact(verdict)).count()
    }

    /// What the verdicts propose most often, then each change of one choice.
    fn proposals(&self, fixed: &[&str]) -> Vec<Switch> {
        let is_free = |switch: &Switch| switch.keys().all(|name| !fixed.contains(name));
        let named = self.verdicts.iter().flat_map(|it| it.options.iter().chain(&it.nearer));
        let mut named: Vec<&Switch> = named.filter(|switch| is_free(switch)).collect();
        named.sort();
        let mut groups: Vec<_> = named.chunk_by(|one, other| one == other).collect();
        groups.sort_by_key(|group| (Reverse(group.len()), group[0].len()));
        let mut proposals: Vec<Switch> =
            groups.iter().take(MOST_PROPOSALS).map(|group| group[0].clone()).collect();

        for parameter in self.question.options.view().conventions() {
            let Kind::Choice(values) = parameter.kind else { continue };
            let current = self.question.options.get(parameter.name).unwrap_or(values()[0]);
            let others = values().into_iter().filter(|&value| value != current);
            let switches = others.map(|value| Switch::from([(parameter.name, value.to_owned())]));
            proposals.extend(switches.filter(is_free));
        }
        proposals
    }
}

/// Whether the answer is the very one that the options give, and not merely as good.
fn is_exact(verdict: &Verdict) -> bool {
    let is_unexplained = verdict.messages.iter().any(|it| it.kind == "check-no-convention");
    verdict.correct && verdict.options.is_empty() && !is_unexplained
}
