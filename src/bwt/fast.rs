//! The same rows from a suffix array, in linear time.

use super::Transform;
use crate::suffix_array::suffix_array;

/// As [`bwt::encode`](super::encode), for symbols that are numbered from 0 with few gaps.
pub fn encode<T: Copy + Eq + Into<u32>>(text: &[T]) -> Transform<T> {
    let word: Vec<u32> = text[..period(text)].iter().map(|&symbol| symbol.into()).collect();
    // Every rotation of the word starts a suffix of the word written twice, and no two are equal.
    let suffixes = suffix_array(&word.repeat(2)).into_iter().map(|start| start as usize);
    let starts = suffixes.filter(|&start| start < word.len());
    Transform::new(text, starts.flat_map(|start| (start..text.len()).step_by(word.len())).collect())
}

/// The length of the shortest word of which the text is a repetition.
pub(crate) fn period<T: Eq>(text: &[T]) -> usize {
    let length = text.len();
    let repeats =
        |&size: &usize| length.is_multiple_of(size) && text[size..] == text[..length - size];
    (1..=length / 2).find(repeats).unwrap_or(length)
}
