//! Bindings for links, scenarios and their steps.

use js_sys::{Array, JsString, Object};
use wasm_bindgen::prelude::*;

use super::value::{throw, to_js};
use crate::{
    choice::Choice,
    input,
    trace::{self, Detail, Link, Route, Scenario, TraceError, Windows},
};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** A view's name, and any of its parameters: `{ view: "huffman", text: "abc", ties: "newest" }`. */
export type Scenario = { view: string } & Record<string, string | number | undefined>;
/** What is thrown: `message` is the English sentence, and the other keys are its facts. */
export interface Fault { kind: string; message: string; [fact: string]: unknown }
export interface ViewInfo {
  name: string;
  parameters: { name: string; kind: "input" | "number" | "word" | string[] }[];
  examples: { name: string }[];
}
"#;

/// A scenario that has been run.
#[wasm_bindgen]
pub struct Trace {
    pub(super) run: trace::Trace,
}

#[wasm_bindgen]
impl Trace {
    /// Runs a scenario.
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &Object,
    ) -> Result<Trace, JsValue> {
        Ok(Self { run: read_scenario(scenario)?.run()? })
    }

    /// The results, as `hufflab --json` prints them. `brief` leaves out what grows with the text.
    #[wasm_bindgen(unchecked_return_type = "Record<string, any>")]
    pub fn summary(&self, brief: Option<bool>) -> Result<JsValue, JsValue> {
        to_js(&self.run.summary_json(if brief == Some(true) {
            Detail::Brief
        } else {
            Detail::Full
        }))
    }

    /// The number of steps. The last one is the result.
    #[wasm_bindgen(js_name = stepCount)]
    pub fn step_count(&self) -> usize {
        self.run.step_count()
    }

    /// The phases, findings and notes.
    #[wasm_bindgen(unchecked_return_type = "Outline")]
    pub fn outline(&self) -> Result<JsValue, JsValue> {
        to_js(&self.run.outline())
    }

    /// What stopped the run early, if anything did.
    #[wasm_bindgen(unchecked_return_type = "Fault | undefined")]
    pub fn fault(&self) -> JsValue {
        self.run.fault().map_or(JsValue::UNDEFINED, |fault| fault.clone().into())
    }

    /// A step, from 0. `windows` maps a table's or strip's id to an index that it should show.
    #[wasm_bindgen(unchecked_return_type = "Snapshot")]
    pub fn snapshot(
        &self,
        step: usize,
        #[wasm_bindgen(unchecked_optional_param_type = "Record<string, number>")] windows: Option<
            Object,
        >,
    ) -> Result<JsValue, JsValue> {
        let wanted = windows.as_ref().map_or(Ok(Vec::new()), read_pairs)?;
        let windows = wanted.iter().fold(Windows::default(), |windows, (id, index)| {
            windows.showing(id, index.parse().unwrap_or_default())
        });
        to_js(&self.run.snapshot(step, &windows).map_err(throw)?)
    }
}

/// Every view, with its parameters and examples.
#[wasm_bindgen(unchecked_return_type = "ViewInfo[]")]
pub fn views() -> Result<JsValue, JsValue> {
    to_js(&trace::VIEWS)
}

/// The scenario and step that a link stands for.
#[wasm_bindgen(js_name = parseLink, unchecked_return_type = "{ scenario: Scenario, step: number | null }")]
pub fn parse_link(link: &str) -> Result<JsValue, JsValue> {
    let Link { scenario, step } = Link::parse(link).map_err(throw)?;
    let pairs =
        text_object([("view", scenario.view().name)].into_iter().chain(scenario.parameters()));
    Ok(object([("scenario", pairs), ("step", step.map_or(JsValue::NULL, JsValue::from))]))
}

/// The link, from its `#`, to a scenario at a step.
#[wasm_bindgen(js_name = formatLink)]
pub fn format_link(
    #[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &Object,
    step: Option<usize>,
) -> Result<String, JsValue> {
    Ok(Link { scenario: read_scenario(scenario)?, step }.to_string())
}

/// Any link's path and parameters, decoded but not checked.
#[wasm_bindgen(js_name = parseRoute, unchecked_return_type = "{ path: string, parameters: Record<string, string> }")]
pub fn parse_route(link: &str) -> Result<JsValue, JsValue> {
    let Route { path, parameters } = Route::parse(link).map_err(throw)?;
    let pairs = parameters.iter().map(|(name, value)| (name.as_str(), value.as_str()));
    Ok(object([("path", path.into()), ("parameters", text_object(pairs))]))
}

/// The link with this path and these parameters.
#[wasm_bindgen(js_name = formatRoute)]
pub fn format_route(
    path: String,
    #[wasm_bindgen(unchecked_param_type = "Record<string, string | number | undefined>")]
    parameters: &Object,
) -> Result<String, JsValue> {
    Ok(Route { path, parameters: read_pairs(parameters)? }.to_string())
}

/// A table of weights or code words as text, quoted where that is needed.
#[wasm_bindgen(js_name = formatPairs)]
pub fn format_pairs(labels: Vec<String>, values: Vec<String>) -> String {
    input::format_pairs(&labels.into_iter().zip(values).collect::<Vec<_>>())
}

/// The encoding of a text file, as a label for `TextDecoder`.
#[wasm_bindgen(js_name = detectEncoding)]
pub fn detect_encoding(bytes: &[u8]) -> String {
    input::detect_encoding(bytes).name().to_owned()
}

pub(super) fn read_scenario(scenario: &Object) -> Result<Scenario, JsValue> {
    let pairs = read_pairs(scenario)?;
    let pairs = pairs.iter().map(|(name, value)| (name.as_str(), value.as_str()));
    let view = pairs.clone().find(|&(name, _)| name == "view").unwrap_or_default().1;
    Scenario::new(view, pairs.filter(|&(name, _)| name != "view")).map_err(throw)
}

/// An object's keys and values as text, leaving out `undefined` and `null`.
pub(super) fn read_pairs(object: &Object) -> Result<Vec<(String, String)>, JsValue> {
    let entries = Object::entries(object).into_iter().map(Array::unchecked_from_js);
    (entries.filter(|entry: &Array| !entry.get(1).is_null_or_undefined()))
        .map(|entry| {
            let name = entry.get(0).as_string().unwrap_or_default();
            let value = read_text(&name, &entry.get(1).unchecked_into::<Object>().to_string())?;
            Ok((name, value))
        })
        .collect()
}

/// Copying a string into wasm turns a lone surrogate into U+FFFD, which would change its bits.
fn read_text(name: &str, text: &JsString) -> Result<String, JsValue> {
    let copied = String::from(text);
    if copied.contains(char::REPLACEMENT_CHARACTER) {
        for (character, position) in char::decode_utf16(text.iter()).zip(1..) {
            character.map_err(|half| {
                let unit = format!("{:04X}", half.unpaired_surrogate());
                throw(TraceError::LoneSurrogate { option: name.to_owned(), position, unit })
            })?;
        }
    }
    Ok(copied)
}

fn text_object<'a, 'b>(pairs: impl Iterator<Item = (&'a str, &'b str)>) -> JsValue {
    object(pairs.map(|(name, value)| (name, value.into())))
}

fn object<'a>(pairs: impl IntoIterator<Item = (&'a str, JsValue)>) -> JsValue {
    let entries: Array =
        pairs.into_iter().map(|(name, value)| Array::of2(&name.into(), &value)).collect();
    Object::from_entries(&entries).map_or_else(|error| error, JsValue::from)
}
