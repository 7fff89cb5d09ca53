//! Rust types to and from JavaScript values, with serde-wasm-bindgen.

use serde::{
    Serialize,
    de::{
        DeserializeOwned, DeserializeSeed, IntoDeserializer, MapAccess,
        value::MapAccessDeserializer,
    },
};
use serde_wasm_bindgen::{Deserializer, Error, Serializer};
use wasm_bindgen::prelude::*;

use super::argument::Argument;

/// A Rust value as plain objects, arrays, strings, numbers and `null`.
pub fn to_js(value: &impl Serialize) -> Result<JsValue, JsValue> {
    Ok(value.serialize(&Serializer::json_compatible())?)
}

impl Argument {
    /// The argument as any type that serde can read.
    pub fn read<T: DeserializeOwned>(&self) -> Result<T, JsValue> {
        self.guarded(|| {
            serde_wasm_bindgen::from_value(self.value.clone()).map_err(|error| self.misread(error))
        })
    }

    /// An object of options, which may be left out. It is read key by key, since
    /// serde-wasm-bindgen alone would neither notice a misspelt key nor name a wrong one.
    pub fn read_options<T: DeserializeOwned>(&self) -> Result<T, JsValue> {
        self.guarded(|| {
            let mut fields = Fields { rest: self.options()?.into_iter(), current: None };
            T::deserialize(MapAccessDeserializer::new(&mut fields))
                .map_err(|error| fields.current.as_ref().unwrap_or(self).misread(error))
        })
    }

    fn misread(&self, error: Error) -> JsValue {
        let reason = JsValue::from(error).unchecked_into::<js_sys::Error>().message();
        self.refusal(&format!("is wrong: {reason}"))
    }
}

struct Fields {
    rest: std::vec::IntoIter<(String, Argument)>,
    current: Option<Argument>,
}

impl<'de> MapAccess<'de> for Fields {
    type Error = Error;

    fn next_key_seed<K: DeserializeSeed<'de>>(
        &mut self,
        seed: K,
    ) -> Result<Option<K::Value>, Error> {
        let key;
        (key, self.current) = self.rest.next().unzip();
        key.map(|key| seed.deserialize(key.into_deserializer())).transpose()
    }

    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value, Error> {
        let value = self.current.as_ref().map(|field| field.value.clone());
        seed.deserialize(Deserializer::from(value.unwrap_or_default()))
    }
}
