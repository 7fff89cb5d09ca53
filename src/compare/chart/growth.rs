//! Size and time as the input grows: each method compresses ever longer starts of it.

use super::{Chart, ChartKind, Series};
use crate::{
    compare::{Clock, contender::Entrant, profile::text_start, timing},
    file::Options,
    symbol::SymbolKind,
};

/// Lengths in each power of ten, in tenths: evenly spread on a logarithmic axis.
const SIZE_STEPS: &[usize] = &[10, 15, 20, 30, 50, 70];
const TIME_STEPS: &[usize] = &[10, 30];

/// Sizes waver around the break-even point, so this many lengths beyond it are tried too.
const MARGIN: usize = 32;

/// Keeps the search quick on an input that wavers for a long time.
const MOST_CROSSINGS: usize = 4;

pub fn sizes(kind: ChartKind, sample: &[u8]) -> Chart {
    let mut x = lengths(sample.len(), SIZE_STEPS);
    // The size of a start, and the size of its compressed file.
    let measure = |method: Entrant, length: usize| {
        let start = start_for(method, sample, length);
        (start.len(), method.compress(start).len())
    };
    let pays = |(length, size)| size < length;
    let break_evens: Vec<_> = methods(sample)
        .map(|method| (method, break_even(&x, |length| pays(measure(method, length)))))
        .collect();
    x.extend(break_evens.iter().filter_map(|&(_, length)| length));
    x.sort_unstable();
    x.dedup();

    let value = |(length, size): (usize, usize)| match kind {
        _ if length == 0 => None,
        ChartKind::Ratio => Some(size as f64 / length as f64),
        _ => Some(size as f64),
    };
    let mut series = vec![Series::new("original", x.iter().map(|&length| value((length, length))))];
    for (method, break_even) in break_evens {
        let values = x.iter().map(|&length| value(measure(method, length)));
        series.push(Series { break_even, ..Series::new(&method.name(), values) });
    }
    Chart { kind, symbols: SymbolKind::Bytes, bytes_used: sample.len(), x, series }
}

pub fn times(kind: ChartKind, sample: &[u8], clock: Clock) -> Chart {
    let x = lengths(sample.len(), TIME_STEPS);
    let trials: Vec<_> = methods(sample)
        .flat_map(|method| x.iter().map(move |&length| (method, start_for(method, sample, length))))
        .collect();
    let seconds = match kind {
        ChartKind::CompressTime => timing::compress_times(clock, &trials),
        _ => timing::decompress_times(clock, &trials),
    };
    let mut milliseconds = seconds.into_iter().map(|seconds| Some(1000.0 * seconds?));
    let curve = |method: Entrant| Series::new(&method.name(), milliseconds.by_ref().take(x.len()));
    let series = methods(sample).map(curve).collect();
    Chart { kind, symbols: SymbolKind::Bytes, bytes_used: sample.len(), x, series }
}

/// One curve for each algorithm. Characters get their own only where they differ from bytes.
fn methods(sample: &[u8]) -> impl Iterator<Item = Entrant> {
    let has_characters = text_start(sample).is_some_and(|text| !text.is_ascii());
    let is_usual = |options: Options| {
        let usual = Options::chosen(None, Some(options.method_name()));
        usual.is_ok_and(|usual| usual.container() == options.container())
    };
    Entrant::all()
        .filter(move |method| method.0.is_some_and(is_usual))
        .filter(move |method| has_characters || !method.codes_characters())
}

/// The first `length` bytes. For a coder of characters, less the half of one that they may end on.
fn start_for(method: Entrant, sample: &[u8], length: usize) -> &[u8] {
    let start = &sample[..length];
    text_start(start).filter(|_| method.codes_characters()).map_or(start, str::as_bytes)
}

/// Round lengths under `total`, then `total` itself.
fn lengths(total: usize, steps: &[usize]) -> Vec<usize> {
    let round =
        (0..6).flat_map(|power| steps.iter().map(move |step| step * 10_usize.pow(power) / 10));
    let mut lengths: Vec<usize> = round.filter(|&length| length < total).collect();
    lengths.extend((total > 0).then_some(total));
    lengths.dedup();
    lengths
}

/// Bisects between the last of the `lengths` that does not pay and the next.
fn break_even(lengths: &[usize], pays: impl Fn(usize) -> bool) -> Option<usize> {
    let total = *lengths.last()?;
    let mut loss = *lengths.iter().rfind(|&&length| !pays(length))?;
    let mut crossing = None;
    for _ in 0..MOST_CROSSINGS {
        let mut gain = *lengths.iter().find(|&&length| length > loss)?;
        while gain - loss > 1 {
            let middle = loss.midpoint(gain);
            *(if pays(middle) { &mut gain } else { &mut loss }) = middle;
        }
        crossing = Some(gain);
        match (gain..total.min(gain + MARGIN)).rfind(|&length| !pays(length)) {
            Some(later) => loss = later,
            None => break,
        }
    }
    crossing
}
