//! The picture: a stretch of the text with its window, its matches and the candidates tried.

use std::ops::Range;

use serde::Serialize;
use serde_json::value::RawValue;

use super::Lz77Steps;
use crate::{kit::*, lz77::Match};

/// The most symbols on each side of the current token's start.
const AROUND: usize = 40;

/// The most candidates, and the most symbols of each.
const MAX_CANDIDATES: usize = 5;
const MAX_COMPARED: usize = 24;

/// Positions count from 0, at the start of the preloaded text.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Lz77Extra {
    /// The position of the first symbol given.
    first: usize,
    /// A stretch of the symbols that are known at this step.
    glyphs: Vec<Glyph>,
    /// How many are known in all, how many there will be, and how many were preloaded.
    known: usize,
    length: usize,
    preloaded: usize,
    /// Whether the decoder is at work.
    is_decoder: bool,
    /// The tokens so far that lie in the stretch.
    tokens: Vec<TapeToken>,
    /// Where the window starts, the current token starts, and the look-ahead ends.
    frame: Option<[usize; 3]>,
    /// The nearest places in the window that start with the right symbol, and the one that wins.
    candidates: Vec<TapeCandidate>,
    /// The window and the look-ahead as text, or with no current token the whole stretch.
    #[serde(skip)]
    spelt: [String; 2],
}

/// A token on the tape.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
struct TapeToken {
    start: usize,
    end: usize,
    distance: usize,
    length: usize,
    written: String,
    step: usize,
}

/// A place in the window, compared with the look-ahead.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
struct TapeCandidate {
    distance: usize,
    length: usize,
    /// The first symbols that match, and then the one that does not, if one stops it.
    glyphs: Vec<Glyph>,
    is_sent: bool,
}

impl Diagram for Lz77Extra {
    fn json(&self) -> Box<RawValue> {
        to_json(self)
    }

    fn tables(&self) -> Vec<Table> {
        let [behind, ahead] = self.spelt.clone().map(Cell::Text);
        let columns = ["lz77-column-window", "lz77-column-ahead"];
        let mut tables = vec![Table::whole("lz77-tape", &columns, [vec![behind, ahead]])];
        let row = |TapeCandidate { distance, length, glyphs, .. }: &TapeCandidate| {
            let matched = glyphs.iter().take(*length).map(|glyph| glyph.text.as_str()).collect();
            vec![Cell::Count(*distance as u64), Cell::Count(*length as u64), Cell::Text(matched)]
        };
        if !self.candidates.is_empty() {
            let columns = ["lz77-column-distance", "column-length", "lz77-column-match"];
            tables.push(Table::whole("lz77-candidates", &columns, self.candidates.iter().map(row)));
        }
        tables
    }
}

impl Lz77Steps {
    /// With no current token, the tape starts where the strip does.
    pub(super) fn tape(&self, party: Party, first_of_strip: usize) -> Lz77Extra {
        let Party { is_decoder, done, current, .. } = party;
        let known = if is_decoder { self.starts[done] } else { self.text.len() };
        let first = match current {
            Some(index) => self.starts[index].saturating_sub(AROUND),
            None => self.starts[first_of_strip.min(done)].saturating_sub(AROUND / 5),
        };
        let stretch = first..known.min(first + 2 * AROUND);
        let shown = self.starts[1..].partition_point(|&end| end <= first)..done;
        let token = |index: usize| TapeToken {
            start: self.starts[index],
            end: self.starts[index + 1],
            distance: self.tokens[index].distance,
            length: self.tokens[index].length,
            written: self.written(index),
            step: self.exchange.step_of(is_decoder, index),
        };
        let here = self.starts[current.unwrap_or(done)];
        let window = here.saturating_sub(self.options.window);
        let longest = self.options.max_match.saturating_add(usize::from(!self.notation.is_lzss()));
        let ahead = here..known.min(here.saturating_add(longest));
        Lz77Extra {
            first,
            known,
            length: self.text.len(),
            preloaded: self.starts[0],
            is_decoder,
            tokens: shown.take_while(|&it| self.starts[it] < stretch.end).map(token).collect(),
            glyphs: self.glyphs(stretch),
            frame: current.map(|_| [window, here, ahead.end]),
            candidates: current
                .filter(|_| !is_decoder)
                .map_or(Vec::new(), |it| self.candidates(it)),
            spelt: [window..here, ahead].map(|span| self.excerpt(span)),
        }
    }

    fn glyphs(&self, span: Range<usize>) -> Vec<Glyph> {
        self.text.indices[span].iter().map(|&index| self.palette.glyph(index).clone()).collect()
    }

    fn candidates(&self, index: usize) -> Vec<TapeCandidate> {
        let (search, sent) = (self.search(index), self.tokens[index].distance);
        let here = search.position;
        let starts_alike = |&distance: &usize| self.symbols[here - distance] == self.symbols[here];
        let mut distances: Vec<usize> =
            (1..=search.reach()).filter(starts_alike).take(MAX_CANDIDATES).collect();
        if let Some(last) = distances.last_mut() {
            *last = sent.max(*last);
        }
        let candidate = |distance: usize| {
            let Match { length, .. } = search.extend(Match { distance, length: 0 });
            let source = here - distance;
            let next = self.symbols.get(here + length);
            let differs = next.is_some_and(|&next| next != self.symbols[source + length]);
            let shown = MAX_COMPARED.min(length + usize::from(differs));
            let glyphs = self.glyphs(source..source + shown);
            TapeCandidate { distance, length, glyphs, is_sent: distance == sent }
        };
        distances.into_iter().map(candidate).filter(|it| it.length > 0).collect()
    }
}
