//! Typed input, prefix codes, and the views beyond Huffman's.
#![cfg(all(not(target_arch = "wasm32"), feature = "cli"))]

mod code_view;
mod further_options;
mod later_answers;
mod later_views;
mod lzw_view;
mod prefix_codes;
mod printed_tables;
mod rle_view;
mod typed_lists;
mod typed_tables;
mod views;

use proptest::test_runner::{Config, RngSeed};

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..Config::default() }
}

/// The kind of an error, once it is known to have a French sentence that its facts fill.
fn kind_of(error: &impl serde::Serialize) -> String {
    use hufflab::message::{Language, Message, Wording};

    let serde_json::Value::Object(facts) = serde_json::to_value(error).unwrap() else {
        panic!("an error is an object");
    };
    let kind = facts["kind"].as_str().unwrap().to_owned();
    let mut message = Message::new(format!("error-{kind}").leak());
    for (name, fact) in facts {
        message = match fact.as_u64() {
            Some(count) => message.with(name.leak(), count),
            None => message.with(name.leak(), fact.as_str().unwrap()),
        };
    }
    Wording::new(Language::French).try_say(&message).unwrap();
    kind
}
