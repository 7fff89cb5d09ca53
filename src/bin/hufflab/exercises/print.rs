//! Exercises and papers in plain text and as JSON.

use std::io;

use hufflab::{
    message::{Message, Wording},
    practice::{Block, Captioned, Exercise, Paper, PaperQuestion, PaperVariant, Side, Worksheet},
    trace::Scene,
};
use serde_json::{Value, json};

use crate::{
    console::{self, Screen},
    terminal,
};

pub fn text(
    out: &mut Screen,
    worksheet: &Worksheet,
    side: Side,
    wording: &Wording,
) -> io::Result<()> {
    for (exercise, number) in worksheet.exercises.iter().zip(1..) {
        if worksheet.exercises.len() > 1 {
            paragraph(out, format!("== {} ==", wording.say(&side.heading(number))))?;
        }
        let (statement, key) = side.sections(exercise);
        blocks(out, statement, wording)?;
        if let Some(key) = key {
            paragraph(out, format!("-- {} --", wording.term("sheet-answer")))?;
            blocks(out, key, wording)?;
            paragraph(out, exercise.link.clone())?;
        }
    }
    Ok(())
}

/// What a marking script needs: one object, or a list of them for a worksheet.
pub fn json(worksheet: &Worksheet, as_list: bool, wording: &Wording) -> io::Result<()> {
    let objects = worksheet.exercises.iter().map(|exercise| object(exercise, wording));
    let mut objects = objects.collect::<io::Result<Vec<_>>>()?;
    console::print_json(&if as_list { objects.into() } else { objects.swap_remove(0) })
}

pub fn paper(
    out: &mut Screen,
    paper: &Paper,
    variants: &[PaperVariant],
    side: Side,
    wording: &Wording,
) -> io::Result<()> {
    let total = Message::new("paper-marks").with("marks", paper.marks());
    for variant in variants {
        let heading = wording.say(&side.heading(variant.number));
        paragraph(out, format!("== {} · {heading} ==", paper.shown_title(wording)))?;
        prose(out, paper.heading())?;
        paragraph(out, wording.say(&Message::new("paper-total").with("marks", total.clone())))?;
        for PaperQuestion { heading, ask, answers, exercise, .. } in &variant.questions {
            paragraph(out, wording.say(heading))?;
            prose(out, ask)?;
            exercise.iter().try_for_each(|it| blocks(out, &it.statement, wording))?;
            if side == Side::Key && (exercise.is_some() || !answers.is_empty()) {
                paragraph(out, format!("-- {} --", wording.term("sheet-answer")))?;
                prose(out, &answers.join("\n"))?;
                if let Some(exercise) = exercise {
                    blocks(out, &exercise.key, wording)?;
                    paragraph(out, exercise.link.clone())?;
                }
            }
        }
    }
    Ok(())
}

/// Each question has the keys of an exercise's JSON, if it is one, and its own.
pub fn paper_json(paper: &Paper, variants: &[PaperVariant], wording: &Wording) -> io::Result<()> {
    let question = |posed: &PaperQuestion| {
        let free = || Ok(json!({ "answers": posed.answers }));
        let mut keys = posed.exercise.as_ref().map_or_else(free, |it| object(it, wording))?;
        (keys["marks"], keys["ask"]) = (posed.marks.into(), posed.ask.as_str().into());
        Ok(keys)
    };
    let variant = |variant: &PaperVariant| {
        let questions = variant.questions.iter().map(question).collect::<io::Result<Vec<_>>>()?;
        Ok(json!({ "number": variant.number, "questions": questions }))
    };
    console::print_json(&json!({
        "title": paper.title(),
        "heading": paper.heading(),
        "marks": paper.marks(),
        "variants": variants.iter().map(variant).collect::<io::Result<Vec<_>>>()?,
    }))
}

fn object(exercise: &Exercise, wording: &Wording) -> io::Result<Value> {
    let mut statement = Vec::new();
    blocks(&mut Screen::over(&mut statement), &exercise.statement, wording)?;
    Ok(json!({
        "link": exercise.link,
        "scenario": serde_json::to_value(exercise)?["scenario"],
        "statement": String::from_utf8_lossy(&statement).trim_end(),
        "answer": exercise.answer,
    }))
}

/// The teacher's own words, if there are any.
fn prose(out: &mut Screen, text: &str) -> io::Result<()> {
    text.lines().try_for_each(|line| out.line(line))?;
    if text.is_empty() { Ok(()) } else { out.blank() }
}

fn paragraph(out: &mut Screen, text: String) -> io::Result<()> {
    out.line(text)?;
    out.blank()
}

fn blocks(out: &mut Screen, blocks: &[Block], wording: &Wording) -> io::Result<()> {
    for block in blocks {
        let mut scene = Scene::default();
        match block {
            Block::Sentence(message) => paragraph(out, wording.say(message))?,
            Block::Data(data) => paragraph(out, format!("    {data}"))?,
            Block::Steps(steps) => {
                for (step, number) in steps.iter().zip(1..) {
                    out.line(format_args!("{number:>2}. {}", wording.say(step)))?;
                }
                out.blank()?;
            }
            Block::Table(table) => scene.tables.push(table.clone()),
            Block::Strip(strip) => scene.strips.push(strip.clone()),
            Block::Trees(trees) => {
                for Captioned { figure, caption } in trees {
                    let title = caption
                        .as_ref()
                        .map_or_else(|| wording.term(figure.id), |it| wording.say(it));
                    out.line(title)?;
                    terminal::print_figure(out, figure)?;
                    out.blank()?;
                }
            }
        }
        terminal::print_scene(out, &scene, wording)?;
    }
    Ok(())
}
