//! Prints the marks of an answer, for people or as JSON.

use std::io;

use hufflab::{
    message::{Message, Wording},
    practice::{Anatomy, Assessment},
    trace::Scene,
};
use serde::Serialize;

use crate::{
    console::{self, Screen},
    language, terminal,
};

pub fn print(marks: &Assessment, wording: &Wording) -> io::Result<()> {
    let (verdict, mut out) = (&marks.verdict, Screen::stdout());
    if let Some(file) = &marks.file {
        print_file(&mut out, file, wording)?;
    }
    if !verdict.correct {
        let scene = Scene { figures: verdict.figures.clone(), ..Scene::default() };
        terminal::print_scene(&mut out, &scene, wording)?;
    }
    let step = verdict
        .step
        .map(|step| wording.say(&Message::new("check-see-step").with("step", step.to_string())));
    sentences(marks, wording).iter().chain(&step).try_for_each(|line| out.line(line))?;
    out.flush()
}

pub fn print_json(marks: &Assessment, wording: &Wording) -> io::Result<()> {
    #[derive(Serialize)]
    struct Worded<'a> {
        #[serde(flatten)]
        marks: &'a Assessment,
        sentences: Vec<String>,
    }
    console::print_json(&Worded { marks, sentences: sentences(marks, wording) })
}

fn sentences(marks: &Assessment, wording: &Wording) -> Vec<String> {
    let said = marks.verdict.messages.iter().map(|message| wording.say(message));
    let unreadable = marks.verdict.unreadable.as_ref();
    let advice = unreadable.and_then(|error| language::picking(error, "--answer-reading"));
    said.chain(unreadable.map(language::explain)).chain(advice).collect()
}

fn print_file(out: &mut Screen, file: &Anatomy, wording: &Wording) -> io::Result<()> {
    let mut lines =
        vec![["field-at", "field-bytes", "field-meaning"].map(|it| wording.term(it)).into()];
    for field in &file.fields {
        lines.push(vec![field.start.to_string(), field.hex.clone(), wording.say(&field.message)]);
    }
    terminal::print_columns(out, &lines, |column| column == 0)?;
    out.line(wording.say(&Message::new("check-assumed").with("layout", file.layout())))?;
    out.blank()
}
