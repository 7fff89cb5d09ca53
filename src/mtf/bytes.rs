//! Move-to-front on bytes, sixteen at a time. After Burrows–Wheeler, few ranks are larger.

const ONES: u128 = u128::MAX / 0xFF;

/// The front of the list is the low byte of the first word.
pub struct ByteList([u128; 16]);

impl ByteList {
    pub fn new(alphabet: &[u8]) -> Self {
        let mut bytes = [0; 256];
        bytes[..alphabet.len()].copy_from_slice(alphabet);
        let (words, _) = bytes.as_chunks();
        Self(std::array::from_fn(|word| u128::from_le_bytes(words[word])))
    }

    pub fn front(&self) -> u8 {
        self.0[0] as u8
    }

    /// The rank of `byte`, which must be in the list. It then goes to the front.
    #[inline]
    pub fn encode(&mut self, byte: u8) -> usize {
        let copies = ONES * u128::from(byte);
        let mut incoming = u128::from(byte);
        for (index, word) in self.0.iter_mut().enumerate() {
            // Taking 1 from each byte first borrows at the lowest one that is zero.
            let differences = *word ^ copies;
            let zeros = differences.wrapping_sub(ONES) & !differences & ONES << 7;
            if zeros != 0 {
                shift(word, incoming, zeros ^ (zeros - 1));
                return 16 * index + zeros.trailing_zeros() as usize / 8;
            }
            incoming = shift(word, incoming, u128::MAX);
        }
        unreachable!("the list holds the byte")
    }

    /// The byte at `rank`. It then goes to the front.
    #[inline]
    pub fn decode(&mut self, rank: u8) -> u8 {
        let (index, place) = (usize::from(rank / 16), 8 * (rank % 16));
        let byte = (self.0[index] >> place) as u8;
        let earlier = self.0[..index].iter_mut();
        let incoming = earlier.fold(byte.into(), |incoming, word| shift(word, incoming, u128::MAX));
        shift(&mut self.0[index], incoming, u128::MAX >> (120 - place));
        byte
    }
}

/// Moves the bytes under `mask` up by one, to let `incoming` in. Gives the word's old last byte.
#[inline]
fn shift(word: &mut u128, incoming: u128, mask: u128) -> u128 {
    let last = *word >> 120;
    *word = (*word << 8 | incoming) & mask | *word & !mask;
    last
}
