//! Conversions between Rust values and plain JavaScript ones.
//!
//! They go through JSON text, so the page and `hufflab --json` share one serialiser.

use std::fmt::Display;

use js_sys::{JSON, Object};
use serde::{Serialize, de::DeserializeOwned};
use wasm_bindgen::prelude::*;

/// A Rust value as plain objects, arrays, strings and numbers.
pub fn to_js(value: &impl Serialize) -> Result<JsValue, JsValue> {
    JSON::parse(&serde_json::to_string(value).map_err(type_error)?)
}

/// Reads an argument, or throws a `TypeError` that says what is wrong with it.
pub fn from_js<T: DeserializeOwned>(value: &JsValue) -> Result<T, JsValue> {
    let json = JSON::stringify(value)?.as_string();
    serde_json::from_str(json.as_deref().unwrap_or("{}")).map_err(type_error)
}

/// An `Error` with the English sentence as `message`, and the error's `kind` and facts.
pub fn throw(error: impl Display + Serialize) -> JsValue {
    let thrown = js_sys::Error::new(&error.to_string());
    if let Ok(facts) = to_js(&error) {
        Object::assign(&thrown, facts.unchecked_ref());
    }
    thrown.into()
}

fn type_error(error: serde_json::Error) -> JsValue {
    js_sys::TypeError::new(&error.to_string()).into()
}
