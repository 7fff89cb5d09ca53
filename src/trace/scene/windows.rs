//! Which part of each long table or strip a snapshot holds.

use std::ops::Range;

/// By default each window is the page that holds what the step is about.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Windows {
    size: Option<usize>,
    wanted: Vec<(String, usize)>,
}

impl Windows {
    /// Every row and every item, however many.
    pub fn whole() -> Self {
        Self::of_size(usize::MAX)
    }

    /// Pages of `size` rows or items, in place of those that suit a screen.
    pub fn of_size(size: usize) -> Self {
        Self { size: Some(size.max(1)), wanted: Vec::new() }
    }

    /// Moves the window of the table or strip `id` to the page that holds `index`.
    #[must_use]
    pub fn showing(mut self, id: &str, index: usize) -> Self {
        self.wanted.push((id.to_owned(), index));
        self
    }

    /// Pages are fixed, so that rows stay where they are from one step to the next.
    pub(crate) fn range(
        &self,
        id: &str,
        total: usize,
        focus: Option<usize>,
        size: usize,
    ) -> Range<usize> {
        let size = self.size.unwrap_or(size);
        let wanted = self.wanted.iter().rfind(|(other, _)| other == id).map(|&(_, index)| index);
        let index = wanted.or(focus).unwrap_or(0).min(total.saturating_sub(1));
        let start = index - index % size;
        start..total.min(start.saturating_add(size))
    }
}
