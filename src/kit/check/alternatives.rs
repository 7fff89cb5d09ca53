//! The other conventions that a student may have been taught.

use super::Switch;
use crate::{
    choice::Choice,
    kit::{Error, Kind, Scenario},
    symbol::SymbolKind,
};

/// Characters or bytes, unless the text is the same either way.
pub fn symbols(scenario: &Scenario) -> Vec<Switch> {
    let is_ascii = scenario.get("text").is_some_and(str::is_ascii);
    if is_ascii { vec![Switch::new()] } else { values::<SymbolKind>("symbols") }
}

/// Each set of options without those that the scenario already has, smallest first.
pub fn changes(scenario: &Scenario, wanted: impl IntoIterator<Item = Switch>) -> Vec<Switch> {
    let current = |name: &str| match scenario.view().parameter(name).map(|it| it.kind) {
        Ok(Kind::Choice(names)) => scenario.get(name).unwrap_or(names()[0]),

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
    Ok(scenario.with(switch.iter().map(|(&name, value)| (name, value.as_str())))?)
}

/// As links and flags spell them: `literal=letters5, variant=fgk`. A dash is the default.
pub fn name(switch: &Switch) -> String {
    let option = |(name, value): (_, &String)| match value.as_str() {
        "" => format!("{name}=—"),
        value => format!("{name}={value}"),
    };
    switch.iter().map(option).collect::<Vec<_>>().join(", ")
}

/// One switch for each value of an option.
pub fn values<C: Choice>(name: &'static str) -> Vec<Switch> {
    each(name, C::names())
}

/// One switch for each of these values.
pub fn each(name: &'static str, values: impl IntoIterator<Item = impl ToString>) -> Vec<Switch> {
    values.into_iter().map(|value| Switch::from([(name, value.to_string())])).collect()
}

/// Every way to take one switch from each factor.
pub fn product(factors: &[Vec<Switch>]) -> Vec<Switch> {
    factors.iter().fold(vec![Switch::new()], |so_far, factor| {
        let pairs = so_far.iter().flat_map(|one| factor.iter().map(move |other| (one, other)));
        pairs.map(|(one, other)| one.clone().into_iter().chain(other.clone()).collect()).collect()
    })
}
