//! Bindings that turn results into text: sentences, and trees, tables and charts as files.

use serde::Deserialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::{Trace, argument::Argument, scenario::read_scenario, value::throw};
use crate::{
    choice::Choice,
    compare::{self, Report},
    export::{self, Format, Slides, SourceLanguage},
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
    #[doc(hidden)]
    #[wasm_bindgen(js_name = exportStep)]
    pub fn js_export_step(
        &self,
        #[wasm_bindgen(unchecked_param_type = "number")] step: &JsValue,
        #[wasm_bindgen(unchecked_param_type = "ExportOptions")] options: &JsValue,
    ) -> Result<String, JsValue> {
        let step = Argument::new("step", step).index()?;
        let ExportOptions { format, only, lang } =
            Argument::new("options", options).read_options()?;
        Ok(export::step(&self.run, step, format, only.as_deref(), &Wording::new(lang))?)
    }

    /// The tree and the results, as definitions to paste into a test.
    #[doc(hidden)]
    #[wasm_bindgen(js_name = exportSource)]
    pub fn js_export_source(
        &self,
        #[wasm_bindgen(unchecked_param_type = "\"python\" | \"ocaml\"")] language: &JsValue,
    ) -> Result<String, JsValue> {
        let argument = Argument::new("language", language);
        let language = SourceLanguage::from_name(&argument.text()?);
        Ok(export::source(&self.run, language.ok_or_else(|| argument.must_be("python or ocaml"))?)?)
    }

    /// A step's sentence, in English unless `lang` says otherwise.
    #[doc(hidden)]
    #[wasm_bindgen(js_name = sentence)]
    pub fn js_sentence(
        &self,
        #[wasm_bindgen(unchecked_param_type = "number")] step: &JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "Language")] lang: JsValue,
    ) -> Result<String, JsValue> {
        let narration = self.run.narrate(Argument::new("step", step).index()?).map_err(throw)?;
        let language: Option<Language> = Argument::new("lang", &lang).read()?;
        Ok(Wording::new(language.unwrap_or_default()).say(&narration.message))
    }
}

/// A chart's data as CSV, with the headings and separators of a language.
#[wasm_bindgen(js_name = chartCsv)]
pub fn chart_csv(
    #[wasm_bindgen(unchecked_param_type = "Chart")] chart: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Language")] language: &JsValue,
) -> Result<String, JsValue> {
    let wording = Wording::new(Argument::new("language", language).read()?);
    Ok(compare::chart_csv(&Argument::new("chart", chart).read()?, &wording))
}

/// Reports as one CSV table, with the headings and separators of a language.
#[wasm_bindgen(js_name = reportsCsv)]
pub fn reports_csv(
    #[wasm_bindgen(unchecked_param_type = "FullReport[]")] reports: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Language")] language: &JsValue,
) -> Result<String, JsValue> {
    let reports: Vec<Report<String>> = Argument::new("reports", reports).list(Argument::read)?;
    Ok(compare::any_reports_csv(
        &reports,
        &Wording::new(Argument::new("language", language).read()?),
    ))
}

/// Reports as tables for a document, with the methods' full names.
#[wasm_bindgen(js_name = reportsTable)]
pub fn reports_table(
    #[wasm_bindgen(unchecked_param_type = "FullReport[]")] reports: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "\"latex\" | \"markdown\"")] format: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Language")] language: &JsValue,
) -> Result<String, JsValue> {
    let reports: Vec<Report<String>> = Argument::new("reports", reports).list(Argument::read)?;
    let format = Argument::new("format", format);
    let write = match format.text()?.as_str() {
        "latex" => Report::latex,
        "markdown" => Report::markdown,
        _ => return Err(format.must_be("latex or markdown")),
    };
    Ok(write(&reports, &Wording::new(Argument::new("language", language).read()?)))
}

/// Which steps become slides, and in what form.
#[derive(Deserialize, Tsify)]
#[serde(deny_unknown_fields)]
struct SlideOptions {
    /// A Beamer document, or an HTML file that prints a step to a page.
    #[serde(default)]
    #[tsify(type = "\"beamer\" | \"pages\"")]
    format: SlideFormat,
    #[serde(default)]
    from: usize,
    /// By default, the last step.
    #[tsify(optional)]
    to: Option<usize>,
    #[serde(default)]
    lang: Language,
}

#[derive(Deserialize, Default)]
#[serde(rename_all = "lowercase")]
enum SlideFormat {
    #[default]
    Beamer,
    Pages,
}

/// A range of steps as slides, in which each node keeps its place.
#[wasm_bindgen]
pub fn slides(
    #[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "SlideOptions")] options: JsValue,
) -> Result<String, JsValue> {
    let scenario = read_scenario(scenario)?;
    let SlideOptions { format, from, to, lang } =
        Argument::new("options", &options).read_options()?;
    let (trace, wording) = (scenario.run()?, Wording::new(lang));
    let steps = from..=to.unwrap_or(trace.step_count() - 1);
    let slides = Slides::new(&trace, scenario.view().title(), steps)?;
    match format {
        SlideFormat::Beamer => slides.beamer(&wording).map_err(throw),
        SlideFormat::Pages => Ok(slides.html(&wording)),
    }
}
