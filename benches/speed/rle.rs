//! PackBits, against a plain copy.

use std::hint::black_box;

use hufflab::rle::packbits;

use crate::harness::{Row, Sample, race, report};

pub fn run(samples: &[Sample]) {
    report("RLE", "memcpy", &samples.iter().map(measure).collect::<Vec<_>>());
}

fn measure(Sample { name, bytes }: &Sample) -> Row {
    let (mut packed, mut plain) = (Vec::new(), vec![0; bytes.len()]);
    let mut copy = vec![0; bytes.len()];
    let mut memcpy = || black_box(&mut copy).copy_from_slice(black_box(bytes));
    let pack = || {
        packed.clear();
        packbits::encode(bytes, &mut packed);
    };
    let encode = race(pack, &mut memcpy);
    let decode = race(|| packbits::decode(&packed, &mut plain).unwrap(), &mut memcpy);
    assert!(plain == *bytes && copy == *bytes, "{name} did not come back");
    Row { name, length: bytes.len(), encode, decode, our_size: packed.len(), peer_size: copy.len() }
}
