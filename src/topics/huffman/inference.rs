//! Finds the prefix code that turns a known text into given bits.
//!
//! Symbols get their words in order of first appearance: once a symbol's length is chosen, the bits
//! give its word. Trying every length is exponential, so only those are tried with which Kraft's
//! sum and the optimal cost can still be met.

use std::collections::HashMap;

use num_bigint::BigUint;

use crate::bits::BitString;

/// The search recurses once for each symbol, and keeps a word in 128 bits.
const MAX_SYMBOLS: usize = 600;
const MAX_LENGTH: usize = 120;
const MAX_STATES: usize = 200_000;

/// The whole of Kraft's sum. A word of n bits takes `ROOM >> n` of it.
const ROOM: u128 = 1 << MAX_LENGTH;

pub enum Finding {
    Code(Vec<BitString>),
    /// Every candidate was ruled out.
    Nothing,
    GaveUp,
}

/// The lengths that a code may give, symbol after symbol.
pub struct Lengths {
    /// The text's symbols as they first appear, then those that it lacks, heaviest first.
    order: Vec<usize>,
    /// For each place in that order and each room left, the lengths worth trying.
    choices: Choices,
}

enum Choices {
    /// Exactly those of the optimal codes.
    Optimal(HashMap<(usize, u128), State>),
    /// The same whatever the room.
    Any(Vec<Vec<usize>>),
    /// There are too many to list.
    Unknown,
}

/// The least that the symbols still to come can cost, and the next one's lengths that achieve it.
struct State {
    cost: Option<BigUint>,
    lengths: Vec<usize>,
}

impl Lengths {
    /// Those of every optimal code. `solve` gives the lengths of one for any weights.
    pub fn optimal(
        weights: &[BigUint],
        text: &[u32],
        solve: &dyn Fn(&[BigUint]) -> Vec<usize>,
    ) -> Self {
        let order = order(weights, text);
        if weights.len() > MAX_SYMBOLS || weights.contains(&BigUint::ZERO) {
            return Self { order, choices: Choices::Unknown };
        }
        // Making a symbol very slightly heavier or lighter breaks every tie for it or against it.
        let mut known: HashMap<&BigUint, [usize; 2]> = HashMap::new();
        let mut scaled: Vec<BigUint> =
            weights.iter().map(|weight| weight * (2 * MAX_SYMBOLS)).collect();
        let mut range = |symbol: usize| {
            *known.entry(&weights[symbol]).or_insert_with(|| {
                let exact = scaled[symbol].clone();
                let extremes = [&exact + 1_u32, &exact - 1_u32].map(|nudged| {
                    scaled[symbol] = nudged;
                    solve(&scaled)[symbol]
                });
                scaled[symbol] = exact;
                extremes
            })
        };
        let symbols: Vec<_> =
            order.iter().map(|&symbol| (&weights[symbol], range(symbol))).collect();
        let mut states = HashMap::new();
        let is_listed = symbols.iter().all(|(_, [_, longest])| *longest <= MAX_LENGTH)
            && explore(&symbols, ROOM, &mut states).is_some();
        Self { order, choices: if is_listed { Choices::Optimal(states) } else { Choices::Unknown } }
    }

    /// Those of any code, the nearest to the `likely` ones first.
    pub fn near(weights: &[BigUint], text: &[u32], likely: &[usize]) -> Self {
        let order = order(weights, text);
        let nearest = |&symbol: &usize| {
            let mut lengths: Vec<usize> = (1..=weights.len().clamp(2, 32)).collect();
            lengths.sort_by_key(|length| length.abs_diff(likely[symbol]));
            lengths
        };
        let choices = match order.len() {
            ..=MAX_SYMBOLS => Choices::Any(order.iter().map(nearest).collect()),
            _ => Choices::Unknown,
        };
        Self { order, choices }
    }

    /// A code with such lengths under which `text` is `bits`, within so many `steps`.
    pub fn code_behind(&self, bits: &[bool], text: &[u32], steps: usize) -> Finding {
        if matches!(self.choices, Choices::Unknown) {
            return Finding::GaveUp;
        }
        let mut counts = vec![0; self.order.len()];
        text.iter().for_each(|&symbol| counts[symbol as usize] += 1);
        let Some(spare) = bits.len().checked_sub(text.len()) else { return Finding::Nothing };
        let words = vec![Word::default(); counts.len()];
        let mut search = Search { lengths: self, counts, words, steps: steps + 4 * text.len() };
        if search.extend(0, ROOM, spare, bits, text) {
            Finding::Code(search.words.iter().map(|word| word.bits().collect()).collect())
        } else if search.steps == 0 {
            Finding::GaveUp
        } else {
            Finding::Nothing
        }
    }

    fn at(&self, place: usize, room: u128) -> &[usize] {
        match &self.choices {
            Choices::Optimal(states) => {
                states.get(&(self.order.len() - place, room)).map_or(&[], |it| &it.lengths)
            }
            Choices::Any(lengths) => &lengths[place],
            Choices::Unknown => &[],
        }
    }
}

fn order(weights: &[BigUint], text: &[u32]) -> Vec<usize> {
    let mut first = vec![usize::MAX; weights.len()];
    text.iter().enumerate().rev().for_each(|(at, &symbol)| first[symbol as usize] = at);
    let mut order: Vec<usize> = (0..weights.len()).collect();
    order.sort_by_key(|&symbol| (first[symbol], std::cmp::Reverse(&weights[symbol])));
    order
}

/// Works out the [`State`] of `symbols`, each a weight and a range of lengths, within `room`.
fn explore(
    symbols: &[(&BigUint, [usize; 2])],
    room: u128,
    states: &mut HashMap<(usize, u128), State>,
) -> Option<()> {
    if states.contains_key(&(symbols.len(), room)) {
        return Some(());
    }
    let mut state =
        State { cost: symbols.is_empty().then_some(BigUint::ZERO), lengths: Vec::new() };
    if let [(weight, [shortest, longest]), rest @ ..] = symbols {
        for length in *shortest..=*longest {
            let Some(left) = room.checked_sub(ROOM >> length) else { continue };
            explore(rest, left, states)?;
            let Some(cost) =
                states[&(rest.len(), left)].cost.as_ref().map(|it| it + *weight * length)
            else {
                continue;
            };
            if state.cost.as_ref().is_none_or(|best| cost < *best) {
                state = State { cost: Some(cost), lengths: vec![length] };
            } else if state.cost == Some(cost) {
                state.lengths.push(length);
            }
        }
    }
    states.insert((symbols.len(), room), state);
    (states.len() <= MAX_STATES).then_some(())
}

/// A word as the stretch of Kraft's sum that it takes: two words clash if theirs overlap.
#[derive(Clone, Copy, Default)]
struct Word {
    start: u128,
    /// 0 until the symbol has a word.
    length: usize,
}

impl Word {
    fn of(bits: &[bool]) -> Self {
        let number = bits.iter().fold(0, |number, &bit| number << 1 | u128::from(bit));
        Self { start: number << (MAX_LENGTH - bits.len()), length: bits.len() }
    }

    fn end(self) -> u128 {
        self.start + (ROOM >> self.length)
    }

    fn bits(self) -> impl Iterator<Item = bool> {
        (1..=self.length).map(move |place| self.start >> (MAX_LENGTH - place) & 1 == 1)
    }
}

struct Search<'a> {
    lengths: &'a Lengths,
    counts: Vec<usize>,
    words: Vec<Word>,
    steps: usize,
}

impl Search<'_> {
    /// Reads on to the next symbol with no word, which is at `place` in the order, and tries each
    /// length for it. `spare` is how many bits are left once every symbol of the whole text has its
    /// word, or one bit if it has none.
    fn extend(
        &mut self,
        place: usize,
        room: u128,
        spare: usize,
        mut bits: &[bool],
        mut text: &[u32],
    ) -> bool {
        while let [symbol, rest @ ..] = text
            && let word @ Word { length: 1.., .. } = self.words[*symbol as usize]
        {
            self.steps = self.steps.saturating_sub(1);
            match bits.split_at_checked(word.length) {
                Some((next, after)) if Word::of(next).start == word.start => {
                    (bits, text) = (after, rest)
                }
                _ => return false,
            }
        }
        let Some(&symbol) = self.lengths.order.get(place) else { return bits.is_empty() };
        for &length in self.lengths.at(place, room) {
            self.steps = self.steps.saturating_sub(1 + place / 8);
            let left = room
                .checked_sub(ROOM >> length)
                .zip(spare.checked_sub((length - 1) * self.counts[symbol]));
            let (Some((room, spare)), 1..) = (left, self.steps) else { continue };
            let (word, bits, text) = match text {
                [] => (self.first_free(place, length), bits, text),
                [_, rest @ ..] => {
                    let Some((word, after)) = bits.split_at_checked(length) else { continue };
                    (Word::of(word), after, rest)
                }
            };
            if word.start < ROOM && self.clash(place, word).is_none() {
                self.words[symbol] = word;
                if self.extend(place + 1, room, spare, bits, text) {
                    return true;
                }
                self.words[symbol] = Word::default();
            }
        }
        false
    }

    fn clash(&self, place: usize, word: Word) -> Option<Word> {
        let mut given = self.lengths.order[..place].iter().map(|&symbol| self.words[symbol]);
        given.find(|other| {
            (other.start ^ word.start) >> (MAX_LENGTH - other.length.min(word.length)) == 0
        })
    }

    /// A symbol that the text lacks may have any word that is left.
    fn first_free(&self, place: usize, length: usize) -> Word {
        let mut word = Word { start: 0, length };
        while let Some(other) = self.clash(place, word) {
            word.start = other.end().max(word.end());
        }
        word
    }
}
