//! Bindings for comparisons, their charts, and generated sources.

use js_sys::Uint8Array;
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::{argument::Argument, stopwatch::Stopwatch, typed::to_js, value::throw};
use crate::{
    choice::Choice,
    compare::{
        Chart, Clock, Comparison, Contender, Recipe, Report, SAMPLE_LENGTH, Source, Statistics,
    },
    file::Options,
    lzw::fast::MAX_WIDTHS,
    trace::Glyph,
};

/// Compares every method on an input that comes chunk by chunk.
#[wasm_bindgen]
pub struct Comparer(Option<Comparison>);

#[wasm_bindgen]
impl Comparer {
    /// With `outsideGzip`, real gzip is the caller's: give its output to `pushGzip`.
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(js_name = outsideGzip, unchecked_optional_param_type = "boolean | null")]
        outside_gzip: JsValue,
    ) -> Result<Self, JsValue> {
        let is_outside = Argument::new("outsideGzip", &outside_gzip).flag()?;
        Ok(Self(Some(if is_outside { Comparison::with_outside_gzip() } else { Comparison::new() })))
    }

    /// Takes a chunk of the input.
    pub fn push(&mut self, chunk: &Uint8Array) -> Result<(), JsValue> {
        let chunk = Argument::new("chunk", chunk).bytes()?;
        self.0.as_mut().ok_or_else(finished).map(|comparison| comparison.push(&chunk))
    }

    /// Takes a chunk of the outside gzip's output, after the input that it stands for.
    #[wasm_bindgen(js_name = pushGzip)]
    pub fn push_gzip(&mut self, chunk: &Uint8Array) -> Result<(), JsValue> {
        let chunk = Argument::new("chunk", chunk).bytes()?;
        self.0.as_mut().ok_or_else(finished).map(|comparison| comparison.push_gzip(&chunk))
    }

    /// As `finishAll`, with only the methods that `Contender` names.
    #[wasm_bindgen(unchecked_return_type = "Report")]
    pub fn finish(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "string")] name: &JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "() => number")] now: JsValue,
    ) -> Result<JsValue, JsValue> {
        self.report(name, &now, Comparison::finish)
    }

    /// Ends the input and releases its memory. Speeds need `now`, which gives milliseconds.
    #[wasm_bindgen(js_name = finishAll, unchecked_return_type = "FullReport")]
    pub fn finish_all(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "string")] name: &JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "() => number")] now: JsValue,
    ) -> Result<JsValue, JsValue> {
        self.report(name, &now, Comparison::finish_all)
    }

    fn report<M: Serialize>(
        &mut self,
        name: &JsValue,
        now: &JsValue,
        finish: fn(Comparison, &str, Option<Clock>) -> Report<M>,
    ) -> Result<JsValue, JsValue> {
        let (name, stopwatch) = (Argument::new("name", name).text()?, Stopwatch::new(now)?);
        let comparison = self.0.take().ok_or_else(finished)?;
        to_js(&match stopwatch.is_the_callers() {
            true => stopwatch.timing(|clock| finish(comparison, &name, Some(clock)))?,
            false => finish(comparison, &name, None),
        })
    }
}

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
export type AnyMethodResult = Omit<MethodResult, "method"> & { method: string };
/** A report on every method. `Contender` and `Method` are closed lists, and name only the first. */
export type FullReport = Omit<Report, "methods"> & { methods: AnyMethodResult[] };
export type AnyWritableMethod = Omit<WritableMethod, "name"> & { name: string };
"#;

fn finished() -> JsValue {
    js_sys::Error::new("this comparison is finished; make a new one").into()
}

/// Speeds and charts use no more than this many bytes of an input.
#[wasm_bindgen(js_name = sampleLength)]
pub fn sample_length() -> usize {
    SAMPLE_LENGTH
}

/// The data of a chart. `now` gives milliseconds: by default, it is `performance.now`.
#[wasm_bindgen(js_name = compareChart, unchecked_return_type = "Chart")]
pub fn compare_chart(
    #[wasm_bindgen(unchecked_param_type = "ChartKind")] kind: &JsValue,
    input: &Uint8Array,
    #[wasm_bindgen(unchecked_optional_param_type = "() => number")] now: JsValue,
) -> Result<JsValue, JsValue> {
    let (kind, input) =
        (Argument::new("kind", kind).read()?, Argument::new("input", input).bytes()?);
    to_js(&Stopwatch::new(&now)?.timing(|clock| Chart::new(kind, &input, clock))?)
}

/// A generated input.
#[wasm_bindgen(js_name = generateSource, unchecked_return_type = "Uint8Array<ArrayBuffer>")]
pub fn generate_source(
    #[wasm_bindgen(unchecked_param_type = "Recipe")] recipe: &JsValue,
) -> Result<Vec<u8>, JsValue> {
    Argument::new("recipe", recipe).read_options::<Recipe>()?.generate().map_err(throw)
}

/// What there is to choose from. In `methods` and `sources`, the default comes first.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct CompareChoices {
    /// Those that `Contender` names.
    methods: Vec<WritableMethod>,
    #[tsify(type = "AnyWritableMethod[]")]
    all_methods: Vec<WritableMethod>,
    /// The values of LZW's `maxWidth`.
    max_widths: Vec<u32>,
    sources: Vec<Source>,
    default_recipe: Recipe,
}

/// A method that Hufflab writes, with the options that make it.
#[derive(Serialize, Tsify)]
struct WritableMethod {
    #[tsify(type = "Contender")]
    name: String,
    #[tsify(type = "FileOptions")]
    options: Options,
}

/// The methods and the generated sources.
#[wasm_bindgen(js_name = compareChoices, unchecked_return_type = "CompareChoices")]
pub fn compare_choices() -> Result<JsValue, JsValue> {
    let writable = |options: Options| WritableMethod { name: options.name(), options };
    to_js(&CompareChoices {
        methods: Contender::ALL.iter().filter_map(|it| it.options()).map(writable).collect(),
        all_methods: Options::all().into_iter().map(writable).collect(),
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
    let counts: Vec<u64> = Argument::new("counts", counts).list(Argument::read)?;
    to_js(&Statistics::of(counts.into_iter()))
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
