//! Reads arguments. A wrong one gets a `TypeError` that names it.
//!
//! Bindings take their arguments as they come. wasm-bindgen's own conversions trust the caller:
//! they would read a number as the address of a string, and an `ArrayBuffer` as no bytes.

use js_sys::{Array, JsString, Number, Object, Reflect, Symbol, TypeError, Uint8Array};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_namespace = Reflect, js_name = apply)]
    fn try_calling(
        work: &mut dyn FnMut(),
        this: &JsValue,
        arguments: &Array,
    ) -> Result<(), JsValue>;
}

/// A value from JavaScript, and what to call it in an error.
pub struct Argument {
    pub name: String,
    pub value: JsValue,
}

impl Argument {
    pub fn new(name: &str, value: &JsValue) -> Self {
        Self { name: name.to_owned(), value: value.clone() }
    }

    /// The argument, unless it is `undefined` or `null`.
    pub fn given(self) -> Option<Self> {
        (!self.value.is_null_or_undefined()).then_some(self)
    }

    pub fn text(&self) -> Result<String, JsValue> {
        self.value.as_string().ok_or_else(|| self.must_be("a string"))
    }

    /// False when it is left out.
    pub fn flag(&self) -> Result<bool, JsValue> {
        let absent = self.value.is_null_or_undefined().then_some(false);
        self.value.as_bool().or(absent).ok_or_else(|| self.must_be("true or false"))
    }

    /// A step, a row or a count. As in `Array.prototype.at`, a fraction is dropped, and the digits
    /// that a form's field gives will do.
    pub fn index(&self) -> Result<usize, JsValue> {
        match self.value.as_f64() {
            Some(number) if number >= 0.0 && number.is_finite() => Some(number as usize),
            _ => self.value.as_string().and_then(|digits| digits.parse().ok()),
        }
        .ok_or_else(|| self.must_be("a number from 0 up"))
    }

    pub fn bytes(&self) -> Result<Vec<u8>, JsValue> {
        self.guarded(|| {
            let bytes = self.value.dyn_ref::<Uint8Array>();
            let bytes = bytes.ok_or_else(|| self.must_be("a Uint8Array"))?;
            // An array whose buffer was transferred away looks empty, but this throws for it.
            bytes.subarray(0, 0);
            Ok(bytes.to_vec())
        })
    }

    /// As [`bytes`](Self::bytes), or an array of numbers.
    pub fn bytes_or_numbers(&self) -> Result<Vec<u8>, JsValue> {
        if !self.is_array() {
            return self.bytes();
        }
        self.list(|item| item.index()?.try_into().map_err(|_| item.must_be("a byte, up to 255")))
    }

    pub fn is_array(&self) -> bool {
        self.guarded(|| Ok(self.value.is_array())) == Ok(true)
    }

    /// An array, with each of its items read.
    pub fn list<T>(&self, read: fn(&Self) -> Result<T, JsValue>) -> Result<Vec<T>, JsValue> {
        self.guarded(|| {
            let array = self.value.dyn_ref::<Array>().ok_or_else(|| self.must_be("an array"))?;
            let mut items = Vec::new();
            for (index, value) in array.iter().enumerate() {
                items.push(read(&Self { name: format!("{}[{index}]", self.name), value })?);
            }
            Ok(items)
        })
    }

    /// An object's keys and values, leaving out those that are `undefined` or `null`.
    pub fn entries(&self) -> Result<Vec<(String, Self)>, JsValue> {
        self.guarded(|| {
            // A `Map` or a `URLSearchParams` has no keys of its own, and would pass for `{}`.
            if !self.value.is_object() || self.value.is_array() || self.class().is_some() {
                return Err(self.must_be("a plain object"));
            }
            let mut entries = Vec::new();
            for entry in Object::entries(self.value.unchecked_ref::<Object>()).iter() {
                let entry: Array = entry.unchecked_into();
                let key = entry.get(0).as_string().unwrap_or_default();
                let field = Self { name: format!("{}.{key}", self.name), value: entry.get(1) };
                entries.extend(field.given().map(|field| (key, field)));
            }
            Ok(entries)
        })
    }

    /// As [`entries`](Self::entries), for an object that may be left out.
    pub fn options(&self) -> Result<Vec<(String, Self)>, JsValue> {
        if self.value.is_null_or_undefined() { Ok(Vec::new()) } else { self.entries() }
    }

    /// A finite number, as JavaScript writes it.
    pub fn numeral(&self) -> Option<String> {
        self.value.as_f64().filter(|number| number.is_finite())?;
        self.written_number()
    }

    pub fn must_be(&self, expected: &str) -> JsValue {
        self.refusal(&format!("must be {expected}, not {}", self.description()))
    }

    pub fn refusal(&self, reason: &str) -> JsValue {
        TypeError::new(&format!("{} {reason}", self.name)).into()
    }

    /// Reading an object can run the caller's getters, and they can throw. An exception that flew
    /// on out of the module would leave its stack a little shorter each time, until none was left.
    pub fn guarded<T>(&self, mut read: impl FnMut() -> Result<T, JsValue>) -> Result<T, JsValue> {
        let mut outcome = Err(JsValue::UNDEFINED);
        self.catching(&mut || outcome = read())?;
        outcome
    }

    #[allow(clippy::redundant_closure, reason = "the import needs a closure of known size")]
    fn catching(&self, work: &mut dyn FnMut()) -> Result<(), JsValue> {
        try_calling(&mut || work(), &JsValue::UNDEFINED, &Array::new()).map_err(|cause| {
            let refusal = self.refusal("could not be read");
            refusal.unchecked_ref::<js_sys::Error>().set_cause(&cause);
            refusal
        })
    }

    fn description(&self) -> String {
        let kind = || self.value.js_typeof().unchecked_into::<JsString>();
        match (self.written_number(), self.class()) {
            (Some(number), _) => number,
            (_, Some(class)) => format!("an instance of {class}"),
            _ if self.value.is_null() => "null".into(),
            _ if self.value.is_undefined() => "undefined".into(),
            _ if self.is_array() => "an array".into(),
            _ if self.value.is_object() => "an object".into(),
            _ => format!("a {}", String::from(kind())),
        }
    }

    fn written_number(&self) -> Option<String> {
        Some(self.value.dyn_ref::<Number>()?.to_string_with_radix(10).ok()?.into())
    }

    /// The name of a built-in class, such as `URL`.
    fn class(&self) -> Option<String> {
        Reflect::get(&self.value, &Symbol::to_string_tag()).ok()?.as_string()
    }
}
