//! What a coder has spent its bits on.

#[derive(Clone, Copy, Default)]
pub struct Spending {
    /// On telling the decoder the codes.
    pub header_bits: u64,
    pub payload_bits: u64,
    pub blocks: u64,
    pub stored_blocks: u64,
}

impl Spending {
    pub fn add_block(&mut self, header_bits: u64, payload_bits: u64) {
        self.header_bits += header_bits;
        self.payload_bits += payload_bits;
        self.blocks += 1;
    }
}
