//! Bindings that turn a step into text: its sentence, and its trees and tables as files.

use serde::Deserialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::{
    Trace,
    value::{from_js, throw},
};
use crate::{
    export::{self, Format},
    message::{Language, Wording},
};

/// What to export, and how.
#[derive(Deserialize, Tsify)]
#[serde(deny_unknown_fields)]
struct ExportOptions {
    #[tsify(type = "ExportFormat")]
    format: Format,
    /// The id of one figure or table. Without it, all are written; for CSV, the main table.
    #[tsify(optional)]
    only: Option<String>,
    #[serde(default)]
    lang: Language,
}

#[wasm_bindgen]
impl Trace {
    /// A step's trees or whole tables, as the contents of a file.
    #[wasm_bindgen(js_name = exportStep)]
    pub fn export_step(
        &self,
        step: usize,
        #[wasm_bindgen(unchecked_param_type = "ExportOptions")] options: &JsValue,
    ) -> Result<String, JsValue> {
        let ExportOptions { format, only, lang } = from_js(options)?;
        Ok(export::step(&self.run, step, format, only.as_deref(), &Wording::new(lang))?)
    }

    /// A step's sentence, in English unless `lang` says otherwise.
    pub fn sentence(
        &self,
        step: usize,
        #[wasm_bindgen(unchecked_optional_param_type = "Language")] lang: Option<String>,
    ) -> Result<String, JsValue> {
        let language = lang.map_or(Ok(Language::default()), |lang| from_js(&lang.into()))?;
        Ok(Wording::new(language).say(&self.run.narrate(step).map_err(throw)?.message))
    }
}
