//! The runs or packets at a run-length step.

use serde::Serialize;
use serde_json::value::RawValue;

use super::{Piece, RleSteps, RunFormat, hex};
use crate::{kit::*, rle::packbits::PacketKind};

/// The most bytes of a packet that a strip shows.
const SHOWN_BYTES: usize = 24;

/// What each run or packet in the strip's window gains or loses.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct RleExtra {
    /// For each item of the strip, its bytes before and after encoding.
    pub costs: Vec<(usize, usize)>,
}

/// The bytes before and after encoding, side by side.
pub struct Ribbon {
    extra: RleExtra,
    /// The index of its first piece, and where each piece that is done ends in both forms.
    first: usize,
    /// How many pieces of the whole text are done.
    done: usize,
    ends: Vec<[usize; 2]>,
}

impl Diagram for Ribbon {
    fn json(&self) -> Box<RawValue> {
        to_json(&self.extra)
    }

    fn tables(&self) -> Vec<Table> {
        let row = |(&[plain, coded], number): (&[usize; 2], usize)| {
            [number, plain, coded].map(|count| Cell::Count(count as u64)).into()
        };
        let rows = self.ends.iter().zip(self.first + 1..).map(row);
        let table = Table::whole(
            "rle-ribbon",
            &["rle-column-step", "rle-column-plain", "rle-column-coded"],
            rows,
        );
        let table = Table { first: self.first, total: self.done, ..table };
        [table].into_iter().filter(|table| !table.rows.is_empty()).collect()
    }
}

impl RleSteps {
    pub(super) fn draw(&self, at: At, windows: &Windows) -> Scene {
        let Cursor { done, current } = at.cursor(self.pieces.len());
        let (table, strip) =
            (self.table(done, current, windows), self.strip(done, current, windows));
        Scene { tables: vec![table], strips: vec![strip], ..Scene::default() }
    }

    pub(super) fn ribbon(&self, at: At, strip: &Strip) -> Ribbon {
        let shown = self.pieces.iter().skip(strip.first).take(strip.items.len());
        let done =
            shown.clone().take(at.cursor(self.pieces.len()).done.saturating_sub(strip.first));
        Ribbon {
            extra: RleExtra { costs: shown.map(|it| (it.plain.len(), it.coded.len())).collect() },
            first: strip.first,
            done: at.cursor(self.pieces.len()).done,
            ends: done.map(|piece| [piece.plain.end, piece.coded.end]).collect(),
        }
    }

    fn table(&self, done: usize, current: Option<usize>, windows: &Windows) -> Table {
        let row = |index: usize| {
            let piece = &self.pieces[index];
            let symbols = &self.text.indices[piece.span.clone()];
            let first = || Cell::Symbol(self.palette.glyph(symbols[0]).clone());
            let count = |count: usize| Cell::Count(count as u64);
            let cells = match piece.packet {
                None => vec![
                    first(),
                    count(symbols.len()),
                    count(piece.plain.len()),
                    count(piece.coded.len()),
                ],
                Some(kind) => {
                    let (action, content) = match kind {
                        PacketKind::Repeat => ("rle-action-repeat", first()),
                        PacketKind::Literal => {
                            ("rle-action-copy", Cell::Text(self.palette.spell(symbols)))
                        }
                        PacketKind::Skip => ("rle-action-skip", Cell::Empty),
                    };
                    let bytes = Cell::Bits(hex(&self.packing.packed[piece.coded.clone()]));
                    vec![Cell::Phrase(Message::new(action)), count(symbols.len()), content, bytes]
                }
            };
            Row { cells, mark: None, step: Some(1 + index) }
        };
        let (id, columns) = match self.format {
            RunFormat::Pairs => (
                "rle-runs",
                ["column-symbol", "column-length", "rle-column-plain", "rle-column-coded"],
            ),
            RunFormat::PackBits => (
                "rle-packet-table",
                ["rle-column-action", "column-length", "rle-column-content", "rle-column-packet"],
            ),
        };
        Table::new(id, &columns, done, current, windows, row)
    }

    /// Each run over its pair or packet. Ahead of the step, only the side that was given is known.
    fn strip(&self, done: usize, current: Option<usize>, windows: &Windows) -> Strip {
        let item = |index: usize| {
            let Some(piece) = self.pieces.get(index) else {
                let parts =
                    Part::some(PartKind::Stray, hex_excerpt(&self.stray)).into_iter().collect();
                return Item { parts, ..Item::default() };
            };
            let is_done = index < done;
            let symbols = if is_done || !self.decoding {
                &self.text.indices[piece.span.clone()]
            } else {
                &[]
            };
            let mut parts = if is_done || self.decoding { self.parts(piece) } else { Vec::new() };
            parts.iter_mut().filter(|_| !is_done).for_each(|part| part.kind = PartKind::Unread);
            Item {
                glyphs: self.palette.glyphs(symbols),
                parts,
                step: Some(1 + index),
                progress: if is_done { Progress::of(index, current) } else { Progress::Waiting },
            }
        };
        let total = self.pieces.len() + usize::from(self.fault.is_some());
        let at_fault = (self.fault.is_some() && done + 1 == total).then_some(done);
        let id =
            if self.format == RunFormat::Pairs { "rle-strip-pairs" } else { "rle-strip-packets" };
        Strip::new(id, total, current.or(at_fault), windows, item)
    }

    fn parts(&self, piece: &Piece) -> Vec<Part> {
        let parts = if piece.packet.is_some() {
            let (header, body) = self.packing.packed[piece.coded.clone()].split_at(1);
            [
                Part::some(PartKind::Escape, hex(header)),
                Part::some(PartKind::Literal, hex_excerpt(body)),
            ]
        } else {
            let symbol = &self.palette.glyph(self.text.indices[piece.span.start]).text;
            [Part::some(PartKind::Code, self.pair(symbol, piece.span.len())), None]
        };
        parts.into_iter().flatten().collect()
    }
}

fn hex_excerpt(bytes: &[u8]) -> String {
    match bytes.split_at_checked(SHOWN_BYTES) {
        Some((start, [_, ..])) => hex(start) + " …",
        _ => hex(bytes),
    }
}
