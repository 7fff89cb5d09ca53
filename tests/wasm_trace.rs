//! The bindings for scenarios and links, in a browser.
#![cfg(target_arch = "wasm32")]

use hufflab::wasm::{Trace, format_link, parse_link};
use js_sys::{JSON, Object, Reflect};
use wasm_bindgen::JsValue;
use wasm_bindgen_test::wasm_bindgen_test as test;

wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);

fn scenario(json: &str) -> Object {
    JSON::parse(json).unwrap().into()
}

fn at(value: &JsValue, path: &str) -> JsValue {
    path.split('.').fold(value.clone(), |value, key| Reflect::get(&value, &key.into()).unwrap())
}

#[test]
fn summaries_and_snapshots_are_plain_values() {
    let json = r#"{ "view": "huffman", "text": "CHERCHECHA", "ties": "newest", "left": 1 }"#;
    let trace = Trace::new(&scenario(json)).unwrap();
    let summary = trace.summary(None).unwrap();
    assert_eq!(at(&summary, "bitCount"), 22);
    assert_eq!(at(&summary, "codes.A"), "111");

    let last = trace.snapshot(trace.step_count() - 1, None).unwrap();
    assert_eq!(at(&last, "figures.0.nodes.length"), 9);
    assert_eq!(at(&last, "message.facts.bits"), 22);
    assert_eq!(at(&trace.snapshot(999, None).unwrap_err(), "kind"), "no-such-step");
}

#[test]
fn a_lone_surrogate_is_refused_with_its_position() {
    let half = scenario(r#"{ "view": "adaptive", "text": "a😀\ud83d" }"#);
    let fault = Trace::new(&half).err().unwrap();
    assert_eq!(at(&fault, "kind"), "lone-surrogate");
    assert_eq!(at(&fault, "position"), 3);
    assert!(Trace::new(&scenario(r#"{ "view": "adaptive", "text": "\ufffd" }"#)).is_ok());
}

#[test]
fn a_scenario_comes_back_from_its_link() {
    let json = r#"{"view":"adaptive","text":"été #","variant":"fgk"}"#;
    let link = format_link(&scenario(json), Some(2)).unwrap();
    assert_eq!(link, "#/adaptive?text=%C3%A9t%C3%A9%20%23&variant=fgk&step=2");
    let parsed = parse_link(&link).unwrap();
    assert_eq!(JSON::stringify(&at(&parsed, "scenario")).unwrap(), json);
    assert_eq!(at(&parsed, "step"), 2);
}
