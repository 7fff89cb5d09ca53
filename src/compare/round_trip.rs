//! Checks, byte for byte and as it goes by, that a compressed stream gives back its original.

use crate::file::{Breakdown, Decoder};

#[derive(Default)]
pub(super) struct RoundTrip {
    decoder: Decoder,
    /// The part of the original that has not come back yet.
    awaited: Vec<u8>,
    decoded: Vec<u8>,
    failed: bool,
    pub compressed_length: u64,
}

impl RoundTrip {
    /// Takes the next piece of the original, before the compressed bytes that stand for it.
    pub fn expect(&mut self, original: &[u8]) {
        if !self.failed {
            self.awaited.extend_from_slice(original);
        }
    }

    pub fn receive(&mut self, mut compressed: &[u8]) {
        self.compressed_length += compressed.len() as u64;
        while !compressed.is_empty() && !self.failed {
            match self.decoder.push(compressed, &mut self.decoded) {
                Ok(taken) => compressed = &compressed[taken..],
                Err(_) => self.failed = true,
            }
            self.tick_off();
        }
    }

    /// What the decoder saw of the file, if all of the original came back and nothing else did.
    pub fn finish(mut self) -> Option<Breakdown> {
        let breakdown = self.decoder.finish(&mut self.decoded).ok()?;
        self.tick_off();
        (!self.failed && self.awaited.is_empty()).then_some(breakdown)
    }

    fn tick_off(&mut self) {
        if self.awaited.starts_with(&self.decoded) {
            self.awaited.drain(..self.decoded.len());
        } else {
            self.failed = true;
        }
        self.decoded.clear();
    }
}
