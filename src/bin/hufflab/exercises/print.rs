//! Exercises in plain text and as JSON.

use std::io;

use hufflab::{
    message::Wording,
    practice::{Block, Captioned, Exercise, Side, Worksheet},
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
    let object = |exercise: &Exercise| -> io::Result<Value> {
        let mut statement = Vec::new();
        blocks(&mut Screen::over(&mut statement), &exercise.statement, wording)?;
        Ok(json!({
            "link": exercise.link,
            "scenario": serde_json::to_value(exercise)?["scenario"],
            "statement": String::from_utf8_lossy(&statement).trim_end(),
            "answer": exercise.answer,
        }))
    };
    let mut objects = worksheet.exercises.iter().map(object).collect::<io::Result<Vec<_>>>()?;
    console::print_json(&if as_list { objects.into() } else { objects.swap_remove(0) })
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
