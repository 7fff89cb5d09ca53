//! The tables at a step of the entropy view.

use super::EntropySteps;
use crate::kit::*;

impl EntropySteps {
    /// How many of a phase's steps are done.
    pub(super) fn done(&self, phase: &str, at: At) -> usize {
        let count = self.phases().iter().find(|it| it.0 == phase).map_or(0, |it| it.1);
        (self.step_of(at.phase, at.index) + 1).saturating_sub(self.step_of(phase, 0)).min(count)
    }

    pub(super) fn draw(&self, at: At, windows: &Windows) -> Scene {
        let current = |phase| (at.phase == phase).then_some(at.index);
        let (measured, has_lengths) = (self.done("information", at), self.done("lengths", at) > 0);
        let row = |index: usize| {
            let share = &self.shares[index];
            let cells = vec![
                Cell::Symbol(self.glyph(share).clone()),
                Cell::Real(share.probability),
                if index < measured { Cell::Real(share.information()) } else { Cell::Empty },
                if has_lengths { Cell::Count(share.length as u64) } else { Cell::Empty },
            ];
            Row { cells, mark: None, step: Some(self.step_of("information", index)) }
        };
        let columns = [
            "column-symbol",
            "column-probability",
            "entropy-column-information",
            "entropy-column-length",
        ];
        let (count, focus) = (self.shares.len(), current("information"));
        let mut tables = vec![Table::new("entropy-symbols", &columns, count, focus, windows, row)];

        // Each series starts from what the earlier steps found: blocks of 1, and no context.
        let given: Vec<f64> =
            [self.entropy].into_iter().chain(self.conditional.into_iter().flatten()).collect();
        for (phase, id, column, first, values) in [
            ("blocks", "entropy-blocks", "entropy-column-size", 1, &self.rates),
            ("context", "entropy-contexts", "entropy-column-order", 0, &given),
        ] {
            let row = |index: usize| Row {
                cells: vec![Cell::Count((first + index) as u64), Cell::Real(values[index])],
                mark: None,
                step: index.checked_sub(1).map(|index| self.step_of(phase, index)),
            };
            let (done, focus) = (self.done(phase, at), current(phase).map(|index| index + 1));
            let columns = [column, "entropy-column-rate"];
            tables.extend(
                (done > 0).then(|| Table::new(id, &columns, done + 1, focus, windows, row)),
            );
        }
        Scene { tables, ..Scene::default() }
    }
}
