//! Decodes a canonical code: short words by one look in a table, and long ones by a search.

pub const LONGEST: u32 = 20;
const QUICK: u32 = 10;

pub struct Table {
    /// By the next ten bits, the symbol and the length of the word. The length is 0 if it is longer.
    quick: Box<[(u16, u8); 1 << QUICK]>,
    /// Each word with zeros added up to twenty bits, its symbol and its length. In that order.
    words: Vec<(u32, u16, u8)>,
}

impl Table {
    /// As bzip2 does, this takes lengths that are no Huffman code's. Some writers send such codes,
    /// and then use only the words that make sense.
    pub fn new(lengths: &[u8]) -> Self {
        let mut symbols: Vec<(u8, u16)> = lengths.iter().copied().zip(0..).collect();
        symbols.sort_unstable();
        let (mut table, mut next) = (Self { quick: Box::new([(0, 0); _]), words: Vec::new() }, 0);
        for (length, symbol) in symbols {
            let end = next + (1 << (LONGEST - u32::from(length)));
            if end > 1 << LONGEST {
                break;
            }
            if u32::from(length) <= QUICK {
                let [first, last] = [next, end].map(|it: u32| (it >> (LONGEST - QUICK)) as usize);
                table.quick[first..last].fill((symbol, length));
            }
            table.words.push((next, symbol, length));
            next = end;
        }
        table
    }

    /// The symbol and the length of the word that twenty `bits` start with.
    #[inline]
    pub fn decode(&self, bits: u32) -> Option<(u16, u8)> {
        match self.quick[(bits >> (LONGEST - QUICK)) as usize] {
            (_, 0) => self.search(bits),
            found => Some(found),
        }
    }

    #[cold]
    fn search(&self, bits: u32) -> Option<(u16, u8)> {
        let after = self.words.partition_point(|&(word, ..)| word <= bits);
        let (word, symbol, length) = self.words[after.checked_sub(1)?];
        ((bits ^ word) >> (LONGEST - u32::from(length)) == 0).then_some((symbol, length))
    }
}
