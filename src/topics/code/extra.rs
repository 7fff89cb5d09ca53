//! What only the code view draws: Kraft's interval, the rounds, and readings lined up.

use std::cmp::Ordering;

use num_bigint::BigUint;
use serde::Serialize;
use serde_json::value::RawValue;

use super::{CodeSteps, Moment};
use crate::{bits::BitString, kit::*, prefix::KraftSum};

/// The most words, rounds, suffixes of a round and aligned bits that are drawn.
const MAX_SHARES: usize = 256;
const MAX_ROUNDS: usize = 12;
const MAX_SUFFIXES: usize = 16;
const MAX_ALIGNED_BITS: usize = 160;

/// Longer readings lose the start that they share, down to a stretch that fits on a phone.
const ALIGNED_WHOLE: usize = 32;
const LEAST_ALIGNED_BITS: usize = 16;

/// The drawings that only the code view has.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct CodeExtra {
    /// Kraft's sum over the words added so far.
    pub kraft: Kraft,
    /// The latest rounds of Sardinas–Patterson.
    pub rounds: Vec<Round>,
    /// The shortest ambiguous string, once it is found.
    pub witness: Option<Alignment>,
    /// The first readings of the bits given, at the result.
    pub readings: Option<Alignment>,
}

/// Kraft's sum as shares of the unit interval.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Kraft {
    /// The exact sum.
    pub sum: String,
    /// How it compares with 1: `below`, `full` or `above`.
    pub against: &'static str,
    /// The first words' shares.
    pub shares: Vec<KraftShare>,
}

/// The numbers of [0, 1) whose binary digits begin with a word. Two shares overlap exactly when
/// one word begins the other.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct KraftShare {
    /// The word.
    pub word: Word,
    /// Where the share starts.
    pub start: f64,
    /// 2<sup>−length</sup>.
    pub width: f64,
    /// How many other shares it lies within; equal ones count in their order.
    pub depth: usize,
}

/// A symbol and its bits.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Word {
    /// The symbol.
    pub glyph: Glyph,
    /// Its bits.
    pub bits: String,
}

/// A round of Sardinas–Patterson.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Round {
    /// Its number, from 1.
    pub number: usize,
    /// The step that makes it.
    pub step: usize,
    /// How many suffixes it has.
    pub total: usize,
    /// The first of them, and any that is a word.
    pub suffixes: Vec<Suffix>,
}

/// A dangling suffix.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Suffix {
    /// The bits that were taken off its front.
    pub removed: String,
    /// The bits left.
    pub bits: String,
    /// Whether no earlier round had it.
    pub is_new: bool,
    /// The symbol whose word it is.
    pub glyph: Option<Glyph>,
}

/// Readings of the same bits. Of long ones, the stretch where they begin to differ.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Alignment {
    /// How many bits come before the stretch.
    pub skipped: usize,
    /// The bits of the stretch.
    pub bits: String,
    /// Whether bits come after it.
    pub continues: bool,
    /// The words of each reading that lie within it.
    pub rows: Vec<Vec<Word>>,
}

/// The rounds need no table here: the scene has one.
impl Diagram for CodeExtra {
    fn json(&self) -> Box<RawValue> {
        to_json(self)
    }

    fn tables(&self) -> Vec<Table> {
        let lined_up = [("code-two-readings", &self.witness), ("code-aligned", &self.readings)];
        let lined_up = lined_up.into_iter().filter_map(|(id, it)| Some(it.as_ref()?.table(id)));
        [self.kraft.table()].into_iter().chain(lined_up).filter(|table| table.total > 0).collect()
    }
}

impl Kraft {
    fn table(&self) -> Table {
        let row = |KraftShare { word: Word { glyph, bits }, .. }: &KraftShare| {
            let digits = bits.trim_matches('ε');
            let start = BigUint::parse_bytes(digits.as_bytes(), 2).unwrap_or_default();
            let bound = |above: BigUint| {
                Cell::Exact(format!("{above}/{}", BigUint::from(1_u8) << digits.len()))
            };
            vec![
                Cell::Symbol(glyph.clone()),
                Cell::Bits(bits.clone()),
                bound(start.clone()),
                bound(start + 1_u8),
            ]
        };
        let id =
            if self.shares.len() < MAX_SHARES { "code-interval" } else { "code-interval-part" };
        let columns = ["column-symbol", "code-column-word", "code-column-from", "code-column-to"];
        Table::whole(id, &columns, self.shares.iter().map(row))
    }
}

impl Alignment {
    fn table(&self, id: &'static str) -> Table {
        let spaced = |pieces: Vec<&str>| {
            let [before, after] =
                [self.skipped > 0, self.continues].map(|is_cut| is_cut.then_some("…"));
            before.into_iter().chain(pieces).chain(after).collect::<Vec<_>>().join(" ")
        };
        let row = |words: &Vec<Word>| {
            let (symbols, bits) =
                words.iter().map(|it| (it.glyph.text.as_str(), it.bits.as_str())).unzip();
            vec![Cell::Text(spaced(symbols)), Cell::Text(spaced(bits))]
        };
        Table::whole(id, &["code-column-reading", "code-column-cut"], self.rows.iter().map(row))
    }
}

impl CodeSteps {
    pub(super) fn extra(&self, moment: Moment) -> CodeExtra {
        let done = self.rounds_done(moment);
        let is_decided = matches!(moment, Moment::Verdict | Moment::Result);
        let witness =
            self.test.witness.as_ref().filter(|witness| is_decided && !witness.bits.is_empty());
        let reading = self
            .reading
            .as_ref()
            .filter(|it| moment == Moment::Result && it.readings.first.len() > 1);
        CodeExtra {
            kraft: self.kraft(self.words_added(moment)),
            rounds: (done.saturating_sub(MAX_ROUNDS)..done)
                .map(|index| self.drawn_round(index))
                .collect(),
            witness: witness.map(|witness| self.align(&witness.bits, &witness.readings)),
            readings: reading.map(|reading| self.align(&reading.bits, &reading.readings.first)),
        }
    }

    fn drawn_word(&self, symbol: usize) -> Word {
        Word { glyph: self.glyph(symbol).clone(), bits: self.word(symbol) }
    }

    fn kraft(&self, added: usize) -> Kraft {
        let words = &self.code.words()[..added];
        let shown = &words[..added.min(MAX_SHARES)];
        let share = |(symbol, word): (usize, &BitString)| {
            let covers = |&(other, outer): &(usize, &BitString)| {
                word.starts_with(outer) && (outer.len(), other) < (word.len(), symbol)
            };
            KraftShare {
                word: self.drawn_word(symbol),
                start: word.iter().rev().fold(0.0, |rest, bit| (rest + f64::from(bit)) / 2.0),
                width: KraftSum::of(&words[symbol..=symbol]).value(),
                depth: shown.iter().enumerate().filter(covers).count(),
            }
        };
        let sum = KraftSum::of(words);
        Kraft {
            sum: sum.to_string(),
            against: match sum.against_one() {
                Ordering::Less => "below",
                Ordering::Equal => "full",
                Ordering::Greater => "above",
            },
            shares: shown.iter().enumerate().map(share).collect(),
        }
    }

    fn drawn_round(&self, index: usize) -> Round {
        let round = &self.test.rounds[index];
        let (first, rest) = round.split_at(round.len().min(MAX_SUFFIXES));
        let suffixes =
            first.iter().chain(rest.iter().find(|it| it.symbol.is_some())).map(|dangling| Suffix {
                removed: dangling.shorter.to_string(),
                bits: dangling.suffix.to_string(),
                is_new: dangling.is_new,
                glyph: dangling.symbol.map(|symbol| self.glyph(symbol).clone()),
            });
        Round {
            number: index + 1,
            step: self.step_of("rounds", index),
            total: round.len(),
            suffixes: suffixes.collect(),
        }
    }

    fn align(&self, bits: &BitString, readings: &[Vec<usize>]) -> Alignment {
        let length = |symbol: usize| self.code.words()[symbol].len();
        let (mut shared, mut skipped) = (0, 0);
        while bits.len() > ALIGNED_WHOLE
            && bits.len() - skipped > LEAST_ALIGNED_BITS
            && readings.iter().all(|reading| reading.get(shared) == readings[0].get(shared))
        {
            skipped += length(readings[0][shared]);
            shared += 1;
        }
        let row = |reading: &Vec<usize>| {
            let mut end = 0;
            let fits = |&&symbol: &&usize| {
                end += length(symbol);
                end <= MAX_ALIGNED_BITS
            };
            reading[shared..]
                .iter()
                .take_while(fits)
                .map(|&symbol| self.drawn_word(symbol))
                .collect()
        };
        Alignment {
            skipped,
            bits: bits.slice(skipped..skipped + MAX_ALIGNED_BITS).to_string(),
            continues: bits.len() > skipped + MAX_ALIGNED_BITS,
            rows: readings.iter().map(row).collect(),
        }
    }
}
