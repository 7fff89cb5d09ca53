//! The readable encoder's tokens in O(n log n), whatever the text and the window.
//!
//! Hash chains, as in gzip, are fast only because they give up early. Here the places where a
//! string occurs are a stretch of a suffix array, and a wavelet matrix finds the nearest or the
//! farthest of them that is in the window.

mod wavelet;

use std::ops::Range;

use super::{Match, Options, Overlap, Prefer, Search, Token, encode::tokens};
use crate::{
    suffix_array::suffix_array,
    symbol::{Symbol, sorted_places},
};
use wavelet::Wavelet;

/// The text is indexed a part at a time, to stay in the cache. A part goes at least this far ahead.
const LEAST_AHEAD: usize = 1 << 15;

/// So few places are quicker to go through than to look up.
const FEW: usize = 48;

/// As [`lz77::encode`](super::encode()).
pub fn encode(preload: &[Symbol], text: &[Symbol], options: &Options) -> Vec<Token> {
    let text = [preload, text].concat();
    let values = sorted_places(&text);
    let span = options.window.saturating_add(options.max_match);
    let mut index = Index::new(&values, 0..0);
    tokens(&text, preload.len(), options, |search| {
        if search.position + search.limit() > index.part.end {
            let end = search.position.saturating_add(span.saturating_mul(4).max(LEAST_AHEAD));
            index = Index::new(&values, search.position - search.reach()..end.min(text.len()));
        }
        index.longest_match(search)
    })
}

/// The suffixes of one part of the text. Its own positions count from the part's start.
struct Index<'a> {
    part: Range<usize>,
    values: &'a [u32],
    suffixes: Vec<u32>,
    starts: Wavelet,
}

impl<'a> Index<'a> {
    fn new(values: &'a [u32], part: Range<usize>) -> Self {
        let values = &values[part.clone()];
        let suffixes = suffix_array(values);
        Self { part, values, starts: Wavelet::new(&suffixes), suffixes }
    }

    /// Keeps asking for a match that is one symbol longer than the best so far.
    fn longest_match(&self, search: Search) -> Match {
        let here = search.position - self.part.start;
        let (mut best, mut places, mut known) = (Match::default(), 0..self.suffixes.len(), 0);
        while best.length < search.limit() {
            let length = best.length + 1;
            places = self.narrow(places, known, &self.values[here + known..here + length]);
            known = length;
            let nearest = if search.options.overlap == Overlap::Yes { 1 } else { length };
            let allowed = here - search.reach()..(here + 1).saturating_sub(nearest);
            let Some(start) = self.pick(places.clone(), allowed, search.options.prefer) else {
                break;
            };
            best = search.extend(Match { distance: here - start, length });
        }
        best
    }

    /// Of suffixes that share their first `known` values, those that go on with `next`.
    fn narrow(&self, places: Range<usize>, known: usize, next: &[u32]) -> Range<usize> {
        let following = |&start: &u32| {
            let rest = &self.values[start as usize + known..];
            &rest[..rest.len().min(next.len())]
        };
        let suffixes = &self.suffixes[places.clone()];
        let first = suffixes.partition_point(|start| following(start) < next);
        let count = suffixes[first..].partition_point(|start| following(start) <= next);
        places.start + first..places.start + first + count
    }

    /// The last or the first start in `allowed`, among the suffixes at `places`.
    fn pick(&self, places: Range<usize>, allowed: Range<usize>, prefer: Prefer) -> Option<usize> {
        if places.len() <= FEW {
            let starts = self.suffixes[places].iter().map(|&start| start as usize);
            let starts = starts.filter(|start| allowed.contains(start));
            return if prefer == Prefer::Nearest { starts.max() } else { starts.min() };
        }
        let rank = match prefer {
            Prefer::Nearest => {
                self.starts.count_below(places.clone(), allowed.end).checked_sub(1)?
            }
            Prefer::Farthest => self.starts.count_below(places.clone(), allowed.start),
        };
        self.starts.nth_smallest(places, rank).filter(|start| allowed.contains(start))
    }
}
