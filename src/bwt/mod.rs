//! The Burrows–Wheeler transform: sort a text's rotations, and keep their last symbols.
//!
//! It works on anything that sorts. A sentinel is one more value, below or above all the others.
//!
//! ```
//! use hufflab::bwt;
//!
//! let transform = bwt::encode(b"ABRACADABRA!");
//! assert_eq!((&transform.last[..], transform.row), (&b"ARD!RCAAAABB"[..], 3));
//! assert_eq!(bwt::decode(&transform.last, transform.row)?, b"ABRACADABRA!");
//! # Ok::<(), bwt::Error>(())
//! ```

pub mod fast;

use serde::Serialize;

use crate::order;

/// A text's sorted rotations.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Transform<T> {
    /// Where each row starts in the text. Equal rotations stay in that order.
    pub starts: Vec<usize>,
    /// The last symbol of each row.
    pub last: Vec<T>,
    /// The first row that is the text itself, from 0.
    pub row: usize,
}

impl<T: Copy> Transform<T> {
    fn new(text: &[T], starts: Vec<usize>) -> Self {
        let last = starts.iter().map(|start| text[(start + text.len() - 1) % text.len()]).collect();
        Self { last, row: starts.iter().position(|&start| start == 0).unwrap_or(0), starts }
    }
}

/// Why a column and a row cannot be decoded.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's sentence documents it and its fields")]
pub enum Error {
    #[error("there is no row {row}: the rows go from {first} to {last}")]
    BwtNoSuchRow { row: usize, first: usize, last: usize },
    #[error(
        "this column is the transform of no text: the way back returns to row {row} after {steps} of its {length} symbols, and never reaches row {missed}"
    )]
    BwtNoTransform { row: usize, steps: usize, length: usize, missed: usize },
}

/// Compares whole rotations, which is slow when they have long starts in common.
/// [`fast::encode`] is not.
pub fn encode<T: Copy + Ord>(text: &[T]) -> Transform<T> {
    let rotation = |start: usize| text[start..].iter().chain(&text[..start]);
    Transform::new(text, order::by(text.len(), &|one, other| rotation(one).cmp(rotation(other))))
}

/// For each row, the row that starts with its last symbol.
///
/// Equal symbols come in the same order in both columns, since both times they are sorted by what
/// follows them. So the third `a` of the last column is the third `a` of the first.
pub fn last_to_first<T: Ord>(last: &[T]) -> Vec<usize> {
    let mut mapping = vec![0; last.len()];
    for (first, row) in order::by_key(last.len(), |row| &last[row]).into_iter().enumerate() {
        mapping[row] = first;
    }
    mapping
}

/// Reads the text backwards: a row's last symbol is the one that comes before its first.
pub fn decode<T: Copy + Ord>(last: &[T], row: usize) -> Result<Vec<T>, Error> {
    if row >= last.len().max(1) {
        return Err(Error::BwtNoSuchRow { row, first: 0, last: last.len().saturating_sub(1) });
    }
    let mapping = last_to_first(last);
    let (mut text, mut is_reached, mut current) = (Vec::new(), vec![false; last.len()], row);
    for _ in last {
        text.push(last[current]);
        is_reached[current] = true;
        current = mapping[current];
    }
    text.reverse();

    // Only a text that repeats a word k times leaves rows out. Its rows come k alike at a time.
    if let Some(missed) = is_reached.iter().position(|&is_reached| !is_reached) {
        let (steps, length) = (is_reached.iter().filter(|&&it| it).count(), last.len());
        let are_alike = |rows: &[T]| rows.iter().all(|&symbol| symbol == rows[0]);
        if !length.is_multiple_of(steps) || !last.chunks(length / steps).all(are_alike) {
            return Err(Error::BwtNoTransform { row, steps, length, missed });
        }
    }
    Ok(text)
}
