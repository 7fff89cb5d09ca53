//! Any binary code: what kind it is, what it makes of a text, and how bits read.

use super::{CodeSteps, Reading, claims::Claims};
use crate::{
    bits::BitString,
    choice::{Choice, choice},
    huffman::LeftBit,
    input,
    kit::{
        check::{CodeAnswer, parse_bits, stepwise},
        *,
    },
    prefix::Code,
    symbol::SymbolKind,
};

/// How many of the strings of bits in an answer are tried as its proof.
const MAX_PROOFS: usize = 20;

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

impl CodeSteps {
    pub(super) fn class(&self) -> Class {
        match (self.clash, &self.test.witness) {
            (None, _) => Class::Prefix,
            (Some(_), None) => Class::Decodable,
            (Some(_), Some(_)) => Class::Ambiguous,
        }
    }

    /// The labels and their words: as they were typed, or else in the order of the labels.
    pub(super) fn listing(&self) -> (Vec<String>, Vec<BitString>) {
        let mut entries: Vec<_> =
            self.labels.iter().cloned().zip(self.code.words().to_vec()).collect();
        if self.is_made {
            entries.sort();
        }
        entries.into_iter().unzip()
    }
}

impl Check for CodeSteps {
    const ANSWERS: &str = "prefix, decodable or ambiguous; with --text, its bits";

    const TRIALS: &[Trials] = &[
        Trials {
            about: "A program that says what kind a code is; with --code, one that prints a text's bits",
            input: "code",
            letters: Some("000111  "),
            special: &[
                "0",
                "0 1",
                "0 10 11",
                "00 01 10 11",
                "0 0",
                // The longer word comes first.
                "01 0",
                "0 01 011",
                "0 01 10",
                // Sardinas–Patterson needs several rounds for these.
                "1 011 01110 1110 10011",
                "0 01 11",
                "01 10 001 100 000 111",
                "10 00 11 110",
                "0 011 110 1011",
            ],
        },
        Trials::of_texts("A program that prints a text's bits", &[]),
    ];

    fn check(run: &Run<Self>, given: &Submission) -> Result<Assessment, Error> {
        if run.labels.is_empty() {
            return Err(PracticeError::NothingToAnswer.into());
        }
        let is_bits = given.answer.text().is_ok_and(|typed| parse_bits(typed).is_ok());
        if run.passage.is_some() && !run.decodes() && (is_bits || !run.is_made) {
            return Ok(stepwise::check(run, given));
        }
        let marks = given.answer.text().and_then(|typed| match &run.reading {
            Some(bits) => Ok(reading(run, bits, typed)?.on("text")),
            None if run.is_made => {
                let (labels, words) = run.listing();
                let table = CodeAnswer::parse(
                    typed,
                    &labels,
                    SymbolKind::Chars,
                    LeftBit::Zero,
                    given.reading,
                )?;
                let is_right =
                    |other: &Run<Self>| table.compare(&labels, &other.listing().1).correct;
                let verdict = table.compare(&labels, &words);
                let others = if verdict.correct { Vec::new() } else { other_builds() };
                Ok(verdict.unless_under(run, others, is_right).on("code"))
            }
            None => classification(run, typed),
        });
        Ok(marks.unwrap_or_else(|error| Assessment::unreadable(run.main_part(), error)))
    }

    fn main_part(&self) -> &'static str {
        match (self.is_made, &self.passage) {
            _ if self.decodes() => "text",
            (true, _) => "code",
            (false, Some(_)) => "bits",
            (false, None) => "kind",
        }
    }

    fn asked(&self) -> &'static [&'static str] {
        if self.main_part() == "kind" && self.class() == Class::Ambiguous {
            &["proof"]
        } else {
            &[]
        }
    }

    fn measures(&self) -> Measures {
        Measures { sizes: self.sizes(), ..Measures::default() }
    }
}

impl Stepwise for CodeSteps {
    fn transcript(&self) -> Transcript {
        let spellings: Vec<_> = self.labels.iter().map(|it| SymbolKind::Chars.split(it)).collect();
        let read = self.reading.as_ref().map(|reading| &reading.symbols[..]);
        let text = read.or(self.passage.as_ref().map(|text| &text.indices[..])).unwrap_or_default();
        Transcript::word_by_word(self.decodes(), &spellings, self.code.words(), text)
    }
}

fn other_builds() -> Vec<Switch> {
    use crate::kit::check::alternatives::{each, product, values};

    let cuts = product(&[values::<crate::prefix::TiedCut>("cut"), values::<LeftBit>("left")]);
    [cuts, each("build", ["shannon", "elias"])].concat()
}

fn classification(run: &Run<CodeSteps>, typed: &str) -> Result<Assessment, Error> {
    let (trace, class) = (&run.trace, run.class());
    let explained = |mut marks: Assessment, phase| {
        let step = trace.steps_in(phase).last();
        marks.verdict.step = step.filter(|_| !marks.verdict.correct);
        marks.and(trace.told(step))
    };
    let Some(Claims { is_prefix, is_decodable, proofs }) = Claims::parse(typed) else {
        let bits = parse_bits(typed).ok().filter(|bits| !bits.is_empty());
        let bits =
            bits.ok_or_else(|| PracticeError::NotAVerdict { found: input::excerpt(typed.trim()) })?;
        return Ok(explained(judge_witness(&run.code, &bits)?.on("proof"), "verdict"));
    };
    let fits = |class: &Class| {
        is_prefix.is_none_or(|said| said == (*class == Class::Prefix))
            && is_decodable.is_none_or(|said| said != (*class == Class::Ambiguous))
    };
    // "Decodable" alone is the name of the middle class, and "not prefix" leaves two.
    let is_whole = is_decodable == Some(false)
        || is_prefix == Some(true)
        || is_decodable.is_some() && class != Class::Prefix;
    let said = |kind| Message::new(kind).with("class", class.name());
    let marks = match (fits(&class), is_whole) {
        (true, true) => {
            explained(Assessment::marked("kind", true, said("check-class-right")), "verdict")
        }
        (true, false) => {
            let (given, lacking) =
                if is_prefix.is_some() { ("prefix", "decodable") } else { ("decodable", "prefix") };
            Assessment::marked(given, true, said("check-class-half").with("part", given))
                .with(Assessment::missing(lacking))
        }
        (false, _) => {
            // Whether it is a prefix code is settled first, and may be all that is in dispute.
            let is_about_prefix = is_decodable != Some(false) && class != Class::Ambiguous;
            let wrong = Assessment::marked("kind", false, said("check-class-wrong"));
            return Ok(explained(wrong, if is_about_prefix { "checks" } else { "verdict" }));
        }
    };
    // `AC = BA` shows the two readings themselves.
    let spelt = typed.split(|c: char| !c.is_alphanumeric()).take(200).filter_map(|word| {
        let symbols = input::split_labels(word, &run.labels).ok().filter(|it| it.len() > 1)?;
        (is_decodable == Some(false)).then(|| run.code.encode(&symbols))
    });
    let mut candidates = proofs.iter().take(MAX_PROOFS).cloned().chain(spelt.take(MAX_PROOFS));
    let holds = |bits: &BitString| judge_witness(&run.code, bits).is_ok_and(|it| it.correct);
    Ok(match candidates.find(holds).as_ref().or(proofs.first()) {
        Some(bits) => marks.with(judge_witness(&run.code, bits)?.on("proof")),
        None => marks,
    })
}

/// Bits prove that a code is ambiguous if they read in two ways.
pub fn judge_witness(code: &Code, bits: &BitString) -> Result<Verdict, Error> {
    let count = u32::try_from(code.readings(bits, 0)?.count).map_or(2, |count| count.min(2));
    let message = Message::new("check-witness").with("count", count);
    Ok(Verdict { correct: count == 2, ..Verdict::wrong(message) })
}

/// Any one reading of the bits is an answer, and so is the number of readings.
fn reading(run: &Run<CodeSteps>, given: &Reading, typed: &str) -> Result<Verdict, Error> {
    let (bits, count) = (&given.bits, given.readings.count.to_string());
    let counting = |kind| Message::new(kind).with("count", Message::exact(count.clone()));
    let typed = typed.trim_end_matches(['\r', '\n']);
    let symbols = input::split_labels(typed, &run.labels);
    let number: String = typed.chars().filter(|&c| !c.is_whitespace() && c != ',').collect();
    if symbols.is_err() && !number.is_empty() && number.bytes().all(|it| it.is_ascii_digit()) {
        return Ok(match number == count {
            true => Verdict::right(counting("check-count-right")),
            false => Verdict {
                step: Some(run.trace.last_step()),
                ..Verdict::wrong(counting("check-count-wrong"))
            },
        });
    }
    if run.clash.is_none() && count == "1" {
        return Ok(stepwise::check(run, &Submission::new(Answer::Typed(typed))).verdict);
    }
    let spelt = run.code.encode(&symbols?);
    if spelt == *bits {
        return Ok(Verdict::right(counting("check-reading-right").with("only", count == "1")));
    }
    let agreed = spelt.iter().zip(bits.iter()).take_while(|(one, other)| one == other).count();
    Ok(Verdict::wrong(Message::new("check-reading-wrong").with("position", agreed + 1)))
}
