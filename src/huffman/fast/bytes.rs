//! The fast coder of bytes.

use super::{
    BlockError, Cpu,
    codebook::Codebook,
    layout::{self, BYTES, STREAMS},
    packed::Reader,
    table::Table,
    unpack,
};

type Counts = [u32; 256];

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
    let mut counts = vec![[0; 256]; parts.len()];
    let mut done = 0;
    if let (Ok(parts), Ok(counts)) = (
        <[&[u8]; STREAMS]>::try_from(&parts[..]),
        <&mut [Counts; STREAMS]>::try_from(&mut counts[..]),
    ) {
        done = parts[STREAMS - 1].len();
        let parts = parts.map(|part| &part[..done]);
        for index in 0..done {
            for (part, counts) in parts.iter().zip(&mut *counts) {
                counts[usize::from(part[index])] += 1;
            }
        }
    }
    for (part, counts) in parts.iter().zip(&mut counts) {
        part[done..].iter().for_each(|&byte| counts[usize::from(byte)] += 1);
    }
    counts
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

    let mut codes = [0; 256];
    for word in &codebook.words {
        codes[word.symbol as usize] =
            u64::from(word.bits) << (64 - word.length) | u64::from(word.length);
    }
    let mut end = out.len();
    // `pack` writes whole words, the last of which overhangs.
    out.resize(end + sizes.iter().sum::<usize>() + 8, 0);
    for (part, size) in block.chunks(layout::part_length(block.len())).zip(sizes) {
        cpu.run(
            #[inline(always)]
            || pack(&codes, part, &mut out[end..]),
        );
        end += size;
    }
    out.truncate(end);
    header
}

/// Writes one stream, five codes to a store.
///
/// An entry of `codes` has the code in its highest bits and the length in its lowest. A shift
/// looks only at the lowest six bits of its count, so the one entry serves as both.
#[inline(always)]
fn pack(codes: &[u64; 256], part: &[u8], out: &mut [u8]) {
    // The latest code is at the top of `recent`, whose top `waiting` bits belong at `out[next]`.
    let (mut recent, mut waiting, mut next) = (0_u64, 0_u64, 0);
    let mut write = |bytes: &[u8]| {
        let (mut group, mut length) = (0_u64, 0_u64);
        for &byte in bytes {
            let entry = codes[usize::from(byte)];
            group = group.wrapping_shr(entry as u32) | entry;
            length = length.wrapping_add(entry);
        }
        recent = recent.wrapping_shr(length as u32) | group & !0xF;
        waiting = waiting.wrapping_add(length);
        let word = recent.wrapping_shr(waiting.wrapping_neg() as u32);
        out[next..next + 8].copy_from_slice(&word.to_le_bytes());
        next += usize::from(waiting as u8 / 8);
        waiting %= 8;
    };
    let (groups, rest) = part.as_chunks::<5>();
    for group in groups {
        write(group);
    }
    if !rest.is_empty() {
        write(rest);
    }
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
