//! Conversions between Rust values and plain JavaScript ones.
//!
//! They go through JSON text, so the page and `hufflab --json` share one serialiser.

use std::fmt::Display;

use js_sys::{JSON, Object};
use serde::Serialize;
use wasm_bindgen::prelude::*;

/// A Rust value as plain objects, arrays, strings and numbers.
pub fn to_js(value: &impl Serialize) -> Result<JsValue, JsValue> {
    JSON::parse(&serde_json::to_string(value).map_err(type_error)?)
}

/// Reads an argument, or throws a `TypeError` that says what is wrong with it.
#[cfg(feature = "wasm-full")]
pub fn from_js<T: serde::de::DeserializeOwned>(value: &JsValue) -> Result<T, JsValue> {
    let json = JSON::stringify(value)?.as_string();
    serde_json::from_str(json.as_deref().unwrap_or("{}")).map_err(type_error)
}

/// An `Error` with the English sentence as `message`, and the error's `kind` and facts.
pub fn throw(error: impl Display + Serialize) -> JsValue {
    error_with_facts(&error.to_string(), to_js(&error))
}

impl From<crate::trace::Error> for JsValue {
    fn from(error: crate::trace::Error) -> Self {
        error_with_facts(&error.to_string(), JSON::parse(error.facts().get()))
    }
}

fn error_with_facts(sentence: &str, facts: Result<JsValue, JsValue>) -> JsValue {
    let thrown = js_sys::Error::new(sentence);
    if let Ok(facts) = facts {
        Object::assign(&thrown, facts.unchecked_ref());
    }
    thrown.into()
}

fn type_error(error: serde_json::Error) -> JsValue {
    js_sys::TypeError::new(&error.to_string()).into()
}
