//! Cuts a stream into blocks of one length, however it arrives.

pub struct Blocks {
    length: usize,
    /// Up to a whole block: one is only known not to be the last when a byte follows it.
    held: Vec<u8>,
}

impl Blocks {
    pub fn new(length: usize) -> Self {
        Self { length, held: Vec::new() }
    }

    /// Calls `emit` with each block that `input` completes, and whether it is the last. With
    /// `ends`, there is a last block, which is empty only if the whole stream is.
    pub fn push(&mut self, mut input: &[u8], ends: bool, mut emit: impl FnMut(&[u8], bool)) {
        while self.held.len() + input.len() > self.length {
            let (rest_of_block, after) = input.split_at(self.length - self.held.len());
            self.complete(rest_of_block, |block| emit(block, false));
            input = after;
        }
        if ends {
            self.complete(input, |block| emit(block, true));
        } else {
            self.held.extend_from_slice(input);
        }
    }

    fn complete(&mut self, rest_of_block: &[u8], emit: impl FnOnce(&[u8])) {
        if self.held.is_empty() {
            emit(rest_of_block);
        } else {
            self.held.extend_from_slice(rest_of_block);
            emit(&self.held);
            self.held.clear();
        }
    }
}
