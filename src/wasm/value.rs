//! Results and errors, for JavaScript.

use std::fmt::Display;

use js_sys::{JSON, Object};
use serde::Serialize;
use wasm_bindgen::prelude::*;

/// A Rust value as plain JavaScript ones, by way of JSON text. For what holds trees and tables,
/// one `JSON.parse` is faster in Chromium than serde-wasm-bindgen (docs/performance.md).
pub fn via_json(value: &impl Serialize) -> Result<JsValue, JsValue> {
    JSON::parse(&serde_json::to_string(value).expect("results have only text as keys"))
}

/// An `Error` with the English sentence as `message`, and the error's `kind` and facts.
pub fn throw(error: impl Display + Serialize) -> JsValue {
    error_with_facts(&error.to_string(), via_json(&error))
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

/// Otherwise all that a panic would say is "unreachable".
#[wasm_bindgen(start, skip_typescript, js_name = __reportPanics)]
fn report_panics() {
    std::panic::set_hook(Box::new(|panic| {
        web_sys::console::error_1(&format!("hufflab {panic}").into());
    }));
}
