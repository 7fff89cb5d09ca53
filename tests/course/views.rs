//! Helpers for the code, LZW and RLE views, and their limits.

#[path = "../conformance/well_formed.rs"]
mod well_formed;

use hufflab::trace::{Link, Scenario, Snapshot, Trace};
pub use well_formed::*;

pub fn run(view: &str, parameters: &[(&str, &str)]) -> Trace {
    Scenario::new(view, parameters.iter().copied()).unwrap().run().unwrap()
}

/// The English sentence of what stops a scenario from running.
pub fn refusal(view: &str, parameters: &[(&str, &str)]) -> String {
    let scenario = Scenario::new(view, parameters.iter().copied()).unwrap();
    scenario.run().err().expect("a refusal").to_string()
}

pub fn example(name: &str) -> Trace {
    Link::parse(&format!("#/example/{name}")).unwrap().scenario.run().unwrap()
}

pub fn result(trace: &Trace) -> Snapshot {
    snapshot(trace, trace.step_count() - 1)
}

pub fn extra(snapshot: &Snapshot) -> serde_json::Value {
    serde_json::from_str(snapshot.scene.extra.as_ref().unwrap().get()).unwrap()
}

pub fn sentence(trace: &Trace, step: usize) -> String {
    say(&trace.narrate(step).unwrap().message)
}

pub fn last_sentence(trace: &Trace) -> String {
    sentence(trace, trace.step_count() - 1)
}

pub fn check_some_steps(trace: &Trace) {
    (0..=8).for_each(|eighth| check_step(trace, (trace.step_count() - 1) * eighth / 8));
}

#[test]
fn a_million_symbols_stay_drawable_and_one_more_is_refused() {
    let varied: String =
        (0..1_000_000_u64).map(|n| char::from(b'a' + (n * n % 1009 % 26) as u8)).collect();
    for text in ["a".repeat(1_000_000), varied] {
        for view in ["code", "lzw", "rle"] {
            check_some_steps(&run(view, &[("text", &text)]));
            let too_long = refusal(view, &[("text", &format!("{text}a"))]);
            assert!(too_long.starts_with("the text has 1,000,001 symbols"), "{too_long}");
        }
    }
}

#[test]
#[ignore = "needs HUFFLAB_CORPUS"]
fn a_whole_play_goes_there_and_back() {
    let corpus = std::env::var("HUFFLAB_CORPUS").unwrap();
    let play = std::fs::read_to_string(format!("{corpus}/files/rostand-cyrano.txt")).unwrap();
    let lzw = run("lzw", &[("text", &play)]);
    check_some_steps(&lzw);
    let sent = lzw.summary();
    let (codes, alphabet) = (sent["codes"].to_string(), sent["alphabet"].as_str().unwrap());
    assert_eq!(run("lzw", &[("decode", &codes), ("alphabet", alphabet)]).summary()["text"], play);
    for format in ["pairs", "packbits"] {
        let rle = run("rle", &[("text", &play), ("format", format)]);
        check_some_steps(&rle);
        let encoded = rle.summary()["encoded"].as_str().unwrap().to_owned();
        assert_eq!(run("rle", &[("decode", &encoded), ("format", format)]).summary()["text"], play);
    }
    assert_eq!(run("code", &[("text", &play)]).summary()["costs"][3]["cost"], "1117477");
}
