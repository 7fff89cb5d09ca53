//! An algorithm with its input and options, validated once.

use super::{Kind, Parameter, TraceError, View};
use crate::choice::Choice;

/// The most bytes of one input: room for the bits of the longest text, with spaces.
pub const MAX_INPUT_BYTES: usize = 40_000_000;

/// The most bytes of a free-text option: room for the largest alphabet, however it is written.
const MAX_WORD_BYTES: usize = 1_000_000;

/// What is on screen, apart from the step. Options at their default are left out.
///
/// ```
/// use hufflab::trace::Scenario;
///
/// let scenario = Scenario::new("adaptive", [("text", "abb"), ("variant", "vitter")])?;
/// assert_eq!(scenario.run()?.summary()["bits"], "0110000100110001011");
/// # Ok::<(), hufflab::trace::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Scenario {
    view: &'static View,
    values: Vec<(&'static str, String)>,
}

impl Scenario {
    pub(crate) fn of(view: &'static View) -> Self {
        Self { view, values: Vec::new() }
    }

    /// The same scenario, with these parameters set.
    pub(crate) fn with<'a>(
        &self,
        parameters: impl IntoIterator<Item = (&'a str, &'a str)>,
    ) -> Result<Self, TraceError> {
        let mut scenario = self.clone();
        parameters.into_iter().try_for_each(|(name, value)| scenario.set(name, value))?;
        Ok(scenario)
    }

    /// The same scenario, without the options that only matter to the player.
    pub(crate) fn by_hand(&self) -> Self {
        let mut scenario = self.clone();
        self.view.display_options.iter().for_each(|name| scenario.remove(name));
        scenario
    }

    /// Gives a parameter a value, in place of any that it had.
    pub fn set(&mut self, name: &str, value: &str) -> Result<(), TraceError> {
        let parameter = self.view.parameter(name)?;
        let value =
            if let Kind::Number | Kind::Choice(_) = parameter.kind { value.trim() } else { value };
        let is_default = check(parameter, value)?;
        self.remove(name);
        if !is_default {
            self.values.push((parameter.name, value.to_owned()));
        }
        Ok(())
    }

    /// Puts a parameter back to its default.
    pub fn remove(&mut self, name: &str) {
        self.values.retain(|&(other, _)| other != name);
    }

    /// The view.
    pub fn view(&self) -> &'static View {
        self.view
    }

    /// The parameters that were given, in the view's order.
    pub fn parameters(&self) -> impl Iterator<Item = (&'static str, &str)> {
        self.view.parameters.iter().filter_map(|known| Some((known.name, self.get(known.name)?)))
    }

    /// Whether any of the view's inputs is given.
    pub fn has_input(&self) -> bool {
        let mut inputs = self.view.parameters.iter().filter(|it| matches!(it.kind, Kind::Input));
        inputs.any(|input| self.get(input.name).is_some())
    }

    /// A parameter's value as it was given.
    pub fn get(&self, name: &str) -> Option<&str> {
        self.values.iter().find(|&&(other, _)| other == name).map(|(_, value)| value.as_str())
    }

    /// A choice's value, or its default.
    pub fn choice<C: Choice>(&self, name: &str) -> C {
        self.get(name).and_then(C::from_name).unwrap_or_default()
    }

    /// A number's value.
    pub fn number(&self, name: &str) -> Option<u32> {
        self.get(name)?.parse().ok()
    }

    /// The reading that the user picked for an input that has two, or nothing.
    pub(crate) fn reading(&self) -> &str {
        self.get(Parameter::READING.name).unwrap_or_default()
    }

    /// The one that is given among inputs that exclude each other, with its value.
    pub fn one_of(
        &self,
        names: &[&'static str],
    ) -> Result<Option<(&'static str, &str)>, TraceError> {
        let mut given = names.iter().filter_map(|&name| Some((name, self.get(name)?)));
        match (given.next(), given.next()) {
            (Some((one, _)), Some((other, _))) => Err(TraceError::OptionsClash { one, other }),
            (only, _) => Ok(only),
        }
    }
}

impl PartialEq for Scenario {
    fn eq(&self, other: &Self) -> bool {
        self.view.name == other.view.name && self.parameters().eq(other.parameters())
    }
}

/// Fails if the parameter cannot take `value`; otherwise says whether that is its default.
fn check(parameter: &Parameter, value: &str) -> Result<bool, TraceError> {
    let option = parameter.name.to_owned();
    match parameter.kind {
        Kind::Input if value.len() > MAX_INPUT_BYTES => {
            Err(TraceError::InputTooLong { option, limit: MAX_INPUT_BYTES })
        }
        Kind::Input => Ok(false),
        Kind::Choice(names) => match names().iter().position(|&name| name == value) {
            Some(index) => Ok(index == 0),
            None => Err(TraceError::UnknownValue {
                option,
                found: super::quoted(value),
                known: names().join(", "),
            }),
        },
        Kind::Number if !value.is_empty() => TraceError::read_number(&option, value).map(|_| false),
        Kind::Word if value.len() > MAX_WORD_BYTES => {
            Err(TraceError::OptionTooLong { option, limit: MAX_WORD_BYTES })
        }
        Kind::Number | Kind::Word => Ok(value.is_empty()),
    }
}
