//! Reading a bit string from start to end.

use super::BitString;

/// A position in a [`BitString`]. As an iterator, it gives the next bit.
#[derive(Clone, Debug)]
pub struct BitReader<'a> {
    bits: &'a BitString,
    position: usize,
}

impl BitString {
    /// A reader at the first bit.
    pub fn reader(&self) -> BitReader<'_> {
        BitReader::new(self)
    }
}

impl<'a> BitReader<'a> {
    /// A reader at the first bit.
    pub fn new(bits: &'a BitString) -> Self {
        Self::at(bits, 0)
    }

    /// A reader that has already read `position` bits.
    pub fn at(bits: &'a BitString, position: usize) -> Self {
        Self { bits, position: position.min(bits.len()) }
    }

    /// How many bits have been read.
    pub fn bits_read(&self) -> usize {
        self.position
    }

    /// How many bits are left.
    pub fn remaining(&self) -> usize {
        self.bits.len() - self.position
    }

    /// The next `width` bits (at most 32) as a number, or `None` if fewer are left.
    pub fn read_number(&mut self, width: u32) -> Option<u32> {
        (0..width).try_fold(0, |value, _| Some(value << 1 | u32::from(self.next()?)))
    }
}

impl Iterator for BitReader<'_> {
    type Item = bool;

    fn next(&mut self) -> Option<bool> {
        let bit = self.bits.get(self.position)?;
        self.position += 1;
        Some(bit)
    }
}
