//! Bindings for looking inside a gzip, zlib, zip, PNG, GIF or JPEG file.

use js_sys::{Float32Array, Function, Reflect, Uint8Array};
use wasm_bindgen::prelude::*;

use super::{
    argument::Argument,
    value::{throw, via_json},
};
use crate::{
    inspect::{self, EXAMPLES, Error},
    message::Language,
    trace::TraceError,
};

/// Progress is reported each time that so many more bytes have been read.
const PROGRESS_BYTES: usize = 1 << 18;

/// The most sections or bytes that one call gives.
const MOST_ITEMS: usize = 1 << 16;

fn index(name: &str, value: &JsValue) -> Result<usize, JsValue> {
    Argument::new(name, value).index()
}

fn optional_index(name: &str, value: &JsValue) -> Result<Option<usize>, JsValue> {
    Argument::new(name, value).given().map(|given| given.index()).transpose()
}

fn window(first: &JsValue, count: &JsValue) -> Result<std::ops::Range<usize>, JsValue> {
    let first = index("first", first)?;
    Ok(first..first.saturating_add(index("count", count)?.min(MOST_ITEMS)))
}

fn language(lang: &JsValue) -> Result<Language, JsValue> {
    Argument::new("lang", lang).given().map_or(Ok(Language::English), |given| given.read())
}

/// A gzip, zlib, zip, PNG, GIF or JPEG file, read bit by bit. Call `free()` when done with it.
#[wasm_bindgen]
pub struct Inspection(inspect::Inspection);

#[wasm_bindgen]
impl Inspection {
    /// Reads a file, and tells `onProgress` how much of it has been read, from 0 to 1. It throws
    /// for another format or past a limit. A damaged file is read up to its `fault`.
    #[wasm_bindgen(constructor)]
    pub fn new(
        bytes: &Uint8Array,
        #[wasm_bindgen(js_name = onProgress, unchecked_optional_param_type = "(share: number) => unknown")]
        on_progress: JsValue,
    ) -> Result<Self, JsValue> {
        let listener = Argument::new("onProgress", &on_progress).given().map(|given| {
            given.value.dyn_ref::<Function>().cloned().ok_or_else(|| given.must_be("a function"))
        });
        let (listener, file) = (listener.transpose()?, Argument::new("bytes", bytes).bytes()?);
        let (size, mut told, mut thrown) = (file.len() as f64, 0, None);
        let inspection = inspect::Inspection::with_progress(file, &mut |read| {
            let is_due = read >= told + PROGRESS_BYTES && thrown.is_none();
            if let Some(listener) = listener.as_ref().filter(|_| is_due) {
                told = read;
                thrown = listener.call1(&JsValue::UNDEFINED, &(read as f64 / size).into()).err();
            }
        });
        thrown.map_or_else(|| inspection.map(Self).map_err(throw), Err)
    }

    /// Throws if a file of so many bytes is too large, which saves reading it.
    #[wasm_bindgen(js_name = checkSize)]
    pub fn check_size(
        #[wasm_bindgen(unchecked_param_type = "number")] size: &JsValue,
    ) -> Result<(), JsValue> {
        Error::check_file_size(index("size", size)? as u64).map_err(throw)
    }

    /// The file of an example.
    #[wasm_bindgen(unchecked_return_type = "Uint8Array<ArrayBuffer>")]
    pub fn example(
        #[wasm_bindgen(unchecked_param_type = "\"gzip\" | \"png\" | \"gif\" | \"jpeg\"")]
        name: &JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "Language")] lang: JsValue,
    ) -> Result<Uint8Array, JsValue> {
        let name = Argument::new("name", name);
        let file = inspect::example(&name.text()?, language(&lang)?);
        Ok(file.ok_or_else(|| name.refusal(&format!("is none of {}", EXAMPLES.join(", "))))?[..]
            .into())
    }

    /// The text that the gzip example holds.
    #[wasm_bindgen(js_name = exampleText)]
    pub fn example_text(
        #[wasm_bindgen(unchecked_optional_param_type = "Language")] lang: JsValue,
    ) -> Result<String, JsValue> {
        Ok(inspect::example_text(language(&lang)?).to_owned())
    }

    /// The gzip file that the page and `hufflab inspect --text` make of a text.
    #[wasm_bindgen(unchecked_return_type = "Uint8Array<ArrayBuffer>")]
    pub fn gzip(
        #[wasm_bindgen(unchecked_param_type = "string")] text: &JsValue,
    ) -> Result<Uint8Array, JsValue> {
        Ok(inspect::gzip(&Argument::new("text", text).text()?)[..].into())
    }

    /// The results, as `hufflab inspect --json` prints them.
    #[wasm_bindgen(unchecked_return_type = "FileAccount")]
    pub fn account(&self) -> Result<JsValue, JsValue> {
        via_json(&self.0.account())
    }

    /// The results in a size that does not grow with the file.
    #[wasm_bindgen(unchecked_return_type = "FileOutline")]
    pub fn outline(&self) -> Result<JsValue, JsValue> {
        via_json(&self.0.outline())
    }

    /// A step, from 0. The last one is the result, or the fault.
    #[wasm_bindgen(unchecked_return_type = "InspectedStep")]
    pub fn step(
        &self,
        #[wasm_bindgen(unchecked_param_type = "number")] step: &JsValue,
    ) -> Result<JsValue, JsValue> {
        let (step, last) = (index("step", step)?, self.0.step_count() - 1);
        via_json(&self.0.step(step).ok_or_else(|| throw(TraceError::NoSuchStep { step, last }))?)
    }

    /// Up to 65,536 of the file's headers, blocks, frames and scans.
    #[wasm_bindgen(unchecked_return_type = "FileSection[]")]
    pub fn sections(
        &self,
        #[wasm_bindgen(unchecked_param_type = "number")] first: &JsValue,
        #[wasm_bindgen(unchecked_param_type = "number")] count: &JsValue,
    ) -> Result<JsValue, JsValue> {
        via_json(&self.0.sections(window(first, count)?))
    }

    /// Up to 65,536 of the file's bytes, each with what its bits are for.
    #[wasm_bindgen(unchecked_return_type = "AnnotatedByte[]")]
    pub fn bytes(
        &self,
        #[wasm_bindgen(unchecked_param_type = "number")] first: &JsValue,
        #[wasm_bindgen(unchecked_param_type = "number")] count: &JsValue,
    ) -> Result<JsValue, JsValue> {
        via_json(&self.0.bytes(window(first, count)?))
    }

    /// The picture that a step names, with the costs of one of a JPEG's components, or of all.
    #[wasm_bindgen(unchecked_return_type = "CostedPicture | undefined")]
    pub fn picture(
        &self,
        #[wasm_bindgen(unchecked_param_type = "number")] id: &JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "number")] component: JsValue,
    ) -> Result<JsValue, JsValue> {
        let picture = self.0.picture(index("id", id)?, optional_index("component", &component)?);
        let Some(mut picture) = picture else { return Ok(JsValue::UNDEFINED) };
        // These two are far too long for JSON.
        let (costs, image) =
            (std::mem::take(&mut picture.costs), std::mem::take(&mut picture.image));
        let object = via_json(&picture)?;
        if !costs.is_empty() {
            Reflect::set(&object, &"costs".into(), &Float32Array::from(&costs[..]))?;
        }
        Reflect::set(&object, &"image".into(), &Uint8Array::from(&image[..]))?;
        Ok(object)
    }

    /// The step that gives a pixel of a picture: for a JPEG, the first of a component's block.
    #[wasm_bindgen(js_name = stepAtPixel)]
    pub fn step_at_pixel(
        &self,
        #[wasm_bindgen(unchecked_param_type = "number")] id: &JsValue,
        #[wasm_bindgen(unchecked_param_type = "number")] x: &JsValue,
        #[wasm_bindgen(unchecked_param_type = "number")] y: &JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "number")] component: JsValue,
    ) -> Result<Option<usize>, JsValue> {
        let component = optional_index("component", &component)?.unwrap_or(0);
        Ok(self.0.step_at_pixel(index("id", id)?, index("x", x)?, index("y", y)?, component))
    }
}
