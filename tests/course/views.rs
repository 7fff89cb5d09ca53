//! What holds for every step of the code, LZW and RLE views.

use std::collections::HashSet;

use hufflab::{
    message::{Language, Message, Wording},
    trace::{Cell, Link, Scenario, Snapshot, Trace, View, Windows},
};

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

pub fn snapshot(trace: &Trace, step: usize) -> Snapshot {
    trace.snapshot(step, &Windows::default()).unwrap()
}

pub fn result(trace: &Trace) -> Snapshot {
    snapshot(trace, trace.step_count() - 1)
}

pub fn extra(snapshot: &Snapshot) -> serde_json::Value {
    serde_json::from_str(snapshot.scene.extra.as_ref().unwrap().get()).unwrap()
}

thread_local! {
    static WORDINGS: [Wording; 2] = [Language::English, Language::French].map(Wording::new);
}

/// The English for `message`, once it is known to have French too.
pub fn say(message: &Message) -> String {
    WORDINGS.with(|[english, french]| {
        french.try_say(message).unwrap();
        english.try_say(message).unwrap()
    })
}

pub fn sentence(trace: &Trace, step: usize) -> String {
    say(&trace.narrate(step).unwrap().message)
}

pub fn last_sentence(trace: &Trace) -> String {
    sentence(trace, trace.step_count() - 1)
}

/// The rows of a table, each with `|` between its cells.
pub fn rows(snapshot: &Snapshot, id: &str) -> Vec<String> {
    let text = |cell: &Cell| match cell {
        Cell::Empty => String::new(),
        Cell::Symbol(glyph) => glyph.text.clone(),
        Cell::Text(text) | Cell::Bits(text) | Cell::Exact(text) => text.clone(),
        Cell::Count(count) => count.to_string(),
        Cell::Real(real) => format!("{real:.2}"),
        Cell::Phrase(message) => say(message),
    };
    let table = snapshot.scene.tables.iter().find(|table| table.id == id).unwrap();
    table.rows.iter().map(|row| row.cells.iter().map(text).collect::<Vec<_>>().join("|")).collect()
}

/// Checks that a step is worded in both languages, and is well formed and small enough to draw.
pub fn check_step(trace: &Trace, step: usize) {
    let shown = snapshot(trace, step);
    let term = |id: &'static str| say(&Message::new(id));
    assert!(say(&shown.narration.message).chars().count() < 600);
    assert_eq!(shown.narration.line.is_empty(), shown.phase == "result");
    if shown.phase != "result" {
        term(shown.narration.line);
    }
    for figure in &shown.scene.figures {
        term(figure.id);
        assert!(figure.nodes.len() < 800);
        let mut seen = HashSet::new();
        for node in &figure.nodes {
            assert!(node.parent.is_none_or(|parent| seen.contains(&parent)));
            assert!(seen.insert(node.id), "node {} twice at step {step}", node.id);
        }
    }
    for table in &shown.scene.tables {
        table.columns.iter().chain([&table.id]).for_each(|id| _ = term(id));
        rows(&shown, table.id);
        for row in &table.rows {
            assert_eq!(row.cells.len(), table.columns.len());
            assert!(row.step.is_none_or(|step| step < trace.step_count()));
        }
    }
    for strip in &shown.scene.strips {
        term(strip.id);
        for item in &strip.items {
            assert!(
                item.glyphs.len() <= 25 && item.step.is_none_or(|step| step < trace.step_count())
            );
        }
    }
}

pub fn check_every_step(trace: &Trace) {
    let outline = trace.outline();
    outline.findings.iter().chain(&outline.notes).for_each(|message| _ = say(message));
    for phase in outline.phases {
        say(&Message::new(format!("phase-{}", phase.name).leak()));
    }
    (0..trace.step_count()).for_each(|step| check_step(trace, step));
}

pub fn check_some_steps(trace: &Trace) {
    (0..=8).for_each(|eighth| check_step(trace, (trace.step_count() - 1) * eighth / 8));
}

#[test]
fn every_example_is_titled_and_worded_at_every_step() {
    for view in ["code", "lzw", "rle"] {
        for entry in View::named(view).unwrap().examples {
            say(&Message::new(format!("example-{}", entry.name).leak()));
            check_every_step(&example(entry.name));
        }
    }
}

#[test]
fn every_input_may_be_empty() {
    let inputs = [
        ("code", &["code", "text", "weights", "decode"][..]),
        ("lzw", &["text"]),
        ("rle", &["text", "hex", "decode"]),
    ];
    for (view, names) in inputs {
        for name in names {
            let trace = run(view, &[(name, "")]);
            check_every_step(&trace);
            assert_eq!(trace.summary()["bitCount"].as_u64().unwrap_or(0), 0);
        }
    }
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
