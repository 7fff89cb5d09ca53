//! The tables and the strip at a step of the code view.

use super::{CodeSteps, Comparison, Moment, Reading, narrow};
use crate::{bits::BitString, kit::*, prefix::KraftSum};

/// The most words that a row of counts names.
const LISTED_WORDS: usize = 8;

impl CodeSteps {
    pub(super) fn draw(&self, moment: Moment, windows: &Windows) -> Scene {
        let focus = match (moment, &self.passage, &self.reading) {
            (Moment::Word(symbol), ..) => Some(symbol),
            (Moment::Round(round), ..) => {
                self.test.rounds[round].iter().find_map(|dangling| dangling.symbol)
            }
            (Moment::Encode(position), Some(passage), _) => Some(passage.symbol(position)),
            (Moment::Cut(cut), _, Some(reading)) => {
                reading.last_words(&self.code, reading.cuts[cut]).first().map(|&(_, symbol)| symbol)
            }
            _ => None,
        };
        let words =
            (!matches!(moment, Moment::Split(_))).then(|| self.words_table(moment, focus, windows));
        let mut tables =
            Vec::from_iter(words.into_iter().chain(self.building_table(moment, windows)));
        match (moment, &self.reading) {
            (Moment::Cut(cut), Some(reading)) => {
                tables.insert(0, self.counts_table(reading, cut, windows))
            }
            (Moment::Result, _) => {
                tables.extend(self.comparison.iter().map(|it| comparison_table(it, windows)));
                let readable = self.reading.iter().filter(|it| it.readings.stuck.is_none());
                tables.extend(readable.map(|it| self.readings_table(it, windows)));
            }
            _ => {}
        }
        tables.extend(self.rounds_table(moment, windows));
        let encoded = self.passage.iter().map(|passage| self.text_strip(passage, moment, windows));
        let read = self.reading.iter().map(|reading| self.bits_strip(reading, moment, windows));
        let cuts = if let Moment::Split(cut) = moment { self.cuts_figure(cut) } else { None };
        Scene {
            figures: vec![cuts.unwrap_or_else(|| self.figure(moment, focus))],
            tables,
            strips: encoded.chain(read).collect(),
            ..Scene::default()
        }
    }

    fn words_table(&self, moment: Moment, focus: Option<usize>, windows: &Windows) -> Table {
        let comparison = self.comparison.as_ref().filter(|_| moment == Moment::Result);
        let clash = self.clash.filter(|_| moment == Moment::Prefix);
        let row = |symbol: usize| {
            let word = &self.code.words()[symbol..=symbol];
            let mut cells =
                vec![Cell::Symbol(self.glyph(symbol).clone()), Cell::Bits(self.word(symbol))];
            match comparison {
                None => cells.extend([
                    Cell::Count(word[0].len() as u64),
                    Cell::exact(KraftSum::of(word).to_string()),
                ]),
                Some(Comparison { scale, weights, shannon_fano, huffman, .. }) => cells.extend([
                    Cell::exact(scale.weight(&weights[symbol])),
                    Cell::from(&shannon_fano[symbol]),
                    Cell::from(&huffman[symbol]),
                ]),
            }
            let mark =
                clash.filter(|it| symbol == it.prefix || symbol == it.longer).map(|_| Mark::Fault);
            Row { cells, mark, step: Some(self.step_of("words", symbol)) }
        };
        let columns: &[_] = match comparison {
            None => &["column-symbol", "code-column-word", "column-length", "code-column-share"],
            Some(_) => &[
                "column-symbol",
                "code-column-word",
                "column-weight",
                "code-method-shannon-fano",
                "code-method-huffman",
            ],
        };
        Table::new(
            "table-codes",
            columns,
            self.labels.len(),
            focus.or(clash.map(|it| it.prefix)),
            windows,
            row,
        )
    }

    /// How many rounds of Sardinas–Patterson the step shows.
    pub(super) fn rounds_done(&self, moment: Moment) -> usize {
        match moment {
            Moment::Round(round) => round + 1,
            Moment::Verdict | Moment::Result => self.test.rounds.len(),
            _ => 0,
        }
    }

    /// One row per dangling suffix so far.
    fn rounds_table(&self, moment: Moment, windows: &Windows) -> Option<Table> {
        let rounds = &self.test.rounds[..self.rounds_done(moment)];
        let mut starts = vec![0];
        rounds.iter().for_each(|round| starts.push(starts[starts.len() - 1] + round.len()));
        let total = starts.pop().filter(|&total| total > 0)?;
        let row = |index: usize| {
            let round = starts.partition_point(|&start| start <= index) - 1;
            let dangling = &rounds[round][index - starts[round]];
            let remark = match dangling.symbol {
                Some(symbol) => Message::new("code-suffix-word").with("symbol", self.glyph(symbol)),
                None => Message::new(if dangling.is_new {
                    "code-suffix-new"
                } else {
                    "code-suffix-old"
                }),
            };
            let cells = vec![
                Cell::Count(round as u64 + 1),
                Cell::Bits(format!("{}{}", dangling.shorter, dangling.suffix)),
                Cell::from(&dangling.shorter),
                Cell::from(&dangling.suffix),
                Cell::Phrase(remark),
            ];
            Row {
                cells,
                mark: dangling.symbol.map(|_| Mark::Fault),
                step: Some(self.step_of("rounds", round)),
            }
        };
        let columns = [
            "code-column-round",
            "code-column-longer",
            "code-column-shorter",
            "code-column-suffix",
            "code-column-status",
        ];
        let focus = if let Moment::Round(round) = moment { Some(starts[round]) } else { None };
        Some(Table::new("code-rounds", &columns, total, focus, windows, row))
    }

    /// The number of readings at each place where a word can end, up to the cut `current`.
    fn counts_table(&self, reading: &Reading, current: usize, windows: &Windows) -> Table {
        let row = |cut: usize| {
            let end = reading.cuts[cut];
            let words = reading.last_words(&self.code, end).into_iter();
            let mut last: Vec<&str> = words.map(|(_, it)| self.glyph(it).text.as_str()).collect();
            if last.len() > LISTED_WORDS {
                last.splice(LISTED_WORDS.., ["…"]);
            }
            let count = match reading.count_at(end) {
                Some(count) => Cell::exact(count.to_string()),
                None => Cell::Phrase(Message::new("code-countless")),
            };
            let cells = vec![Cell::Count(end as u64), Cell::Text(last.join(", ")), count];
            Row { cells, mark: None, step: Some(self.step_of("decode", cut)) }
        };
        let columns = ["code-column-read", "code-column-last", "code-column-readings"];
        Table::new("code-counts", &columns, current + 1, Some(current), windows, row)
    }

    fn readings_table(&self, reading: &Reading, windows: &Windows) -> Table {
        let listed = &reading.readings.first;
        let row = |index: usize| {
            vec![
                Cell::Count(index as u64 + 1),
                Cell::Text(self.palette.spell(&narrow(&listed[index]))),
            ]
            .into()
        };
        Table::new(
            "code-listed",
            &["code-column-number", "code-column-reading"],
            listed.len(),
            None,
            windows,
            row,
        )
    }

    fn text_strip(&self, passage: &Passage, moment: Moment, windows: &Windows) -> Strip {
        let (done, current) = match moment {
            Moment::Encode(position) => (position + 1, Some(position)),
            Moment::Cut(_) | Moment::Result => (passage.len(), None),
            _ => (0, None),
        };
        let item = |position: usize| Item {
            glyphs: vec![self.glyph(passage.symbol(position)).clone()],
            parts: Part::some(PartKind::Code, self.word(passage.symbol(position)))
                .filter(|_| position < done)
                .into_iter()
                .collect(),
            step: Some(self.step_of("encode", position)),
            progress: if position < done {
                Progress::of(position, current)
            } else {
                Progress::Waiting
            },
        };
        Strip::new("strip-bits", passage.len(), current, windows, item)
    }

    /// The bits, cut as the first reading cuts them, then whatever cannot be read.
    fn bits_strip(&self, reading: &Reading, moment: Moment, windows: &Windows) -> Strip {
        let Reading { bits, cuts, symbols, ends, readings } = reading;
        let read = match moment {
            Moment::Cut(cut) => cuts[cut],
            Moment::Result => bits.len(),
            _ => 0,
        };
        let done = ends.partition_point(|&end| end <= read);
        let current =
            matches!(moment, Moment::Cut(_)).then(|| ends.partition_point(|&end| end < read));
        let item = |index: usize| {
            let Some(&symbol) = symbols.get(index) else {
                return Item::stray(bits, ends.last().copied().unwrap_or(0));
            };
            let word: &BitString = &self.code.words()[symbol as usize];
            Item {
                glyphs: self.palette.glyphs(if index < done {
                    &symbols[index..=index]
                } else {
                    &[]
                }),
                parts: Part::some(
                    if index < done { PartKind::Code } else { PartKind::Unread },
                    word,
                )
                .into_iter()
                .collect(),
                step: Some(self.step_of("decode", cuts.partition_point(|&cut| cut < ends[index]))),
                progress: if read == 0 { Progress::Waiting } else { Progress::of(index, current) },
            }
        };
        let at_fault = (readings.stuck.is_some() && moment == Moment::Result).then_some(done);
        let id = if readings.first.len() > 1 { "code-strip-first" } else { "strip-decoded" };
        Strip::new(
            id,
            symbols.len() + usize::from(readings.stuck.is_some()),
            current.or(at_fault),
            windows,
            item,
        )
    }
}

fn comparison_table(comparison: &Comparison, windows: &Windows) -> Table {
    let row = |index: usize| {
        let (name, cost, average) = match comparison.costs.get(index) {
            Some((name, cost)) => {
                (*name, Cell::exact(comparison.scale.amount(cost)), comparison.average(cost))
            }
            None => ("code-method-entropy", Cell::Real(comparison.bound()), comparison.entropy),
        };
        vec![Cell::Phrase(Message::new(name)), cost, Cell::Real(average)].into()
    };
    let columns = ["column-code", "column-cost", "code-column-average"];
    Table::new("code-comparison", &columns, comparison.costs.len() + 1, None, windows, row)
}
