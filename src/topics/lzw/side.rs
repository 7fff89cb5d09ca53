//! The encoder or the decoder at one step.

use crate::lzw::{Coding, Entry, Step};

/// One side of the transmission, some way through its work.
#[derive(Clone, Copy)]
pub struct Side<'a> {
    pub coding: &'a Coding,
    pub is_decoder: bool,
    /// How many codes it has handled.
    pub done: usize,
    /// The index of the last of them, if the step is about that code.
    pub current: Option<usize>,
}

impl<'a> Side<'a> {
    pub fn step(&self) -> Option<&'a Step> {
        self.current.map(|index| &self.coding.steps()[index])
    }

    /// The entry that the encoder has already made, and whose last symbol the decoder awaits.
    pub fn pending(&self) -> Option<&'a Entry> {
        self.coding.added(self.coding.steps().get(self.current? + 1).filter(|_| self.is_decoder)?)
    }
}
