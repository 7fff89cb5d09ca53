//! What each slide of a range of steps shows, whatever it is then written as.

use std::{collections::BTreeMap, ops::RangeInclusive};

use super::{ExportError, layout::Layout};
use crate::{
    message::Message,
    trace::{Error, Figure, Scene, Strip, Table, Trace, Windows},
};

const MAX_SLIDES: usize = 300;
/// No more than this can be read on a slide.
const MAX_NODES: usize = 513;
const ROWS: usize = 10;
const PIECES: usize = 24;
const MAX_TABLES: usize = 3;

pub(super) struct Deck {
    pub title: Message,
    pub slides: Vec<Slide>,
    /// One for each kind of figure, shared by all the slides.
    pub layouts: Vec<Layout>,
    /// The most figures on one slide, and the room that each gets.
    pub slots: usize,
    pub slot_size: [f64; 2],
    pub has_tables: bool,
}

pub(super) struct Slide {
    pub counter: Message,
    pub sentence: Message,
    pub figures: Vec<Shown>,
    pub tables: Vec<Table>,
    pub strip: Option<Strip>,
}

/// A figure, which is number `index` in its layout.
pub(super) struct Shown {
    pub figure: Figure,
    pub layout: usize,
    pub index: usize,
}

impl Deck {
    pub fn new(trace: &Trace, title: Message, steps: RangeInclusive<usize>) -> Result<Self, Error> {
        let (first, last) = (*steps.start(), *steps.end());
        trace.narrate(first.max(last))?;
        let count = last.checked_sub(first).ok_or(ExportError::BackwardSteps { first, last })? + 1;
        if count > MAX_SLIDES {
            return Err(ExportError::TooManySlides { count, limit: MAX_SLIDES }.into());
        }
        let mut slides = steps.map(|step| Slide::of(trace, step)).collect::<Result<Vec<_>, _>>()?;
        let slots = slides.iter().map(|slide| slide.figures.len()).max().unwrap_or(0);
        let room_for_tables = [MAX_TABLES, 1].get(slots).copied().unwrap_or(0);
        slides.iter_mut().for_each(|slide| slide.tables.truncate(room_for_tables));

        // A tree is laid out with its updated self.
        let mut kinds = BTreeMap::<&str, Vec<&mut Shown>>::new();
        for shown in slides.iter_mut().flat_map(|slide| &mut slide.figures) {
            kinds.entry(shown.figure.id.trim_end_matches("-updated")).or_default().push(shown);
        }
        let mut layouts = Vec::new();
        for mut kind in kinds.into_values() {
            for (index, shown) in kind.iter_mut().enumerate() {
                (shown.layout, shown.index) = (layouts.len(), index);
            }
            layouts.push(Layout::of(&kind.iter().map(|it| &it.figure).collect::<Vec<_>>()));
        }
        let larger =
            |[width, height]: [f64; 2], it: &Layout| [it.width.max(width), it.height.max(height)];
        let slot_size = layouts.iter().fold([0.0; 2], larger);
        let has_tables = slides.iter().any(|slide| !slide.tables.is_empty());
        Ok(Self { title, slides, layouts, slots, slot_size, has_tables })
    }
}

impl Slide {
    fn of(trace: &Trace, step: usize) -> Result<Self, Error> {
        let Scene { mut figures, mut tables, .. } =
            trace.plain_scene(step, &Windows::of_size(ROWS))?;
        figures.retain(|figure| !figure.nodes.is_empty());
        tables.retain(|table| !table.rows.is_empty());
        if let Some(count) = figures.iter().map(|it| it.nodes.len()).find(|&it| it > MAX_NODES) {
            return Err(ExportError::TooLargeForSlides { step, count, limit: MAX_NODES }.into());
        }
        let strips = trace.scene(step, &Windows::of_size(PIECES)).strips;
        Ok(Self {
            counter: Message::new("step-of").with("step", step).with("last", trace.last_step()),
            sentence: trace.narrate(step)?.message,
            figures: figures
                .into_iter()
                .map(|figure| Shown { figure, layout: 0, index: 0 })
                .collect(),
            tables,
            strip: strips.into_iter().find(|strip| !strip.items.is_empty()),
        })
    }
}
