//! The adaptive model of files. A byte is coded as two halves of four bits, so that the counts for
//! one choice fit in a vector register and need no search tree.

/// What a count gains when its value comes. Far above the first count, 1, so that it learns fast.
const GAIN: u16 = 24;

/// Past this total, counts are halved, and old bytes weigh less.
const MOST: u16 = u16::MAX - GAIN;

/// For each of the 16 values, the sum of the counts up to its own.
#[derive(Clone, Copy)]
#[repr(align(32))]
pub struct Counts([u16; 16]);

/// For each value, what it adds to the sums.
const GAINS: [[u16; 16]; 16] = {
    let (mut gains, mut index) = ([[0; 16]; 16], 0);
    while index < 256 {
        gains[index / 16][index % 16] = if index % 16 >= index / 16 { GAIN } else { 0 };
        index += 1;
    }
    gains
};

impl Counts {
    const NEW: Self = Self([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]);

    #[inline(always)]
    pub fn total(&self) -> u16 {
        self.0[15]
    }

    /// The sum of the counts before the value's, and its own.
    #[inline(always)]
    pub fn share(&self, value: usize) -> (u16, u16) {
        let before = self.0[value.wrapping_sub(1) % 16] * u16::from(value > 0);
        (before, self.0[value % 16] - before)
    }

    /// The value whose share holds `target`, which is below the total.
    #[inline(always)]
    pub fn value_at(&self, target: u16) -> usize {
        self.0.iter().map(|&sum| u16::from(sum <= target)).sum::<u16>().into()
    }

    #[inline(always)]
    pub fn count(&mut self, value: usize) {
        self.0 = std::array::from_fn(|index| self.0[index] + GAINS[value % 16][index]);
        if self.total() > MOST {
            self.halve();
        }
    }

    #[cold]
    fn halve(&mut self) {
        let (old, mut sum) = (*self, 0);
        self.0 = std::array::from_fn(|value| {
            sum += old.share(value).1.div_ceil(2);
            sum
        });
    }
}

/// The counts of the high half, then those of the low half after each high one.
pub type Context = [Counts; 17];

/// The counts for each context that has come up. A context is the last 0, 1 or 2 bytes.
pub struct Model {
    /// For each context, its place in `contexts` from 1, or 0 if it is new.
    places: Vec<u32>,
    contexts: Vec<Context>,
    history: usize,
}

impl Model {
    pub fn new(order: u8) -> Self {
        Self { places: vec![0; 1 << (8 * order)], contexts: Vec::new(), history: 0 }
    }

    /// The counts for the next byte.
    #[inline(always)]
    pub fn context(&mut self) -> &mut Context {
        let last_bytes = self.history & (self.places.len() - 1);
        let place = &mut self.places[last_bytes];
        if *place == 0 {
            self.contexts.push([Counts::NEW; 17]);
            *place = self.contexts.len() as u32;
        }
        &mut self.contexts[*place as usize - 1]
    }

    #[inline(always)]
    pub fn remember(&mut self, byte: u8) {
        self.history = self.history << 8 | usize::from(byte);
    }
}
