//! A whole table, made a page at a time, since a million rows at once take a gigabyte.

use crate::trace::{Row, Table, Trace, TraceError, Windows};

/// More than a table of symbols can have, since each page of one may cost a pass over the text.
const ROWS_PER_PAGE: usize = 25_000;

pub(super) struct Listing<'a> {
    /// The first page, or all of a table that was given whole.
    pub head: Table,
    source: Option<Source<'a>>,
}

#[derive(Clone)]
struct Source<'a> {
    trace: &'a Trace,
    step: usize,
    /// Every table and strip. They are paged together, since some tables follow a strip's window.
    ids: Vec<&'static str>,
}

impl<'a> Listing<'a> {
    pub fn of(table: &Table) -> Self {
        Self { head: table.clone(), source: None }
    }

    pub fn all(trace: &'a Trace, step: usize) -> Result<Vec<Self>, TraceError> {
        let scene = trace.plain_scene(step, &Windows::default())?;
        let ids = scene.tables.iter().map(|it| it.id).chain(scene.strips.iter().map(|it| it.id));
        let source = Source { trace, step, ids: ids.collect() };
        let listing = |head| Self { head, source: Some(source.clone()) };
        Ok(source.page(0)?.into_iter().map(listing).collect())
    }

    pub fn rows(&self) -> impl Iterator<Item = Row> {
        let starts = (self.head.rows.len()..self.head.total).step_by(ROWS_PER_PAGE);
        let pages = starts.map_while(|start| {
            let tables = self.source.as_ref()?.page(start).ok()?;
            tables.into_iter().find(|table| table.id == self.head.id && table.first == start)
        });
        self.head.rows.iter().cloned().chain(pages.flat_map(|page| page.rows))
    }
}

impl Source<'_> {
    fn page(&self, start: usize) -> Result<Vec<Table>, TraceError> {
        let windows = Windows::of_size(ROWS_PER_PAGE);
        let windows = self.ids.iter().fold(windows, |windows, id| windows.showing(id, start));
        Ok(self.trace.plain_scene(self.step, &windows)?.tables)
    }
}
