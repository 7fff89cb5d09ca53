//! FGK and Vitter, against the ahuff crate.

use endio_bit::{BEBitReader, BEBitWriter};
use hufflab::adaptive::{Variant, fast};

use crate::harness::{Row, Sample, race, report};

pub fn run(samples: &[Sample]) {
    for (title, variant) in [("FGK", Variant::Fgk), ("Vitter", Variant::Vitter)] {
        let rows: Vec<Row> = samples.iter().map(|sample| measure(variant, sample)).collect();
        report(title, "ahuff", &rows);
    }
}

fn measure(variant: Variant, Sample { name, bytes }: &Sample) -> Row {
    let (mut ours, mut theirs) = (Vec::new(), Vec::new());
    let encode = race(
        || {
            ours.clear();
            fast::encode(variant, bytes, &mut ours);
        },
        || {
            theirs.clear();
            let (mut codec, mut writer) = (ahuff::Codec::new(256), BEBitWriter::new(&mut theirs));
            for &byte in bytes {
                codec.write_and_update(byte.into(), &mut writer).unwrap();
            }
            writer.align().unwrap();
        },
    );
    let (mut our_plain, mut their_plain) = (vec![0; bytes.len()], vec![0; bytes.len()]);
    let decode = race(
        || fast::decode(variant, &ours, &mut our_plain).unwrap(),
        || {
            let (mut codec, mut reader) = (ahuff::Codec::new(256), BEBitReader::new(&theirs[..]));
            for byte in &mut their_plain {
                *byte = codec.read_and_update(&mut reader).unwrap() as u8;
            }
        },
    );
    assert!(our_plain == *bytes && their_plain == *bytes, "{name} did not come back");
    Row { name, length: bytes.len(), encode, decode, our_size: ours.len(), peer_size: theirs.len() }
}
