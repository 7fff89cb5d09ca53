//! A wavelet matrix: order statistics on any stretch of a list, in one step for each bit of a value.

use std::ops::Range;

/// One level for each bit, the highest first. Each level's values are those of the level above,
/// with the ones that had a 0 there moved in front.
pub struct Wavelet(Vec<Level>);

struct Level {
    bit: usize,
    /// Each 64 bits, with the number of ones before them.
    words: Vec<(u64, u32)>,
    zeros: usize,
}

impl Level {
    /// Where the values at `places` stand on the next level: those with a 0, and those with a 1.
    fn split(&self, places: Range<usize>) -> [Range<usize>; 2] {
        let [start, end] = [places.start, places.end].map(|place| {
            let (word, before) = self.words[place / 64];
            (before + (word & ((1 << (place % 64)) - 1)).count_ones()) as usize
        });
        [places.start - start..places.end - end, self.zeros + start..self.zeros + end]
    }
}

impl Wavelet {
    /// No value, and no bound asked about, may be greater than the number of values.
    pub fn new(values: &[u32]) -> Self {
        let mut values = values.to_vec();
        let shifts = (0..=values.len().max(1).ilog2()).rev();
        let level = |shift: u32| {
            let mut words = vec![(0, 0); values.len() / 64 + 1];
            for (place, value) in values.iter().enumerate() {
                words[place / 64].0 |= u64::from(value >> shift & 1) << (place % 64);
            }
            let mut ones = 0;
            for (word, before) in &mut words {
                (*before, ones) = (ones, ones + word.count_ones());
            }
            let zeros = values.len() - ones as usize;
            let (mut parted, mut next) = (vec![0; values.len()], [0, zeros]);
            for &value in &values {
                let place = &mut next[(value >> shift & 1) as usize];
                parted[*place] = value;
                *place += 1;
            }
            values = parted;
            Level { bit: 1 << shift, words, zeros }
        };
        Self(shifts.map(level).collect())
    }

    pub fn count_below(&self, mut places: Range<usize>, bound: usize) -> usize {
        let mut count = 0;
        for level in &self.0 {
            let [zeros, ones] = level.split(places);
            (count, places) =
                if bound & level.bit == 0 { (count, zeros) } else { (count + zeros.len(), ones) };
        }
        count
    }

    /// `rank` counts from 0.
    pub fn nth_smallest(&self, mut places: Range<usize>, mut rank: usize) -> Option<usize> {
        let mut value = (rank < places.len()).then_some(0)?;
        for level in &self.0 {
            let [zeros, ones] = level.split(places);
            (rank, value, places) = match rank.checked_sub(zeros.len()) {
                None => (rank, value, zeros),
                Some(rest) => (rest, value | level.bit, ones),
            };
        }
        Some(value)
    }
}
