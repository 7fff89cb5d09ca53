//! Bindings for links, and for what goes into a scenario from a grid or a file.

use wasm_bindgen::prelude::*;

use super::{
    argument::Argument,
    scenario::{object, parameters_to_js, read_parameters, read_scenario},
    value::throw,
};
use crate::{
    choice::Choice,
    input,
    trace::{Link, Route},
};

/// The scenario and step that a link stands for.
#[wasm_bindgen(js_name = parseLink, unchecked_return_type = "{ scenario: Scenario, step: number | null }")]
pub fn parse_link(
    #[wasm_bindgen(unchecked_param_type = "string")] link: &JsValue,
) -> Result<JsValue, JsValue> {
    let Link { scenario, step } =
        Link::parse(&Argument::new("link", link).text()?).map_err(throw)?;
    let pairs = [("view", scenario.view().name)].into_iter().chain(scenario.parameters());
    let step = step.map_or(JsValue::NULL, JsValue::from);
    Ok(object([("scenario", parameters_to_js(pairs)), ("step", step)]))
}

/// The link, from its `#`, to a scenario at a step.
#[wasm_bindgen(js_name = formatLink)]
pub fn format_link(
    #[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "number | null")] step: JsValue,
) -> Result<String, JsValue> {
    let step = Argument::new("step", &step).given().map(|step| step.index()).transpose()?;
    Ok(Link { scenario: read_scenario(scenario)?, step }.to_string())
}

/// Any link's path and parameters, decoded but not checked.
#[wasm_bindgen(js_name = parseRoute, unchecked_return_type = "{ path: string, parameters: Record<string, string> }")]
pub fn parse_route(
    #[wasm_bindgen(unchecked_param_type = "string")] link: &JsValue,
) -> Result<JsValue, JsValue> {
    let link = Argument::new("link", link).text()?;
    let Route { path, parameters } = Route::parse(&link).map_err(throw)?;
    let pairs = parameters.iter().map(|(name, value)| (name.as_str(), value.as_str()));
    Ok(object([("path", path.into()), ("parameters", parameters_to_js(pairs))]))
}

/// The link with this path and these parameters.
#[wasm_bindgen(js_name = formatRoute)]
pub fn format_route(
    #[wasm_bindgen(unchecked_param_type = "string")] path: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Record<string, string | number | undefined>")]
    parameters: &JsValue,
) -> Result<String, JsValue> {
    let path = Argument::new("path", path).text()?;
    let parameters = read_parameters(&Argument::new("parameters", parameters))?;
    Ok(Route { path, parameters }.to_string())
}

/// A table of weights or code words as text, quoted where that is needed.
#[wasm_bindgen(js_name = formatPairs)]
pub fn format_pairs(
    #[wasm_bindgen(unchecked_param_type = "string[]")] labels: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "string[]")] values: &JsValue,
) -> Result<String, JsValue> {
    let labels = Argument::new("labels", labels).list(Argument::text)?;
    let argument = Argument::new("values", values);
    let values = argument.list(Argument::text)?;
    if values.len() != labels.len() {
        return Err(argument.refusal("must have one item for each label"));
    }
    Ok(input::format_pairs(&labels.into_iter().zip(values).collect::<Vec<_>>()))
}

/// The encoding of a text file, as a label for `TextDecoder`.
#[wasm_bindgen(js_name = detectEncoding)]
pub fn detect_encoding(
    #[wasm_bindgen(unchecked_param_type = "Uint8Array | number[]")] bytes: &JsValue,
) -> Result<String, JsValue> {
    let bytes = Argument::new("bytes", bytes).bytes_or_numbers()?;
    Ok(input::detect_encoding(&bytes).name().to_owned())
}

/// A file of packed bits as a `decode` input takes it, or nothing for a text file.
#[wasm_bindgen(js_name = packedLiteral)]
pub fn packed_literal(
    #[wasm_bindgen(unchecked_param_type = "Uint8Array | number[]")] bytes: &JsValue,
) -> Result<Option<String>, JsValue> {
    Ok(input::packed_literal(&Argument::new("bytes", bytes).bytes_or_numbers()?))
}
