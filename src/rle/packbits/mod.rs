//! PackBits: run-length encoding for bytes, as in TIFF and MacPaint.
//!
//! The data is a series of packets. Each starts with a header byte `h`:
//!
//! | `h` | Followed by | Stands for |
//! | --- | --- | --- |
//! | `00`–`7F` | `h + 1` bytes | those bytes |
//! | `81`–`FF` | one byte | that byte, `257 − h` times |
//! | `80` | nothing | nothing |
//!
//! [`pack`] and [`unpack`] report each packet. [`encode`] and [`decode`] give the same bytes faster.
//!
//! ```
//! use hufflab::rle::packbits;
//!
//! let packing = packbits::pack(b"aaaabc");
//! assert_eq!(packing.packed, [0xFD, b'a', 0x01, b'b', b'c']);
//! assert_eq!(packbits::unpack(&packing.packed, 100)?, packing);
//! # Ok::<(), hufflab::rle::Error>(())
//! ```

mod fast;

use std::ops::Range;

pub use fast::{decode, encode};

use super::Error;

/// The most bytes that a packet stands for.
const MAX_PACKET: usize = 128;
/// The shortest run worth a packet. A run of two saves nothing, and can cost a literal header.
const MIN_REPEAT: usize = 3;

/// What a header announces.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PacketKind {
    /// Bytes to copy as they are.
    Literal,
    /// One byte to repeat.
    Repeat,
    /// Nothing: the header `80`, which is read but never written.
    Skip,
}

/// A header and the bytes that go with it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Packet {
    /// What the header announces.
    pub kind: PacketKind,
    /// The bytes that it stands for, in [`Packing::plain`].
    pub plain: Range<usize>,
    /// Its own bytes, header first, in [`Packing::packed`].
    pub packed: Range<usize>,
}

/// Some bytes in both forms, and the packets that link the two.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Packing {
    /// The original bytes.
    pub plain: Vec<u8>,
    /// The PackBits bytes.
    pub packed: Vec<u8>,
    /// The packets, in order.
    pub packets: Vec<Packet>,
}

/// Packs `plain`: three or more equal bytes make a repeat packet, and the rest go in literal ones.
/// At worst, that adds one byte for every 128.
pub fn pack(plain: &[u8]) -> Packing {
    let run_at =
        |at: usize| plain[at..].iter().take(MAX_PACKET).take_while(move |&&b| b == plain[at]);
    let (mut packed, mut packets) = (Vec::new(), Vec::new());
    let mut start = 0;
    while start < plain.len() {
        let header = packed.len();
        let run = run_at(start).count();
        let (kind, end) = if run >= MIN_REPEAT {
            packed.extend([(257 - run) as u8, plain[start]]);
            (PacketKind::Repeat, start + run)
        } else {
            let furthest = plain.len().min(start + MAX_PACKET);
            let next_run = (start..furthest).find(|&at| run_at(at).count() >= MIN_REPEAT);
            let end = next_run.unwrap_or(furthest);
            packed.push((end - start - 1) as u8);
            packed.extend(&plain[start..end]);
            (PacketKind::Literal, end)
        };
        packets.push(Packet { kind, plain: start..end, packed: header..packed.len() });
        start = end;
    }
    Packing { plain: plain.to_vec(), packed, packets }
}

/// Unpacks `packed` into at most `limit` bytes.
pub fn unpack(packed: &[u8], limit: usize) -> Result<Packing, Error> {
    let (mut plain, mut packets) = (Vec::new(), Vec::new());
    let mut header = 0;
    while header < packed.len() {
        let (kind, body, count) = read_packet(packed, header)?;
        let start = plain.len();
        if count > limit - start {
            return Err(Error::PackbitsTooLong { position: header + 1, limit });
        }
        plain.extend(body.iter().cycle().take(count));
        let end = header + 1 + body.len();
        packets.push(Packet { kind, plain: start..plain.len(), packed: header..end });
        header = end;
    }
    Ok(Packing { plain, packed: packed.to_vec(), packets })
}

/// The kind of the packet at `header`, the bytes after its header, and how many it stands for.
fn read_packet(packed: &[u8], header: usize) -> Result<(PacketKind, &[u8], usize), Error> {
    let (kind, expected, count) = match usize::from(packed[header]) {
        byte @ ..0x80 => (PacketKind::Literal, byte + 1, byte + 1),
        0x80 => (PacketKind::Skip, 0, 0),
        byte => (PacketKind::Repeat, 1, 257 - byte),
    };
    let rest = &packed[header + 1..];
    match rest.get(..expected) {
        Some(body) => Ok((kind, body, count)),
        None => Err(Error::PackbitsCutPacket { position: header + 1, expected, found: rest.len() }),
    }
}
