//! The decoder's inner loop: several streams abreast, with bounds checked once for many rounds.
#![allow(unsafe_code)]

use std::mem;

use super::{
    Cpu,
    table::{Entry, MOST_BYTES, Table, WIDTH},
};

/// One stream being decoded.
pub struct Lane<'a> {
    /// In bits, from the start of the first stream.
    pub position: u64,
    pub unfilled: &'a mut [u8],
}

/// A round loads 57 bits or more, which is enough for five look-ups.
const LOOKUPS: usize = 5;

impl Lane<'_> {
    /// How many rounds surely stay within `coded` and `unfilled`, whatever the bits are.
    #[inline(always)]
    fn safe_rounds(&self, coded: &[u8]) -> usize {
        const MOST_READ: usize = (LOOKUPS * WIDTH as usize).div_ceil(8);
        let unread = (coded.len() as u64).saturating_sub(self.position / 8) as usize;
        let by_input = unread.saturating_sub(size_of::<u64>()) / MOST_READ;
        let by_output = self.unfilled.len().saturating_sub(size_of::<Entry>());
        by_input.min(by_output / (LOOKUPS * MOST_BYTES))
    }
}

/// Decodes each lane up to its last few bytes. A damaged stream may run on into the next one,
/// which the caller sees from its position.
pub fn most_of(cpu: Cpu, table: &Table, coded: &[u8], lanes: &mut [Lane]) {
    // Streams end at different times, and the rest then go on in a narrower group.
    let mut busy: Vec<&mut Lane> = lanes.iter_mut().collect();
    loop {
        busy.retain(|lane| lane.safe_rounds(coded) > 0);
        match busy.len() {
            0 => return,
            1 => advance::<1>(cpu, table, coded, &mut busy),
            2 => advance::<2>(cpu, table, coded, &mut busy),
            3 => advance::<3>(cpu, table, coded, &mut busy),
            4..8 => advance::<4>(cpu, table, coded, &mut busy),
            _ => advance::<8>(cpu, table, coded, &mut busy),
        }
    }
}

/// Advances the first `N` lanes until one of them nears its end.
fn advance<const N: usize>(cpu: Cpu, table: &Table, coded: &[u8], lanes: &mut [&mut Lane]) {
    let lanes: &mut [_; N] = lanes.first_chunk_mut().expect("the caller has counted the lanes");
    cpu.run(
        #[inline(always)]
        || while run_rounds(table, coded, lanes) > 0 {},
    );
}

#[inline(always)]
fn run_rounds<const N: usize>(table: &Table, coded: &[u8], lanes: &mut [&mut Lane; N]) -> usize {
    let rounds = lanes.iter().map(|lane| lane.safe_rounds(coded)).min().unwrap_or(0);
    let mut positions: [u64; N] = std::array::from_fn(|lane| lanes[lane].position);
    let mut outs: [*mut u8; N] = std::array::from_fn(|lane| lanes[lane].unfilled.as_mut_ptr());

    for _ in 0..rounds {
        let mut bits = [0; N];
        for lane in 0..N {
            let position = positions[lane];
            // SAFETY: a round moves on by at most `MOST_READ` bytes, and `safe_rounds` has left
            // room for that and for this word.
            let word =
                unsafe { coded.as_ptr().add((position / 8) as usize).cast::<[u8; 8]>().read() };
            // The top bit is a marker: how far it has moved down tells how many bits were used.
            bits[lane] = u64::from_le_bytes(word) >> (position % 8) | 1 << 63;
        }
        for _ in 0..LOOKUPS {
            for lane in 0..N {
                let entry = table.entry(bits[lane]);
                bits[lane] = bits[lane].wrapping_shr(entry.length());
                // SAFETY: a look-up moves on by at most `MOST_BYTES`, and `safe_rounds` has left
                // room for that and for a whole entry, whose excess the next write covers.
                unsafe {
                    outs[lane].cast::<[u8; 8]>().write(entry.0);
                    outs[lane] = outs[lane].add(entry.count());
                }
            }
        }
        for lane in 0..N {
            positions[lane] += u64::from(bits[lane].leading_zeros());
        }
    }

    for (index, lane) in lanes.iter_mut().enumerate() {
        let filled = outs[index].addr() - lane.unfilled.as_ptr().addr();
        lane.unfilled = &mut mem::take(&mut lane.unfilled)[filled..];
        lane.position = positions[index];
    }
    rounds
}
