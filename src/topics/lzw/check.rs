//! Codes are held against the coder's, and against those of the other usual conventions.

use std::collections::BTreeMap;

use super::LzwSteps;
use crate::{
    bits::BitString,
    input,
    kit::{
        check::{
            Reading,
            alternatives::{apply, changes, each, product, values},
            stepwise,
        },
        transcript::bit_values,
        *,
    },
    lzw::{Coding, Reserved, Width},
    symbol::Symbol,
};

/// Alphabets that courses start LZW with, besides the text's own.
const USUAL_ALPHABETS: [&str; 7] =
    ["bytes", "ascii", "a-z", "A-Z", "#A-Z", "\" \" a-z", "\" \" A-Z"];

/// The dictionary sizes that give the usual fixed widths: 8, 9, 12 and 16 bits.
const USUAL_SIZES: [&str; 4] = ["256", "512", "4096", "65536"];

impl Check for LzwSteps {
    const ANSWERS: &str = "Codes, or their bits";

    const TRIALS: &[Trials] = &[Trials::of_texts(
        "A program that prints a text's codes, or their bits",
        &[
            // A code is sent just after it is defined.
            "aaa",
            "abababa",
            "barbapapabap",
            // The last phrase is an entry, then a lone letter.
            "abab",
            "ababa",
            "TOBEORNOTTOBEORTOBEORNOT#",
        ],
    )];

    fn check(run: &Run<Self>, given: &Submission) -> Result<Assessment, Error> {
        Ok(stepwise::check(run, given))
    }

    fn main_part(&self) -> &'static str {
        if self.decoding { "text" } else { "codes" }
    }

    fn measures(&self) -> Measures {
        Measures::of(&self.sizes)
    }
}

impl Stepwise for LzwSteps {
    fn transcript(&self) -> Transcript {
        let mut transcript = Transcript::new(self.decoding, self.base.unit());
        let mut packed = Sequence::new(Unit::Bit);
        for step in self.coding.steps() {
            transcript.push(&self.coding.text()[step.span.clone()], [step.code]);
            packed.push(bit_values(&BitString::from_number(step.code.into(), step.width)));
        }
        let letter =
            |(symbol, code): (&Symbol, u32)| Some((char::from_u32(symbol.value())?, vec![code]));
        let letters = self
            .coding
            .alphabet()
            .iter()
            .zip(self.options.first_code..)
            .filter_map(letter)
            .collect();
        Transcript { packed: (!self.decoding).then_some(packed), letters, ..transcript }
    }

    fn alternatives(run: &Run<Self>, readings: &[&Reading]) -> Vec<Switch> {
        // With its first code spelt out, the scenario shows that 0 is no change.
        let first_code = run.options.first_code.to_string();
        let current = run.scenario.with([("first-code", first_code.as_str())]);
        current.map_or(Vec::new(), |current| changes(&current, usual_options(run, readings)))
    }

    fn notation(reading: &Reading) -> Switch {
        Switch::from_iter(reading.is_hex().then(|| ("base", "hex".into())))
    }

    fn second_opinion(reading: &Reading, transcript: &Transcript) -> Option<Verdict> {
        renumbering(reading, transcript).map(Verdict::wrong)
    }
}

fn usual_options(run: &Run<LzwSteps>, readings: &[&Reading]) -> Vec<Switch> {
    let (scenario, coding) = (&run.scenario, &run.coding);
    let from_0_or_1 = each("first-code", ["0", "1"]);
    if run.decoding {
        return from_0_or_1;
    }
    let mut alphabets =
        vec![scenario.get("alphabet").unwrap_or_default().to_owned(), String::new()];
    alphabets.extend(USUAL_ALPHABETS.map(String::from));

    let mut switches = Vec::new();
    if readings.iter().any(|reading| reading.unit == Unit::Bit) {
        let sized = product(&[each("width", ["fixed"]), each("max-entries", USUAL_SIZES)]);
        let widths = [values::<Width>("width"), sized].concat();
        // Trying each one costs a whole encoding, so a long text gets the likeliest only.
        let likely = if coding.text().len() > 10_000 { 3 } else { alphabets.len() };
        switches =
            product(&[each("alphabet", &alphabets[..likely]), from_0_or_1.clone(), widths.clone()]);
        let signals = product(&[
            each("alphabet", &alphabets[2..4]),
            values::<Reserved>("reserved").split_off(1),
            widths,
        ]);
        switches.extend(signals);
    }
    for reading in readings.iter().filter(|it| it.unit == run.base.unit()) {
        let ordered = letter_order(coding, &reading.values).filter(|_| !reading.has_letters());
        let lettered = each("alphabet", alphabets.iter().chain(&ordered));
        // Each signal adds one code to those of the phrases.
        let phrases = coding.steps().iter().filter(|step| !step.span.is_empty()).count();
        let reserved = match reading.values.len().checked_sub(phrases) {
            Some(1) => each("reserved", ["none", "stop"]),
            Some(2..) => values::<Reserved>("reserved"),
            _ => each("reserved", ["none"]),
        };
        for switch in product(&[lettered, reserved]) {
            match reading.has_letters() {
                true => switches.extend(product(&[vec![switch], from_0_or_1.clone()])),
                false => switches.extend(numbered_as(scenario, switch, &reading.values)),
            }
        }
    }
    switches
}

/// These options, with the first code that makes them start as `codes` do.
fn numbered_as(scenario: &Scenario, mut switch: Switch, codes: &[u32]) -> Option<Switch> {
    switch.insert("first-code", "0".into());
    let coding = LzwSteps::new(&apply(scenario, &switch).ok()?).ok()?.coding;
    let first_code = codes.first()?.checked_sub(coding.steps().first()?.code)?;
    switch.insert("first-code", first_code.to_string());
    Some(switch)
}

/// The text's letters in the order of the student's codes, unless that is the usual order.
/// Phrases do not depend on the order, and every letter is first sent alone.
fn letter_order(coding: &Coding, codes: &[u32]) -> Option<String> {
    let mut code_of: BTreeMap<Symbol, u32> = BTreeMap::new();
    for (step, &code) in coding.steps().iter().zip(codes).filter(|(step, _)| step.span.len() == 1) {
        code_of.entry(coding.text()[step.span.start]).or_insert(code);
    }
    let mut letters: Vec<Symbol> = code_of.keys().copied().collect();
    letters.sort_by_key(|letter| code_of[letter]);
    (!letters.is_sorted()).then(|| input::format_alphabet(&letters))
}

/// Some LZW coders keep codes such as 256 for signals, which shifts every new entry.
fn renumbering(reading: &Reading, transcript: &Transcript) -> Option<Message> {
    let codes = &transcript.coded.values;
    if reading.unit != transcript.coded.unit || reading.values.len() != codes.len() {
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
