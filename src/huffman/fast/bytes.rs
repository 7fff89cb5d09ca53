//! The fast coder of bytes.

use std::array;

use super::{
    BlockError, Cpu,
    codebook::Codebook,
    layout::{self, BYTES, STREAMS},
    pack,
    packed::Reader,
    table::Table,
    unpack,
};

/// A count for each byte value, and some to spare. If tables were a power of two apart, the
/// processor would take one value's counts in two of them for the same address, and wait.
type Counts = [u32; 256 + 16];

/// How many times each byte value occurs.
///
/// ```
/// assert_eq!(hufflab::huffman::fast::histogram(b"abracadabra")[usize::from(b'a')], 5);
/// ```
pub fn histogram(bytes: &[u8]) -> [u64; 256] {
    let mut totals = [0; 256];
    for block in bytes.chunks(1 << 30) {
        for counts in count_parts(block) {
            totals.iter_mut().zip(counts).for_each(|(total, count)| *total += u64::from(count));
        }
    }
    totals
}

/// Counts each stream's part of `block`, all parts abreast. With one table, a run of equal bytes
/// would make each addition wait for the last. Separate counts also give each stream's size.
fn count_parts(block: &[u8]) -> Vec<Counts> {
    let parts: Vec<&[u8]> = block.chunks(layout::part_length(block.len())).collect();
    let mut counts = vec![[0; _]; parts.len()];
    let mut done = 0;
    if let (Ok(parts), Ok(counts)) = (
        <[&[u8]; STREAMS]>::try_from(&parts[..]),
        <&mut [Counts; STREAMS]>::try_from(&mut counts[..]),
    ) {
        done = count_abreast(parts, counts);
    }
    for (part, counts) in parts.iter().zip(&mut counts) {
        part[done..].iter().for_each(|&byte| counts[usize::from(byte)] += 1);
    }
    counts
}

/// Counts as many bytes of each part as the last has, or nearly, and tells how many.
#[inline(never)]
fn count_abreast(parts: [&[u8]; STREAMS], counts: &mut [Counts; STREAMS]) -> usize {
    // Loading a word and shifting it leaves the memory ports free for the counts.
    const STEP: usize = size_of::<u32>();
    let steps = parts[STREAMS - 1].len() / STEP;
    let parts: [&[[u8; STEP]]; STREAMS] =
        array::from_fn(|part| &parts[part].as_chunks().0[..steps]);
    for step in 0..steps {
        let words = parts.map(|part| u32::from_le_bytes(part[step]));
        for index in 0..STEP {
            for (word, counts) in words.iter().zip(&mut *counts) {
                counts[usize::from((word >> (8 * index)) as u8)] += 1;
            }
        }
    }
    steps * STEP
}

pub fn encode(cpu: Cpu, block: &[u8], out: &mut Vec<u8>) -> usize {
    let counts = count_parts(block);
    let total = |byte: u32| counts.iter().map(|counts| counts[byte as usize]).sum();
    let codebook = Codebook::optimal((0..256).map(|byte| (byte, total(byte))), BYTES.longest_code);
    let size = |counts: &Counts| {
        let costs = (codebook.words.iter())
            .map(|word| u64::from(counts[word.symbol as usize]) * u64::from(word.length));
        costs.sum::<u64>().div_ceil(8) as usize
    };
    let sizes: Vec<usize> = counts.iter().map(size).collect();

    let start = out.len();
    codebook.write(out);
    layout::write_sizes(&sizes, out);
    let header = out.len() - start;
    pack::streams(cpu, &codebook, block, &sizes, out);
    header
}

pub fn decode(cpu: Cpu, coded: &[u8], block: &mut [u8]) -> Result<usize, BlockError> {
    let parts = block.chunks_mut(layout::part_length(block.len()));
    let mut rest = coded;
    let codebook = Codebook::read(&mut rest, BYTES)?;
    let streams = layout::read_sizes(&mut rest, parts.len())?;

    if let [only] = codebook.words[..] {
        for (stream, part) in streams.into_iter().zip(parts) {
            if stream.len() != part.len().div_ceil(8) || rest[stream].iter().any(|&bits| bits != 0)
            {
                return Err(BlockError::HuffmanStreamMismatch);
            }
            part.fill(only.symbol as u8);
        }
        return Ok(coded.len() - rest.len());
    }

    let table = Table::new(&codebook);
    let lane = |(stream, part): (&std::ops::Range<usize>, _)| unpack::Lane {
        position: 8 * stream.start as u64,
        unfilled: part,
    };
    let mut lanes: Vec<_> = streams.iter().zip(parts).map(lane).collect();
    unpack::most_of(cpu, &table, rest, &mut lanes);
    for (lane, stream) in lanes.into_iter().zip(streams) {
        let mut reader = Reader::at(&rest[..stream.end], lane.position);
        for byte in lane.unfilled {
            *byte = table.read_one(&mut reader);
        }
        reader.expect_end()?;
    }
    Ok(coded.len() - rest.len())
}
