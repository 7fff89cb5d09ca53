//! The JavaScript API for files. `tests/wasm_files.rs` runs this module.

use hufflab::{
    file::{self, Options},
    wasm::files::{Compressor, Decompressor, compress, decompress},
};
use js_sys::{JSON, Reflect, Uint8Array};
use wasm_bindgen::JsValue;
use wasm_bindgen_test::wasm_bindgen_test as test;

use crate::samples::mixed;

fn js(options: Options) -> JsValue {
    JSON::parse(&serde_json::to_string(&options).unwrap()).unwrap()
}

fn kind(error: JsValue) -> String {
    Reflect::get(&error, &"kind".into()).unwrap().as_string().unwrap()
}

fn decompress_in_chunks(packed: &[u8], options: JsValue) -> Result<Vec<u8>, JsValue> {
    let (mut stream, mut original) = (Decompressor::new(options)?, Vec::new());
    for chunk in packed.chunks(10_007) {
        stream.push(&chunk.into())?;
        while let Some(part) = stream.read()? {
            original.extend(part.to_vec());
        }
    }
    original.extend(stream.finish()?.to_vec());
    Ok(original)
}

#[test]
fn one_call_and_streams_give_what_the_library_does() {
    let original = mixed(5, 300_000);
    for options in Options::all() {
        let packed = file::compress(&original, options);
        assert!(compress(&original[..].into(), js(options)).unwrap().to_vec() == packed);
        assert!(decompress(&packed[..].into(), JsValue::UNDEFINED).unwrap().to_vec() == original);

        let (mut stream, mut streamed) = (Compressor::new(js(options)).unwrap(), Vec::new());
        for chunk in original.chunks(70_001) {
            streamed.extend(stream.push(&chunk.into()).unwrap().to_vec());
        }
        streamed.extend(stream.finish().unwrap().to_vec());
        assert!(streamed == packed, "{options:?}");
        assert!(decompress_in_chunks(&packed, JsValue::UNDEFINED).unwrap() == original);
    }
}

#[test]
fn errors_carry_their_kind() {
    let packed = file::compress(&[7; 1000], Options::default());
    let limit = |bytes| JSON::parse(&format!(r#"{{ "limit": {bytes} }}"#)).unwrap();
    for (packed, bytes, expected) in [
        (&packed[..], 999, "output-limit"),
        (&packed[..20], 1000, "file-truncated"),
        (b"PK\x03\x04", 1000, "file-other-format"),
    ] {
        assert_eq!(
            kind(decompress(&Uint8Array::from(packed), limit(bytes)).unwrap_err()),
            expected
        );
        assert_eq!(kind(decompress_in_chunks(packed, limit(bytes)).unwrap_err()), expected);
    }
    assert_eq!(decompress_in_chunks(&packed, limit(1000)).unwrap(), [7; 1000]);
}
