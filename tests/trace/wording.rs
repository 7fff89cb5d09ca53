//! Whatever the core says has words in both languages, and both catalogues say the same things.

use std::{collections::BTreeSet, fs, path::Path};

use hufflab::{
    choice::Choice,
    message::{Language, Message, Wording},
    trace::{Cell, Trace},
};
use proptest::prelude::*;

use crate::{open, run, seeded, snapshot};

fn messages(trace: &Trace) -> Vec<Message> {
    let outline = trace.outline();
    let mut messages = [outline.findings, outline.notes].concat();
    for step in 0..trace.step_count() {
        let snapshot = snapshot(trace, step);
        let scene = snapshot.scene;
        let mut ids = vec![&*format!("phase-{}", snapshot.phase).leak(), snapshot.narration.line];
        ids.extend(scene.figures.iter().map(|figure| figure.id));
        ids.extend(scene.strips.iter().map(|strip| strip.id));
        for table in scene.tables {
            ids.extend([table.id].iter().chain(&table.columns));
            for cell in table.rows.into_iter().flat_map(|row| row.cells) {
                match cell {
                    Cell::Phrase(phrase) => messages.push(phrase),
                    Cell::Symbol(glyph) => ids.extend(glyph.name),
                    _ => {}
                }
            }
        }
        messages.extend(ids.into_iter().filter(|id| !id.is_empty()).map(Message::new));
        messages.push(snapshot.narration.message);
    }
    messages
}

fn unworded(traces: impl IntoIterator<Item = Trace>) -> BTreeSet<String> {
    let messages: Vec<_> = traces.into_iter().flat_map(|trace| messages(&trace)).collect();
    let wordings: Vec<_> = Language::ALL.iter().map(|&language| Wording::new(language)).collect();
    let said = wordings.iter().flat_map(|wording| messages.iter().map(|it| wording.try_say(it)));
    said.filter_map(Result::err).collect()
}

/// The id of every message of a language, as often as it is defined.
fn ids(language: &str) -> Vec<String> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("locales").join(language);
    let mut ids = Vec::new();
    for file in fs::read_dir(folder).unwrap() {
        let source = fs::read_to_string(file.unwrap().path()).unwrap();
        let entries = source.lines().filter(|line| line.starts_with(char::is_alphabetic));
        ids.extend(entries.filter_map(|line| Some(line.split_once(" =")?.0.to_owned())));
    }
    ids.sort();
    ids
}

#[test]
fn both_languages_define_each_message_once() {
    let (english, french) = (ids("en"), ids("fr"));
    for ids in [&english, &french] {
        let repeated: Vec<_> = ids.windows(2).filter(|pair| pair[0] == pair[1]).collect();
        assert!(repeated.is_empty(), "{repeated:?}");
    }
    let (english, french) = (BTreeSet::from_iter(english), BTreeSet::from_iter(french));
    // The English of the core's errors is in their Rust types.
    let is_core_error = |id: &&String| id.starts_with("error-") && french.contains(*id);
    let lacking: Vec<_> =
        english.symmetric_difference(&french).filter(|id| !is_core_error(id)).collect();
    assert!(lacking.is_empty(), "{lacking:?}");
}

#[test]
fn sentences_hold_the_actual_symbols_weights_and_ties() {
    let say = |link: &str, step, language| {
        Wording::new(language).say(&open(link).unwrap().narrate(step).unwrap().message)
    };
    assert_eq!(
        say("#/example/exact-ties", 3, Language::English),
        "Take the two lightest trees, c (0.3) and {a b} (0.3); c ties with {a b}, \
         and goes first because leaves go before joined trees."
    );
    assert_eq!(
        say("#/example/exact-ties", 1, Language::French),
        "On prend les deux arbres les plus légers, a (0,1) et b (0,2)."
    );
}

#[test]
fn a_small_number_keeps_one_significant_digit() {
    let written =
        [0.000_351, 0.001_49, 0.0, 1e-16].map(|it| Wording::new(Language::French).number(it));
    assert_eq!(written, ["0,0004", "0,001", "0", "0"]);
}

#[test]
fn the_case_that_handouts_omit_is_called_out() {
    let messages = messages(&open("#/example/okgqmioccqqcgi").unwrap());
    assert!(messages.iter().any(|message| message.kind == "adaptive-far-from-parent"));
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn every_step_of_any_text_is_worded(text in "[a-f]{0,25}|[ab \n\t\u{a0}\u{301}😀#]{0,8}") {
        let text = ("text", &*text);
        let mut traces = vec![
            run("huffman", &[text]),
            run("huffman", &[text, ("ties", "newest"), ("order", "appearance"), ("symbols", "bytes")]),
        ];
        for variant in ["level", "fgk", "vitter"].map(|name| ("variant", name)) {
            let encoded = run("adaptive", &[text, variant, ("sides", "both")]).unwrap();
            let bits = encoded.summary()["bits"].as_str().unwrap().to_owned();
            traces.push(run("adaptive", &[("decode", &bits), variant, ("grain", "operation")]));
            traces.push(Ok(encoded));
        }
        prop_assert_eq!(unworded(traces.into_iter().map(Result::unwrap)), BTreeSet::new());
    }
}
