//! Any text as a link. One that is read must read the same once written out.
#![no_main]

use hufflab::trace::Link;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Ok(link) = Link::parse(text) else { return };
    let written = link.to_string();
    assert_eq!(Link::parse(&written), Ok(link), "{written:?}");
});
