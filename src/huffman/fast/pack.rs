//! The encoder's inner loop: two bytes to a look-up, and most often eight to a store.

use std::{cell::RefCell, hint, mem};

use super::{Cpu, codebook::Codebook, layout};

/// A shorter block does not repay the making of a table of pairs.
const SHORTEST_FOR_PAIRS: usize = 32 * 1024;

/// One or two codes: their bits, then a byte for their length.
type Entry = u32;

/// An entry for any two bytes, as a little-endian number. A text uses few, which stay in the cache.
type Pairs = [Entry; 1 << 16];

thread_local! {
    /// Kept from block to block, since clearing it would take as long as coding 10 KB. What is left
    /// from other blocks is never read.
    static PAIRS: RefCell<Box<Pairs>> =
        RefCell::new(vec![0; 1 << 16].try_into().expect("that is the length"));
}

/// Appends the streams of `block`, whose `sizes` are known.
pub fn streams(cpu: Cpu, codebook: &Codebook, block: &[u8], sizes: &[usize], out: &mut Vec<u8>) {
    let mut singles = [0; 256];
    for word in &codebook.words {
        singles[word.symbol as usize] = word.bits << 8 | word.length;
    }
    let single = |byte: u8| Bits::from(singles[usize::from(byte)]);
    if block.len() < SHORTEST_FOR_PAIRS {
        return pack_all(cpu, single, |[a, b]| single(a).then(single(b)), block, sizes, out);
    }
    PAIRS.with_borrow_mut(|pairs| {
        cpu.run(
            #[inline(always)]
            || fill(pairs, &singles, codebook),
        );
        let pairs: &Pairs = pairs;
        let pair = move |bytes| pairs[usize::from(u16::from_le_bytes(bytes))].into();
        pack_all(cpu, single, pair, block, sizes, out);
    });
}

#[inline(always)]
fn fill(pairs: &mut Pairs, singles: &[Entry; 256], codebook: &Codebook) {
    // Every processor's vectors can multiply, but not all can shift each lane by its own count.
    let scales = singles.map(|first| 256 << first as u8);
    for second in &codebook.words {
        let row = &mut pairs[256 * second.symbol as usize..][..256];
        for ((entry, first), scale) in row.iter_mut().zip(singles).zip(&scales) {
            *entry = first + second.bits * scale + second.length;
        }
    }
}

fn pack_all(
    cpu: Cpu,
    single: impl Fn(u8) -> Bits + Copy,
    pair: impl Fn([u8; 2]) -> Bits + Copy,
    block: &[u8],
    sizes: &[usize],
    out: &mut Vec<u8>,
) {
    let mut end = out.len();
    // The last word that is written overhangs.
    out.resize(end + sizes.iter().sum::<usize>() + size_of::<u64>(), 0);
    for (part, size) in block.chunks(layout::part_length(block.len())).zip(sizes) {
        let room = &mut out[end..];
        cpu.run(
            #[inline(always)]
            move || pack(single, pair, part, room),
        );
        end += size;
    }
    out.truncate(end);
}

/// Some bits, the first one lowest.
#[derive(Clone, Copy)]
struct Bits {
    value: u64,
    length: u8,
}

impl From<Entry> for Bits {
    #[inline(always)]
    fn from(entry: Entry) -> Self {
        Self { value: u64::from(entry >> 8), length: entry as u8 }
    }
}

impl Bits {
    #[inline(always)]
    fn then(self, next: Self) -> Self {
        Self { value: self.value | next.value << self.length, length: self.length + next.length }
    }
}

#[inline(always)]
fn pack(single: impl Fn(u8) -> Bits, pair: impl Fn([u8; 2]) -> Bits, part: &[u8], out: &mut [u8]) {
    let mut packer = Packer { waiting: Bits { value: 0, length: 0 }, out };
    let (pairs, _) = part.as_chunks();
    let (eights, _) = pairs.as_chunks();
    for &[a, b, c, d] in eights {
        // Four codes of 11 bits always fit in a word, and eight usually do.
        let (first, second) = (pair(a).then(pair(b)), pair(c).then(pair(d)));
        if first.length + second.length <= Packer::ROOM {
            packer.write(first.then(second));
        } else {
            hint::cold_path();
            packer.write(first);
            packer.write(second);
        }
    }
    for &byte in &part[8 * eights.len()..] {
        packer.write(single(byte));
    }
}

struct Packer<'a> {
    /// The start of `out`'s first byte.
    waiting: Bits,
    out: &'a mut [u8],
}

impl Packer<'_> {
    /// The most bits that one write takes.
    const ROOM: u8 = 56;

    /// Stores a whole word, to spare a branch, and moves past the bytes that are complete.
    #[inline(always)]
    fn write(&mut self, bits: Bits) {
        let Bits { value, length } = self.waiting.then(bits);
        let (out, complete) = (mem::take(&mut self.out), usize::from(length) & 0b11_1000);
        out[..8].copy_from_slice(&value.to_le_bytes());
        self.out = &mut out[complete / 8..];
        self.waiting = Bits { value: value >> complete, length: length % 8 };
    }
}
