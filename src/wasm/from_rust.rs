//! The bindings with Rust's own types, for callers in Rust.

use js_sys::Object;
use wasm_bindgen::JsValue;

use super::{Trace, links};

impl Trace {
    /// The results, as `hufflab --json` prints them. `brief` leaves out what grows with the text.
    pub fn summary(&self, brief: Option<bool>) -> Result<JsValue, JsValue> {
        self.js_summary(brief.into())
    }

    /// A step, from 0. `windows` maps a table's or strip's id to an index that it should show.
    pub fn snapshot(&self, step: usize, windows: Option<Object>) -> Result<JsValue, JsValue> {
        self.js_snapshot(&step.into(), windows.into(), JsValue::UNDEFINED)
    }

    /// A step's trees or whole tables, as the contents of a file.
    #[cfg(feature = "wasm-full")]
    pub fn export_step(&self, step: usize, options: &JsValue) -> Result<String, JsValue> {
        self.js_export_step(&step.into(), options)
    }

    /// A step's sentence, in English unless `lang` says otherwise.
    #[cfg(feature = "wasm-full")]
    pub fn sentence(&self, step: usize, lang: Option<String>) -> Result<String, JsValue> {
        self.js_sentence(&step.into(), lang.into())
    }
}

/// The scenario and step that a link stands for.
pub fn parse_link(link: &str) -> Result<JsValue, JsValue> {
    links::parse_link(&link.into())
}

/// The link, from its `#`, to a scenario at a step.
pub fn format_link(scenario: &Object, step: Option<usize>) -> Result<String, JsValue> {
    links::format_link(scenario, step.into())
}
