//! What holds for any step of any topic.

use std::collections::HashSet;

use hufflab::{
    message::{Language, Message, Wording},
    trace::{Cell, Line, Snapshot, Trace, Windows},
};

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

pub fn term(id: &str) -> String {
    say(&Message::new(id.to_owned().leak()))
}

pub fn snapshot(trace: &Trace, step: usize) -> Snapshot {
    trace.snapshot(step, &Windows::default()).unwrap()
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
    let mut shown = snapshot(trace, step);
    // These include the tables that stand for the topic's own drawing.
    shown.scene.tables = trace.plain_scene(step, &Windows::default()).unwrap().tables;
    assert!(say(&shown.narration.message).chars().count() < 600);
    assert_eq!(shown.narration.line.is_empty(), shown.phase == "result");
    let is_current = |line: &&Line| {
        line.id == shown.narration.line && line.phase.is_none_or(|it| it == shown.phase)
    };
    let current = trace.guide().pseudocode.iter().filter(is_current).count();
    assert_eq!(current, usize::from(shown.phase != "result"), "{}", shown.narration.line);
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
    outline.phases.iter().for_each(|phase| _ = term(&format!("phase-{}", phase.name)));
    trace.guide().pseudocode.iter().for_each(|line| _ = term(line.id));
    for (kind, value) in trace.results() {
        say(&Message::new(kind).with("value", value));
    }
    (0..trace.step_count()).for_each(|step| check_step(trace, step));
}
