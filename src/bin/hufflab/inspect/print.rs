//! A file's map, its steps and its bytes, in text.

use std::{collections::BTreeMap, io, ops::Range};

use hufflab::{
    inspect::{CoefficientBlock, FileOutline, InspectedStep, Inspection, StepByte},
    message::Message,
    trace::Scene,
};

use crate::{
    console::Screen,
    language::{say, wording},
    terminal::{LONGEST_LISTING, percent, print_columns, print_scene},
};

/// Bytes are annotated so many at a time.
const BATCH: usize = 4096;

fn count(number: usize) -> String {
    wording().number(number as f64)
}

fn headings<const N: usize>(ids: [&'static str; N]) -> Vec<Vec<String>> {
    vec![ids.map(|id| wording().term(id)).into()]
}

pub fn map(out: &mut Screen, inspection: &Inspection, outline: &FileOutline) -> io::Result<()> {
    // A fault is told last, on standard error.
    let result = inspection.step(outline.step_count - 1).filter(|_| outline.fault.is_none());
    for finding in result.iter().map(|step| &step.message).chain(&outline.findings) {
        out.line(say(finding))?;
    }
    out.blank()?;

    let total = 8 * outline.size;
    let mut lines =
        headings(["inspect-column-part", "inspect-column-bits", "inspect-column-share"]);
    let parts = outline.parts.iter().map(|share| (share.part.label(), share.bits));
    for (label, bits) in parts.chain([(Message::new("inspect-total"), total)]) {
        lines.push(vec![say(&label), count(bits), percent(bits as f64 / total as f64, &wording())]);
    }
    print_columns(out, &lines, |column| column > 0)?;
    out.blank()?;

    let blocks = inspection.account().blocks.unwrap_or_default();
    let wasted: BTreeMap<_, _> = blocks.iter().map(|it| (it.step, it.wasted_bits)).collect();
    let mut lines =
        headings(["inspect-column-step", "inspect-column-section", "inspect-column-bits"]);
    lines[0].extend((!blocks.is_empty()).then(|| wording().term("inspect-column-wasted")));
    for section in inspection.sections(0..LONGEST_LISTING) {
        let waste = wasted.get(&section.step).map_or(String::new(), |&bits| count(bits));
        lines.push(vec![section.step.to_string(), say(&section.title), count(section.bits), waste]);
    }
    print_columns(out, &lines, |column| column != 1)?;
    if outline.section_count > LONGEST_LISTING {
        let extent = Message::new("extent").with("first", 1_u32).with("last", LONGEST_LISTING);
        out.line(format_args!("({})", say(&extent.with("total", outline.section_count))))?;
    }
    Ok(())
}

/// Each line has a step's number, its place as a byte and a bit, its bits, and its sentence.
pub fn steps(out: &mut Screen, inspection: &Inspection, steps: Range<usize>) -> io::Result<()> {
    for step in steps.map_while(|index| inspection.step(index)) {
        let spelt: Vec<String> = match step.readings.iter().any(|it| !it.bits.is_empty()) {
            true => step.readings.iter().map(|reading| reading.bits.clone()).collect(),
            false => step.bytes.iter().map(|byte| format!("{:02X}", byte.value)).collect(),
        };
        let place =
            step.part.map_or(String::new(), |_| format!("{}.{}", step.bit / 8, step.bit % 8));
        let (index, spelt) = (step.index, spelt.join(" "));
        out.line(format_args!("{index:>5} {place:>8}  {spelt:<20} {}", say(&step.message)))?;
    }
    Ok(())
}

pub fn step(out: &mut Screen, step: &InspectedStep, last: usize) -> io::Result<()> {
    out.line(say(&Message::new("step-of").with("step", step.index).with("last", last)))?;
    for sentence in [&step.message].into_iter().chain(&step.notes) {
        out.line(say(sentence))?;
    }
    out.blank()?;
    if !step.bytes.is_empty() {
        let row = |cell: fn(&StepByte) -> String| step.bytes.iter().map(cell).collect();
        let lines = [
            row(|byte| format!("{}: {:02X}", byte.offset, byte.value)),
            row(|byte| format!("{:08b}", byte.value)),
            row(|byte| byte.readings.iter().map(|it| it.map_or(' ', letter)).collect()),
        ];
        print_columns(out, &lines, |_| false)?;
        let readings = step.readings.iter().enumerate().map(|(index, reading)| {
            let name = say(&reading.name);
            vec![letter(index).into(), name, reading.bits.clone(), say(&reading.meaning)]
        });
        print_columns(out, &readings.collect::<Vec<_>>(), |_| false)?;
        step.order.iter().try_for_each(|order| out.line(say(order)))?;
        out.blank()?;
    }
    step.block.iter().try_for_each(|block| print_block(out, block))?;
    let (figures, tables) = (step.figures.clone(), step.tables.clone());
    print_scene(out, &Scene { figures, tables, ..Scene::default() }, &wording())
}

/// Names a reading under its bits.
fn letter(index: usize) -> char {
    char::from(b'a' + index as u8)
}

fn print_block(out: &mut Screen, block: &CoefficientBlock) -> io::Result<()> {
    let cell = |at: usize| match block.coefficients.get(at) {
        None => block.quantisers[at].to_string(),
        Some(coefficient) => coefficient.map_or("·".to_owned(), |it| it.to_string()),
    };
    let rows: Vec<Vec<String>> =
        (0..8).map(|row| (8 * row..8 * row + 8).map(cell).collect()).collect();
    out.line(say(&block.title))?;
    print_columns(out, &rows, |_| true)?;
    out.blank()
}

/// Each line has a byte's offset, its value in hex and in bits, and what starts in it.
pub fn bytes(out: &mut Screen, inspection: &Inspection, offsets: Range<usize>) -> io::Result<()> {
    for first in offsets.clone().step_by(BATCH) {
        for byte in inspection.bytes(first..offsets.end.min(first + BATCH)) {
            let mut parts = byte.parts.clone();
            parts.sort();
            parts.dedup();
            let parts: Vec<String> = parts.iter().map(|part| say(&part.label())).collect();
            let labels: Vec<String> = byte.labels.iter().map(|label| say(&label.text)).collect();
            let (offset, value, parts) = (byte.offset, byte.value, parts.join(", "));
            let line =
                format!("{offset:>8}  {value:02X}  {value:08b}  {parts:<22} {}", labels.join("  "));
            out.line(line.trim_end())?;
        }
    }
    Ok(())
}
