//! Scenarios, recipes and routes as JavaScript has them: objects of strings and numbers.

use js_sys::{Array, JsString, Object};
use wasm_bindgen::prelude::*;

use super::{argument::Argument, value::throw};
use crate::trace::{Scenario, TraceError};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** A view's name, and any of its parameters: `{ view: "huffman", text: "abc", ties: "newest" }`. */
export type Scenario = { view: string } & Record<string, string | number | undefined>;
"#;

pub fn read_scenario(scenario: &JsValue) -> Result<Scenario, JsValue> {
    let pairs = read_parameters(&Argument::new("scenario", scenario))?;
    let pairs = pairs.iter().map(|(name, value)| (name.as_str(), value.as_str()));
    let view = pairs.clone().find(|&(name, _)| name == "view").unwrap_or_default().1;
    Scenario::new(view, pairs.filter(|&(name, _)| name != "view")).map_err(throw)
}

/// An object's keys and values, as the text that a link would hold.
pub fn read_parameters(object: &Argument) -> Result<Vec<(String, String)>, JsValue> {
    let mut parameters = Vec::new();
    for (name, field) in object.entries()? {
        let value = match field.value.dyn_ref::<JsString>() {
            Some(text) => read_exactly(&name, text)?,
            // A summary gives codes as an array, and they can be handed back as they are.
            None if name == "decode" && field.is_array() => field.list(read_number)?.join(" "),
            None => field.numeral().ok_or_else(|| field.must_be("a string or a number"))?,
        };
        parameters.push((name, value));
    }
    Ok(parameters)
}

fn read_number(item: &Argument) -> Result<String, JsValue> {
    item.numeral().or_else(|| item.value.as_string()).ok_or_else(|| item.must_be("a number"))
}

/// Copying a string into wasm turns a lone surrogate into U+FFFD, which would change its bits.
fn read_exactly(name: &str, text: &JsString) -> Result<String, JsValue> {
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

/// The parameters as an object, in their order.
pub fn parameters_to_js<'a, 'b>(pairs: impl Iterator<Item = (&'a str, &'b str)>) -> JsValue {
    object(pairs.map(|(name, value)| (name, value.into())))
}

pub fn object<'a>(pairs: impl IntoIterator<Item = (&'a str, JsValue)>) -> JsValue {
    let entries: Array =
        pairs.into_iter().map(|(name, value)| Array::of2(&name.into(), &value)).collect();
    Object::from_entries(&entries).map_or_else(|error| error, JsValue::from)
}
