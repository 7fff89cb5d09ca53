//! Bits packed into bytes from the low bit up, as in DEFLATE, and two ways to write a number.
//!
//! The bits 1, 0, 1, 1 make the byte `0b0000_1101`. In this order the next 57 bits or more are
//! one little-endian load and one shift away.

use super::BlockError;

/// Appends bits to a vector.
pub struct Writer<'a> {
    out: &'a mut Vec<u8>,
    waiting: Waiting,
}

/// Bits that are not in the vector yet.
#[derive(Clone, Copy, Default)]
pub struct Waiting {
    bits: u64,
    count: u32,
}

impl<'a> Writer<'a> {
    pub fn new(out: &'a mut Vec<u8>) -> Self {
        Self::resume(out, Waiting::default())
    }

    /// Goes on from where [`Self::pause`] stopped, maybe within a byte.
    pub fn resume(out: &'a mut Vec<u8>, waiting: Waiting) -> Self {
        Self { out, waiting }
    }

    pub fn pause(self) -> Waiting {
        self.waiting
    }

    /// Writes `bits`, which fit in `count` bits (32 at most), the lowest first.
    #[inline]
    pub fn write(&mut self, bits: u32, count: u32) {
        let waiting = &mut self.waiting;
        waiting.bits |= u64::from(bits) << waiting.count;
        waiting.count += count;
        if waiting.count >= 32 {
            self.out.extend_from_slice(&(waiting.bits as u32).to_le_bytes());
            waiting.bits >>= 32;
            waiting.count -= 32;
        }
    }

    /// Writes `number` (1 or more) in Elias's gamma code, where small numbers are short: with
    /// 2^k the highest power of two in it, k zeros, a one, then the remainder on k bits.
    #[inline]
    pub fn write_gamma(&mut self, number: u32) {
        let k = number.ilog2();
        self.write(1 << k, k + 1);
        self.write(number - (1 << k), k);
    }

    /// How many bits the vector has, with those that are waiting.
    pub fn position(&self) -> u64 {
        8 * self.out.len() as u64 + u64::from(self.waiting.count)
    }

    /// Fills the current byte with zeros, and gives the vector, for whole bytes to be added.
    pub fn align(&mut self) -> &mut Vec<u8> {
        let Waiting { bits, count } = std::mem::take(&mut self.waiting);
        self.out.extend_from_slice(&bits.to_le_bytes()[..count.div_ceil(8) as usize]);
        self.out
    }

    /// Fills the last byte with zeros.
    pub fn finish(mut self) {
        self.align();
    }
}

/// Reads bits. Past the end it reads zeros, and [`Self::expect_end`] then fails.
pub struct Reader<'a> {
    bytes: &'a [u8],
    position: u64,
}

impl<'a> Reader<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self::at(bytes, 0)
    }

    pub fn at(bytes: &'a [u8], position: u64) -> Self {
        Self { bytes, position }
    }

    /// The next 57 bits or more, the first one lowest.
    #[inline]
    pub fn peek(&self) -> u64 {
        let rest = self.bytes.get((self.position / 8) as usize..).unwrap_or_default();
        let word = match rest.first_chunk() {
            Some(&word) => u64::from_le_bytes(word),
            None => rest.iter().rev().fold(0, |word, &byte| word << 8 | u64::from(byte)),
        };
        word >> (self.position % 8)
    }

    #[inline]
    pub fn skip(&mut self, count: u32) {
        self.position += u64::from(count);
    }

    pub fn read(&mut self, count: u32) -> u32 {
        let bits = self.peek() & ((1 << count) - 1);
        self.skip(count);
        bits as u32
    }

    /// Reads what [`Writer::write_gamma`] wrote, if it is below 2^24.
    pub fn read_gamma(&mut self) -> Option<u32> {
        let bits = self.peek();
        let k = Some(bits.trailing_zeros()).filter(|&k| k < 24)?;
        self.skip(2 * k + 1);
        Some(1 << k | (bits >> (k + 1)) as u32 & ((1 << k) - 1))
    }

    /// What follows the current byte, if the rest of that byte is zeros.
    pub fn finish(mut self) -> Option<&'a [u8]> {
        let padding = self.read((self.position.wrapping_neg() % 8) as u32);
        self.bytes.get((self.position / 8) as usize..).filter(|_| padding == 0)
    }

    /// Checks that nothing is left but the zeros that fill the last byte.
    pub fn expect_end(self) -> Result<(), BlockError> {
        match self.finish() {
            Some([]) => Ok(()),
            _ => Err(BlockError::HuffmanStreamMismatch),
        }
    }
}

/// Appends `number` seven bits to a byte, the lowest first. A byte's high bit says "more follow":
/// 300 is `AC 02`.
pub fn write_varint(mut number: u64, out: &mut Vec<u8>) {
    while number >= 0x80 {
        out.push(number as u8 | 0x80);
        number >>= 7;
    }
    out.push(number as u8);
}

/// Why a varint cannot be read.
pub enum VarintError {
    /// Its last byte is missing.
    Unfinished,
    /// It is longer than nine bytes, or than its number needs.
    TooLong,
}

/// Takes what [`write_varint`] wrote off the front of `bytes`.
pub fn read_varint(bytes: &mut &[u8]) -> Result<u64, VarintError> {
    let mut number = 0;
    for index in 0..9 {
        let &byte = bytes.split_off_first().ok_or(VarintError::Unfinished)?;
        number |= u64::from(byte & 0x7F) << (7 * index);
        match byte {
            0 if index > 0 => break,
            0..0x80 => return Ok(number),
            _ => {}
        }
    }
    Err(VarintError::TooLong)
}
