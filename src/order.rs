//! Puts things in order by their indices, leaving them where they are.

use std::cmp::Ordering;

/// The indices below `count`, by increasing key. Those with equal keys stay in order.
pub fn by_key<K: Ord>(count: usize, key: impl Fn(usize) -> K) -> Vec<usize> {
    by(count, &|a, b| key(a).cmp(&key(b)))
}

/// As [`by_key`]. Not generic, because each copy of the sort would add 4 KB to the page's download.
pub fn by(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut indices: Vec<usize> = (0..count).collect();
    indices.sort_by(|&a, &b| compare(a, b));
    indices
}
