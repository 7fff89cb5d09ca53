//! The table and the strip at a Burrows–Wheeler step.

use super::{BwtSteps, Moment};
use crate::kit::*;

impl BwtSteps {
    /// How many symbols the decoder has written, if it is the one at work.
    pub(super) fn written(&self, moment: Moment) -> Option<usize> {
        match moment {
            Moment::Back(turn) => Some(turn + 1),
            Moment::Match => Some(0),
            Moment::Start if self.decoding => Some(0),
            Moment::Chain | Moment::Result if self.decoding => Some(self.len()),
            _ => None,
        }
    }

    /// The row that the step is about.
    pub(super) fn focus(&self, moment: Moment) -> Option<usize> {
        match moment {
            Moment::Rotate(row) | Moment::Read(row) => Some(row),
            Moment::Sort | Moment::Match => Some(self.transform.row),
            Moment::Back(turn) => Some(self.way_back().rows[turn]),
            _ => None,
        }
    }

    pub(super) fn draw(&self, moment: Moment, windows: &Windows) -> Scene {
        let focus = self.focus(moment);
        let table = match (self.written(moment), moment) {
            (Some(written), _) => self.mapping_table(written, moment, windows),
            (None, Moment::Start | Moment::Rotate(_)) => {
                let row = |start: usize| Row {
                    cells: vec![Cell::Count(start as u64), Cell::Text(self.rotation_text(start))],
                    mark: None,
                    step: Some(self.step_of("rotate", start)),
                };
                let (columns, count) =
                    (["bwt-column-shift", "bwt-column-rotation"], focus.map_or(0, |it| it + 1));
                Table::new("bwt-rotations", &columns, count, focus, windows, row)
            }
            _ => self.sorted_table(self.len(), focus, windows),
        };
        Scene { tables: vec![table], strips: vec![self.strip(moment, windows)], ..Scene::default() }
    }

    fn symbol_cell(&self, index: u32) -> Cell {
        Cell::Symbol(self.palette.glyph(index).clone())
    }

    /// The first `count` sorted rows.
    pub(super) fn sorted_table(
        &self,
        count: usize,
        focus: Option<usize>,
        windows: &Windows,
    ) -> Table {
        let row = |row: usize| Row {
            cells: vec![
                Cell::Count(self.number(row) as u64),
                Cell::Text(self.rotation_text(self.transform.starts[row])),
                self.symbol_cell(self.transform.last[row]),
            ],
            mark: (row == self.transform.row && focus != Some(row)).then_some(Mark::Block),
            step: Some(self.step_of("encode", row)),
        };
        let columns = ["bwt-column-row", "bwt-column-rotation", "bwt-column-last"];
        Table::new("bwt-sorted", &columns, count, focus, windows, row)
    }

    /// Both columns, and where each row that has been read leads.
    fn mapping_table(&self, written: usize, moment: Moment, windows: &Windows) -> Table {
        let way = self.way_back();
        let row = |row: usize| {
            let turn = Some(way.turns[row]).filter(|&turn| turn < self.len());
            let next =
                turn.filter(|&turn| turn < written).map(|turn| self.number(way.rows[turn + 1]));
            let first = self.symbol_cell(self.text.indices[self.transform.starts[row]]);
            let cells = vec![
                Cell::Count(self.number(row) as u64),
                if moment == Moment::Start { Cell::Empty } else { first },
                self.symbol_cell(self.transform.last[row]),
                next.map_or(Cell::Empty, |next| Cell::Count(next as u64)),
            ];
            Row { cells, mark: None, step: turn.map(|turn| self.step_of("decode", turn)) }
        };
        let columns = ["bwt-column-row", "bwt-column-first", "bwt-column-last", "bwt-column-next"];
        Table::new("bwt-mapping", &columns, self.len(), self.focus(moment), windows, row)
    }

    /// The decoder's text, which fills from its end, or else the last column over its ranks.
    fn strip(&self, moment: Moment, windows: &Windows) -> Strip {
        let (length, focus) = (self.len(), self.focus(moment));
        let progress = |is_done, is_current| match (is_done, is_current) {
            (_, true) => Progress::Current,
            (true, _) => Progress::Done,
            _ => Progress::Waiting,
        };
        if let Some(written) = self.written(moment) {
            let current = matches!(moment, Moment::Back(_)).then(|| length - written);
            let item = |position: usize| {
                let turn = length - 1 - position;
                let known = &self.text.indices[position..position + usize::from(turn < written)];
                let row = (turn < written).then(|| self.number(self.way_back().rows[turn]));
                Item {
                    glyphs: self.palette.glyphs(known),
                    parts: Vec::from_iter(row.and_then(|row| Part::some(PartKind::Code, row))),
                    step: Some(self.step_of("decode", turn)),
                    progress: progress(turn < written, current == Some(position)),
                }
            };
            let shown = current.or(length.checked_sub(1).filter(|_| written == 0));
            return Strip::new("bwt-strip-text", length, shown, windows, item);
        }
        let (id, symbols, phase, done) = match moment {
            Moment::Start | Moment::Rotate(_) => ("bwt-text", &self.text.indices, "rotate", length),
            Moment::Sort => ("bwt-last", &self.transform.last, "encode", 0),
            Moment::Read(row) => ("bwt-last", &self.transform.last, "encode", row + 1),
            _ => ("bwt-strip-ranks", &self.transform.last, "encode", length),
        };
        let current = focus.filter(|_| moment != Moment::Sort);
        let item = |index: usize| Item {
            glyphs: self.palette.glyphs(&symbols[index..=index]),
            parts: Vec::from_iter(
                Part::some(PartKind::Code, self.ranks[index]).filter(|_| id == "bwt-strip-ranks"),
            ),
            step: Some(self.step_of(phase, index)),
            progress: progress(index < done, current == Some(index)),
        };
        Strip::new(id, length, current, windows, item)
    }
}
