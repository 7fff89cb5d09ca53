//! Burrows–Wheeler by hand: sort the rotations one by one, or follow the way back.

use std::rc::Rc;

use super::BwtSteps;
use crate::kit::{
    check::Reading,
    play::{Script, Turn, bare_scene, check_size, field},
    transcript::symbol_values,
    *,
};

type BwtRun = Rc<Run<BwtSteps>>;

impl Play for BwtSteps {
    fn lesson(run: BwtRun) -> Result<Box<dyn Lesson>, Error> {
        let (length, trace) = (run.len(), run.trace.share());
        check_size(length)?;
        if run.decoding {
            let turns = (0..length).map(|turn| going_back(&run, turn)).collect();
            let scene = move |done: usize| {
                let step = run.step_of("match", done);
                let strips = run.trace.scene(step, &Windows::whole()).strips;
                Scene { strips, ..bare_scene(&run.trace, step) }
            };
            return Script::lesson(&trace, turns, scene);
        }
        let mut turns: Vec<Turn> = (0..length).map(|row| sorting(&run, row)).collect();
        turns.extend(run.rules.sentinel.is_none().then(|| finding_the_row(&run)));
        Script::lesson(&trace, turns, move |done| {
            let mut scene = bare_scene(&run.trace, run.step_of("rotate", length - 1));
            let mut sorted = run.sorted_table(done.min(length), None, &Windows::whole());
            sorted.rows.iter_mut().for_each(|row| (row.mark, row.step) = (None, None));
            scene.tables.push(sorted);
            scene
        })
    }
}

fn number(reply: &[&str]) -> Option<usize> {
    field(reply, 0).trim().parse().ok()
}

/// A rotation is named by its shift, or written out.
fn sorting(run: &BwtRun, row: usize) -> Turn {
    let (start, judged) = (run.transform.starts[row], run.clone());
    let judge = move |reply: &[&str]| {
        let spelt = |start| symbol_values(&judged.symbols_of(judged.rotation(start))).collect();
        let typed = Reading::plain(field(reply, 0), Unit::Symbol, &judged.column_transcript()).ok();
        let is_typed = |&start: &usize| typed.as_ref().map(|it| &it.values) == Some(&spelt(start));
        let shift = number(reply).filter(|&shift| shift < judged.len());
        Some(Message::new(match shift.or_else(|| (0..judged.len()).find(is_typed)) {
            None => "play-bwt-no-rotation",
            Some(said) => match judged.rotation(said).cmp(judged.rotation(start)) {
                std::cmp::Ordering::Equal => return None,
                std::cmp::Ordering::Less => "play-bwt-placed",
                std::cmp::Ordering::Greater => "play-bwt-later",
            },
        }))
    };
    let beginning: Vec<u32> = run.rotation(start).take(2).collect();
    let hint = Message::new("play-bwt-sort-hint").with("start", run.palette.spell(&beginning));
    Turn::new(Message::new("play-bwt-sort").with("row", run.number(row)), hint, judge)
        .digits("bwt-column-shift", start)
        .told_at(&run.trace, run.step_of("encode", row))
}

fn finding_the_row(run: &BwtRun) -> Turn {
    let judged = run.clone();
    let judge = move |reply: &[&str]| match number(reply) {
        Some(row) if judged.holds_text(row) => None,
        Some(row) => Some(Message::new("check-bwt-other-row").with("row", row)),
        None => Some(Message::new("play-not-a-number")),
    };
    let hint = Message::new("play-bwt-row-hint").with("text", run.rotation_text(0));
    Turn::new(Message::new("play-bwt-row"), hint, judge)
        .digits("bwt-column-row", run.number(run.transform.row))
}

fn going_back(run: &BwtRun, turn: usize) -> Turn {
    let [row, next] = [turn, turn + 1].map(|turn| run.way_back().rows[turn]);
    let (symbol, judged) = (run.transform.last[row], run.clone());
    let about = |kind| {
        Message::new(kind).with("row", run.number(row)).with("symbol", run.palette.glyph(symbol))
    };
    let [elsewhere, other] = ["play-bwt-other-first", "play-bwt-other-occurrence"].map(about);
    let judge = move |reply: &[&str]| {
        let Some(said) = number(reply) else { return Some(Message::new("play-not-a-number")) };
        let said = said.checked_sub(judged.rules.first_row);
        match said.and_then(|said| judged.transform.starts.get(said)) {
            _ if said == Some(next) => None,
            Some(&start) if judged.text.indices[start] == symbol => Some(other.clone()),
            _ => Some(elsewhere.clone()),
        }
    };
    let above = run.transform.last[..row].iter().filter(|&&it| it == symbol).count();
    Turn::new(about("play-bwt-back"), about("play-bwt-back-hint").with("above", above), judge)
        .digits("bwt-column-row", run.number(next))
        .told_at(&run.trace, run.step_of("decode", turn))
}
