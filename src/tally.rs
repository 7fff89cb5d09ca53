//! Counts that change, with their running sums: a Fenwick tree.

/// Each operation takes O(log n), where a plain list of counts would take O(n).
#[derive(Clone, Debug)]
pub struct Tally {
    /// Slot i, from 1, holds the sum of as many counts up to the i-th as i's lowest bit is worth.
    slots: Vec<u64>,
}

fn lowest_bit(slot: usize) -> usize {
    slot & slot.wrapping_neg()
}

impl Tally {
    pub fn new(counts: impl IntoIterator<Item = u64>) -> Self {
        let mut slots: Vec<u64> = [0].into_iter().chain(counts).collect();
        for slot in 1..slots.len() {
            let sum = slots[slot];
            if let Some(wider) = slots.get_mut(slot + lowest_bit(slot)) {
                *wider += sum;
            }
        }
        Self { slots }
    }

    pub fn add(&mut self, index: usize, change: i64) {
        let mut slot = index + 1;
        while let Some(sum) = self.slots.get_mut(slot) {
            *sum = sum.wrapping_add_signed(change);
            slot += lowest_bit(slot);
        }
    }

    /// The sum of the counts before `index`.
    pub fn before(&self, index: usize) -> u64 {
        let (mut slot, mut sum) = (index, 0);
        while slot > 0 {
            sum += self.slots[slot];
            slot -= lowest_bit(slot);
        }
        sum
    }

    /// The first index whose count takes the running sum past `target`.
    pub fn find(&self, mut target: u64) -> usize {
        let mut index = 0;
        for level in (0..=self.slots.len().ilog2()).rev() {
            if let Some(&sum) = self.slots.get(index + (1 << level)).filter(|&&sum| sum <= target) {
                target -= sum;
                index += 1 << level;
            }
        }
        index
    }
}
