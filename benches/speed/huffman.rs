//! Static Huffman over bytes, against Huff0.

use hufflab::{
    file::{self, Options},
    huffman::fast,
    symbol::SymbolKind::Bytes,
};

use crate::{
    harness::{Row, Sample, race, report},
    huff0::{BLOCK, Huff0},
};

/// Like for like: blocks of 128 KiB, from one buffer to another, with no frame.
pub fn blocks(samples: &[Sample]) {
    let measure = |sample| measure(sample, Blocks::default());
    report("Static Huffman", "Huff0", &samples.iter().map(measure).collect::<Vec<_>>());
}

/// Our side also frames the blocks, checks their CRC and allocates its output.
pub fn files(samples: &[Sample]) {
    let measure = |sample| measure(sample, Hlab::default());
    report("Whole `.hlab` files", "Huff0", &samples.iter().map(measure).collect::<Vec<_>>());
}

trait Coder {
    /// Codes `plain`, keeps the result, and gives its size.
    fn encode(&mut self, plain: &[u8]) -> usize;
    /// Decodes what was kept. `plain` already has the right length.
    fn decode(&mut self, plain: &mut Vec<u8>);
}

fn measure(Sample { name, bytes }: &Sample, mut ours: impl Coder) -> Row {
    let mut peer = Peer { huff0: Huff0::new(), coded: vec![0; 2 * bytes.len()], ends: Vec::new() };
    let (mut our_size, mut peer_size) = (0, 0);
    let encode = race(|| our_size = ours.encode(bytes), || peer_size = peer.encode(bytes));
    let (mut our_plain, mut their_plain) = (vec![0; bytes.len()], vec![0; bytes.len()]);
    let decode = race(|| ours.decode(&mut our_plain), || peer.decode(&mut their_plain));
    assert!(our_plain == *bytes && their_plain == *bytes, "{name} did not come back");
    Row { name, length: bytes.len(), encode, decode, our_size, peer_size }
}

/// The pieces of `coded` that stop at each of `ends`.
fn pieces<'a>(coded: &'a [u8], ends: &'a [usize]) -> impl Iterator<Item = &'a [u8]> {
    [&0].into_iter().chain(ends).zip(ends).map(|(&start, &end)| &coded[start..end])
}

#[derive(Default)]
struct Blocks {
    coded: Vec<u8>,
    ends: Vec<usize>,
}

impl Coder for Blocks {
    fn encode(&mut self, plain: &[u8]) -> usize {
        self.coded.clear();
        self.ends.clear();
        for block in plain.chunks(BLOCK) {
            fast::encode(Bytes, block, &mut self.coded);
            self.ends.push(self.coded.len());
        }
        self.coded.len()
    }

    fn decode(&mut self, plain: &mut Vec<u8>) {
        for (coded, block) in pieces(&self.coded, &self.ends).zip(plain.chunks_mut(BLOCK)) {
            fast::decode(Bytes, coded, block).unwrap();
        }
    }
}

#[derive(Default)]
struct Hlab(Vec<u8>);

impl Coder for Hlab {
    fn encode(&mut self, plain: &[u8]) -> usize {
        self.0 = file::compress(plain, Options::default());
        self.0.len()
    }

    fn decode(&mut self, plain: &mut Vec<u8>) {
        *plain = file::decompress(&self.0).unwrap();
    }
}

struct Peer {
    huff0: Huff0,
    coded: Vec<u8>,
    ends: Vec<usize>,
}

impl Coder for Peer {
    fn encode(&mut self, plain: &[u8]) -> usize {
        self.ends.clear();
        let mut end = 0;
        for block in plain.chunks(BLOCK) {
            end += self.huff0.encode(block, &mut self.coded[end..]);
            self.ends.push(end);
        }
        end
    }

    fn decode(&mut self, plain: &mut Vec<u8>) {
        for (coded, block) in pieces(&self.coded, &self.ends).zip(plain.chunks_mut(BLOCK)) {
            self.huff0.decode(coded, block);
        }
    }
}
