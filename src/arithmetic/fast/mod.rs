//! Adaptive arithmetic coding over bytes, for files: a range coder that sends 32 bits at a time.
//!
//! It keeps the interval as `low` and `range`. Where [`registers`](super::registers) holds bits back
//! until they are sure, this sends them at once, and adds a carry to them if one comes.
//!
//! ```
//! use hufflab::arithmetic::fast;
//!
//! let (plain, mut packed) = (b"abracadabra".repeat(100), Vec::new());
//! fast::encode(&plain, 2, &mut packed);
//! assert!(packed.len() < 50);
//!
//! let mut unpacked = vec![0; plain.len()];
//! fast::decode(&packed, 2, &mut unpacked)?;
//! assert_eq!(unpacked, plain);
//! # Ok::<(), hufflab::arithmetic::Error>(())
//! ```

mod model;

use super::Error;
use model::{Counts, Model};

/// The most bytes that a context can have. A longer one counts as this many.
pub const MAX_CONTEXT: u8 = 2;

const WORD: u64 = 1 << 32;

/// Appends the code of `plain` to `packed`. Each byte is predicted from the `context` before it.
pub fn encode(plain: &[u8], context: u8, packed: &mut Vec<u8>) {
    let mut model = Model::new(context.min(MAX_CONTEXT));
    // Each word keeps the carry that it owes to the one before, to be added at the end.
    let mut words: Vec<u64> = Vec::with_capacity(plain.len() / 4 + 1);
    let (mut low, mut range) = (0_u128, u64::MAX);
    let mut send = |counts: &mut Counts, value: usize| {
        let (unit, (before, count)) = (range / u64::from(counts.total()), counts.share(value));
        low += u128::from(unit * u64::from(before));
        range = unit * u64::from(count);
        if range < WORD {
            words.push((low >> 32) as u64);
            (low, range) = (u128::from((low as u64) << 32), range << 32);
        }
        counts.count(value);
    };
    for &byte in plain {
        let (counts, high) = (model.context(), usize::from(byte >> 4));
        send(&mut counts[0], high);
        send(&mut counts[1 + high], usize::from(byte & 15));
        model.remember(byte);
    }
    // The range is at least a word wide, so it holds a number whose second word is 0.
    words.push(low.div_ceil(WORD.into()) as u64);
    for at in (1..words.len()).rev() {
        words[at - 1] += words[at] >> 32;
    }
    packed.extend(words.into_iter().flat_map(|word| (word as u32).to_be_bytes()));
}

/// Fills `plain` exactly from all of `packed`.
pub fn decode(packed: &[u8], context: u8, plain: &mut [u8]) -> Result<(), Error> {
    let mut model = Model::new(context.min(MAX_CONTEXT));
    let (words, rest) = packed.as_chunks();
    let word = |at: usize| words.get(at).map_or(0, |&word| u64::from(u32::from_be_bytes(word)));
    // `offset` is how far the number sent is above `low`.
    let (mut offset, mut range, mut read) = (word(0) << 32 | word(1), u64::MAX, 2);
    let mut receive = |counts: &mut Counts| {
        let unit = range / u64::from(counts.total());
        let target = Some(offset / unit).filter(|&target| target < counts.total().into())?;
        let value = counts.value_at(target as u16);
        let (before, count) = counts.share(value);
        offset -= unit * u64::from(before);
        range = unit * u64::from(count);
        if range < WORD {
            (offset, range, read) = (offset << 32 | word(read), range << 32, read + 1);
        }
        counts.count(value);
        Some(value % 16)
    };
    for (byte, position) in plain.iter_mut().zip(1..) {
        let (counts, damaged) = (model.context(), || Error::ArithmeticBlockDamaged { position });
        let high = receive(&mut counts[0]).ok_or_else(damaged)?;
        *byte = (high << 4 | receive(&mut counts[1 + high]).ok_or_else(damaged)?) as u8;
        model.remember(*byte);
    }
    match rest.is_empty() && read == words.len() + 1 && offset < WORD {
        true => Ok(()),
        false => Err(Error::ArithmeticBlockEnd { expected: plain.len() }),
    }
}
