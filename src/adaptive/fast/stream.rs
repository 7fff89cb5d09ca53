//! Bits, most significant first.

/// The longest code that fits a word whatever its alignment. Only weights that grow like Fibonacci
/// numbers make a tree this deep, and that takes a block of over 300 GB.
pub const MAX_CODE: usize = 56;

/// Packs codes into a slice that has [`SLACK`](Self::SLACK) bytes to spare.
#[derive(Clone, Copy, Default)]
pub struct Writer {
    /// The low `count` bits do not yet make a byte.
    bits: u64,
    count: u32,
    /// How many bytes of the slice are complete.
    pub written: usize,
}

impl Writer {
    pub const SLACK: usize = 8;

    #[inline(always)]
    pub fn write(&mut self, code: u64, length: u32, packed: &mut [u8]) {
        self.bits = self.bits << length | code;
        self.count += length;
        let word = self.bits.rotate_right(self.count);
        packed[self.written..][..Self::SLACK].copy_from_slice(&word.to_be_bytes());
        self.written += self.count as usize / 8;
        self.count %= 8;
    }

    /// The incomplete byte, filled with zeros.
    pub fn last_byte(&self) -> Option<u8> {
        (self.count > 0).then(|| (self.bits << (8 - self.count)) as u8)
    }
}

/// A position in some bytes.
#[derive(Clone, Copy)]
pub struct Reader<'a> {
    packed: &'a [u8],
    /// How many bits have been read.
    pub position: u64,
}

impl<'a> Reader<'a> {
    pub fn new(packed: &'a [u8]) -> Self {
        Self { packed, position: 0 }
    }

    #[inline(always)]
    pub fn peek(&self) -> Option<usize> {
        let byte = self.packed.get((self.position / 8) as usize)?;
        Some(usize::from(*byte) >> (!self.position % 8) & 1)
    }

    #[inline(always)]
    pub fn read(&mut self) -> Option<usize> {
        self.peek().inspect(|_| self.position += 1)
    }
}
