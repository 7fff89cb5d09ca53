//! LZW at 12 bits, against weezl.

use hufflab::lzw::fast;
use weezl::{BitOrder, LzwStatus};

use crate::harness::{Row, Sample, race, report};

/// The only widest code that weezl has.
const WIDTH: u32 = 12;

pub fn run(samples: &[Sample]) {
    report("LZW at 12 bits", "weezl", &samples.iter().map(measure).collect::<Vec<_>>());
}

fn measure(Sample { name, bytes }: &Sample) -> Row {
    let (mut ours, mut theirs, mut peer_size) = (Vec::new(), vec![0; 2 * bytes.len()], 0);
    let encode = race(
        || {
            ours.clear();
            fast::encode(bytes, WIDTH, &mut ours);
        },
        || {
            let mut encoder = weezl::encode::Encoder::new(BitOrder::Lsb, 8);
            encoder.finish();
            peer_size = drive(bytes, &mut theirs, |from, to| encoder.encode_bytes(from, to));
        },
    );
    let (mut our_plain, mut their_plain) = (vec![0; bytes.len()], vec![0; bytes.len() + 1]);
    let decode = race(
        || fast::decode(&ours, WIDTH, &mut our_plain).unwrap(),
        || {
            let mut decoder = weezl::decode::Decoder::new(BitOrder::Lsb, 8);
            let packed = &theirs[..peer_size];
            let length = drive(packed, &mut their_plain, |from, to| decoder.decode_bytes(from, to));
            assert_eq!(length, bytes.len());
        },
    );
    assert!(our_plain == *bytes && their_plain.starts_with(bytes), "{name} did not come back");
    Row { name, length: bytes.len(), encode, decode, our_size: ours.len(), peer_size }
}

/// Runs weezl's lowest-level call, from slice to slice, and returns the output's length.
fn drive(
    input: &[u8],
    output: &mut [u8],
    mut step: impl FnMut(&[u8], &mut [u8]) -> weezl::BufferResult,
) -> usize {
    let (mut read, mut written) = (0, 0);
    loop {
        let result = step(&input[read..], &mut output[written..]);
        (read, written) = (read + result.consumed_in, written + result.consumed_out);
        match result.status.unwrap() {
            LzwStatus::Ok => {}
            LzwStatus::Done => return written,
            LzwStatus::NoProgress => panic!("weezl is stuck"),
        }
    }
}
