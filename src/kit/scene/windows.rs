//! Which part of each long table or strip a snapshot holds.

use std::ops::Range;

use super::query::Query;

const ROWS_PER_WINDOW: usize = 30;
const ITEMS_PER_WINDOW: usize = 60;

/// By default each window is the page that holds what the step is about.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Windows {
    rows: Option<usize>,
    items: Option<usize>,
    wanted: Vec<(String, usize)>,
    sizes: Vec<(String, usize)>,
    symbol: Option<usize>,
    queries: Vec<(String, Query)>,
}

impl Windows {
    /// Every row and every item, however many.
    pub fn whole() -> Self {
        Self::of_size(usize::MAX)
    }

    /// Pages of `size` rows or items, in place of those that suit a screen.
    pub fn of_size(size: usize) -> Self {
        Self { rows: Some(size.max(1)), items: Some(size.max(1)), ..Self::default() }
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

    /// Gives the table or strip `id` pages of `size`, unless it is short enough for one usual page.
    #[must_use]
    pub fn paging(mut self, id: &str, size: usize) -> Self {
        self.sizes.push((id.to_owned(), size.max(1)));
        self
    }

    /// Turns each table to the row of the symbol with this [`Glyph`](super::Glyph) id, if it has
    /// one and [`showing`](Self::showing) has not moved its window.
    #[must_use]
    pub fn showing_symbol(self, symbol: usize) -> Self {
        Self { symbol: Some(symbol), ..self }
    }

    /// Keeps the rows of the table `id` in which a symbol or a text contains `text`, or in which
    /// bits or an exact number start with it. Indices then count those rows only.
    #[must_use]
    pub fn searching(mut self, id: &str, text: &str) -> Self {
        text.clone_into(&mut self.query_mut(id).search);
        self
    }

    /// Sorts the table `id` by a column, counted from 0: numbers by value, and bits by length,
    /// then value. Equal rows keep their order, and empty cells come last.
    #[must_use]
    pub fn sorting(mut self, id: &str, column: usize, descending: bool) -> Self {
        let query = self.query_mut(id);
        (query.column, query.descending) = (Some(column), descending);
        self
    }

    fn query_mut(&mut self, id: &str) -> &mut Query {
        let index = self.queries.iter().position(|(other, _)| other == id).unwrap_or_else(|| {
            self.queries.push((id.to_owned(), Query::default()));
            self.queries.len() - 1
        });
        &mut self.queries[index].1
    }

    pub(super) fn query(&self, id: &str) -> Option<&Query> {
        let (_, query) = self.queries.iter().find(|(other, _)| other == id)?;
        Some(query).filter(|query| query.column.is_some() || !query.search.is_empty())
    }

    pub(super) fn symbol_to_show(&self, id: &str) -> Option<usize> {
        self.symbol.filter(|_| latest(&self.wanted, id).is_none())
    }

    pub(super) fn rows(&self, id: &str, total: usize, focus: Option<usize>) -> Range<usize> {
        self.range(id, total, focus, self.rows.unwrap_or(ROWS_PER_WINDOW))
    }

    pub(super) fn items(&self, id: &str, total: usize, focus: Option<usize>) -> Range<usize> {
        self.range(id, total, focus, self.items.unwrap_or(ITEMS_PER_WINDOW))
    }

    /// Pages are fixed, so that rows stay where they are from one step to the next.
    fn range(&self, id: &str, total: usize, focus: Option<usize>, usual: usize) -> Range<usize> {
        let size = latest(&self.sizes, id).filter(|_| total > usual).unwrap_or(usual);
        let index = latest(&self.wanted, id).or(focus).unwrap_or(0).min(total.saturating_sub(1));
        let start = index - index % size;
        start..total.min(start.saturating_add(size))
    }
}

fn latest(settings: &[(String, usize)], id: &str) -> Option<usize> {
    settings.iter().rfind(|(other, _)| other == id).map(|&(_, value)| value)
}
