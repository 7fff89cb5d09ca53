//! "LZW".

use super::{Bits, require};

const CLEAR: usize = 256;

pub fn decode(payload: &[u8], n: usize, widest: usize) -> Option<Vec<u8>> {
    let mut bits = Bits::low_first(payload);
    // The place of CLEAR is taken, so that the first free code is the list's length.
    let mut phrases: Vec<Vec<u8>> = (0..=255).map(|byte| vec![byte]).chain([vec![]]).collect();
    let (mut width, mut previous, mut codes) = (9, None::<Vec<u8>>, 0_usize);
    let mut out = Vec::new();
    while bits.read + width <= 8 * payload.len() && out.len() <= n {
        let code = bits.number(width)?;
        codes += 1;
        let to_end_of_group = (codes.next_multiple_of(8) - codes) * width;
        if code == CLEAR {
            bits.read += to_end_of_group;
            phrases.truncate(CLEAR + 1);
            (width, previous, codes) = (9, None, 0);
            continue;
        }
        let phrase = match (phrases.get(code), &previous) {
            (Some(phrase), _) => phrase.clone(),
            (None, Some(last)) if code == phrases.len() => [last, &last[..1]].concat(),
            _ => return None,
        };
        out.extend(&phrase);
        if let Some(last) = previous.filter(|_| phrases.len() < 1 << widest) {
            phrases.push([&last, &phrase[..1]].concat());
        }
        previous = Some(phrase);
        if phrases.len() == 1 << width && width < widest {
            bits.read += to_end_of_group;
            (width, codes) = (width + 1, 0);
        }
    }
    require(previous.is_some() && bits.rest()?.is_empty())?;
    Some(out)
}
