//! A `.hlab` decoder that follows docs/file-format*.md line by line, and uses nothing of Hufflab's.
//! It shows that those pages are enough. `None` stands for any error.

mod adaptive;
mod arithmetic;
mod huffman;
mod lzw;

pub fn decode(mut file: &[u8]) -> Option<Vec<u8>> {
    let mut original = member(&mut file)?;
    while !file.is_empty() {
        original.extend(member(&mut file)?);
    }
    Some(original)
}

fn member(file: &mut &[u8]) -> Option<Vec<u8>> {
    let &[method, setting] = file.split_off(..7)?.strip_prefix(b"HLAB\x01")? else { return None };
    require(matches!(
        (method, setting),
        (1, 0 | 1) | (2 | 3 | 5 | 6, 0) | (4, 10..=16) | (7, 0..=2)
    ))?;
    let mut original = Vec::new();
    loop {
        let length = varint(file)?;
        if length == 0 {
            return (varint(file)? == original.len()).then_some(original);
        }
        let size = varint(file)?;
        require(length <= 1_048_576 && size <= length)?;
        let body = file.split_off(..size)?;
        original.extend(block(method, setting, body, length)?);
        require(file.split_off(..4)? == crc32(&original).to_le_bytes())?;
    }
}

/// The `n` bytes that a block's body stands for.
pub fn block(method: u8, setting: u8, body: &[u8], n: usize) -> Option<Vec<u8>> {
    let bytes = match method {
        _ if body.len() == n => body.to_vec(),
        1 => huffman::decode(body, n, setting == 1)?,
        2 | 3 | 6 => adaptive::decode(body, n, method)?,
        7 => arithmetic::decode(body, n, setting.into())?,
        4 => lzw::decode(body, n, setting.into())?,
        _ => unpack(body)?,
    };
    (bytes.len() == n).then_some(bytes)
}

fn require(holds: bool) -> Option<()> {
    holds.then_some(())
}

pub fn varint(bytes: &mut &[u8]) -> Option<usize> {
    let count = 1 + bytes.iter().position(|byte| byte & 0x80 == 0)?;
    let digits = bytes.split_off(..count)?;
    require(count <= 9 && (count == 1 || digits[count - 1] != 0))?;
    Some(digits.iter().rev().fold(0, |number, digit| number << 7 | usize::from(digit & 0x7F)))
}

pub fn crc32(bytes: &[u8]) -> u32 {
    let shift = |crc: u32, _| if crc & 1 == 1 { crc >> 1 ^ 0xEDB8_8320 } else { crc >> 1 };
    !bytes.iter().fold(!0, |crc, &byte| (0..8).fold(crc ^ u32::from(byte), shift))
}

fn unpack(mut packets: &[u8]) -> Option<Vec<u8>> {
    let mut out = Vec::new();
    while let Some(&header) = packets.split_off_first() {
        match usize::from(header) {
            h @ 0..=0x7F => out.extend(packets.split_off(..h + 1)?),
            0x80 => {}
            h => out.extend(vec![*packets.split_off_first()?; 257 - h]),
        }
    }
    Some(out)
}

struct Bits<'a> {
    bytes: &'a [u8],
    read: usize,
    high_first: bool,
}

impl<'a> Bits<'a> {
    fn low_first(bytes: &'a [u8]) -> Self {
        Self { bytes, read: 0, high_first: false }
    }

    fn bit(&mut self) -> Option<usize> {
        let place = if self.high_first { 7 - self.read % 8 } else { self.read % 8 };
        let byte = self.bytes.get(self.read / 8)?;
        self.read += 1;
        Some(usize::from(byte >> place & 1))
    }

    /// A number whose lowest bit comes first.
    fn number(&mut self, width: usize) -> Option<usize> {
        (0..width).map(|place| Some(self.bit()? << place)).sum()
    }

    /// Checks the zeros that fill the current byte, and gives the bytes after it.
    fn rest(mut self) -> Option<&'a [u8]> {
        while !self.read.is_multiple_of(8) {
            require(self.bit()? == 0)?;
        }
        self.bytes.get(self.read / 8..)
    }
}
