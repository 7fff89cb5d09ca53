//! Numbers as students round them: the entropy, a measure of the code, or a rate for each block size.

use std::f64::consts::{LN_2, LOG10_2};

use super::EntropySteps;
use crate::{
    input::{self, Amount},
    kit::*,
};

impl Check for EntropySteps {
    const ANSWERS: &str = "The entropy; with --block, the bits per symbol for each size";

    const TRIALS: &[Trials] = &[Trials::of_texts(
        "A program that prints a text's entropy, in bits per symbol",
        &["aaab", "abcd", "mississippi"],
    )];

    fn check(run: &Run<Self>, given: &Submission) -> Result<Assessment, Error> {
        if run.shares.is_empty() {
            return Err(PracticeError::NothingToAnswer.into());
        }
        let marks = given.answer.text().map(|typed| {
            let lines = typed.lines().filter(|line| !line.trim().is_empty());
            let labelled: Option<Vec<_>> = lines.map(|line| check_labelled(run, line)).collect();
            match labelled.and_then(|marks| marks.into_iter().reduce(Assessment::with)) {
                Some(marks) => marks,
                None => check_numbers(run, typed),
            }
        });
        Ok(marks.unwrap_or_else(|error| Assessment::unreadable("entropy", error)))
    }

    fn main_part(&self) -> &'static str {
        "entropy"
    }

    fn measures(&self) -> Measures {
        Measures { per_symbol: Some([self.mean_length(), self.entropy]), ..Measures::default() }
    }
}

/// A line such as `H = 0.47`, `Efficiency: 47%` or `variance 0.2`.
fn check_labelled(run: &Run<EntropySteps>, line: &str) -> Option<Assessment> {
    let (label, _) = line.trim_start().split_once(|c: char| !c.is_alphabetic())?;
    let (amount, _) =
        input::quantity(line.trim_start()[label.len()..].trim_start_matches([' ', ':']))?;
    let (part, name, value) = match label.to_lowercase().as_str() {
        "h" => return Some(judge_entropy(run, amount)),
        "l" => ("average", "entropy-mean", run.mean_length()),
        "efficiency" | "efficacité" | "rendement" => {
            ("efficiency", "entropy-efficiency", run.efficiency())
        }
        "redundancy" | "redondance" => ("redundancy", "entropy-redundancy", run.redundancy()),
        "variance" => ("variance", "entropy-variance", run.variance()),
        _ => return None,
    };
    // Some courses call 1 − efficiency the redundancy.
    let is_right = amount.stands_for(value)
        || part == "redundancy" && amount.stands_for(1.0 - run.efficiency());
    let message = Message::new("check-entropy-measure").with("name", Message::new(name));
    let verdict = Verdict::wrong(message.with("right", is_right).with("value", value));
    let step = (!is_right).then(|| run.step_of("lengths", 0));
    Some(Verdict { correct: is_right, step, ..verdict }.on(part))
}

fn check_numbers(run: &Run<EntropySteps>, typed: &str) -> Assessment {
    let list = input::without_label(typed).replace(", ", " ");
    let words = list.split(|c: char| c.is_whitespace() || ";[]".contains(c));
    let numbers: Option<Vec<Amount>> =
        words.filter(|it| !it.is_empty()).map(Amount::parse).collect();
    let last_rate = run.rates.last().filter(|_| run.rates.len() > 1);
    match (numbers.filter(|numbers| numbers.len() > 1), input::quantity(&list)) {
        (Some(numbers), _) => judge_rates(run, &numbers).on("blocks"),
        (_, Some((amount, _)))
            if last_rate.is_some_and(|&rate| amount.stands_for(rate))
                && !amount.stands_for(run.entropy) =>
        {
            let message = Message::new("check-entropy-last-block").with("size", run.rates.len());
            Assessment::marked("blocks", true, message)
        }
        (_, Some((amount, _))) => judge_entropy(run, amount),
        _ => {
            let error = PracticeError::NotANumber { found: input::excerpt(typed.trim()) };
            Assessment::unreadable("entropy", error)
        }
    }
}

pub fn slip(exact: f64, said: Amount) -> Option<Message> {
    let slips = [("nats", LN_2), ("digits", LOG10_2)];
    let (unit, _) = slips.into_iter().find(|(_, factor)| said.stands_for(exact * factor))?;
    Some(Message::new("check-entropy-base").with("unit", unit))
}

fn judge_entropy(run: &Run<EntropySteps>, said: Amount) -> Assessment {
    let is_right = said.stands_for(run.entropy);
    let message = Message::new("check-measure").with("part", "entropy").with("right", is_right);
    let message = message.with("value", run.entropy);
    if is_right {
        return Assessment::marked("entropy", true, message);
    }
    let verdict = Verdict::wrong(message).and(slip(run.entropy, said));
    let in_bytes = check::alternatives::symbols(&run.scenario);
    let verdict = verdict.unless_under(run, in_bytes, |other| said.stands_for(other.entropy));
    verdict.at(&run.trace, run.step_of("entropy", 0)).on("entropy")
}

fn judge_rates(run: &Run<EntropySteps>, said: &[Amount]) -> Verdict {
    let agreed = said.iter().zip(&run.rates).take_while(|(it, rate)| it.stands_for(**rate)).count();
    let counted = |kind| Message::new(kind).with("count", run.rates.len());
    if agreed == said.len().min(run.rates.len()) {
        let is_right = said.len() == run.rates.len();
        let kind = if is_right { "check-entropy-rates" } else { "check-entropy-count" };
        return Verdict { correct: is_right, ..Verdict::wrong(counted(kind)) };
    }
    let per_block = agreed > 0 && said[agreed].stands_for(run.rates[agreed] * (agreed + 1) as f64);
    let message = Message::new("check-entropy-rate").with("size", agreed + 1);
    Verdict::wrong(message.with("undivided", per_block))
        .at(&run.trace, run.step_of("lengths", agreed))
}
