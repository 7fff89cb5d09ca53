//! What every lesson that goes through a text piece by piece needs.

use super::check_size;
use crate::{
    kit::{
        Error, Item, Mark, Part, PartKind, Progress, Run, Scene, Stepwise, Strip, Trace,
        Transcript, Unit, Windows, check::Reading,
    },
    message::Message,
};

pub struct Walk {
    pub trace: Trace,
    pub transcript: Transcript,
    /// Each piece as the finished view draws it.
    items: Vec<Item>,
}

impl Walk {
    pub fn new(run: &Run<impl Stepwise>) -> Result<Self, Error> {
        let (trace, transcript) = (run.trace.share(), run.transcript());
        check_size(transcript.text.pieces())?;
        let items = (0..transcript.text.pieces()).filter_map(|piece| trace.item(piece));
        Ok(Self { items: items.collect(), trace, transcript })
    }

    pub fn pieces(&self) -> usize {
        self.items.len()
    }

    /// The piece of text, as a fact of a sentence.
    pub fn text(&self, piece: usize) -> String {
        Unit::Symbol.quote(self.transcript.text.piece(piece))
    }

    /// The right reply for a piece.
    pub fn solution(&self, piece: usize) -> String {
        let answer = self.transcript.answer();
        answer.unit.write(answer.piece(piece))
    }

    /// What a field stands for, or nothing if it cannot be read. A space may be a symbol, so
    /// spaces around a text are dropped only if the text has none.
    pub fn read(&self, typed: &str, unit: Unit) -> Vec<u32> {
        let is_exact = unit == Unit::Symbol && self.transcript.text.values.contains(&' '.into());
        let typed = if is_exact { typed } else { typed.trim_matches(' ') };
        Reading::plain(typed, unit, &self.transcript).map_or(Vec::new(), |reading| reading.values)
    }

    /// What the player says of a piece.
    pub fn narration(&self, piece: usize) -> Vec<Message> {
        self.trace.told(self.items[piece].step)
    }

    pub fn conclusion(&self) -> Vec<Message> {
        self.trace.told([self.trace.last_step()])
    }

    /// The player's scene once `done` pieces are behind, with nothing that gives the next away.
    pub fn scene(&self, done: usize) -> Scene {
        let step = done.checked_sub(1).and_then(|last| self.items[last].step).unwrap_or(0);
        self.scene_at(step, done)
    }

    pub fn scene_at(&self, step: usize, done: usize) -> Scene {
        let mut scene = bare_scene(&self.trace, step);
        scene.strips = vec![self.strip(done)];
        // The page keeps the focus in view, and tables grow at the bottom.
        let newest = scene.tables.iter_mut().filter_map(|table| table.rows.last_mut());
        newest.filter(|_| done > 0).for_each(|row| row.mark = Some(Mark::Focus));
        scene
    }

    /// What is ahead is not cut into pieces, since finding the cuts is the exercise.
    fn strip(&self, done: usize) -> Strip {
        let Transcript { decoding, coded, .. } = &self.transcript;
        let mut items: Vec<Item> =
            self.items[..done].iter().map(|item| Item { step: None, ..item.clone() }).collect();
        let waiting = Item { progress: Progress::Waiting, ..Item::default() };
        if *decoding {
            let ahead = coded.values[coded.start(done)..].chunks(coded.unit.size());
            let unread = |unit| Part::some(PartKind::Unread, coded.unit.write(unit));
            items.extend(
                ahead.map(|unit| Item {
                    parts: unread(unit).into_iter().collect(),
                    ..waiting.clone()
                }),
            );
        } else {
            let ahead = self.items[done..].iter().flat_map(|item| &item.glyphs);
            items
                .extend(ahead.map(|glyph| Item { glyphs: vec![glyph.clone()], ..waiting.clone() }));
        }
        items.get_mut(done).into_iter().for_each(|item| item.progress = Progress::Current);
        let id = if *decoding { "play-strip-decoding" } else { "play-strip-encoding" };
        Strip { id, first: 0, total: items.len(), items }
    }
}

/// The end of a step of the player, without its marks and its links to other steps.
pub fn bare_scene(trace: &Trace, step: usize) -> Scene {
    let mut scene = trace.scene(step, &Windows::whole());
    for node in scene.figures.iter_mut().flat_map(|figure| &mut figure.nodes) {
        node.mark = None;
    }
    for row in scene.tables.iter_mut().flat_map(|table| &mut table.rows) {
        (row.mark, row.step) = (None, None);
    }
    Scene { strips: Vec::new(), ..scene }
}
