//! PackBits for files: the same packets, found eight bytes at a time and moved in whole chunks.

use super::{Error, MAX_PACKET, MIN_REPEAT, PacketKind, read_packet};

const LOW_BITS: u64 = 0x0101_0101_0101_0101;
const HIGH_BITS: u64 = 0x8080_8080_8080_8080;
/// Most packets are short. Moving this many bytes whatever their length is one instruction, where
/// moving the exact number is a call; the next packet overwrites the excess.
const CHUNK: usize = 16;

/// Appends the packets of `plain` to `packed`: the bytes that [`pack`](super::pack) gives.
pub fn encode(plain: &[u8], packed: &mut Vec<u8>) {
    packed.reserve(plain.len() + plain.len().div_ceil(MAX_PACKET) + CHUNK);
    let mut rest = plain;
    while !rest.is_empty() {
        let (literals, from_run) = rest.split_at(next_run(rest));
        match rest.first_chunk::<CHUNK>() {
            Some(chunk) if (1..=CHUNK).contains(&literals.len()) => {
                packed.push(literals.len() as u8 - 1);
                packed.extend_from_slice(chunk);
                packed.truncate(packed.len() - (CHUNK - literals.len()));
            }
            _ => literals.chunks(MAX_PACKET).for_each(|packet| {
                packed.push((packet.len() - 1) as u8);
                packed.extend_from_slice(packet);
            }),
        }
        let Some(&byte) = from_run.first() else { break };
        let run = run_length(from_run, byte);
        packed.extend_from_slice(&[(257 - run) as u8, byte]);
        rest = &from_run[run..];
    }
}

fn word(bytes: &[u8], at: usize) -> u64 {
    u64::from_le_bytes(bytes[at..at + 8].try_into().expect("eight bytes"))
}

/// Where three equal bytes first stand in a row, or the end.
fn next_run(bytes: &[u8]) -> usize {
    let mut at = 0;
    while let Some(window) = bytes.get(at..at + 10) {
        // A byte of `differs` is zero where a run starts; subtracting 1 borrows from the first.
        let differs = (word(window, 0) ^ word(window, 1)) | (word(window, 0) ^ word(window, 2));
        let zeros = differs.wrapping_sub(LOW_BITS) & !differs & HIGH_BITS;
        if zeros != 0 {
            return at + zeros.trailing_zeros() as usize / 8;
        }
        at += 8;
    }
    let in_tail = bytes[at..].windows(MIN_REPEAT).position(|w| w[0] == w[1] && w[0] == w[2]);
    in_tail.map_or(bytes.len(), |offset| at + offset)
}

/// How many times `byte` stands at the start of `bytes`, up to a packet's worth.
fn run_length(bytes: &[u8], byte: u8) -> usize {
    let (words, tail) = bytes[..bytes.len().min(MAX_PACKET)].as_chunks::<8>();
    for (index, &word) in words.iter().enumerate() {
        let differs = u64::from_le_bytes(word) ^ (LOW_BITS * u64::from(byte));
        if differs != 0 {
            return index * 8 + differs.trailing_zeros() as usize / 8;
        }
    }
    words.len() * 8 + tail.iter().take_while(|&&other| other == byte).count()
}

/// Fills `plain` exactly from all of `packed`.
///
/// ```
/// let mut plain = [0; 5];
/// hufflab::rle::packbits::decode(&[0xFD, b'a', 0x00, b'b'], &mut plain)?;
/// assert_eq!(&plain, b"aaaab");
/// # Ok::<(), hufflab::rle::Error>(())
/// ```
pub fn decode(packed: &[u8], plain: &mut [u8]) -> Result<(), Error> {
    let limit = plain.len();
    let (mut header, mut filled) = (0, 0);
    // Far from both ends, any packet fits, excess included.
    while let (Some(from), Some(to)) =
        (packed.get(header..header + 1 + MAX_PACKET), plain.get_mut(filled..filled + MAX_PACKET))
    {
        let byte = usize::from(from[0]);
        if byte < 0x80 {
            to[..CHUNK].copy_from_slice(&from[1..=CHUNK]);
            if byte >= CHUNK {
                to.copy_from_slice(&from[1..]);
            }
            (header, filled) = (header + byte + 2, filled + byte + 1);
        } else if byte > 0x80 {
            to[..CHUNK].fill(from[1]);
            if 257 - byte > CHUNK {
                to.fill(from[1]);
            }
            (header, filled) = (header + 2, filled + 257 - byte);
        } else {
            header += 1;
        }
    }
    while header < packed.len() {
        let (kind, body, count) = read_packet(packed, header)?;
        let too_long = Error::PackbitsTooLong { position: header + 1, limit };
        let to = plain.get_mut(filled..filled + count).ok_or(too_long)?;
        match kind {
            PacketKind::Repeat => to.fill(body[0]),
            PacketKind::Literal | PacketKind::Skip => to.copy_from_slice(body),
        }
        (header, filled) = (header + 1 + body.len(), filled + count);
    }
    if filled < limit {
        return Err(Error::PackbitsTooShort { expected: limit, found: filled });
    }
    Ok(())
}
