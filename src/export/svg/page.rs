//! One step on a landscape page. Each thing has a fixed box, so nothing jumps from page to page.

use super::{ACCENT, Drawing, MONO, MUTED, label, strip, table, tree};
use crate::{
    export::{
        deck::{Deck, Slide},
        html,
        written::{self, Role},
    },
    message::Wording,
};

const WIDTH: f64 = 1080.0;
const HEIGHT: f64 = 720.0;
/// The top and the height of each box.
const SENTENCE: [f64; 2] = [44.0, 84.0];
const STAGE: [f64; 2] = [136.0, 500.0];
const STRIP: [f64; 2] = [650.0, 70.0];
/// The trees' share of the width, when a table stands beside them.
const BESIDE: f64 = 0.58;
const LETTERS_PER_LINE: usize = 100;

pub(in crate::export) fn page(deck: &Deck, slide: &Slide, wording: &Wording) -> String {
    let [title, counter] = [&deck.title, &slide.counter].map(|it| wording.say(it));
    let heading =
        format!(r#"font-size="24" font-weight="600" text-anchor="start" fill="{ACCENT}""#);
    let mut body = label(0.0, 24.0, &heading, &title);
    body += &label(
        WIDTH,
        24.0,
        &format!(r#"font-size="18" text-anchor="end" fill="{MUTED}""#),
        &counter,
    );
    body += &fitted(sentence(slide, wording), [0.0, WIDTH], SENTENCE, 1.0);

    let trees = Drawing::beside((0..deck.slots).map(|slot| {
        let Some(shown) = slide.figures.get(slot) else {
            return Drawing { width: deck.slot_size[0], ..Drawing::default() };
        };
        let layout = &deck.layouts[shown.layout];
        let [width, height] = deck.slot_size;
        let drawn = tree(&shown.figure, layout, shown.index, wording);
        let slot = Drawing { width, height, body: String::new() };
        let slot = slot.with(drawn, (width - layout.width) / 2.0, 0.0);
        match deck.slots {
            1 => slot,
            _ => {
                let title = label(width / 2.0, 14.0, "", &wording.term(shown.figure.id));
                Drawing { width, height: 0.0, body: title }.with(slot, 0.0, 22.0)
            }
        }
    }));
    let tables = Drawing::beside(slide.tables.iter().map(|it| table(it, wording)));
    let split = if deck.slots == 0 {
        0.0
    } else if deck.has_tables {
        BESIDE * WIDTH
    } else {
        WIDTH
    };
    body += &fitted(trees, [0.0, split], STAGE, 1.5);
    body += &fitted(tables, [split, WIDTH - split], STAGE, 1.4);
    if let Some(drawn) = slide.strip.as_ref().map(strip) {
        // It grows from the left, rather than from the middle.
        let width = WIDTH.min(1.4 * drawn.width);
        body += &fitted(drawn, [0.0, width], STRIP, 1.4);
    }
    Drawing { width: WIDTH, height: HEIGHT, body }.file(&format!("{title} · {counter}"))
}

/// The drawing at the top of a box, centred, and as large as fits up to the scale `most`.
fn fitted(drawing: Drawing, [left, width]: [f64; 2], [top, height]: [f64; 2], most: f64) -> String {
    if drawing.body.is_empty() {
        return String::new();
    }
    let scale = most.min(width / drawing.width).min(height / drawing.height);
    let x = left + (width - scale * drawing.width) / 2.0;
    format!("<g transform=\"translate({x:.0} {top}) scale({scale:.4})\">\n{}</g>\n", drawing.body)
}

fn sentence(slide: &Slide, wording: &Wording) -> Drawing {
    let (mut lines, mut used) = (vec![String::new()], 0);
    for piece in written::sentence(&slide.sentence, wording) {
        for word in piece.text.split_inclusive(' ') {
            let length = word.chars().count();
            let line = lines.last_mut().expect("there is a first line");
            // A line may only break after a space, and never inside a quoted symbol.
            let may_break = line.ends_with(' ');
            let word = match piece.role {
                Role::Prose => html::text(word),
                _ => format!("<tspan {MONO} fill=\"{ACCENT}\">{}</tspan>", html::text(word)),
            };
            if may_break && used + length > LETTERS_PER_LINE {
                lines.push(word);
                used = length;
            } else {
                line.push_str(&word);
                used += length;
            }
        }
    }
    let line = |(index, line): (usize, &String)| {
        format!(
            "<text y=\"{}\" font-size=\"19\" text-anchor=\"start\">{line}</text>\n",
            20 + 27 * index
        )
    };
    let body = lines.iter().enumerate().map(line).collect();
    Drawing { width: WIDTH, height: 27.0 * lines.len() as f64, body }
}
