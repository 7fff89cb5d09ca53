//! Canonical codes: the lengths alone decide the words.

use crate::{bits::BitString, order};

/// The canonical code with these lengths, or `None` if no prefix code has them.
///
/// Words are handed out shortest first, and in the given order among equal lengths. Each is the
/// previous one plus 1, with zeros added on the right up to its length.
///
/// ```
/// let codes = hufflab::huffman::canonical_codes(&[3, 3, 3, 3, 3, 2, 4, 4]).unwrap();
/// let words: Vec<String> = codes.iter().map(|code| code.to_string()).collect();
/// assert_eq!(words.join(" "), "010 011 100 101 110 00 1110 1111");
/// ```
pub fn canonical_codes(lengths: &[usize]) -> Option<Vec<BitString>> {
    let shortest_first = order::by_key(lengths.len(), |symbol| lengths[symbol]);

    let mut codes = vec![BitString::new(); lengths.len()];
    let mut word: Vec<bool> = Vec::new();
    for (rank, symbol) in shortest_first.into_iter().enumerate() {
        if rank > 0 {
            // Adding 1 turns the last 0 into a 1, and the ones after it into zeros.
            word.truncate(word.iter().rposition(|&bit| !bit)?);
            word.push(true);
        }
        word.resize(lengths[symbol], false);
        codes[symbol] = word.iter().copied().collect();
    }
    Some(codes)
}
