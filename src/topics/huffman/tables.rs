//! The table of codes, and those about sending the code.

use std::cmp::Reverse;

use num_bigint::BigUint;

use super::{HuffmanSteps, code::Origin, moment::Moment};
use crate::{huffman::header::HeaderForm, kit::*, order};

const TEXT_COLUMNS: [&str; 5] =
    ["column-symbol", "column-count", "column-probability", "column-code", "column-spent"];
const WEIGHT_COLUMNS: [&str; 5] =
    ["column-symbol", "column-weight", "column-probability", "column-code", "column-cost"];
const TYPED_COLUMNS: [&str; 3] = ["column-symbol", "column-code", "column-length"];

impl HuffmanSteps {
    pub(super) fn tables(&self, moment: Moment, windows: &Windows) -> Vec<Table> {
        let codes = match moment {
            Moment::Count { text, position } => self.counts(text, position, windows),
            _ => self.codes(moment, windows),
        };
        let sending = [self.headers(windows), self.canonical(windows)];
        [codes].into_iter().chain(sending.into_iter().filter(|table| table.total > 0)).collect()
    }

    /// The symbols met so far. Their indices are their order of appearance.
    fn counts(&self, text: &Passage, position: usize, windows: &Windows) -> Table {
        let counts = text.counts(self.code.labels.len(), position + 1);
        let row = |symbol: usize| {
            let share = Cell::Real(counts[symbol] as f64 / (position + 1) as f64);
            let glyph = Cell::Symbol(self.code.glyph(symbol));
            vec![glyph, Cell::Count(counts[symbol]), share, Cell::Empty, Cell::Empty].into()
        };
        let met = counts.partition_point(|&count| count > 0);
        Table::new("table-codes", &TEXT_COLUMNS, met, Some(text.symbol(position)), windows, row)
    }

    fn codes(&self, moment: Moment, windows: &Windows) -> Table {
        let code = &self.code;
        let known = self.codes_known(moment);
        let weights = code.weights().unwrap_or_default();
        let total: BigUint = weights.iter().sum();
        let order = match code.origin {
            Origin::Text => order::by_key(weights.len(), |symbol| Reverse(&weights[symbol])),
            _ => (0..code.labels.len()).collect(),
        };
        let ranks = order::by_key(order.len(), |rank| code.left_to_right[rank]);
        let row = |index: usize| {
            let symbol = order[index];
            let (glyph, word) = (Cell::Symbol(code.glyph(symbol)), &code.words[symbol]);
            let once_known = |cell: Cell| if known[symbol] { cell } else { Cell::Empty };
            let cells = match &code.building {
                Some(building) => vec![
                    glyph,
                    Cell::exact(building.weight(symbol)),
                    Cell::Real(ratio(&weights[symbol], &total)),
                    once_known(word.into()),
                    once_known(Cell::exact(
                        building.scale.amount(&(&weights[symbol] * word.len())),
                    )),
                ],
                None => {
                    vec![glyph, once_known(word.into()), once_known(Cell::Count(word.len() as u64))]
                }
            };
            Row { cells, mark: None, step: Some(self.step_at("codes", ranks[symbol])) }
        };
        let columns: &[&str] = match code.origin {
            Origin::Text => &TEXT_COLUMNS,
            Origin::Weights => &WEIGHT_COLUMNS,
            Origin::Tree | Origin::Table => &TYPED_COLUMNS,
        };
        let focus = self.focus(moment).and_then(|symbol| order.iter().position(|&it| it == symbol));
        Table::new("table-codes", columns, order.len(), focus, windows, row)
    }

    fn headers(&self, windows: &Windows) -> Table {
        let headers = &self.sending.headers;
        let row = |index: usize| {
            let name = Message::new(match headers[index].form {
                HeaderForm::Preorder => "huffman-form-preorder",
                HeaderForm::Dictionary => "huffman-form-dictionary",
                HeaderForm::Canonical => "huffman-form-canonical",
            });
            let cells = [Cell::Phrase(name), Cell::Count(headers[index].bits)];
            Row::from(
                cells.into_iter().chain(headers[index].total.map(Cell::Count)).collect::<Vec<_>>(),
            )
        };
        let columns = ["huffman-column-form", "huffman-column-header", "huffman-column-total"];
        let shown = &columns[..if self.payload().is_some() { 3 } else { 2 }];
        Table::new("huffman-headers", shown, headers.len(), None, windows, row)
    }

    /// In the order that canonical words are handed out, so that they can be seen counting up.
    fn canonical(&self, windows: &Windows) -> Table {
        let (code, sending) = (&self.code, &self.sending);
        let limited = sending.limited.as_ref().map(|(_, words)| words);
        let sorted = &sending.sorted;
        let order = order::by_key(sorted.len(), |rank| code.words[sorted[rank]].len());
        let row = |index: usize| {
            let symbol = sorted[order[index]];
            let words = [&code.words, &sending.canonical].into_iter().chain(limited);
            let mut cells = vec![Cell::Symbol(code.glyph(symbol))];
            cells.extend(words.map(|words| Cell::from(&words[symbol])));
            cells.into()
        };
        let columns =
            ["column-symbol", "column-code", "huffman-column-canonical", "huffman-column-limited"];
        let shown = &columns[..if limited.is_some() { 4 } else { 3 }];
        Table::new("huffman-canonical", shown, order.len(), None, windows, row)
    }
}
