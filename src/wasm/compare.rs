//! Bindings for comparisons, their charts, and generated sources.

use js_sys::{Function, Uint8Array};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::{
    files::read_bytes,
    value::{from_js, throw, to_js},
};
use crate::{
    choice::Choice,
    compare::{
        self, Chart, Comparison, Contender, Recipe, Report, SAMPLE_LENGTH, Source, Statistics,
    },
    file::Options,
    lzw::fast::MAX_WIDTHS,
    message::Wording,
    trace::Glyph,
};

/// Seconds, from a function that gives milliseconds as `performance.now` does.
fn clock(now: &Function) -> impl Fn() -> f64 {
    || now.call0(&JsValue::UNDEFINED).ok().and_then(|time| time.as_f64()).unwrap_or(0.0) / 1000.0
}

/// Compares every method on an input that comes chunk by chunk.
#[wasm_bindgen]
pub struct Comparer(Comparison);

#[wasm_bindgen]
impl Comparer {
    /// With `outsideGzip`, real gzip is the caller's: give its output to `pushGzip`.
    #[wasm_bindgen(constructor)]
    pub fn new(#[wasm_bindgen(js_name = outsideGzip)] outside_gzip: Option<bool>) -> Self {
        Self(match outside_gzip {
            Some(true) => Comparison::with_outside_gzip(),
            _ => Comparison::new(),
        })
    }

    /// Takes a chunk of the input.
    pub fn push(&mut self, chunk: &Uint8Array) -> Result<(), JsValue> {
        read_bytes(chunk).map(|chunk| self.0.push(&chunk))
    }

    /// Takes a chunk of the outside gzip's output, after the input that it stands for.
    #[wasm_bindgen(js_name = pushGzip)]
    pub fn push_gzip(&mut self, chunk: &Uint8Array) -> Result<(), JsValue> {
        read_bytes(chunk).map(|chunk| self.0.push_gzip(&chunk))
    }

    /// Ends the input and frees the comparer. Speeds need `now`, which gives milliseconds.
    #[wasm_bindgen(unchecked_return_type = "Report")]
    pub fn finish(
        self,
        name: &str,
        #[wasm_bindgen(unchecked_optional_param_type = "() => number")] now: Option<Function>,
    ) -> Result<JsValue, JsValue> {
        let clock = now.as_ref().map(clock);
        to_js(&self.0.finish(name, clock.as_ref().map(|clock| clock as compare::Clock)))
    }
}

/// Speeds and charts use no more than this many bytes of an input.
#[wasm_bindgen(js_name = sampleLength)]
pub fn sample_length() -> usize {
    SAMPLE_LENGTH
}

/// The data of a chart. `now` gives milliseconds.
#[wasm_bindgen(js_name = compareChart, unchecked_return_type = "Chart")]
pub fn compare_chart(
    #[wasm_bindgen(unchecked_param_type = "ChartKind")] kind: &JsValue,
    input: &Uint8Array,
    #[wasm_bindgen(unchecked_param_type = "() => number")] now: &Function,
) -> Result<JsValue, JsValue> {
    to_js(&Chart::new(from_js(kind)?, &read_bytes(input)?, &clock(now)))
}

/// A chart's data as CSV, with the headings and separators of a language.
#[wasm_bindgen(js_name = chartCsv)]
pub fn chart_csv(
    #[wasm_bindgen(unchecked_param_type = "Chart")] chart: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Language")] language: &JsValue,
) -> Result<String, JsValue> {
    Ok(compare::chart_csv(&from_js(chart)?, &Wording::new(from_js(language)?)))
}

/// Reports as one CSV table, with the headings and separators of a language.
#[wasm_bindgen(js_name = reportsCsv)]
pub fn reports_csv(
    #[wasm_bindgen(unchecked_param_type = "Report[]")] reports: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Language")] language: &JsValue,
) -> Result<String, JsValue> {
    Ok(compare::reports_csv(&from_js::<Vec<Report>>(reports)?, &Wording::new(from_js(language)?)))
}

/// A generated input.
#[wasm_bindgen(js_name = generateSource, unchecked_return_type = "Uint8Array<ArrayBuffer>")]
pub fn generate_source(
    #[wasm_bindgen(unchecked_param_type = "Recipe")] recipe: &JsValue,
) -> Result<Vec<u8>, JsValue> {
    from_js::<Recipe>(recipe)?.generate().map_err(throw)
}

/// What there is to choose from. In `methods` and `sources`, the default comes first.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct CompareChoices {
    methods: Vec<WritableMethod>,
    /// The values of LZW's `maxWidth`.
    max_widths: Vec<u32>,
    sources: Vec<Source>,
    default_recipe: Recipe,
}

/// A method that Hufflab writes, with the options that make it.
#[derive(Serialize, Tsify)]
struct WritableMethod {
    name: Contender,
    #[tsify(type = "FileOptions")]
    options: Options,
}

/// The methods and the generated sources.
#[wasm_bindgen(js_name = compareChoices, unchecked_return_type = "CompareChoices")]
pub fn compare_choices() -> Result<JsValue, JsValue> {
    let writable = |&name: &Contender| Some(WritableMethod { name, options: name.options()? });
    to_js(&CompareChoices {
        methods: Contender::ALL.iter().filter_map(writable).collect(),
        max_widths: MAX_WIDTHS.collect(),
        sources: Source::ALL.to_vec(),
        default_recipe: Recipe::default(),
    })
}

/// The entropy of a histogram, with how many symbols it counts.
#[wasm_bindgen(js_name = histogramStatistics, unchecked_return_type = "Statistics")]
pub fn histogram_statistics(
    #[wasm_bindgen(unchecked_param_type = "number[]")] counts: &JsValue,
) -> Result<JsValue, JsValue> {
    to_js(&Statistics::of(from_js::<Vec<u64>>(counts)?.into_iter()))
}

/// How to draw each of the 256 bytes. A glyph's id is its byte.
#[wasm_bindgen(js_name = byteGlyphs, unchecked_return_type = "Glyph[]")]
pub fn byte_glyphs() -> Result<JsValue, JsValue> {
    let glyph = |byte: u8| match byte {
        b'\t' | b'\n' | b'\r' | b' '..=b'~' => {
            Glyph::new(byte.into(), &char::from(byte).to_string())
        }
        _ => Glyph::new(byte.into(), &format!("{byte:#04X}")),
    };
    to_js(&(0..=u8::MAX).map(glyph).collect::<Vec<_>>())
}
