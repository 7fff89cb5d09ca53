//! A row of two colours needs no symbols: its runs alternate, and the first is of `false`.

/// The lengths of the runs. A row that starts with `true` starts with a run of length 0.
///
/// ```
/// assert_eq!(hufflab::rle::lengths::encode(&[true, false, false]), [0, 1, 2]);
/// ```
pub fn encode(row: &[bool]) -> Vec<usize> {
    let empty_first = (row.first() == Some(&true)).then_some(0);
    empty_first.into_iter().chain(row.chunk_by(|one, next| one == next).map(<[_]>::len)).collect()
}

/// The pixels that `lengths` stand for.
pub fn decode(lengths: &[usize]) -> impl Iterator<Item = bool> + '_ {
    let run = |(index, &length): (usize, &usize)| std::iter::repeat_n(index % 2 == 1, length);
    lengths.iter().enumerate().flat_map(run)
}
