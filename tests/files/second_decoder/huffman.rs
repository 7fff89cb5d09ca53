//! "Static Huffman".

use std::collections::HashMap;

use super::{Bits, require, varint};

/// The bytes that each code stands for, by its length and value.
type Code = HashMap<(usize, usize), Vec<u8>>;

pub fn decode(payload: &[u8], n: usize, chars: bool) -> Option<Vec<u8>> {
    let mut bits = Bits::low_first(payload);
    let code = read_code(&mut bits, chars)?;
    let mut rest = bits.rest()?;

    let p = n.div_ceil(8);
    let parts = if !chars && n >= 8192 { [vec![p; 7], vec![n - 7 * p]].concat() } else { vec![n] };
    let sizes: Vec<usize> = (1..parts.len()).map(|_| varint(&mut rest)).collect::<Option<_>>()?;
    let mut out = Vec::new();
    for (index, part) in parts.into_iter().enumerate() {
        let size = sizes.get(index).copied().unwrap_or(rest.len());
        let mut stream = Bits::low_first(rest.split_off(..size)?);
        let end = out.len() + part;
        while out.len() < end {
            out.extend(read_symbol(&mut stream, &code)?);
        }
        require(out.len() == end && stream.rest()?.is_empty())?;
    }
    Some(out)
}

fn read_symbol<'a>(stream: &mut Bits, code: &'a Code) -> Option<&'a Vec<u8>> {
    let mut value = 0;
    for length in 1..=21 {
        value = 2 * value + stream.bit()?;
        if let Some(bytes) = code.get(&(length, value)) {
            return Some(bytes);
        }
    }
    None
}

fn gamma(bits: &mut Bits) -> Option<usize> {
    let mut k = 0;
    while bits.bit()? == 0 {
        k += 1;
    }
    require(k < 24)?;
    Some((1 << k) + bits.number(k)?)
}

fn read_code(bits: &mut Bits, chars: bool) -> Option<Code> {
    let (mut symbol, mut length) = (-1, 0_usize);
    let mut symbols = Vec::new();
    for _ in 0..gamma(bits)? {
        symbol += gamma(bits)? as i64;
        let c = gamma(bits)?;
        length = if c % 2 == 0 { length + c / 2 } else { length.checked_sub((c - 1) / 2)? };
        require(length >= 1 && length <= if chars { 21 } else { 11 })?;
        let bytes = match (chars, symbol) {
            (false, 0..=255) | (true, 0xDC80..=0xDCFF) => vec![symbol as u8],
            (false, _) => return None,
            (true, _) => char::from_u32(symbol as u32)?.to_string().into_bytes(),
        };
        symbols.push((length, symbol, bytes));
    }
    let sum: f64 = symbols.iter().map(|&(length, ..)| 0.5_f64.powi(length as i32)).sum();
    require(sum == if symbols.len() == 1 { 0.5 } else { 1.0 })?;

    symbols.sort();
    let (mut code, mut previous) = (Code::new(), None);
    for (length, _, bytes) in symbols {
        let value = previous.map_or(0, |(shorter, value)| (value + 1) << (length - shorter));
        code.insert((length, value), bytes);
        previous = Some((length, value));
    }
    Some(code)
}
