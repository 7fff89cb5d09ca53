//! The decoder's inner loop: several streams abreast, with bounds checked once for many rounds.
#![allow(unsafe_code)]

use std::{array, mem, ptr};

use super::{
    Cpu,
    table::{Entry, Table, WIDTH},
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
    fn safe_rounds(&self, table: &Table, coded: &[u8]) -> usize {
        const MOST_READ: usize = (LOOKUPS * WIDTH as usize).div_ceil(8);
        let unread = (coded.len() as u64).saturating_sub(self.position / 8) as usize;
        let by_input = unread.saturating_sub(size_of::<u64>()) / MOST_READ;
        let by_output = self.unfilled.len().saturating_sub(size_of::<Entry>());
        by_input.min(by_output / (LOOKUPS * table.most_bytes()))
    }
}

/// A lane as the inner loop sees it.
struct Cursor {
    position: u64,
    out: *mut u8,
}

/// How many lanes fit in the processor's registers. It overlaps one such group with the next.
const ABREAST: usize = 4;

/// Decodes each lane up to its last few bytes. A damaged stream may run on into the next one,
/// which the caller sees from its position.
pub fn most_of(cpu: Cpu, table: &Table, coded: &[u8], lanes: &mut [Lane]) {
    let mut busy: Vec<&mut Lane> = lanes.iter_mut().collect();
    let mut cursors = Vec::with_capacity(busy.len());
    loop {
        // Streams end at different times, and the others then go on without them.
        let mut rounds = usize::MAX;
        busy.retain(|lane| {
            let safe = lane.safe_rounds(table, coded);
            rounds = if safe > 0 { rounds.min(safe) } else { rounds };
            safe > 0
        });
        if busy.is_empty() {
            return;
        }
        let cursor = |lane: &mut &mut Lane| Cursor {
            position: lane.position,
            out: lane.unfilled.as_mut_ptr(),
        };
        cursors.extend(busy.iter_mut().map(cursor));
        cpu.run(
            #[inline(always)]
            // SAFETY: every cursor has room for this many rounds.
            || unsafe { run(table, coded, &mut cursors, rounds) },
        );
        for (lane, Cursor { position, out }) in busy.iter_mut().zip(cursors.drain(..)) {
            let filled = out.addr() - lane.unfilled.as_ptr().addr();
            lane.unfilled = &mut mem::take(&mut lane.unfilled)[filled..];
            lane.position = position;
        }
    }
}

/// # Safety
///
/// `rounds` is at most the [`Lane::safe_rounds`] of each cursor's lane.
#[inline(always)]
unsafe fn run(table: &Table, coded: &[u8], cursors: &mut [Cursor], rounds: usize) {
    let (groups, rest) = cursors.as_chunks_mut::<ABREAST>();
    for _ in 0..rounds {
        for group in &mut *groups {
            // SAFETY: the caller's promise.
            unsafe { round(table, coded, group) };
        }
        for cursor in &mut *rest {
            // SAFETY: the caller's promise.
            unsafe { round(table, coded, array::from_mut(cursor)) };
        }
    }
}

/// Loads one word for each cursor, and makes [`LOOKUPS`] look-ups in it.
///
/// # Safety
///
/// Each cursor's lane has one of its [`Lane::safe_rounds`] left.
#[inline(always)]
unsafe fn round<const N: usize>(table: &Table, coded: &[u8], cursors: &mut [Cursor; N]) {
    let (mut bits, mut outs) = ([0; N], [ptr::null_mut(); N]);
    for (lane, &Cursor { position, out }) in cursors.iter().enumerate() {
        // SAFETY: a round moves on by at most `MOST_READ` bytes, and `safe_rounds` has left room
        // for that and for this word.
        let word = unsafe { coded.as_ptr().add((position / 8) as usize).cast::<[u8; 8]>().read() };
        // The top bit is a marker: how far it has moved down tells how many bits were used.
        bits[lane] = u64::from_le_bytes(word) >> (position % 8) | 1 << 63;
        outs[lane] = out;
    }
    for _ in 0..LOOKUPS {
        for lane in 0..N {
            let entry = table.entry(bits[lane]);
            bits[lane] = entry.consume(bits[lane]);
            // SAFETY: a look-up moves on by at most `most_bytes`, and `safe_rounds` has left room
            // for that and for a whole entry, whose excess the next write covers.
            unsafe {
                outs[lane].cast::<[u8; 8]>().write(entry.bytes());
                outs[lane] = settle(outs[lane].add(entry.count()));
            }
        }
    }
    for (lane, cursor) in cursors.iter_mut().enumerate() {
        cursor.position += u64::from(bits[lane].leading_zeros());
        cursor.out = outs[lane];
    }
}

/// Gives `out` back, worked out here and now. Left alone, the compiler puts off the additions that
/// lead to it, keeps all their terms, and runs out of registers.
#[inline(always)]
#[allow(unused_mut)]
fn settle(mut out: *mut u8) -> *mut u8 {
    #[cfg(all(target_arch = "x86_64", not(miri)))]
    // SAFETY: there is no instruction here.
    unsafe {
        std::arch::asm!("/* {} */", inout(reg) out, options(nostack, preserves_flags));
    }
    out
}
