//! Any binary code: what kind it is, what it makes of a text, and how bits read.

use super::{Answer, Verdict, reading::parse_bits, stepwise, table::Table};
use crate::{
    bits::BitString,
    choice::{Choice, choice},
    huffman::LeftBit,
    input,
    message::Message,
    practice::{PracticeError, transcript},
    prefix::{Code, SardinasPatterson},
    symbol::{SymbolKind, visible},
    trace::{Error, Scenario, Trace},
};

choice! {
    /// The most that can be said for a code.
    Class {
        /// No word starts another.
        Prefix = "prefix",
        /// Uniquely decodable, though not a prefix code.
        Decodable = "decodable",
        /// Some bits read in two ways.
        Ambiguous = "ambiguous",
    }
}

impl Class {
    pub fn of(code: &Code) -> Self {
        match code.clash() {
            None => Self::Prefix,
            Some(_) if SardinasPatterson::of(code).witness.is_none() => Self::Decodable,
            Some(_) => Self::Ambiguous,
        }
    }

    /// Reads a class as it is said in English or in French.
    fn parse(typed: &str) -> Option<Self> {
        let lower = typed.to_lowercase().replace('é', "e");
        let words = lower.split(|c: char| !c.is_alphabetic());
        let filler = ["", "a", "un", "code", "free", "uniquely", "uniquement"];
        match words.filter(|word| !filler.contains(word)).collect::<Vec<_>>()[..] {
            ["prefix" | "prefixe"] => Some(Self::Prefix),
            ["decodable"] => Some(Self::Decodable),
            ["ambiguous" | "ambigu"] | ["not" | "non", "decodable"] => Some(Self::Ambiguous),
            _ => None,
        }
    }
}

pub fn check(scenario: &Scenario, trace: &Trace, answer: Answer) -> Result<Verdict, Error> {
    let (labels, words) = transcript::code_table(scenario)?;
    if labels.is_empty() {
        return Err(PracticeError::NothingToAnswer.into());
    }
    let code = Code::new(words)?;
    let is_made = scenario.get("code").is_none();
    let is_bits = answer.text().is_ok_and(|typed| parse_bits(typed).is_ok());
    if scenario.get("text").is_some() && (is_bits || !is_made) {
        return stepwise::check(scenario, trace, answer);
    }
    let verdict = answer.text().and_then(|typed| match scenario.get("decode") {
        Some(bits) => reading(scenario, trace, (&labels, &code), &bits.parse()?, typed),
        None if is_made => {
            let table = Table::parse(typed, &labels, SymbolKind::Chars, LeftBit::Zero)?;
            Ok(table.compare(&labels, code.words()))
        }
        None => classification(trace, &code, typed),
    });
    Ok(verdict.unwrap_or_else(Verdict::unreadable))
}

fn classification(trace: &Trace, code: &Code, typed: &str) -> Result<Verdict, Error> {
    let class = Class::of(code);
    let (verdict, phase) = match (Class::parse(typed), parse_bits(typed)) {
        (Some(said), _) => {
            let kind = if said == class { "check-class-right" } else { "check-class-wrong" };
            let message = Message::new(kind).with("class", class.name());
            // Whether it is a prefix code is settled first, and may be all that is in dispute.
            let is_about_prefix =
                said != Class::Ambiguous && class != Class::Ambiguous && said != class;
            let verdict = Verdict { correct: said == class, ..Verdict::wrong(message) };
            (verdict, if is_about_prefix { "checks" } else { "verdict" })
        }
        (None, Ok(bits)) if !bits.is_empty() => (judge_witness(code, &bits)?, "verdict"),
        _ => {
            let found =
                visible(&typed.trim().chars().take(40).collect::<String>()).replace('␣', " ");
            return Err(PracticeError::NotAVerdict { found }.into());
        }
    };
    let step = transcript::steps_of(trace, phase).last();
    let why = transcript::narrations(trace, step);
    Ok(Verdict { step: step.filter(|_| !verdict.correct), ..verdict }.and(why))
}

/// Bits prove that a code is ambiguous if they read in two ways.
pub fn judge_witness(code: &Code, bits: &BitString) -> Result<Verdict, Error> {
    let count = u32::try_from(code.readings(bits, 0)?.count).map_or(2, |count| count.min(2));
    let message = Message::new("check-witness").with("count", count);
    Ok(Verdict { correct: count == 2, ..Verdict::wrong(message) })
}

/// Any one reading of the bits is an answer, and so is the number of readings.
fn reading(
    scenario: &Scenario,
    trace: &Trace,
    (labels, code): (&[String], &Code),
    bits: &BitString,
    typed: &str,
) -> Result<Verdict, Error> {
    let count = code.readings(bits, 0)?.count.to_string();
    let counting = |kind| Message::new(kind).with("count", Message::exact(count.clone()));
    let typed = typed.trim_end_matches(['\r', '\n']);
    let symbols = input::split_labels(typed, labels);
    let number: String = typed.chars().filter(|&c| !c.is_whitespace() && c != ',').collect();
    if symbols.is_err() && !number.is_empty() && number.bytes().all(|it| it.is_ascii_digit()) {
        return Ok(match number == count {
            true => Verdict::right(counting("check-count-right")),
            false => Verdict {
                step: Some(trace.step_count() - 1),
                ..Verdict::wrong(counting("check-count-wrong"))
            },
        });
    }
    if code.clash().is_none() && count == "1" {
        return stepwise::check(scenario, trace, Answer::Typed(typed));
    }
    let spelt = code.encode(&symbols?);
    if spelt == *bits {
        return Ok(Verdict::right(counting("check-reading-right").with("only", count == "1")));
    }
    let agreed = spelt.iter().zip(bits.iter()).take_while(|(one, other)| one == other).count();
    Ok(Verdict::wrong(Message::new("check-reading-wrong").with("position", agreed + 1)))
}
