//! "Arithmetic coding".

use std::collections::HashMap;

use super::require;

pub fn decode(payload: &[u8], n: usize, context: usize) -> Option<Vec<u8>> {
    require(payload.len().is_multiple_of(4))?;
    let bytes = payload.iter().chain(&[0; 4]).map(|&byte| u64::from(byte)).collect::<Vec<_>>();
    let mut words = bytes.chunks(4).map(|word| word.iter().fold(0, |all, byte| all << 8 | byte));
    let (mut offset, mut range) = (words.next()? << 32 | words.next()?, u64::MAX);
    let mut tables: HashMap<(Vec<u8>, Option<u8>), [u64; 16]> = HashMap::new();
    let mut out = vec![0; context];
    while out.len() < context + n {
        let mut half = |high: Option<u8>| {
            let counts =
                tables.entry((out[out.len() - context..].to_vec(), high)).or_insert([1; 16]);
            let unit = range / counts.iter().sum::<u64>();
            let mut value = 0;
            while offset >= unit * counts.get(value)? {
                offset -= unit * counts[value];
                value += 1;
            }
            range = unit * counts[value];
            if range < 1 << 32 {
                (offset, range) = (offset << 32 | words.next()?, range << 32);
            }
            counts[value] += 24;
            if counts.iter().sum::<u64>() > 65_511 {
                *counts = counts.map(|count| count.div_ceil(2));
            }
            Some(value as u8)
        };
        let high = half(None)?;
        let low = half(Some(high))?;
        out.push(high << 4 | low);
    }
    (words.next().is_none() && offset < 1 << 32).then(|| out.split_off(context))
}
