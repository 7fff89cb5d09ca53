//! Which part of each long table or strip a snapshot holds.

use std::ops::Range;

const ROWS_PER_WINDOW: usize = 30;
const ITEMS_PER_WINDOW: usize = 60;

/// By default each window is the page that holds what the step is about.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Windows {
    rows: Option<usize>,
    items: Option<usize>,
    wanted: Vec<(String, usize)>,
}

impl Windows {
    /// Every row and every item, however many.
    pub fn whole() -> Self {
        Self::of_size(usize::MAX)
    }

    /// Pages of `size` rows or items, in place of those that suit a screen.
    pub fn of_size(size: usize) -> Self {
        Self { rows: Some(size.max(1)), items: Some(size.max(1)), wanted: Vec::new() }
    }

    /// Every row of the tables, and the usual window on the strips.
    pub fn whole_tables() -> Self {
        Self { rows: Some(usize::MAX), ..Self::default() }
    }

    /// Moves the window of the table or strip `id` to the page that holds `index`.
    #[must_use]
    pub fn showing(mut self, id: &str, index: usize) -> Self {
        self.wanted.push((id.to_owned(), index));
        self
    }

    pub(super) fn rows(&self, id: &str, total: usize, focus: Option<usize>) -> Range<usize> {
        self.range(id, total, focus, self.rows.unwrap_or(ROWS_PER_WINDOW))
    }

    pub(super) fn items(&self, id: &str, total: usize, focus: Option<usize>) -> Range<usize> {
        self.range(id, total, focus, self.items.unwrap_or(ITEMS_PER_WINDOW))
    }

    /// Pages are fixed, so that rows stay where they are from one step to the next.
    fn range(&self, id: &str, total: usize, focus: Option<usize>, size: usize) -> Range<usize> {
        let wanted = self.wanted.iter().rfind(|(other, _)| other == id).map(|&(_, index)| index);
        let index = wanted.or(focus).unwrap_or(0).min(total.saturating_sub(1));
        let start = index - index % size;
        start..total.min(start.saturating_add(size))
    }
}
