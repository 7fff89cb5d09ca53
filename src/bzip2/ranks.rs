//! Move-to-front ranks as symbols. Most ranks are 0, so a run of them is sent as its length, in
//! base 2 with the digits 1 and 2, lowest first. Those are the symbols 0 and 1; rank r is r + 1.

use crate::mtf::bytes::ByteList;

/// The symbols of `column`, whose bytes are `alphabet`. The last one, above all ranks, is the end.
pub fn symbols(column: &[u8], alphabet: &[u8]) -> Vec<u16> {
    let mut list = ByteList::new(alphabet);
    // Every position is written and few are kept, since no processor could guess which.
    let (mut changes, mut count, mut previous) = (vec![0; column.len() + 1], 0, list.front());
    for (&byte, at) in column.iter().zip(0_u32..) {
        changes[count] = at;
        count += usize::from(byte != previous);
        previous = byte;
    }
    changes[count] = column.len() as u32;

    let mut symbols = vec![0; column.len() + 1 + AT_ONCE];
    let mut length = write_run(changes[0], &mut symbols);
    for &[start, end] in changes[..=count].array_windows() {
        symbols[length] = list.encode(column[start as usize]) as u16 + 1;
        length += 1 + write_run(end - start - 1, &mut symbols[length + 1..]);
    }
    symbols.truncate(length);
    symbols.push(alphabet.len() as u16 + 1);
    symbols
}

/// This many digits are written whether they are needed or not, which spares a branch.
const AT_ONCE: usize = 4;

/// Tells how many digits it took. They are the bits of `zeros + 1`, without its leading 1.
#[inline]
fn write_run(zeros: u32, symbols: &mut [u16]) -> usize {
    let digits = (zeros + 1).ilog2() as usize;
    let digit = |place: usize| ((zeros + 1) >> place & 1) as u16;
    symbols[..AT_ONCE].copy_from_slice(&std::array::from_fn::<_, AT_ONCE, _>(digit));
    (AT_ONCE..digits).for_each(|place| symbols[place] = digit(place));
    digits
}

/// Turns symbols back into a column.
pub struct Column {
    pub bytes: Vec<u8>,
    list: ByteList,
    capacity: usize,
    /// What the next digit of a run counts for.
    unit: usize,
}

impl Column {
    pub fn new(alphabet: &[u8], capacity: usize) -> Self {
        Self { bytes: Vec::new(), list: ByteList::new(alphabet), capacity, unit: 1 }
    }

    /// Takes any symbol but the end. Tells whether there was room for it.
    #[inline]
    pub fn take(&mut self, symbol: u16) -> bool {
        if symbol > 1 {
            self.bytes.push(self.list.decode((symbol - 1) as u8));
            self.unit = 1;
        } else {
            self.bytes.resize(self.bytes.len() + (self.unit << symbol), self.list.front());
            self.unit *= 2;
        }
        self.bytes.len() <= self.capacity
    }
}
