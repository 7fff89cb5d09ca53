//! The other conventions that a student may have been taught.

use std::collections::BTreeMap;

use super::{Reading, Switch};
use crate::{
    adaptive::{Literal, Variant},
    choice::Choice,
    input,
    lzw::{Coding, Width},
    practice::{sequence::Unit, transcript},
    symbol::{Symbol, SymbolKind},
    trace::{Error, Kind, Scenario, rle::RunFormat},
};

/// Alphabets that courses start LZW with, besides the text's own.
const USUAL_ALPHABETS: [&str; 6] = ["bytes", "a-z", "A-Z", "#A-Z", "\" \" a-z", "\" \" A-Z"];

/// The dictionary sizes that give the usual fixed widths: 8, 9, 12 and 16 bits.
const USUAL_SIZES: [&str; 4] = ["256", "512", "4096", "65536"];

/// The changes of options that are worth trying, smallest first.
pub fn of(scenario: &Scenario, readings: &[&Reading]) -> Vec<Switch> {
    let is_ascii = scenario.get("text").is_some_and(str::is_ascii);
    let symbols = if is_ascii { vec![Switch::new()] } else { values::<SymbolKind>("symbols") };
    let wanted = match scenario.view().name {
        "adaptive" => {
            product(&[values::<Variant>("variant"), values::<Literal>("literal"), symbols])
        }
        "rle" if !transcript::is_decoding(scenario) => {
            product(&[values::<RunFormat>("format"), symbols])
        }
        "lzw" => lzw(scenario, readings),
        _ => Vec::new(),
    };
    let mut switches = changes(scenario, wanted);
    switches.retain(|switch| !switch.is_empty());
    switches
}

/// Each set of options without those that the scenario already has, smallest first.
pub fn changes(scenario: &Scenario, wanted: impl IntoIterator<Item = Switch>) -> Vec<Switch> {
    let current = |name: &str| match scenario.view().parameter(name).map(|it| it.kind) {
        Ok(Kind::Choice(names)) => scenario.get(name).unwrap_or(names()[0]),
        _ if name == "first-code" => scenario.get(name).unwrap_or("0"),
        _ => scenario.get(name).unwrap_or_default(),
    };
    let mut switches = Vec::new();
    for mut switch in wanted {
        switch.retain(|name, value| current(name) != value);
        if !switches.contains(&switch) {
            switches.push(switch);
        }
    }
    switches.sort_by_key(Switch::len);
    switches
}

/// Whether a switch makes all the changes of one of `smaller`, so that its others are needless.
pub fn adds_to(switch: &Switch, smaller: &[Switch]) -> bool {
    smaller.iter().any(|other| other.iter().all(|(name, value)| switch.get(name) == Some(value)))
}

pub fn apply(scenario: &Scenario, switch: &Switch) -> Result<Scenario, Error> {
    let mut scenario = scenario.clone();
    switch.iter().try_for_each(|(name, value)| scenario.set(name, value))?;
    Ok(scenario)
}

/// As links and flags spell them: `literal=letters5, variant=fgk`. A dash is the default.
pub fn name(switch: &Switch) -> String {
    let option = |(name, value): (_, &String)| match value.as_str() {
        "" => format!("{name}=—"),
        value => format!("{name}={value}"),
    };
    switch.iter().map(option).collect::<Vec<_>>().join(", ")
}

fn values<C: Choice>(name: &'static str) -> Vec<Switch> {
    each(name, C::names())
}

fn each(name: &'static str, values: impl IntoIterator<Item = impl ToString>) -> Vec<Switch> {
    values.into_iter().map(|value| Switch::from([(name, value.to_string())])).collect()
}

fn product(factors: &[Vec<Switch>]) -> Vec<Switch> {
    factors.iter().fold(vec![Switch::new()], |so_far, factor| {
        let pairs = so_far.iter().flat_map(|one| factor.iter().map(move |other| (one, other)));
        pairs.map(|(one, other)| one.clone().into_iter().chain(other.clone()).collect()).collect()
    })
}

fn lzw(scenario: &Scenario, readings: &[&Reading]) -> Vec<Switch> {
    let Ok(coding) = transcript::lzw_coding(scenario) else { return Vec::new() };
    let from_0_or_1 = each("first-code", ["0", "1"]);
    if transcript::is_decoding(scenario) {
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
        switches = product(&[each("alphabet", &alphabets[..likely]), from_0_or_1, widths]);
    }
    for Reading { values: codes, .. } in readings.iter().filter(|it| it.unit == Unit::Code) {
        let ordered = letter_order(&coding, codes);
        for alphabet in alphabets.iter().chain(&ordered) {
            switches.extend(numbered_as(scenario, alphabet, codes));
        }
    }
    switches
}

/// The options with this alphabet, and the first code that makes them start as `codes` do.
fn numbered_as(scenario: &Scenario, alphabet: &str, codes: &[u32]) -> Option<Switch> {
    let mut switch = Switch::from([("alphabet", alphabet.into()), ("first-code", "0".into())]);
    let coding = transcript::lzw_coding(&apply(scenario, &switch).ok()?).ok()?;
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
