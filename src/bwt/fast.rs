//! The same rows from a suffix array, in linear time.
//!
//! A word that is smaller than all its other rotations has its suffixes in the same order as its
//! rotations. So the text is first turned to start at its least rotation.

use std::cmp::Ordering;

use super::Transform;
use crate::{huffman::fast::histogram, suffix_array::suffix_array};

/// As [`bwt::encode`](super::encode), for symbols that are numbered from 0 with few gaps.
pub fn encode<T: Copy + Ord + Into<u32>>(text: &[T]) -> Transform<T> {
    let (word, turn) = least_word(text);
    let starts = suffix_array(&word).into_iter().map(|start| (start as usize + turn) % word.len());
    Transform::new(text, starts.flat_map(|start| (start..text.len()).step_by(word.len())).collect())
}

/// The last column and the row alone, which is all that a file needs.
pub(crate) fn last_column(text: &[u8]) -> (Vec<u8>, usize) {
    let (word, turn) = least_word(text);
    let (starts, Some(&end)) = (suffix_array(&word), word.last()) else { return (Vec::new(), 0) };
    let before = |&start: &u32| word.get((start as usize).wrapping_sub(1)).map_or(end, |&it| it);
    let own_start = ((word.len() - turn) % word.len()) as u32;
    let row = starts.iter().position(|&start| start == own_start).unwrap_or(0);
    let last = starts.iter().map(before);
    match text.len() / word.len() {
        1 => (last.collect(), row),
        times => (last.flat_map(|byte| std::iter::repeat_n(byte, times)).collect(), row * times),
    }
}

/// As [`bwt::decode`](super::decode), for fewer than 2²⁴ bytes. Any column gives some text.
pub(crate) fn restore(column: &mut [u8], row: usize, links: &mut Vec<u32>) {
    let mut firsts = [0; 256];
    let counts = histogram(column);
    (1..256).for_each(|byte| firsts[byte] = firsts[byte - 1] + counts[byte - 1] as usize);

    // For each row: its first byte, and above it the row that starts one byte later.
    links.resize(column.len(), 0);
    for (&byte, row) in column.iter().zip(0..) {
        let first = &mut firsts[usize::from(byte)];
        links[*first] = row << 8 | u32::from(byte);
        *first += 1;
    }
    let stretches = walk(links, row % SPACING);
    // A text that repeats itself goes round the same stretches again.
    let (mut row, mut rest) = (row, column);
    while !rest.is_empty() {
        let Stretch { bytes, end } = &stretches[row / SPACING];
        let (filled, after) = rest.split_at_mut(bytes.len().min(rest.len()));
        filled.copy_from_slice(&bytes[..filled.len()]);
        (row, rest) = (*end, after);
    }
}

/// A stretch starts at one row in this many, and ends at the next such row that it meets.
const SPACING: usize = 2048;
/// How many stretches are walked at once.
const ABREAST: usize = 12;

/// A piece of the text, and the row that follows it.
struct Stretch {
    bytes: Vec<u8>,
    end: usize,
}

/// The stretches, from the one that starts at `first_row`. Nearly every link misses the cache, and
/// by taking turns the stretches share that wait.
fn walk(links: &[u32], first_row: usize) -> Vec<Stretch> {
    let starts = (first_row..links.len()).step_by(SPACING);
    let mut stretches: Vec<_> = starts.map(|end| Stretch { bytes: Vec::new(), end }).collect();
    let mut waiting = stretches.iter_mut();
    let mut walking: Vec<_> = waiting.by_ref().take(ABREAST).collect();
    while !walking.is_empty() {
        walking.retain_mut(|stretch| {
            let link = links[stretch.end];
            stretch.bytes.push(link as u8);
            stretch.end = link as usize >> 8;
            stretch.end % SPACING != first_row || waiting.next().map(|it| *stretch = it).is_some()
        });
    }
    stretches
}

/// The length of the shortest word of which the text is a repetition.
pub(crate) fn period<T: Copy + Ord>(text: &[T]) -> usize {
    least_word(text).0.len()
}

/// The least rotation of the word that the text repeats, and where it first starts in the text.
fn least_word<T: Copy + Ord>(text: &[T]) -> (Vec<T>, usize) {
    let length = text.len();
    let at = |index: usize| text[if index < length { index } else { index - length }];
    // Two starts are compared. The greater is out, and so are those that follow it as far as they
    // were equal, since each has a smaller twin.
    let (mut best, mut rival, mut equal) = (0, 1, 0);
    while rival < length && equal < length {
        match at(best + equal).cmp(&at(rival + equal)) {
            Ordering::Equal => equal += 1,
            Ordering::Less => (rival, equal) = (rival + equal + 1, 0),
            Ordering::Greater => {
                best = rival.max(best + equal + 1);
                (rival, equal) = (best + 1, 0);
            }
        }
    }
    let period = if rival < length { rival - best } else { length };
    ([&text[best..period], &text[..best]].concat(), best)
}
