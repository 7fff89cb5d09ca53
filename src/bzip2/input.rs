//! Bits from pieces that may be cut anywhere, and why reading stops.

/// What is wrong with a stream.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    /// What follows a whole stream is not another. It starts after this many bytes.
    Garbage(u64),
    Header,
    Data,
    Checksum,
}

pub enum Stop {
    /// The piece has run out. Nothing of the field was taken, so it can be read again.
    Starved,
    Faulty(Fault),
}

/// Fails with `fault` unless the condition holds.
pub fn require(condition: bool, fault: Fault) -> Result<(), Stop> {
    if condition { Ok(()) } else { Err(Stop::Faulty(fault)) }
}

/// Bits that have been taken from a piece and not yet read, the next one highest.
#[derive(Clone, Copy, Default)]
pub struct Held {
    bits: u64,
    pub count: u32,
}

#[derive(Clone, Copy)]
pub struct Input<'a> {
    pub rest: &'a [u8],
    pub held: Held,
}

impl Input<'_> {
    /// The next `count` bits, from 1 to 56.
    #[inline]
    pub fn peek(&mut self, count: u32) -> Result<u64, Stop> {
        while self.held.count < count {
            let &byte = self.rest.split_off_first().ok_or(Stop::Starved)?;
            self.held.bits |= u64::from(byte) << (56 - self.held.count);
            self.held.count += 8;
        }
        Ok(self.held.bits >> (64 - count))
    }

    /// Takes up to seven bytes ahead of need, with no loop. The bits below them are the next byte's
    /// own, so taking that byte later changes nothing.
    #[inline]
    pub fn fill(&mut self) {
        if let Some(&word) = self.rest.first_chunk() {
            let bytes = (63 - self.held.count) / 8;
            self.held.bits |= u64::from_be_bytes(word) >> self.held.count;
            self.held.count += 8 * bytes;
            self.rest = &self.rest[bytes as usize..];
        }
    }

    #[inline]
    pub fn skip(&mut self, count: u32) {
        self.held.bits <<= count;
        self.held.count -= count;
    }

    pub fn read(&mut self, count: u32) -> Result<u64, Stop> {
        self.peek(count).inspect(|_| self.skip(count))
    }
}
