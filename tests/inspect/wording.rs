//! Whatever the inspector says has words in both languages.

use std::collections::BTreeSet;

use hufflab::{
    choice::Choice,
    inspect::{self, EXAMPLES},
    message::{Fact, Language, Message, Wording},
    trace::Cell,
};

use crate::{jpeg::jpeg, support::*};

fn messages(file: &[u8]) -> Vec<Message> {
    let inspection = open(file);
    let mut messages = inspection.outline().findings;
    messages.extend(inspection.sections(0..99).into_iter().map(|section| section.title));
    for byte in inspection.bytes(0..file.len()) {
        messages.extend(byte.labels.into_iter().map(|label| label.text));
        messages.push(byte.parts[0].label());
    }
    let count = inspection.step_count();
    for index in (0..count).filter(|&it| it < 120 || it % 29 == 0 || it + 60 > count) {
        let step = inspection.step(index).unwrap();
        messages.extend(step.notes.into_iter().chain([step.message]).chain(step.order));
        messages.extend(step.readings.into_iter().flat_map(|it| [it.name, it.meaning]));
        messages.extend(step.block.map(|block| block.title));
        for table in step.tables.into_iter().filter(|_| index % 29 == 0) {
            messages.extend(table.columns.into_iter().chain([table.id]).map(Message::new));
            let cells = table.rows.into_iter().flat_map(|row| row.cells);
            messages.extend(
                cells.filter_map(|it| if let Cell::Phrase(it) = it { Some(it) } else { None }),
            );
        }
    }
    messages
}

#[test]
fn every_sentence_and_every_name_is_worded() {
    let mut files = EXAMPLES.map(|name| inspect::example(name, Language::French).unwrap()).to_vec();
    let script =
        "zip -qP x -fz x a; cp a b; zip -q0 -fz x b; cp a c; zip -qZ bzip2 -fz x c; cat x.zip a";
    files.push(made_by(script, &[("a", &prose(300))]));
    files.extend([[zlib(b"stored", 0), vec![1]].concat(), inspect::gzip("fixed, fixed")]);
    files.extend(["-progressive", "-restart 1B"].map(|it| jpeg(it, (32, 8), &[200; 3 * 32 * 8])));

    let catalogues = [
        include_str!("../../locales/en/inspect.ftl"),
        include_str!("../../locales/fr/inspect.ftl"),
    ];
    let wordings: Vec<_> = Language::ALL.iter().map(|&language| Wording::new(language)).collect();
    let mut lacking = BTreeSet::new();
    for message in files.iter().flat_map(|file| messages(file)) {
        lacking.extend(wordings.iter().filter_map(|wording| wording.try_say(&message).err()));
        // A name that a list lacks would silently take that list's default.
        if let ("inspect-name" | "inspect-section", Some(Fact::Text(name))) =
            (message.kind, message.facts.get("name"))
        {
            let lists = |source: &&str| {
                let list = source.split(&format!("\n{} =", message.kind)).nth(1).unwrap();
                list.split("\n}").next().unwrap().contains(&format!("[{name}]"))
            };
            lacking.extend((!catalogues.iter().all(lists)).then(|| name.clone()));
        }
    }
    assert_eq!(lacking, BTreeSet::new());
}
